package solitary.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import solitary.spi.Complex;
import solitary.spi.Samples;

/**
 * An eigenvalue {@code λ} of the linearised dynamics, with the disturbance {@code exp(Re λ t) (cosine cos(Im λ t) + sine
 * sin(Im λ t))} that belongs to it. The two parts together have unit power. Immutable.
 *
 * @param value the eigenvalue; its conjugate is one too
 * @param residual the norm of {@code A v - λ v} on the wave's grid, relative to the dynamics' rate or to {@code |λ|}
 * @param kind what the mode does
 * @param cosine the disturbance at time 0, by field
 * @param sine the disturbance a quarter of a period later, without its growth; zero if the eigenvalue is real
 */
public record Eigenmode(
        Complex value, double residual, Kind kind, Map<String, Samples> cosine, Map<String, Samples> sine) {
    /** Copies the maps. */
    public Eigenmode {
        cosine = Collections.unmodifiableMap(new LinkedHashMap<>(cosine));
        sine = Collections.unmodifiableMap(new LinkedHashMap<>(sine));
    }

    /** What a mode does. */
    public enum Kind {
        /** It grows. */
        GROWING,
        /** It neither grows nor decays. */
        NEUTRAL,
        /** It decays. */
        DECAYING,
        /** It turns the phase, which is a symmetry of the equation. */
        PHASE,
        /** It shifts the wave, which is a symmetry of the equation. */
        TRANSLATION,
        /** It turns the wave in space, or its fields into each other, which is a symmetry of the equation. */
        ROTATION;

        /** Returns the name that results use. */
        public String label() {
            return Labels.of(this);
        }
    }
}
