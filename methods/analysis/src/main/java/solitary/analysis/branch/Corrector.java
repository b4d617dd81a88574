package solitary.analysis.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.wave.Deadline;
import solitary.methods.equation.Preconditioners;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.krylov.Gmres;
import solitary.methods.krylov.Krylov;
import solitary.methods.problem.IntegralConditions;
import solitary.methods.symmetry.Generator;
import solitary.methods.symmetry.Symmetries;
import solitary.methods.symmetry.SymmetryBalance;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.InvalidInputException;
import solitary.spi.Linearization;
import solitary.spi.Preconditioner;
import solitary.spi.SideConditions;

/**
 * Newton's method for the points of a branch near a known one. No symmetry of the wave is imposed. Steps are only kept
 * across the continuous symmetries, which would otherwise make every Jacobian singular.
 */
final class Corrector {
    /** A good prediction needs three or four; where it takes more, a shorter step is cheaper and safer. */
    private static final int MOST_CORRECTIONS = 9;

    /** The error may rise in this many first corrections, before Newton's method takes hold. */
    private static final int SETTLING_CORRECTIONS = 2;

    /** A rise by more than this factor is divergence even then. */
    private static final double SETTLING_RISE = 10;

    /** Each linear solve gains three digits at least, so that a failure is due to the prediction. */
    private static final double LOOSEST_SOLVE = 1e-3;

    /** The last solve aims at this part of the tolerance, so that no further correction is needed. */
    private static final double OVERSHOOT = 0.03;

    private final Family family;
    private final BranchState state;
    private final Scales scales;
    private final Deadline deadline;
    private final PreparedEquation here;
    private final PreparedEquation nearby;
    private final Preconditioner preconditioner;
    /** The symmetries that no unknown balances, which are removed from steps and residuals alike. */
    private final List<Field> symmetries;

    /** Those that an unknown balances, each of which gives a phase condition. */
    private final List<Field> phaseConditions;

    private final IntegralConditions.Discrete integrals;
    private final Krylov krylov;
    private final Metric metric;
    private final double tolerance;

    /**
     * What counts as large and as small along a branch.
     *
     * @param size the norm of a change of unit length in the field
     * @param span the change of unit length in the varied parameter
     * @param tolerance the relative residual of a solution, unless round-off is larger
     */
    record Scales(double size, double span, double tolerance) {}

    Corrector(Family family, BranchState state, Scales scales, Deadline deadline) {
        this.family = family;
        this.state = state;
        this.scales = scales;
        this.deadline = deadline;
        Field u = state.field();
        here = family.wave(state).discretize();
        nearby = family.wave(state).discretize();
        tolerance = Math.max(scales.tolerance(), here.roundOffFloor(u));
        Linearization linearization = here.equation().linearize(u);
        preconditioner = Preconditioners.choose(here, u, linearization);
        integrals = family.integrals(here);
        Symmetries found = new Symmetries(here.equation(), u, linearization, preconditioner);
        List<Field> sensitivities = family.sensitivities(here, u);
        List<Field> directions = found.directions();
        if (family.setup().problem().hasSideConditions()) {
            List<Field> gradients = integrals(here, u).stream()
                    .map(SideConditions.Condition::gradient)
                    .toList();
            SymmetryBalance balance =
                    new SymmetryBalance(here, u, found, sensitivities.subList(1, sensitivities.size()), gradients);
            directions = Generator.directions(balance.all(), here.equation(), u);
        }
        int selected = family.conditions().selected();
        if (selected > directions.size()) {
            throw new Abandoned("the wave has lost a symmetry by which it selects an unknown");
        }
        phaseConditions = directions.subList(0, selected);
        symmetries = directions.subList(selected, directions.size());
        krylov = new Gmres(u.space());
        double[] lengths = new double[state.parameters()];
        lengths[0] = scales.span();
        Field response = u.space().newField();
        for (int j = 1; j < lengths.length; j++) {
            // An unknown may pass through zero, so its scale is at least what would change the wave by its own size.
            preconditioner.solve(sensitivities.get(j), response);
            lengths[j] = Math.max(Math.abs(state.value(j)), scales.size() / response.norm());
        }
        metric = new Metric(scales.size(), lengths);
    }

