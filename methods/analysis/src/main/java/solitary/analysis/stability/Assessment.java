package solitary.analysis.stability;

import java.util.List;
import java.util.Optional;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.Lobes;
import solitary.spi.Domain;
import solitary.spi.Field;
import solitary.spi.Warning;
import solitary.spi.internal.Numbers;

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

    /** A well conditioned eigenvalue is wrong by about the wave's residual or a symmetry's defect; this is the margin. */
    private static final double ERROR_MARGIN = 10;

    /** However poor the grid, an eigenvalue beyond this part of that rate is not put down to a symmetry. */
    private static final double WIDEST_ZERO = 1e-2;

    /** A search that is blind to growth above this part of that rate earns a warning. */
    private static final double BLUNT = 3e-3;

    /** Finds the eigenvalues that decide the stability. The modes are those of the dynamics without their symmetry modes. */
    public static Assessment of(LinearizedDynamics dynamics, Deadline deadline) {
        Assessment found = search(dynamics, deadline);
        Field u = dynamics.wave().field();
        Domain domain = u.space().domain();
        boolean ringed = domain.dimensions(0) > 1
                && (!domain.winding().isEmpty() || new Lobes(u, GridFit.of(u).tail()).nodes() > 0);
        if (!ringed || found.growthRate() != 0) {
            return found;
        }
        String doubt =
                "no disturbance with the wave's own symmetry grows, but a ring usually breaks up along the angle, which"
                        + " a radial axis does not hold; solve on a periodic box with this wave as the guess";
        return new Assessment(found.pairs, found.threshold, found.resolution, doubt, found.method, found.marginal);
    }

    private static Assessment search(LinearizedDynamics dynamics, Deadline deadline) {
        double residual = dynamics.problem().relativeResidual(dynamics.wave().field());
        double threshold = Math.max(SLOWEST, ERROR_MARGIN * residual) * dynamics.rate();
        try {
            Optional<Hamiltonian> form = Hamiltonian.of(dynamics);
            if (form.isPresent()) {
                KreinSearch search =
                        new KreinSearch(dynamics, form.get(), form.get().reduction(), deadline);
                Optional<List<Eigenpair>> counted = search.run(threshold);
                if (counted.isPresent()) {
                    return new Assessment(
                            counted.get(), threshold, search.resolution(), "", "energy-count", search.isMarginal());
                }
            }
            GeneralSearch.Findings findings = GeneralSearch.run(dynamics, Assessment::projection, threshold, deadline);
            // What the quotient leaves of a Jordan block lies as far from zero as the symmetries are from exact.
            double zero = threshold
                    + Math.min(WIDEST_ZERO, ERROR_MARGIN * dynamics.symmetries().defect()) * dynamics.rate();
            List<Eigenpair> pairs = findings.pairs().stream()
                    .filter(pair -> pair.value().abs() > zero)
                    .toList();
            double resolution = Math.max(findings.resolution(), zero);
            return new Assessment(pairs, threshold, resolution, findings.doubt(), findings.method(), false);
        } catch (Abandoned abandoned) {
            return new Assessment(List.of(), threshold, Double.NaN, abandoned.reason(), "none", false);
        }
    }

    private static SymmetryProjection projection(LinearizedDynamics dynamics) {
        return Hamiltonian.of(dynamics)
                .map(Hamiltonian::reduction)
                .orElseGet(() -> SymmetryProjection.quotient(dynamics));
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
    public Optional<Warning> blindness(LinearizedDynamics dynamics) {
        if (growthRate() != 0 || marginal || resolution <= BLUNT * dynamics.rate()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "slow-growth-unseen",
                "for this wave and grid the search cannot see growth slower than about " + Numbers.format(resolution, 1)
                        + "; propagate the wave with noise to look further"));
    }

    /** Returns this verdict with modes and residuals of the whole dynamics, symmetry modes included. */
    public Assessment completed(LinearizedDynamics dynamics, Deadline deadline) {
        FullModes full = new FullModes(dynamics, threshold, deadline);
        return new Assessment(pairs.stream().map(full::of).toList(), threshold, resolution, doubt, method, marginal);
    }
}
