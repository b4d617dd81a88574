package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import solitary.analysis.wave.Deadline;
import solitary.spi.Complex;
import solitary.spi.Warning;

/** What a search has found out about the disturbances of one sector. Immutable. */
public final class Assessment {
    /** The code of the warning that a wave lies on a threshold of stability. */
    public static final String MARGINAL = "marginal";

    /** Eigenvalues that differ by less than this part of the dynamics' rate differ by their errors. */
    private static final double SAME = 1e-5;

    /** A mode that does not grow, and has this share of its power in an absorbing layer, is the layer's and not the wave's. */
    private static final double OF_THE_LAYER = 1e-4;

    private final Disturbances disturbances;
    private final List<Eigenpair> pairs;
    private final double threshold;
    private final double resolution;
    private final String method;
    private final String doubt;
    private final List<Warning> warnings;

    /**
     * Takes a search's findings.
     *
     * @param pairs eigenpairs of the disturbances without their symmetry modes, with one of each conjugate two
     * @param threshold the real part above which an eigenvalue grows
     * @param resolution the growth rate above which there is no other mode
     * @param method the name of the search
     */
    Assessment(Disturbances disturbances, List<Eigenpair> pairs, double threshold, double resolution, String method) {
        this(disturbances, pairs, threshold, resolution, method, "", List.of());
    }

    private Assessment(
            Disturbances disturbances,
            List<Eigenpair> pairs,
            double threshold,
            double resolution,
            String method,
            String doubt,
            List<Warning> warnings) {
        this.disturbances = disturbances;
        this.pairs = List.copyOf(pairs);
        this.threshold = threshold;
        this.resolution = resolution;
        this.method = method;
        this.doubt = doubt;
        this.warnings = warnings;
    }

    /** Returns this with a reason why it may lack the fastest growth, unless that is empty. */
    Assessment doubting(String reason) {
        return new Assessment(
                disturbances, pairs, threshold, resolution, method, reason.isEmpty() ? doubt : reason, warnings);
    }

    /** Returns this with one more warning. */
    Assessment warning(String code, String message) {
        List<Warning> more = Stream.concat(warnings.stream(), Stream.of(new Warning(code, message)))
                .toList();
        return new Assessment(disturbances, pairs, threshold, resolution, method, doubt, more);
    }

    /** Returns this as blind to growth below a rate, and without the modes that grow more slowly than that. */
    Assessment blindBelow(double rate) {
        List<Eigenpair> kept = pairs.stream()
                .filter(pair -> !grows(pair) || pair.value().re() > rate)
                .toList();
        return new Assessment(disturbances, kept, threshold, Math.max(resolution, rate), method, doubt, warnings);
    }

    Disturbances disturbances() {
        return disturbances;
    }

    /** Returns the eigenpairs found. */
    public List<Eigenpair> pairs() {
        return pairs;
    }

    /** Tells whether an eigenvalue lies far enough to the right to count as growth. */
    public boolean grows(Eigenpair pair) {
        return pair.value().re() > threshold;
    }

    /** Tells whether it lies as far to the left. */
    public boolean decays(Eigenpair pair) {
        return pair.value().re() < -threshold;
    }

    /** Returns the pair that grows fastest, if any grows. */
    Optional<Eigenpair> fastest() {
        return pairs.stream()
                .filter(this::grows)
                .max(Comparator.comparingDouble(pair -> pair.value().re()));
    }

    /** Returns the largest real part: 0 if nothing grows, and NaN if nothing was seen to but there is a doubt. */
    public double growthRate() {
        return fastest().map(pair -> pair.value().re()).orElse(doubt.isEmpty() ? 0 : Double.NaN);
    }

    /** Returns the growth rate below which the search is blind. */
    public double resolution() {
        return resolution;
    }

    /** Returns the name of the search. */
    public String method() {
        return method;
    }

    /** Returns why the fastest growth may not have been found; it is empty if it has. */
    public String doubt() {
        return doubt;
    }

    /** Tells whether the wave lies on a threshold of stability. */
    boolean isMarginal() {
        return warnings.stream().anyMatch(warning -> warning.code().equals(MARGINAL));
    }

    /** Returns the reasons for care with the verdict. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns this with the eigenpairs of the whole dynamics, symmetry modes included, and with the modes as users see them. */
    Assessment completed(Deadline deadline) {
        if (method.equals(ContinuousSpectrum.NAME)) {
            return this;
        }
        List<Eigenpair> distinct = new ArrayList<>();
        for (Eigenpair pair : pairs) {
            if (!grows(pair)
                    && disturbances
                            .layer()
                            .filter(layer -> layer.shareOf(pair.mode()) > OF_THE_LAYER)
                            .isPresent()) {
                continue;
            }
            // The cosine and the sine along a transverse axis are one mode.
            if (disturbances.sector().transverseWaveNumber().isEmpty()
                    || distinct.stream().noneMatch(known -> isSame(known.value(), pair.value()))) {
                distinct.add(pair);
            }
        }
        FullModes full = new FullModes(disturbances, threshold, deadline);
        List<Eigenpair> modes = distinct.stream().map(full::of).map(this::shown).toList();
        return new Assessment(disturbances, modes, threshold, resolution, method, doubt, warnings);
    }

    private boolean isSame(Complex a, Complex b) {
        return Math.hypot(a.re() - b.re(), Math.abs(a.im()) - Math.abs(b.im())) <= SAME * disturbances.rate();
    }

    private Eigenpair shown(Eigenpair pair) {
        Complex value = Math.abs(pair.value().im()) > threshold
                ? pair.value()
                : new Complex(pair.value().re(), 0);
        return new Eigenpair(value, disturbances.sector().profile(pair.mode()), pair.residual());
    }
}
