package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.linear.DenseSpectrum;
import solitary.analysis.linear.Phasor;
import solitary.analysis.wave.Motion;
import solitary.analysis.wave.Watch;
import solitary.methods.text.Text;
import solitary.spi.Field;
import solitary.spi.Warning;

/**
 * The verdict on a wave's stability.
 *
 * @param pairs the eigenpairs found, the symmetry modes apart, with one of each conjugate two
 * @param threshold the real part above which an eigenvalue grows
 * @param resolution the growth rate below which the search is blind
 * @param doubt why the search did not converge; empty if it did
 * @param method the name of the search
 * @param marginal whether a mode that belongs to no known symmetry lies at zero, within the wave's accuracy
 */
public record Assessment(
        List<Eigenpair> pairs, double threshold, double resolution, String doubt, String method, boolean marginal) {
    /** Growth that is slower than this part of the dynamics' rate cannot be told from round-off. */
    private static final double SLOWEST = 1e-7;

    /** However poor the grid, an eigenvalue beyond this part of that rate is not put down to a symmetry. */
    private static final double WIDEST_ZERO = 1e-2;

    /** A search that is blind to growth above this part of that rate earns a warning. */
    private static final double BLUNT = 3e-3;

    /** Finds the eigenvalues that decide the stability. The modes are those of the deflated dynamics. */
    public static Assessment of(Motion motion, Watch watch) {
        double residual = motion.problem().relativeResidual(motion.wave().field());
        double threshold = Math.max(SLOWEST, 10 * residual) * motion.rate();
        try {
            Optional<Hamiltonian> form = Hamiltonian.of(motion);
            if (form.isPresent()) {
                KreinSearch search =
                        new KreinSearch(motion, form.get(), form.get().reduction(), watch);
                Optional<List<Eigenpair>> counted = search.run(threshold);
                if (counted.isPresent()) {
                    return new Assessment(
                            counted.get(), threshold, search.resolution(), "", "energy-count", search.isMarginal());
                }
            }
            GeneralSearch.Findings findings = GeneralSearch.run(motion, Assessment::deflation, threshold, watch);
            // What the quotient leaves of a Jordan block lies as far from zero as the symmetries are from exact.
            double zero =
                    threshold + Math.min(WIDEST_ZERO, 10 * motion.symmetries().defect()) * motion.rate();
            List<Eigenpair> pairs = findings.pairs().stream()
                    .filter(pair -> pair.value().abs() > zero)
                    .toList();
            double resolution = Math.max(findings.resolution(), zero);
            return new Assessment(pairs, threshold, resolution, findings.doubt(), findings.method(), false);
        } catch (Abandoned abandoned) {
            return new Assessment(List.of(), threshold, Double.NaN, abandoned.reason(), "none", false);
        }
    }

    private static Deflation deflation(Motion motion) {
        return Hamiltonian.of(motion).map(Hamiltonian::reduction).orElseGet(() -> Deflation.quotient(motion));
    }

    /** Returns the largest real part: 0 if nothing grows, and NaN if nothing was seen to but the search has a doubt. */
    public double growthRate() {
        return pairs.stream()
                .mapToDouble(pair -> pair.value().re())
                .filter(growth -> growth > threshold)
                .max()
                .orElse(doubt.isEmpty() ? 0 : Double.NaN);
    }

    /** Returns a warning if nothing was seen to grow, but only fast growth could have been. */
    public Optional<Warning> blindness(Motion motion) {
        if (growthRate() != 0 || marginal || resolution <= BLUNT * motion.rate()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "slow-growth-unseen",
                "for this wave and grid the search cannot see growth slower than about " + Text.number(resolution, 1)
                        + "; propagate the wave with noise to look further"));
    }

    /** Returns this verdict with modes and residuals of the whole dynamics, from which nothing is deflated. */
    public Assessment completed(Motion motion, Watch watch) {
        Refinement whole = new Refinement(motion, motion, Deflation.none(motion), watch);
        List<Eigenpair> complete = new ArrayList<>();
        for (Eigenpair pair : pairs) {
            complete.add(polished(whole, whole.measure(pair.value(), lifted(motion, pair))));
        }
        return new Assessment(complete, threshold, resolution, doubt, method, marginal);
    }

    /** Gives a mode back its part along the symmetries: if {@code A v = λ v + k}, then {@code v + k/λ} is an eigenmode. */
    private static Phasor lifted(Motion motion, Eigenpair pair) {
        Phasor mode = pair.mode().map((v, out) -> out.set(v));
        Phasor rest = mode.map(motion).add(pair.value().times(-1), mode);
        for (Field direction : Deflation.movingSymmetries(motion)) {
            Phasor along = Phasor.of(direction);
            mode.add(DenseSpectrum.quotient(along.dot(rest), pair.value()), along);
        }
        return mode;
    }

    /** Refines a pair, unless that draws it towards the split symmetry modes or changes the verdict on it. */
    private Eigenpair polished(Refinement whole, Eigenpair pair) {
        try {
            Eigenpair better = whole.converge(pair);
            boolean near = better.value().minus(pair.value()).abs()
                    <= 0.1 * pair.value().abs();
            return near && (better.value().re() > threshold) == (pair.value().re() > threshold) ? better : pair;
        } catch (Abandoned outOfTime) {
            return pair;
        }
    }
}
