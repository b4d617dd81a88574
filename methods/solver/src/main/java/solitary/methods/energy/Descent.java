package solitary.methods.energy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import solitary.methods.guess.Amplitude;
import solitary.methods.krylov.OwnMethod;
import solitary.methods.krylov.Projection;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.spi.DiscreteEquation;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Goal;
import solitary.spi.Iteration;
import solitary.spi.Outcome;
import solitary.spi.Preconditioner;
import solitary.spi.Run;
import solitary.spi.SideConditions;
import solitary.spi.Step;

/**
 * Lowers the {@link Energy} by the preconditioned limited-memory BFGS method, along the conditions. Unlike an accelerated
 * iteration, it is never drawn to a saddle. The action of a focusing equation has no minimum, so there each iterate is scaled
 * to the height at which the action is largest: the descent is along Nehari's manifold.
 */
public final class Descent implements Iteration {
    /** The pairs of a step and its change of gradient that are kept. More gain little, and each costs four passes. */
    private static final int MEMORY = 8;

    /** The longest step, relative to the iterate. It is short enough to stay in one valley. */
    private static final double LONGEST = 0.2;

    /** The sum of relative changes after which the preconditioner is chosen again. */
    private static final double STALE = 1;

    /** The caller is asked after every so many steps whether to go on. */
    private static final int BETWEEN_CHECKS = 20;

    /** A field whose power has fallen by this factor, and that nothing drives, is dying out. */
    private static final double DYING = 1e-7;

    /** Newton's method on a condition or on the height ends at this relative change, or after so many steps. */
    private static final double MET = 1e-10;

    private static final int MOST_CORRECTIONS = 100;

    /** A step is balanced to this part of the residual, since the next step undoes anything closer. */
    private static final double BALANCED = 1e-2;

    private final Run run;
    private final SideConditions conditions;
    private final boolean focusing;
    private final Predicate<Field> abandon;
    private final double[] largestPowers;
    private final Deque<Pair> memory = new ArrayDeque<>();
    private Preconditioner preconditioner;
    private @Nullable Gradient last;
    private double drift;
    private double scale = 1;

    /** The gradient along the conditions, and the same after the preconditioner's inverse. */
    private record Gradient(Field plain, Field smoothed) {}

    /** A step, the change of the gradient over it, and their product. */
    private record Pair(Field step, Gradient change, double curvature) {}

    private Descent(Run run, SideConditions conditions, boolean focusing, Predicate<Field> abandon) {
        this.run = run;
        this.conditions = conditions;
        this.focusing = focusing;
        this.abandon = abandon;
        this.preconditioner = run.preconditioner();
        this.largestPowers = new double[run.space().fields()];
    }

    /** Descends from a field, which it takes over, and returns the last iterate. It ends early if told to {@code abandon} one. */
    public static Outcome from(DiscreteProblem problem, Field start, Goal goal, Predicate<Field> abandon) {
        SideConditions conditions = problem.sideConditions();
        problem.equation().impose(start);
        Optional<Amplitude> height =
                conditions.at(start).isEmpty() ? Amplitude.near(problem, start, 1) : Optional.empty();
        height.ifPresent(found -> start.scale(found.factor()));
        boolean focusing = height.filter(Amplitude::focusing).isPresent();
        Field first = problem.at(start).field();
        if (focusing) {
            balance(problem.equation(), first, MET);
        }
        meet(conditions, first);
        fitMultipliers(conditions, first, problem.residual(first));
        List<Run> runs = new ArrayList<>();
        Outcome best = problem.run(
                first,
                new OwnMethod("descent", run -> {
                    runs.add(run);
                    return new Descent(run, conditions, focusing, abandon);
                }),
                goal);
        return new Outcome(
                problem,
                runs.get(0).field(),
                problem.parameters(),
                best.status(),
                runs.get(0).relativeResidual());
    }

    @Override
    public void propose(Step step) {
        Field u = run.field();
        Field change = step.change().clear();
        if (run.steps() % BETWEEN_CHECKS == BETWEEN_CHECKS - 1 && abandon.test(u)) {
            return;
        }
        drift += run.steps() == 0 ? 0 : run.relativeChange();
        if (drift > STALE) {
            preconditioner = run.preconditioner();
            memory.clear();
            last = null;
            drift = 0;
        }
        Gradient gradient = gradient(u);
        double overshoot = learn(gradient);
        if (overshoot > 0) {
            change.add(-overshoot, run.lastChange());
        } else {
            direction(gradient, change);
            change.scale(Math.min(1, LONGEST * u.norm() / change.norm()));
        }
        Field next = u.copy().add(1, change);
        dropDying(next);
        if (run.sideConditions().isPresent()) {
            fitMultipliers(conditions, u, run.residual());
            meet(conditions, next);
        }
        if (focusing && !balance(run.equation(), next, Math.max(MET, BALANCED * run.relativeResidual()))) {
            change.clear();
            return;
        }
        change.set(1, next, -1, u);
    }

    private Gradient gradient(Field u) {
        List<Field> normals = conditions.at(u).stream()
                .map(SideConditions.Condition::gradient)
                .toList();
        Field plain =
                new Projection(normals, normals).apply(run.residual().copy().scale(-1));
        return new Gradient(
                plain, new Projection(normals.stream().map(this::smoothed).toList(), normals).apply(smoothed(plain)));
    }

