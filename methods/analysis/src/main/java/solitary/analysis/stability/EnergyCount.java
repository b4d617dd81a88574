package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import solitary.analysis.linear.Phasor;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.GridPolicy;
import solitary.methods.krylov.Inertia;
import solitary.methods.symmetry.Symmetries;
import solitary.spi.Field;

/**
 * The directions in which the energy of a Hamiltonian wave falls, among the disturbances that keep the conserved quantities.
 * Their number is that of the real pairs of eigenvalues, plus twice that of the complex quartets, plus twice that of the imaginary
 * pairs of negative energy (the Hamiltonian-Krein index). So none proves stability.
 */
final class EnergyCount {
    static final String NAME = "energy-count";

    /** Each negative direction costs a run of conjugate gradients; with more, the general search is cheaper. */
    private static final int MOST_NEGATIVE = 24;

    /** The energy's error is of first order in the wave's residual and in the grid's pinning, and within this factor. */
    private static final double ERROR_MARGIN = 10;

    /** It is of second order in the wave's height at the edge of the box, and within this factor. */
    private static final double EDGE_MARGIN = 100;

    /** A zero eigenvalue is shifted to the margin, give or take its error, so one below this many margins is marginal. */
    private static final double MARGINAL = 3;

    /** The energy counts as negative only beyond this part of the preconditioner, however good the grid. */
    private static final double LEAST_MARGIN = 1e-8;

    /** However poor the grid, no more is forgiven: that would pass real growth off as its error. */
    private static final double MOST_MARGIN = 2e-4;

    private final Disturbances disturbances;
    private final Hamiltonian form;
    private final double margin;
    private final double shift;
    private final Field scratch;
    private final List<Field> negative;
    private final boolean complete;
    private final boolean marginal;

    private EnergyCount(Disturbances disturbances, Hamiltonian form, Deadline deadline) {
        this.disturbances = disturbances;
        this.form = form;
        this.margin = margin(disturbances.sector());
        this.scratch = disturbances.space().newField();
        // A preconditioner may be far larger than the energy, and its margin would then hide any negative direction.
        Phasor smooth = Phasor.of(disturbances.sector().disturbance(0));
        disturbances.restrict(smooth.re());
        this.shift = margin
                * Math.min(
                        1,
                        smooth.map(form::energy).norm()
                                / smooth.map(disturbances.sector().preconditioner())
                                        .norm());
        List<Field> tests = new ArrayList<>(form.reduction().tests());
        if (!disturbances.isClosed()) {
            // They have no energy, and would make every such wave seem marginal.
            for (Field direction : disturbances.stillSymmetries()) {
                tests.add(disturbances.space().newField());
                disturbances.sector().preconditioner().apply(direction, tests.get(tests.size() - 1));
            }
        }
        Inertia inertia = new Inertia(
                disturbances.space(),
                this::energy,
                disturbances.sector().preconditioner(),
                disturbances::restrict,
                tests,
                deadline::mustStop);
        this.negative = inertia.negativeSpace(MOST_NEGATIVE);
        deadline.check();
        this.complete = inertia.isComplete();
        this.marginal = inertia.softest() < MARGINAL * shift;
    }

    /** Counts, unless the dynamics are not Hamiltonian or the directions are too many. */
    static Optional<EnergyCount> of(Disturbances disturbances, Deadline deadline) {
        return Hamiltonian.of(disturbances)
                .map(form -> new EnergyCount(disturbances, form, deadline))
                .filter(count -> count.complete);
    }

    /** A hidden symmetry, such as the scaling of a critical wave, has an energy of zero but for the wave's errors. */
    private static double margin(Sector sector) {
        LinearizedDynamics dynamics = sector.dynamics();
        double edge = sector.symmetries().stream().anyMatch(mode -> mode.kind() == Symmetries.Kind.TRANSLATION)
                ? Math.min(GridFit.of(dynamics.wave().field()).edge(), GridPolicy.LOST)
                : 0;
        double pinning = sector.symmetries().isEmpty() ? 0 : dynamics.pinning();
        double error = ERROR_MARGIN * (dynamics.residual() + pinning);
        return Math.min(MOST_MARGIN, LEAST_MARGIN + error + EDGE_MARGIN * edge * edge);
    }

    Disturbances disturbances() {
        return disturbances;
    }

    Hamiltonian form() {
        return form;
    }

    /** Returns a basis of the directions. */
    List<Field> negative() {
        return negative;
    }

    /** Returns their number. */
    int index() {
        return negative.size();
    }

    /** Sets {@code out} to the second variation of the energy, with the margin added. */
    void energy(Field v, Field out) {
        form.energy(v, out);
        disturbances.sector().preconditioner().apply(v, scratch);
        out.add(shift, scratch);
    }

    /** Returns the growth rate that the margin can hide. */
    double resolution() {
        return Math.sqrt(margin) * disturbances.rate();
    }

    /** Returns the verdict, given the eigenpairs that account for the count. */
    Assessment assessment(List<Eigenpair> pairs, double threshold) {
        Assessment verdict = new Assessment(disturbances, pairs, threshold, resolution(), NAME);
        return marginal && verdict.growthRate() == 0
                ? verdict.warning(
                        Assessment.MARGINAL,
                        "the wave lies on a threshold of stability: no mode grows exponentially, but a disturbance may"
                                + " still grow as a power of time; propagate it to see")
                : verdict;
    }
}
