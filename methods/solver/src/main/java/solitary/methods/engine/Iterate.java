package solitary.methods.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import solitary.methods.equation.Preconditioners;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.ParameterSet;
import solitary.operators.Fields;
import solitary.spi.DiscreteEquation;
import solitary.spi.Expression;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Normalization;
import solitary.spi.Preconditioner;
import solitary.spi.Run;
import solitary.spi.SideConditions;
import solitary.spi.Space;
import solitary.spi.Step;

/** The current iterate of a run, with all that is computed from it. Not thread-safe. */
final class Iterate implements Run, Step {
    /** The largest terms are measured again once the field has changed by this much. */
    private static final double STALE = 0.05;
    /**
     * Terms that were measured at a residual below this hold no noise. They stand until the field has changed by as much,
     * which is well within the margin by which a run passes its tolerance.
     */
    private static final double SETTLED = 1e-4;

    /** One of several fields has vanished when its power has fallen by this factor. */
    private static final double VANISHED = 1e-18;

    /** Multiples of a field by powers of this reach the nonlinear terms from any height, round-off included. */
    private static final double FAR = 1e12;

    /** An equation is linear if its residual departs from its linearisation by less than this part of its terms. */
    private static final double LINEAR = 1e-9;

    /** A sum of terms is known to this part of the largest, after the round-off of the transforms. */
    private static final double ROUND_OFF = 1e-13;

    private final Budget budget;
    private final History history;
    private final PreparedEquation problem;
    private final double tolerance;
    private final Field residual;
    private final List<Field> eliminated = new ArrayList<>();
    private final @Nullable ConstraintProjection constraint;
    private final @Nullable SolverConditions sideConditions;
    private final double[] startingPowers;
    private Field field;
    private @Nullable Field previous;
    private @Nullable Field proposal;
    private @Nullable Field lastChange;
    private int lastChangeStep = -1;
    private @Nullable Linearization linearization;
    private double[] largestTerms = {};
    private double drift = Double.POSITIVE_INFINITY;
    private double change = Double.POSITIVE_INFINITY;
    private boolean wasSettled;
    private double norm;
    private double relativeResidual;
    private int steps;

    /** Starts at a field, which it takes over, and puts that on the problem's constraint. */
    Iterate(SolverProblem owner, Field start, double tolerance) {
        this.budget = owner.budget();
        this.history = owner.history();
        this.problem = owner.prepared();
        this.tolerance = tolerance;
        this.field = start;
        this.residual = problem.space().newField();
        ConstraintProjection projection = problem.setup()
                .problem()
                .constraint()
                .map(fixed -> new ConstraintProjection(fixed, problem, residual, () -> linearization = null))
                .orElse(null);
        this.sideConditions = problem.setup().problem().hasSideConditions() ? owner.sideConditions() : null;
        this.constraint = sideConditions == null ? projection : null;
        problem.equation().impose(field);
        if (sideConditions != null && projection != null) {
            // The method meets the constraint from here on, and is spared finding the scale.
            projection.normalize(field);
        }
        normalize();
        this.startingPowers = new double[problem.space().fields()];
        Arrays.setAll(startingPowers, f -> Fields.dot(start, start, f));
        norm = Math.sqrt(Arrays.stream(startingPowers).sum());
        evaluate();
    }

    /** Adds the proposed change, and lets {@code keep} restore any symmetry. */
    void advance(Consumer<Field> keep) {
        Field next = previous == null ? space().newField() : previous;
        next.set(1, field, 1, change());
        keep.accept(next);
        dropVanished(next);
        previous = field;
        field = next;
        steps++;
        eliminated.clear();
        normalize();
        for (int c = 0; c < space().components(); c++) {
            field.values(c);
        }
        norm = field.norm();
        change = (constraint == null || change().norm() == 0 ? change() : lastChange()).norm() / norm;
        drift += change;
        evaluate();
    }

    /** A rescaled field misses any boundary condition that is not homogeneous, and both are met only in the limit. */
    private void normalize() {
        if (constraint != null) {
            constraint.normalize(field);
        }
        if (problem.isBounded()) {
            problem.equation().impose(field);
        }
    }

    /** Each field's residual is relative to its own terms, so one that is dying out must be made zero to converge. */
    private void dropVanished(Field u) {
        for (int f = 0; f < startingPowers.length && startingPowers.length > 1; f++) {
            double power = Fields.dot(u, u, f);
            if (power > 0 && power < VANISHED * startingPowers[f]) {
                // Only once: if the other fields drive it, it grows back to its own small size.
                startingPowers[f] = 0;
                for (int c = Fields.parts(space()) * f; c < Fields.parts(space()) * (f + 1); c++) {
                    Arrays.fill(u.editCoefficients(c), 0);
                }
            }
        }
    }

