package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import solitary.analysis.linear.Phasor;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.methods.grid.GridPolicy;
import solitary.operators.Spectra;
import solitary.operators.product.Modes;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Space;
import solitary.spi.Symbol;
import solitary.spi.internal.Numbers;

/** Searches the spectrum on a grid that just resolves the wave, and refines what it finds on the wave's own grid. */
final class GeneralSearch {
    /** Plane waves that grow faster than this part of the dynamics' rate do so beyond round-off. */
    private static final double BACKGROUND_GROWTH = 1e-8;

    /** So few unknowns cost nothing, so no grid is coarsened below them. */
    private static final int FEW_UNKNOWNS = 256;

    /** Each costs a refinement on the whole grid, and more than this are most likely made by the coarse one. */
    private static final int MOST_SUSPECTS = 24;

    /** A candidate that does not seem to grow is refined only if its residual is below this, and so will converge. */
    private static final double PROMISING = 0.01;

    /** Arnoldi's method also finds isolated eigenvalues that decay faster than this part of the rate; they do not lead. */
    private static final double FAST_DECAY = 0.1;

    /** A refinement that stalls within this factor of its tolerance still gives the eigenvalue to seven digits. */
    private static final double ACCEPTED = 100;

    /** Unit modes whose product is within this of 1 are one mode, found twice. */
    private static final double SAME_MODE = 1e-8;

    /** How many eigenvalues to refine at least; one that a coarse grid puts just left of the axis may belong right. */
    private static final int LEADING = 4;

    /**
     * What the search found.
     *
     * @param pairs eigenpairs of the dynamics without their symmetry modes, with one of each conjugate two
     * @param doubt why they may not hold the fastest growth; empty if they do
     * @param method the name of the first search
     * @param resolution the growth rate below which it is blind
     */
    record Findings(List<Eigenpair> pairs, String doubt, String method, double resolution) {}

    private GeneralSearch() {}

    /** Runs the search. The function gives the projection for a grid's dynamics. */
    static Findings run(
            LinearizedDynamics dynamics,
            Function<LinearizedDynamics, SymmetryProjection> project,
            double threshold,
            Deadline deadline) {
        Space space = dynamics.space();
        Grid grid = coarseGrid(dynamics);
        LinearizedDynamics coarse = grid.equals(space.grid()) ? dynamics : dynamics.coarsened(grid);
        GrowthSearch search = GrowthSearch.of(coarse, project.apply(coarse), deadline);
        GrowthSearch.Proposal proposal = search.run(threshold);
        JacobiDavidson refinement = new JacobiDavidson(dynamics, dynamics, project.apply(dynamics), deadline);
        List<Eigenpair> pairs = new ArrayList<>();
        String doubt = "";
        int tried = 0;
        for (GrowthSearch.Candidate candidate : proposal.candidates()) {
            boolean growing = pairs.stream().anyMatch(pair -> pair.value().re() > threshold);
            if (tried >= LEADING && !candidate.suspect()) {
                break;
            }
            if (tried++ == MOST_SUSPECTS) {
                doubt = growing ? doubt : "a coarser grid shows more growing modes than could be checked on this one";
                break;
            }
            Phasor rough = candidate.mode().get();
            Eigenpair start = refinement.measure(
                    new Phasor(Spectra.transfer(rough.re(), space), Spectra.transfer(rough.im(), space)));
            boolean leading = start.residual() < PROMISING && start.value().re() > -FAST_DECAY * dynamics.rate();
            if (!candidate.suspect() && search instanceof CayleySearch && !leading) {
                continue;
            }
            Eigenpair pair = refinement.converge(start);
            if (pair.residual() <= ACCEPTED * refinement.tolerance()) {
                if (pairs.stream().noneMatch(known -> isSame(known, pair))) {
                    pairs.add(pair);
                }
            } else if (candidate.suspect() && pairs.stream().allMatch(known -> mayExceed(pair, known, dynamics))) {
                doubt = "a mode that seems to grow, at about "
                        + Numbers.format(pair.value().re(), 2) + ", converged only to a residual of "
                        + Numbers.format(pair.residual(), 2);
            }
        }
        return new Findings(pairs, doubt, search.name(), proposal.resolution());
    }

    private static boolean mayExceed(Eigenpair rough, Eigenpair known, LinearizedDynamics dynamics) {
        return rough.value().re() + rough.residual() * dynamics.rate()
                > known.value().re();
    }

    private static boolean isSame(Eigenpair a, Eigenpair b) {
        return a.mode().dot(b.mode()).abs() > 1 - SAME_MODE;
    }

    private static Grid coarseGrid(LinearizedDynamics dynamics) {
        Field u = dynamics.wave().field();
        Space space = u.space();
        Grid grid = space.grid();
        if (!space.domain().isUniform() && space.components() * space.size() <= DenseSearch.MOST_UNKNOWNS) {
            return grid;
        }
        for (Symbol symbol : dynamics.constantPart()) {
            // Waves that grow far from the solitary one may have any length.
            if (Arrays.stream(
                            space.domain().isUniform()
                                    ? Spectra.diagonal(space, symbol)
                                    : Modes.unconstrained(space).diagonal(symbol))
                    .anyMatch(growth -> growth > BACKGROUND_GROWTH * dynamics.rate())) {
                return grid;
            }
        }
        double fewest = Math.pow((double) FEW_UNKNOWNS / space.components(), 1.0 / grid.dimensions());
        return GridPolicy.holding(GridPolicy.NOTICEABLE, (int) Math.ceil(fewest), u);
    }
}