    Family family() {
        return family;
    }

    BranchState state() {
        return state;
    }

    Metric metric() {
        return metric;
    }

    Deadline deadline() {
        return deadline;
    }

    Krylov krylov() {
        return krylov;
    }

    /** Returns a corrector at another state, with the same scales. */
    Corrector movedTo(BranchState other) {
        return new Corrector(family, other, scales, deadline);
    }

    /** Returns the unit vector of the varied parameter. */
    BranchState axis() {
        return metric.axis(state.field().space(), 0);
    }

    private List<SideConditions.Condition> integrals(PreparedEquation problem, Field u) {
        return family.conditions().inForce(integrals.at(u, problem.parameters(), problem.equation()));
    }

    /** Returns the gradients, in the metric, of the constraint, the integral conditions and the phase conditions. */
    List<BranchState> gradients(PreparedEquation problem, BranchState at) {
        List<BranchState> rows = new ArrayList<>(family.conditions().gradients(at, metric));
        for (SideConditions.Condition condition : integrals(problem, at.field())) {
            double[] values = new double[at.parameters()];
            int first = values.length - condition.slopes().size();
            Arrays.setAll(
                    values,
                    j -> j < first
                            ? 0
                            : condition.slopes().get(j - first) * metric.scale(j) * metric.scale(j) / metric.size());
            rows.add(new BranchState(condition.gradient().scale(metric.size()), values));
        }
        phaseConditions.forEach(direction ->
                rows.add(new BranchState(direction.copy().scale(metric.size()), new double[at.parameters()])));
        return rows;
    }

    /** Returns how far a state is from meeting each of them. A phase condition binds only the step. */
    private double[] gaps(BranchState at) {
        DoubleStream ofIntegrals =
                integrals(nearby, at.field()).stream().mapToDouble(condition -> condition.gap() / metric.size());
        return Arrays.copyOf(
                DoubleStream.concat(Arrays.stream(family.conditions().gaps(at)), ofIntegrals)
                        .toArray(),
                at.parameters() - 1);
    }

    /** Removes from a field its parts along the symmetries and its held modes, and returns it. */
    Field gauge(Field v) {
        here.equation().restrict(v);
        for (Field direction : symmetries) {
            v.add(-direction.dot(v), direction);
        }
        return v;
    }

    void precondition(Field v, Field out) {
        preconditioner.solve(v, out);
        gauge(out);
    }

    /** Returns the Jacobian here. */
    Jacobian jacobian(BranchState direction) {
        return new Jacobian(this, here, state, direction);
    }

    /** Returns the Jacobian at a state nearby; it holds until the next one, or the next correction. */
    Jacobian jacobian(BranchState at, BranchState direction) {
        family.move(nearby, at);
        return new Jacobian(this, nearby, at, direction);
    }

    /** Finds by Newton's method the solution that lies across a direction from a prediction, if there is one near. */
    Optional<BranchState> correct(BranchState prediction, BranchState direction) {
        BranchState at = prediction;
        if (here.isBounded()) {
            at = at.with(at.field().copy());
            here.equation().impose(at.field());
        }
        double before = Double.POSITIVE_INFINITY;
        try {
            for (int step = 0; step <= MOST_CORRECTIONS; step++) {
                family.move(nearby, at);
                double[] gaps = gaps(at);
                double[] values = new double[gaps.length + 1];
                Arrays.setAll(values, i -> i == 0 ? 0 : -gaps[i - 1]);
                double error = Math.max(nearby.relativeResidual(at.field()), Math.sqrt(SmallMatrices.dot(gaps, gaps)));
                if (error <= tolerance) {
                    return Optional.of(at);
                }
                if (!(error < (step < SETTLING_CORRECTIONS ? SETTLING_RISE : 1) * before)) {
                    break;
                }
                before = error;
                double reduction = Math.min(LOOSEST_SOLVE, Math.max(error, OVERSHOOT * tolerance / error));
                Field change = nearby.residual(at.field()).scale(-1);
                at = at.plus(1, jacobian(at, direction).solve(change, values, reduction));
            }
            return Optional.empty();
        } catch (InvalidInputException outsideTheEquationsDomain) {
            return Optional.empty();
        }
    }
}