    private void evaluate() {
        linearization = null;
        problem.equation().residual(field, residual);
        if (constraint != null) {
            constraint.moveTo(field);
        }
        if (!(drift < STALE) || startingPowers.length > 1) {
            largestTerms = problem.equation().largestTerms(field);
            drift = 0;
            measureResidual();
            wasSettled = relativeResidual < SETTLED;
        } else {
            measureResidual();
        }
    }

    private void measureResidual() {
        relativeResidual = Math.max(
                problem.relative(residual, largestTerms),
                sideConditions == null ? 0 : sideConditions.largestGap(field));
    }

    /** Measures the relative residual again, against the present largest terms. */
    void refresh() {
        if (drift > (wasSettled ? SETTLED : 0)) {
            largestTerms = problem.equation().largestTerms(field);
            drift = 0;
            measureResidual();
        }
    }

    double roundOffFloor() {
        linearization = null;
        return problem.roundOffFloor(field);
    }

    /**
     * Tells whether the equation fixes the amplitude. Where a branch of waves shrinks to zero, any tiny multiple of a
     * linear mode has a small relative residual; but then the nonlinear terms, {@code L u - R}, are as small.
     */
    boolean isAmplitudeFixed() {
        double noise = 10 * residual.norm()
                + ROUND_OFF * Arrays.stream(largestTerms).max().orElseThrow();
        if (!problem.setup().conditions().isEmpty()
                || problem.setup().problem().constraint().isPresent()
                || Math.abs(linearization().project(field)[0][0] - field.dot(residual)) > noise * norm) {
            return true;
        }
        Field image = space().newField();
        linearization().apply(field, image);
        if (!(image.copy().add(-1, residual).norm() <= noise)) {
            return true;
        }
        // A linear equation fixes none and needs none. One whose field is mere round-off shows its other terms further
        // up.
        return DoubleStream.of(FAR, FAR * FAR, FAR * FAR * FAR).allMatch(factor -> {
            Field far = field.copy().scale(factor);
            double terms = Arrays.stream(equation().largestTerms(far)).max().orElseThrow();
            return problem.residual(far).add(-factor, image).norm() <= LINEAR * terms;
        });
    }

    Field previous() {
        return previous == null ? field : previous;
    }

    double norm() {
        return norm;
    }

    @Override
    public Space space() {
        return problem.space();
    }

    @Override
    public DiscreteEquation equation() {
        return problem.equation();
    }

    @Override
    public boolean isSelfAdjoint() {
        return problem.isSelfAdjoint();
    }

    @Override
    public Field field() {
        return field;
    }

    @Override
    public Field residual() {
        return residual;
    }

    @Override
    public Linearization linearization() {
        if (linearization == null) {
            linearization = equation().linearize(field);
        }
        return linearization;
    }

    @Override
    public Field lastChange() {
        if (lastChange == null) {
            lastChange = space().newField();
        }
        if (lastChangeStep != steps) {
            lastChange.set(1, field, -1, previous());
            lastChangeStep = steps;
        }
        return lastChange;
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public double relativeChange() {
        return change;
    }

    @Override
    public double relativeResidual() {
        return relativeResidual;
    }

    @Override
    public double tolerance() {
        return tolerance;
    }

    @Override
    public boolean mustStop() {
        return budget.exhausted().isPresent();
    }

    @Override
    public Preconditioner preconditioner(double... c) {
        return problem.preconditioner(c);
    }

    @Override
    public Preconditioner preconditioner() {
        return Preconditioners.choose(problem, field, linearization());
    }

    @Override
    public Preconditioner softModePreconditioner() {
        return Preconditioners.forSoftModes(problem, field, linearization());
    }

    @Override
    public Optional<Normalization> normalization() {
        return Optional.ofNullable(constraint);
    }

    @Override
    public Optional<SideConditions> sideConditions() {
        return Optional.ofNullable(sideConditions);
    }

    @Override
    public Expression.Evaluator compile(String formula) {
        ParameterSet parameters = problem.parameters();
        return parameters
                .language()
                .expression(formula, problem.setup().equation().fields(), parameters.definitions())
                .on(space());
    }

    @Override
    public void report(String name, double value) {
        history.report(name, value);
    }

    @Override
    public Field change() {
        if (proposal == null) {
            proposal = space().newField();
        }
        return proposal;
    }

    @Override
    public void markEliminated(Field mode) {
        eliminated.add(mode);
    }

    @Override
    public List<Field> eliminated() {
        return Collections.unmodifiableList(eliminated);
    }
}
