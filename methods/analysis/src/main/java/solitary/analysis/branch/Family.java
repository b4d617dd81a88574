package solitary.analysis.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import solitary.analysis.wave.Wave;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.ParameterSet;
import solitary.methods.problem.Setup;
import solitary.operators.Fields;
import solitary.operators.Peak;
import solitary.operators.Spaces;
import solitary.spi.Constraint;
import solitary.spi.Field;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;

/**
 * The waves of a problem as one number changes. A constraint stays in force and its unknowns move too, unless it is an
 * unknown that is varied: that one's target has then only chosen the start. The number may also be the constraint's own
 * power or peak. Immutable.
 */
public final class Family {
    private static final int ALL_FIELDS = -1;

    private final Setup setup;
    private final Spaces spaces;
    private final String varied;
    private final Place start;
    private final boolean variesTarget;
    private final List<String> names = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();

    private record Condition(Constraint.Quantity quantity, int field, double target) {}

    /**
     * Prepares to vary a parameter from its value at a wave.
     *
     * @throws InvalidInputException unless it is a real number on which the equation depends
     */
    public Family(Wave wave, String varied) {
        requireVariable(wave.setup(), varied);
        this.spaces = wave.spaces();
        this.varied = varied;
        this.variesTarget = !wave.parameters().definitions().containsKey(varied);
        // A formula such as "5/3" must become a plain number before the equation can be differentiated by it.
        this.setup = variesTarget
                ? wave.setup()
                : frozenAt(wave.setup(), wave.parameters().number(varied));
        names.add(varied);
        setup.problem().constraint().ifPresent(this::impose);
        double[] values = new double[names.size()];
        Arrays.setAll(
                values,
                j -> isTarget(j)
                        ? conditions.get(0).target()
                        : wave.parameters().number(names.get(j)));
        this.start = new Place(wave.field(), values);
    }

    /**
     * Checks that a name can be varied.
     *
     * @throws InvalidInputException unless it is a real number on which the equation depends, or a constraint's target
     */
    public static void requireVariable(Setup setup, String name) {
        List<String> known = new ArrayList<>(setup.parameters().definitions().keySet());
        if (known.contains(name)) {
            if (!setup.parameters().numbers().containsKey(name)) {
                throw InvalidInputException.atKey(
                        "parameters." + name, "only a real number can be varied, and '" + name + "' is not one");
            }
            if (!setup.equation().uses(name)) {
                throw InvalidInputException.atKey(
                        "parameters." + name, "the equation does not depend on '" + name + "', so it has no branch");
            }
        }
        setup.problem()
                .constraint()
                .filter(fixed -> fixed.targets().size() == 1)
                .ifPresent(fixed -> known.add(fixed.quantity().name().toLowerCase(Locale.ROOT)));
        if (!known.contains(name)) {
            throw new InvalidInputException(Names.unknown("parameter", name, known));
        }
    }

    private Setup frozenAt(Setup given, double value) {
        return new Setup(given.problem().toBuilder().parameter(varied, value).build(), given.providers());
    }

    private void impose(Constraint constraint) {
        for (int j = 0; j < constraint.targets().size(); j++) {
            if (!constraint.unknowns().get(j).equals(varied)) {
                names.add(constraint.unknowns().get(j));
                conditions.add(new Condition(
                        constraint.quantity(),
                        constraint.targets().size() == 1 ? ALL_FIELDS : j,
                        constraint.targets().get(j)));
            }
        }
    }

    /** Returns the place of the first wave. */
    public Place start() {
        return start;
    }

    /** Returns the problem. */
    public Setup setup() {
        return setup;
    }

    /** Returns the problem with the varied parameter at its value in a place. */
    Setup setupAt(Place place) {
        return variesTarget ? setup : frozenAt(setup, place.varied());
    }

    /** Tells whether the constraint keeps the power from having an extremum. */
    boolean fixesPower() {
        return conditions.size()
                        == setup.problem()
                                .constraint()
                                .map(fixed -> fixed.targets().size())
                                .orElse(-1)
                && conditions.get(0).quantity() == Constraint.Quantity.POWER;
    }

    private boolean isTarget(int parameter) {
        return variesTarget && parameter == 0;
    }

    /** Returns the wave at a place. */
    public Wave wave(Place place) {
        ParameterSet parameters = setup.parameters();
        for (int j = 0; j < names.size(); j++) {
            parameters = isTarget(j) ? parameters : parameters.with(names.get(j), place.value(j));
        }
        return new Wave(setup, spaces, parameters, place.field());
    }

    /** Returns every numeric parameter at a place, the varied one included. */
    public Map<String, Double> numbers(Place place) {
        Map<String, Double> numbers =
                new LinkedHashMap<>(wave(place).parameters().numbers());
        numbers.put(varied, place.varied());
        return Collections.unmodifiableMap(numbers);
    }

    /** Gives an equation the parameters of a place. */
    void move(PreparedEquation problem, Place place) {
        for (int j = variesTarget ? 1 : 0; j < names.size(); j++) {
            problem.setParameter(names.get(j), place.value(j));
        }
    }

    /** Returns the derivative of the residual by each moving parameter. */
    List<Field> sensitivities(PreparedEquation problem, Field u) {
        List<Field> columns = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            columns.add(u.space().newField());
            if (!isTarget(j)) {
                problem.equation().parameterDerivative(names.get(j), u, columns.get(j));
            }
        }
        return columns;
    }

    /** Returns, for each condition, the logarithm of the wave's power or peak over its target. */
    double[] gaps(Place place) {
        return conditions.stream()
                .mapToDouble(condition -> Math.log(measure(condition, place.field()) / target(condition, place)))
                .toArray();
    }

    /** Returns the gradients of the gaps in a metric. */
    List<Place> gradients(Place place, Metric metric) {
        Field u = place.field();
        List<Place> gradients = new ArrayList<>();
        for (Condition condition : conditions) {
            Field gradient = u.space().newField();
            if (condition.quantity() == Constraint.Quantity.PEAK) {
                Peak.of(u).gradient(u, gradient);
            } else {
                gradient.set(part(condition, u));
            }
            // The power is of degree 2 in the wave and the peak of degree 1, which fixes each gradient's length.
            int degree = condition.quantity() == Constraint.Quantity.POWER ? 2 : 1;
            gradient.scale(degree * metric.size() * metric.size() / gradient.dot(u));
            double[] values = new double[names.size()];
            values[0] = variesTarget ? -metric.scale(0) * metric.scale(0) / place.varied() : 0;
            gradients.add(new Place(gradient, values));
        }
        return gradients;
    }

    private double target(Condition condition, Place place) {
        return variesTarget ? place.varied() : condition.target();
    }

    private static double measure(Condition condition, Field u) {
        return condition.quantity() == Constraint.Quantity.PEAK
                ? Peak.of(u).height()
                : part(condition, u).dot(u);
    }

    private static Field part(Condition condition, Field u) {
        return condition.field() == ALL_FIELDS
                ? u
                : Fields.isolate(u, condition.field(), u.space().newField());
    }
}
