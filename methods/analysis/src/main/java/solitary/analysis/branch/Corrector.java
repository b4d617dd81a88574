package solitary.analysis.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.Wave;
import solitary.methods.equation.Preconditioners;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.krylov.Gmres;
import solitary.methods.krylov.Krylov;
import solitary.methods.krylov.OrthonormalBasis;
import solitary.methods.problem.IntegralConditions;
import solitary.methods.symmetry.FrontSlack;
import solitary.methods.symmetry.Generator;
import solitary.methods.symmetry.Symmetries;
import solitary.methods.symmetry.SymmetryBalance;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.InvalidInputException;
import solitary.spi.LinearOperator;
import solitary.spi.Linearization;
import solitary.spi.Preconditioner;
import solitary.spi.SideConditions;
import solitary.spi.Space;

/**
 * Newton's method for the points of a branch near a known one. No symmetry of the wave is imposed. Steps are only kept
 * across the continuous symmetries, which would otherwise make every Jacobian singular, and across the neutral modes, whose
 * eigenvalues are zero within the tolerance.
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

    /** Polishing starts within the tolerance, so a solve that gains this much reaches round-off. */
    private static final double POLISH = 1e-5;

    /** On a scale below this part of the parameter's own, a fold would be a hairpin that is thinner than the tolerance. */
    private static final double LEAST_SPAN = 1e-3;

    /** The scale stays within this multiple of the span, even where the equation hardly depends on the parameter. */
    private static final double WIDEST_SPAN = 1e4;

    private final Family family;
    private final BranchState state;
    private final Scales scales;
    private final Deadline deadline;
    private final PreparedEquation here;
    private final PreparedEquation nearby;
    private final Preconditioner preconditioner;
    private final LinearOperator inverse;

    /** The symmetries that no unknown balances, which are removed from steps and residuals alike. */
    private final List<Field> symmetries;

    private final Optional<FrontSlack> front;

    /** Those that an unknown balances, each of which gives a phase condition. */
    private final List<Field> phaseConditions;

    private final List<Field> neutral;
    private final IntegralConditions.Discrete integrals;
    private final Krylov krylov;
    private final Metric metric;
    private final double tolerance;
    private final double scale;
    private final double parameterScale;

    /**
     * What counts as large and as small along a branch.
     *
     * @param size the norm of a change of unit length in the field
     * @param span the change of unit length in the varied parameter, unless that is too small to show a fold
     * @param tolerance the relative residual of a solution, unless round-off is larger
     */
    record Scales(double size, double span, double tolerance) {}

    Corrector(Family family, BranchState state, Scales scales, List<Field> neutralModes, Deadline deadline) {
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
        front = here.isSelfAdjoint() || selected > 0 ? Optional.empty() : FrontSlack.of(here.equation(), u);
        neutral = orthonormal(neutralModes);
        krylov = new Gmres(u.space());
        double terms = Arrays.stream(here.equation().largestTerms(u)).max().orElseThrow();
        scale = terms / u.norm();
        double sensitivity = sensitivities.get(0).norm();
        parameterScale = sensitivity > 0 ? terms / sensitivity : Math.abs(state.varied());
        LinearOperator usual = preconditioner::solve;
        inverse = u.space().domain().isUniform()
                ? new PreconditionerTrial(krylov, linearization, this::gauge, gauge(u.copy()), deadline)
                        .faster(usual, () -> new FarFieldInverse(here, u, family.periods(state), scale, usual))
                : usual;
        double[] lengths = new double[state.parameters()];
        lengths[0] = Math.max(scales.span(), Math.min(LEAST_SPAN * parameterScale, WIDEST_SPAN * scales.span()));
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

    Preconditioner preconditioner() {
        return preconditioner;
    }

    /** Returns the preconditioner for the linear solves. It need not be definite. */
    LinearOperator inverse() {
        return inverse;
    }

    /** Returns the relative residual of a solution, at most. */
    double tolerance() {
        return tolerance;
    }

    /** Returns the size of the equation's terms for a field of unit norm. */
    double scale() {
        return scale;
    }

    /** Returns the change of the varied parameter that would change the equation by the size of its terms. */
    double parameterScale() {
        return parameterScale;
    }

    /** Returns a corrector at another state, with the same scales. */
    Corrector movedTo(BranchState other) {
        return new Corrector(family, other, scales, neutral, deadline);
    }

    /** Returns a corrector at a state on another grid, unless the problem's data fit only its own. */
    Optional<Corrector> movedTo(BranchState other, Space space) {
        try {
            return Optional.of(movedTo(other.on(space)));
        } catch (InvalidInputException boundToItsGrid) {
            return Optional.empty();
        }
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
        front.ifPresent(slack -> slack.remove(v));
        for (Field direction : symmetries) {
            v.add(-direction.dot(v), direction);
        }
        return v;
    }

    /** Returns orthonormal fields on this grid that span what some modes hold beside the symmetries. */
    List<Field> orthonormal(List<Field> modes) {
        OrthonormalBasis basis = new OrthonormalBasis();
        modes.forEach(mode -> basis.add(gauge(Wave.carried(mode, state.field().space()))));
        return basis.fields();
    }

    /** Returns the unit tangent here, on the side of a direction. */
    BranchState tangent(BranchState direction) {
        return metric.unit(jacobian(state, metric.unit(direction)).slope());
    }

    /** Returns the Jacobian at a state. Unless that is this corrector's own, it holds only until the next is asked for. */
    Jacobian jacobian(BranchState at, BranchState direction) {
        return jacobian(at, direction, neutral);
    }

    /** Returns the same across other modes than the neutral ones. */
    @SuppressWarnings("ReferenceEquality")
    Jacobian jacobian(BranchState at, BranchState direction, List<Field> across) {
        return new Jacobian(this, at == state ? here : movedEquation(at), at, direction, across);
    }

    private PreparedEquation movedEquation(BranchState at) {
        family.move(nearby, at);
        return nearby;
    }

    /** Returns how far a state is from meeting the equation and the conditions, in relative terms. */
    double residual(BranchState at) {
        double ofEquation = movedEquation(at).relativeResidual(at.field());
        double[] gaps = gaps(at);
        return Math.max(ofEquation, Math.sqrt(SmallMatrices.dot(gaps, gaps)));
    }

    private BranchState correction(BranchState at, BranchState direction, double reduction) {
        Field change = movedEquation(at).residual(at.field()).scale(-1);
        double[] gaps = gaps(at);
        double[] values = new double[gaps.length + 1];
        Arrays.setAll(values, i -> i == 0 ? 0 : -gaps[i - 1]);
        return jacobian(at, direction).solve(change, values, reduction);
    }

    /** Returns a solution after one more correction, unless that makes it worse. */
    BranchState polished(BranchState solution, BranchState direction) {
        BranchState better = corrected(solution, direction, POLISH);
        return residual(better) <= residual(solution) ? better : solution;
    }

    /** Along the parameter's own axis, not even round-off moves that. */
    private BranchState corrected(BranchState at, BranchState direction, double reduction) {
        BranchState next = at.plus(1, correction(at, direction, reduction));
        return direction.field().norm() == 0 ? next.withVaried(at.varied()) : next;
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
                double error = residual(at);
                if (error <= tolerance) {
                    return Optional.of(at);
                }
                if (!(error < (step < SETTLING_CORRECTIONS ? SETTLING_RISE : 1) * before)) {
                    break;
                }
                before = error;
                at = corrected(at, direction, Math.min(LOOSEST_SOLVE, Math.max(error, OVERSHOOT * tolerance / error)));
            }
            return Optional.empty();
        } catch (InvalidInputException outsideTheEquationsDomain) {
            return Optional.empty();
        }
    }
}