    private Field smoothed(Field v) {
        Field smoothed = run.space().newField();
        preconditioner.solve(v, smoothed);
        return smoothed;
    }

    /** Takes in the last step. If the energy rose over it, by the trapezoid rule, it returns the part to take back. */
    private double learn(Gradient gradient) {
        Gradient before = last;
        last = gradient;
        if (before == null) {
            return 0;
        }
        Field step = run.lastChange();
        double first = before.plain().dot(step);
        double second = gradient.plain().dot(step);
        if (second <= first) {
            // The energy bends down, as it does beside a saddle, so longer steps are safe.
            scale = Math.min(2 * scale, 1 / MET);
            return 0;
        }
        Gradient change = new Gradient(
                gradient.plain().copy().add(-1, before.plain()),
                gradient.smoothed().copy().add(-1, before.smoothed()));
        double size = change.plain().dot(change.smoothed());
        if (size > 0) {
            memory.addFirst(new Pair(step.copy(), change, second - first));
            scale = (second - first) / size;
        }
        if (memory.size() > MEMORY) {
            memory.removeLast();
        }
        return first < 0 && first + second > 0 ? second / (second - first) : 0;
    }

    /** The two-loop recursion. */
    private void direction(Gradient gradient, Field out) {
        List<Pair> pairs = List.copyOf(memory);
        double[] weights = new double[pairs.size()];
        Field rest = gradient.plain().copy();
        out.set(gradient.smoothed());
        for (int j = 0; j < weights.length; j++) {
            Pair pair = pairs.get(j);
            weights[j] = pair.step().dot(rest) / pair.curvature();
            rest.add(-weights[j], pair.change().plain());
            out.add(-weights[j], pair.change().smoothed());
        }
        out.scale(scale);
        for (int j = weights.length - 1; j >= 0; j--) {
            Pair pair = pairs.get(j);
            out.add(weights[j] - pair.change().plain().dot(out) / pair.curvature(), pair.step());
        }
        if (!(out.scale(-1).dot(gradient.plain()) < 0)) {
            memory.clear();
            scale = 1;
            out.set(gradient.smoothed()).scale(-1);
        }
    }

    /** Each field's residual is relative to its own terms, so one that is dying out converges only once it is zero. */
    private void dropDying(Field u) {
        for (int field = 0; field < largestPowers.length && largestPowers.length > 1; field++) {
            double power = Fields.dot(u, u, field);
            largestPowers[field] = Math.max(largestPowers[field], power);
            if (power > 0 && power < DYING * largestPowers[field]) {
                largestPowers[field] = 0;
                Field without =
                        u.copy().add(-1, Fields.isolate(u, field, run.space().newField()));
                Field residual = run.space().newField();
                run.equation().residual(without, residual);
                if (Fields.dot(residual, residual, field) == 0) {
                    u.set(without);
                    memory.clear();
                    last = null;
                }
            }
        }
    }

    private static void fitMultipliers(SideConditions conditions, Field u, Field residual) {
        List<Field> terms = conditions.sensitivities(u);
        double[] shifts = Arrays.stream(new Projection(terms, terms).weights(residual))
                .map(shift -> -shift)
                .toArray();
        if (Double.isFinite(SmallMatrices.dot(shifts, shifts))) {
            conditions.moveUnknowns(shifts);
        }
    }

    /** Moves a field along the gradients of the conditions until it meets them. */
    private static void meet(SideConditions conditions, Field u) {
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            List<SideConditions.Condition> at = conditions.at(u);
            Field[] normals =
                    at.stream().map(SideConditions.Condition::gradient).toArray(Field[]::new);
            double[][] gram = Arrays.stream(normals)
                    .map(row -> Arrays.stream(normals).mapToDouble(row::dot).toArray())
                    .toArray(double[][]::new);
            Field excess = u.space()
                    .newField()
                    .combine(
                            SmallMatrices.solve(
                                    gram,
                                    at.stream()
                                            .mapToDouble(SideConditions.Condition::gap)
                                            .toArray()),
                            normals);
            double relative = excess.norm() / u.norm();
            if (!(relative > MET && Double.isFinite(relative))) {
                return;
            }
            u.add(-Math.min(1, 2 * LONGEST / relative), excess);
        }
    }

    /** Scales a field to the nearby height at which the action is largest, and tells whether there is one. */
    private static boolean balance(DiscreteEquation equation, Field u, double tolerance) {
        Field residual = u.space().newField();
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            equation.residual(u, residual);
            double imbalance = u.dot(residual);
            double slope = equation.linearize(u).project(u)[0][0] - imbalance;
            // Newton's method in the square of the height, which is exact for a cubic term.
            double factor = Math.sqrt(1 - 2 * imbalance / slope);
            if (!(slope > 0 && factor > LONGEST && factor < 1 / LONGEST)) {
                return false;
            }
            u.scale(factor);
            if (Math.pow(factor - 1, 2) < tolerance) {
                return true;
            }
        }
        return false;
    }
}
