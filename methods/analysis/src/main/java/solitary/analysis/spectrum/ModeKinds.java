package solitary.analysis.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitary.analysis.spectrum.Eigenvalue.Kind;
import solitary.methods.symmetry.Generators;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;

/** Tells what a mode is, from its shape and from how little the linearised equation answers it. */
final class ModeKinds {
    /** The largest {@code N⁻¹L φ}, relative to {@code φ}, of a symmetry that only the grid or the box breaks. */
    private static final double BROKEN = 1e-4;

    /** The same for a mode of no known shape. */
    private static final double EXACT = 1e-5;

    /** A mode is a known symmetry if the generators explain this share of it, which allows for an error of 10% in it. */
    private static final double EXPLAINED = 0.99;

    private final LinearizedIteration at;
    private final List<Field> eliminated;

    ModeKinds(LinearizedIteration at, List<Field> eliminated) {
        this.at = at;
        this.eliminated = eliminated;
    }

    Kind of(Field mode) {
        Field image = mode.space().newField();
        at.preconditioned(mode, image);
        double answer = Math.sqrt(at.metric().form(image, image) / at.metric().form(mode, mode));
        if (answer > BROKEN) {
            return share(mode, eliminated) > 0.5 ? Kind.ELIMINATED : Kind.ORDINARY;
        }
        // Symmetries share the eigenvalue 0, so a mode may mix them; it is named for the largest part.
        List<Field> generators = new ArrayList<>();
        Kind kind = Kind.NEUTRAL;
        double explained = 0;
        double largest = 0;
        for (Kind candidate : List.of(Kind.TRANSLATION, Kind.PHASE, Kind.ROTATION)) {
            generators.addAll(generators(candidate));
            double part = share(mode, generators) - explained;
            explained += part;
            if (part > largest) {
                largest = part;
                kind = candidate;
            }
        }
        return explained > EXPLAINED ? kind : answer < EXACT ? Kind.NEUTRAL : Kind.ORDINARY;
    }

    /** Returns the part of a mode's squared norm that lies in the span of some fields. */
    private double share(Field mode, List<Field> span) {
        int n = span.size();
        double[] overlaps = new double[n];
        Arrays.setAll(overlaps, i -> at.metric().form(span.get(i), mode));
        double[][] gram = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                gram[i][j] = at.metric().form(span.get(i), span.get(j));
            }
        }
        double sum = 0;
        for (SmallMatrices.Eigenpair direction : SmallMatrices.eigenpairs(gram, gram)) {
            sum += Math.pow(SmallMatrices.dot(direction.vector(), overlaps), 2);
        }
        return sum / at.metric().form(mode, mode);
    }

    private List<Field> generators(Kind kind) {
        Field u = at.wave();
        return switch (kind) {
            case TRANSLATION -> Generators.translations(u);
            case ROTATION -> Generators.rotations(Generators.translations(u));
            default -> Generators.phases(u);
        };
    }
}
