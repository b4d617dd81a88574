package solitary.methods.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitary.methods.equation.Preconditioners;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.IntegralConditions;
import solitary.methods.symmetry.Generator;
import solitary.methods.symmetry.Symmetries;
import solitary.methods.symmetry.SymmetryBalance;
import solitary.operators.Fields;
import solitary.operators.Peak;
import solitary.spi.Constraint;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.SideConditions;

/** The solver's {@link SideConditions}. Not thread-safe. */
public final class SolverConditions implements SideConditions {
    private final PreparedEquation problem;
    private final List<String> unknowns;
    private final IntegralConditions.Discrete integrals;
    private @Nullable SymmetryBalance balance;

    SolverConditions(PreparedEquation problem) {
        this.problem = problem;
        this.unknowns = problem.setup().unknowns();
        this.integrals = problem.setup().conditions().on(problem.space(), problem.parameters(), unknowns);
    }

    @Override
    public List<Condition> at(Field u) {
        List<Condition> conditions = new ArrayList<>();
        problem.setup().problem().constraint().ifPresent(constraint -> {
            for (int j = 0; j < constraint.targets().size(); j++) {
                conditions.add(size(constraint, j, u));
            }
        });
        conditions.addAll(integrals.at(u, problem.parameters(), problem.equation()));
        return conditions;
    }

    private Condition size(Constraint constraint, int target, Field u) {
        Field gradient = u.space().newField();
        double gap;
        if (constraint.quantity() == Constraint.Quantity.PEAK) {
            Peak peak = Peak.of(u);
            peak.gradient(u, gradient);
            gap = peak.height() - constraint.targets().get(target);
        } else {
            double norm =
                    (constraint.targets().size() == 1 ? gradient.set(u) : Fields.isolate(u, target, gradient)).norm();
            gap = norm * (norm - Math.sqrt(constraint.targets().get(target)));
        }
        problem.equation().restrict(gradient);
        double scale = 1 / gradient.norm();
        return new Condition(scale * gap, gradient.scale(scale), Collections.nCopies(unknowns.size(), 0.0));
    }

    /** Returns the farthest that a field is from meeting a condition, relative to its norm. */
    public double largestGap(Field u) {
        return at(u).stream()
                .mapToDouble(condition -> Math.abs(condition.gap()) / u.norm())
                .max()
                .orElse(0);
    }

    /** Returns the symmetries, as they were found at the first call. */
    public SymmetryBalance balance(Field u) {
        if (balance == null) {
            Linearization linearization = problem.equation().linearize(u);
            Symmetries symmetries = new Symmetries(
                    problem.equation(), u, linearization, Preconditioners.choose(problem, u, linearization));
            // A power or a peak has every symmetry.
            List<Field> gradients = integrals.at(u, problem.parameters(), problem.equation()).stream()
                    .map(Condition::gradient)
                    .toList();
            balance = new SymmetryBalance(problem, u, symmetries, sensitivities(u), gradients);
        }
        return balance;
    }

    @Override
    public List<Field> symmetries(Field u) {
        return Generator.directions(balance(u).all(), problem.equation(), u);
    }

    @Override
    public List<Field> sensitivities(Field u) {
        List<Field> sensitivities = new ArrayList<>();
        for (String name : unknowns) {
            Field sensitivity = u.space().newField();
            problem.equation().parameterDerivative(name, u, sensitivity);
            sensitivities.add(sensitivity);
        }
        return sensitivities;
    }

    @Override
    public void moveUnknowns(double[] changes) {
        for (int j = 0; j < changes.length; j++) {
            problem.setParameter(unknowns.get(j), problem.parameters().number(unknowns.get(j)) + changes[j]);
        }
    }
}
