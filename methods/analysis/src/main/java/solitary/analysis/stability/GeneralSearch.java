package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import solitary.analysis.linear.Phasor;
import solitary.analysis.wave.Motion;
import solitary.analysis.wave.Watch;
import solitary.methods.grid.Sizes;
import solitary.methods.text.Text;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Space;
import solitary.spi.Symbol;

/** Surveys the spectrum on a grid that just resolves the wave, and refines what it finds on the wave's own grid. */
final class GeneralSearch {
    /** The survey's grid holds the wave's spectrum down to this part of its peak. */
    private static final double RESOLVED = 1e-4;

    /** So few unknowns cost nothing, so no grid is coarsened below them. */
    private static final int FEW_UNKNOWNS = 256;

    private static final int MOST_SUSPECTS = 24;

    /** How many eigenvalues to refine at least; one that a coarse grid puts just left of the axis may belong right. */
    private static final int LEADING = 4;

    /**
     * What the search found.
     *
     * @param pairs eigenpairs of the deflated operator, with one of each conjugate two
     * @param doubt why they may not hold the fastest growth; empty if they do
     * @param method the name of the survey
     * @param resolution the growth rate below which it is blind
     */
    record Findings(List<Eigenpair> pairs, String doubt, String method, double resolution) {}

    private GeneralSearch() {}

    /** Runs the search. The function gives the deflation for a grid's dynamics. */
    static Findings run(Motion motion, Function<Motion, Deflation> deflate, double threshold, Watch watch) {
        Space space = motion.space();
        Grid grid = surveyGrid(motion);
        Motion coarse = grid.equals(space.grid()) ? motion : motion.coarsened(grid);
        Survey survey = new Survey(coarse, deflate.apply(coarse), watch);
        Refinement refinement = new Refinement(motion, motion, deflate.apply(motion), watch);
        List<Eigenpair> pairs = new ArrayList<>();
        String doubt = "";
        int tried = 0;
        for (Survey.Candidate candidate : survey.candidates(threshold)) {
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
            // Arnoldi's method also converges on isolated eigenvalues far to the left, which are not the leading ones.
            boolean leading = start.residual() < 0.01 && start.value().re() > -0.1 * motion.rate();
            if (!candidate.suspect() && !survey.isDense() && !leading) {
                continue;
            }
            Eigenpair pair = refinement.converge(start);
            if (pair.residual() <= 100 * refinement.tolerance()) {
                if (pairs.stream().noneMatch(known -> isSame(known, pair))) {
                    pairs.add(pair);
                }
            } else if (candidate.suspect() && pairs.stream().allMatch(known -> mayExceed(pair, known, motion))) {
                doubt = "a mode that seems to grow, at about "
                        + Text.number(pair.value().re(), 2) + ", converged only to a residual of "
                        + Text.number(pair.residual(), 2);
            }
        }
        return new Findings(pairs, doubt, survey.isDense() ? "dense" : "cayley-arnoldi", survey.resolution());
    }

    private static boolean mayExceed(Eigenpair rough, Eigenpair known, Motion motion) {
        return rough.value().re() + rough.residual() * motion.rate()
                > known.value().re();
    }

    private static boolean isSame(Eigenpair a, Eigenpair b) {
        return a.mode().dot(b.mode()).abs() > 1 - 1e-8;
    }

    private static Grid surveyGrid(Motion motion) {
        Field u = motion.wave().field();
        Space space = u.space();
        Grid grid = space.grid();
        for (Symbol symbol : motion.constantPart()) {
            // Waves that grow far from the solitary one may have any length.
            if (Arrays.stream(Spectra.diagonal(space, symbol)).anyMatch(growth -> growth > 1e-8 * motion.rate())) {
                return grid;
            }
        }
        double fewest = Math.pow((double) FEW_UNKNOWNS / space.components(), 1.0 / grid.dimensions());
        List<Integer> points = new ArrayList<>();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            int needed = 0;
            for (int field = 0; field < space.fields(); field++) {
                double[] amplitudes = Spectra.amplitudes(u, field, axis);
                double peak = Arrays.stream(amplitudes).skip(1).max().orElse(0);
                double level = Math.max(RESOLVED * peak, 1e-9 * u.norm());
                for (int m = needed; m < amplitudes.length; m++) {
                    needed = amplitudes[m] > level ? m : needed;
                }
            }
            points.add(Math.min(grid.points().get(axis), Sizes.fast(Math.max(fewest, 2.0 * needed + 2))));
        }
        return new Grid(grid.length(), points);
    }
}
