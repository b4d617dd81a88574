package solitary.methods.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.krylov.Projection;
import solitary.methods.problem.ParameterSet;
import solitary.operators.Fields;
import solitary.operators.Peak;
import solitary.operators.SmallMatrices;
import solitary.spi.Constraint;
import solitary.spi.Field;
import solitary.spi.Normalization;

/** Keeps a run's iterate at its fixed power or peak, and its unknown parameters at the values that fit best. */
final class ConstraintProjection implements Normalization {

    /** Newton's method fits an unknown in a few steps, and a damped one in about ten. */
    private static final int MOST_CORRECTIONS = 12;

    /** An unknown that does not enter linearly moves by at most this part of its size at a time, and so keeps its sign. */
    private static final double LONGEST = 0.5;

    /** A shift this many times the new value has cost it digits, so the residual is computed afresh. */
    private static final double CANCELLING = 100;

    /** After a relative shift this small, what the linear update leaves is below round-off. */
    private static final double FITTED = 1e-9;

    /** Sensitivities that agree this well are equal but for the round-off of a difference quotient. */
    private static final double SAME_SLOPE = 1e-8;

    private final Constraint constraint;
    private final PreparedEquation problem;
    private final Field residual;
    private final Runnable onParameterChange;
    private final List<Field> sensitivities = new ArrayList<>();
    private final List<Field> parts = new ArrayList<>();
    private final List<Field> peakGradient = new ArrayList<>();
    private boolean peakGradientIsCurrent;
    /** Whether the residual is linear in the unknowns, so that it need not be computed again when they move. */
    private boolean affine;

    private Field field;

    ConstraintProjection(Constraint constraint, PreparedEquation problem, Field residual, Runnable onParameterChange) {
        this.constraint = constraint;
        this.problem = problem;
        this.residual = residual;
        this.onParameterChange = onParameterChange;
        this.field = residual;
        int count = constraint.targets().size();
        for (int j = 0; j < count; j++) {
            sensitivities.add(problem.space().newField());
            if (count > 1) {
                parts.add(problem.space().newField());
            }
        }
    }

    /** Follows the run to a new iterate, whose residual has been computed. */
    void moveTo(Field iterate) {
        boolean first = field == residual;
        field = iterate;
        peakGradientIsCurrent = false;
        for (int j = 0; j < parts.size(); j++) {
            Fields.isolate(field, j, parts.get(j));
        }
        differentiate();
        affine = first ? isAffine() : affine;
        fitUnknowns(sensitivities);
    }

    private void differentiate() {
        for (int j = 0; j < sensitivities.size(); j++) {
            problem.equation().parameterDerivative(constraint.unknowns().get(j), field, sensitivities.get(j));
        }
    }

    @Override
    public Constraint constraint() {
        return constraint;
    }

    @Override
    public void normalize(Field u) {

        double[] factors = new double[u.space().fields()];
        List<Double> targets = constraint.targets();
        if (constraint.quantity() == Constraint.Quantity.PEAK) {
            Arrays.fill(factors, targets.get(0) / Peak.of(u).height());
        } else if (targets.size() == 1) {
            Arrays.fill(factors, Math.sqrt(targets.get(0)) / u.norm());
        } else {
            Arrays.setAll(factors, j -> Math.sqrt(targets.get(j) / Fields.dot(u, u, j)));
        }
        Arrays.setAll(factors, j -> Double.isFinite(factors[j]) ? factors[j] : 0);
        Fields.scale(u, factors, u);
    }

    @Override
    public List<Field> parts() {
        return parts.isEmpty() ? List.of(field) : Collections.unmodifiableList(parts);
    }

    @Override
    public List<Field> normals() {
        if (constraint.quantity() == Constraint.Quantity.POWER) {
            return parts();
        }
        if (peakGradient.isEmpty()) {
            peakGradient.add(problem.space().newField());
        }
        if (!peakGradientIsCurrent) {
            Peak.of(field).gradient(field, peakGradient.get(0));
            problem.equation().restrict(peakGradient.get(0));
            peakGradientIsCurrent = true;
        }
        return Collections.unmodifiableList(peakGradient);
    }

    @Override
    public List<Field> sensitivities() {
        return Collections.unmodifiableList(sensitivities);
    }

    @Override
    public void fitUnknowns(List<Field> tests) {
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            double[] shifts = new Projection(sensitivities, tests).weights(residual);
            double largest = 0;
            for (int j = 0; j < shifts.length; j++) {
                largest = Math.max(largest, Math.abs(shifts[j] / value(j)));
            }
            if (Double.isNaN(largest) || !Double.isFinite(SmallMatrices.dot(shifts, shifts))) {
                return;
            }
            double damping = affine || largest < LONGEST || Double.isInfinite(largest) ? 1 : LONGEST / largest;
            boolean cancelled = false;
            for (int j = 0; j < shifts.length; j++) {
                problem.setParameter(constraint.unknowns().get(j), value(j) - damping * shifts[j]);
                residual.add(-damping * shifts[j], sensitivities.get(j));
                cancelled |= Math.abs(shifts[j]) > CANCELLING * Math.abs(value(j));
            }
            onParameterChange.run();
            if (affine ? !cancelled : largest < FITTED) {
                return;
            }
            problem.equation().residual(field, residual);
            differentiate();
        }
    }

    /** Tells whether the sensitivities stay the same when the unknowns move. */
    private boolean isAffine() {
        ParameterSet present = problem.parameters();
        for (String name : constraint.unknowns()) {
            problem.setParameter(name, present.number(name) == 0 ? 1 : 1.5 * present.number(name));
        }
        boolean same = true;
        Field moved = problem.space().newField();
        for (int j = 0; j < sensitivities.size(); j++) {
            problem.equation().parameterDerivative(constraint.unknowns().get(j), field, moved);
            same &= moved.add(-1, sensitivities.get(j)).norm()
                    <= SAME_SLOPE * sensitivities.get(j).norm();
        }
        problem.setUnknowns(present);
        return same;
    }

    private double value(int unknown) {
        return problem.parameters().number(constraint.unknowns().get(unknown));
    }
}
