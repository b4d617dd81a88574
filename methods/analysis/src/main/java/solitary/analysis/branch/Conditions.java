package solitary.analysis.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import solitary.operators.Fields;
import solitary.operators.Peak;
import solitary.spi.Constraint;
import solitary.spi.Field;
import solitary.spi.Problem;
import solitary.spi.SideConditions;

/** The parts of a problem's constraint that stay in force along a branch, and the unknowns that move with it. Immutable. */
final class Conditions {
    private static final int ALL_FIELDS = -1;

    private final List<Condition> conditions = new ArrayList<>();
    private final boolean variesTarget;
    private final boolean fixPower;
    private final List<String> unknowns;
    private final int selected;

    /** The integral condition whose unknown is what is varied, or a negative number. */
    private final int released;

    private record Condition(Constraint.Quantity quantity, int field, double target, String unknown) {
        double value(Field u) {
            return quantity == Constraint.Quantity.PEAK ? Peak.of(u).height() : part(u).dot(u);
        }

        Field part(Field u) {
            return field == ALL_FIELDS ? u : Fields.isolate(u, field, u.space().newField());
        }
    }

    /** Leaves out a condition whose unknown is what is varied. If the target is what is varied, each state gives it. */
    Conditions(Problem problem, String varied, boolean variesTarget) {
        this.variesTarget = variesTarget;
        problem.constraint().ifPresent(constraint -> {
            List<Double> targets = constraint.targets();
            for (int j = 0; j < targets.size(); j++) {
                int field = targets.size() == 1 ? ALL_FIELDS : j;
                conditions.add(new Condition(
                        constraint.quantity(),
                        field,
                        targets.get(j),
                        constraint.unknowns().get(j)));
            }
        });
        boolean anyLeftOut =
                conditions.removeIf(condition -> condition.unknown().equals(varied));
        int paired = problem.constraint().map(fixed -> fixed.targets().size()).orElse(0);
        this.unknowns =
                problem.unknowns().stream().filter(name -> !name.equals(varied)).toList();
        this.selected =
                problem.unknowns().size() - paired - problem.conditions().size();
        this.released = problem.unknowns().indexOf(varied) - paired;
        this.fixPower =
                !anyLeftOut && !conditions.isEmpty() && conditions.get(0).quantity() == Constraint.Quantity.POWER;
    }

    /** Returns the parameters that move so that the conditions hold. */
    List<String> unknowns() {
        return unknowns;
    }

    /** Returns how many of them the wave selects, each by a symmetry. */
    int selected() {
        return selected;
    }

    /** Returns those of the integral conditions that stay in force. */
    List<SideConditions.Condition> inForce(List<SideConditions.Condition> all) {
        return IntStream.range(0, all.size())
                .filter(j -> j != released)
                .mapToObj(all::get)
                .toList();
    }

    /** Tells whether they keep the power from having an extremum. */
    boolean fixPower() {
        return fixPower;
    }

    /** Returns, for each condition, the logarithm of the wave's power or peak over its target. */
    double[] gaps(BranchState state) {
        return conditions.stream()
                .mapToDouble(condition ->
                        Math.log(condition.value(state.field()) / (variesTarget ? state.varied() : condition.target())))
                .toArray();
    }

    /** Returns the gradients of the gaps in a metric. */
    List<BranchState> gradients(BranchState state, Metric metric) {
        Field u = state.field();
        List<BranchState> gradients = new ArrayList<>();
        for (Condition condition : conditions) {
            Field gradient = u.space().newField();
            if (condition.quantity() == Constraint.Quantity.PEAK) {
                Peak.of(u).gradient(u, gradient);
            } else {
                gradient.set(condition.part(u));
            }
            // The power is of degree 2 in the wave and the peak of degree 1, which fixes each gradient's length.
            int degree = condition.quantity() == Constraint.Quantity.POWER ? 2 : 1;
            gradient.scale(degree * metric.size() * metric.size() / gradient.dot(u));
            double[] values = new double[state.parameters()];
            values[0] = variesTarget ? -metric.scale(0) * metric.scale(0) / state.varied() : 0;
            gradients.add(new BranchState(gradient, values));
        }
        return gradients;
    }
}
