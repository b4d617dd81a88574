package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.linear.Arnoldi;
import solitary.analysis.linear.Ritz;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.Disturbance;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.methods.krylov.Gmres;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.LinearOperator;

/**
 * Arnoldi's method on a power of the Cayley transform {@code (σ + A)(σ - A)⁻¹}, which takes the right half plane, and
 * nothing else, outside the unit circle, however stiff {@code A} is.
 */
record CayleySearch(LinearizedDynamics dynamics, SymmetryProjection projection, Deadline deadline, int unknowns)
        implements GrowthSearch {
    /** Beyond this, orthogonalising costs more than a higher power of the transform would. */
    private static final int LONGEST_BASIS = 160;

    /** The numbers that the basis may hold, half a gigabyte. It is fixed, so that no verdict depends on the heap. */
    private static final double MOST_STORED = 1 << 26;

    /** The Ritz values cost a dense spectrum, so they are computed only after this many steps. */
    private static final int STEPS_BETWEEN_LOOKS = 20;

    /** The unknowns times the linear solves that a search spends, if the next bound allows: some seconds of work. */
    private static final double WORK = 2e7;

    /** Small problems stop here, where the search sees growth at 0.6% of the dynamics' rate. */
    private static final int MOST_SOLVES = 8 * LONGEST_BASIS;

    /** White noise of this norm is added to the smooth start, for modes that lie away from the wave. */
    private static final double NOISE = 0.1;

    /** The logarithm of the gain by which a mode stands out from a random start. */
    private static final double VISIBLE = 8;

    /** The same for a mode beside which one of faster growth would show, even at a few times the frequency. */
    private static final double DOMINANT = 10 * VISIBLE;

    /** A Ritz pair with this residual is a good start for the refinement. */
    private static final double SETTLED = 1e-4;

    /** The reduction of each linear solve, far below the slowest growth that can be seen. */
    private static final double SOLVED = 1e-7;

    /** The errors of a thousand solves can lift a neutral eigenvalue this far outside the unit circle. */
    private static final double OUTSIDE = 1e3 * SOLVED;

    /** The preconditioner is exact but for the wave's potential, so a solve that needs this many steps has failed. */
    private static final int MOST_LINEAR_STEPS = 2000;

    @Override
    public String name() {
        return "cayley-arnoldi";
    }

    @Override
    public Proposal run(double threshold) {
        int length = (int) Math.max(STEPS_BETWEEN_LOOKS, Math.min(LONGEST_BASIS, MOST_STORED / unknowns));
        int power = (int) Math.ceil(Math.max(LONGEST_BASIS, Math.min(MOST_SOLVES, WORK / unknowns)) / length);
        Field start = Disturbance.of(dynamics.wave().field(), 0).add(NOISE, Fields.noise(dynamics.space(), 0));
        Arnoldi arnoldi = new Arnoldi(cayley(power), projection.project(start));
        List<Ritz> pairs;
        boolean open = true;
        do {
            for (int step = 0; step < STEPS_BETWEEN_LOOKS && open; step++) {
                open = arnoldi.extend();
            }
            pairs = new ArrayList<>(arnoldi.ritz());
            pairs.sort(Comparator.comparingDouble(pair -> -(pair.value().abs() - pair.residual())));
            deadline.report(
                    arnoldi.size(), pairs.get(0).residual(), dynamics.wave().transforms());
        } while (open && arnoldi.size() < length && !dominates(pairs.get(0), arnoldi.size()));
        List<Candidate> candidates = pairs.stream()
                .map(pair -> new Candidate(pair.vector(), pair.value().abs() - pair.residual() > 1 + OUTSIDE))
                .toList();
        // At the frequency σ, one transform multiplies a mode by the exponential of its growth rate over σ.
        return new Proposal(candidates, VISIBLE * dynamics.rate() / (arnoldi.size() * power));
    }

    private static boolean dominates(Ritz pair, int steps) {
        return pair.residual() < SETTLED && steps * Math.log(pair.value().abs()) > DOMINANT;
    }

    private LinearOperator cayley(int power) {
        double shift = dynamics.rate();
        Complex pole = new Complex(shift, 0);
        LinearOperator operator = projection.after(dynamics);
        LinearOperator resolvent = projection.after(dynamics.ofConstantPart(a -> Complex.ONE.over(pole.minus(a))));
        LinearOperator shifted = (v, out) -> {
            operator.apply(v, out);
            out.set(-1, out, shift, v);
        };
        Gmres gmres = new Gmres(dynamics.space());
        Field solution = dynamics.space().newField();
        return (v, out) -> {
            out.set(v);
            for (int repeat = 0; repeat < power; repeat++) {
                double reached = gmres.solve(
                        shifted,
                        resolvent,
                        projection.project(out),
                        solution,
                        deadline.target(SOLVED, MOST_LINEAR_STEPS));
                deadline.check();
                if (!(reached <= SOLVED)) {
                    throw new Abandoned("a shifted linear system of the dynamics could not be solved");
                }
                out.set(-1, out, 2 * shift, solution);
            }
        };
    }
}
