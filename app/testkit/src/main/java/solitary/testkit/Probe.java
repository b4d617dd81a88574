package solitary.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import solitary.methods.problem.Setup;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Space;
import solitary.spi.Value;

/**
 * An equation on a small grid, with a field at which to examine it and two directions.
 *
 * @param label the kind of field, for messages
 */
record Probe(String label, Setup setup, DiscreteEquation equation, Field u, Field v, Field w) {
    /** Oblong, so that mixing up the axes shows. */
    private static final List<Double> LENGTH = List.of(12.0, 10.0, 9.0);

    private static final List<Integer> POINTS = List.of(20, 12, 10);
    private static final int WAVES = 6;
    private static final int HARMONICS = 2;

    /** Returns probes at fields that stay clear of zero, where {@code |u|} and the like have no derivative. */
    static List<Probe> all(Problem problem) {
        Setup setup = new Setup(problem, Providers.installed());
        int dimensions = setup.grid().dimensions();
        Grid grid = new Grid(LENGTH.subList(0, dimensions), POINTS.subList(0, dimensions));
        int fields = setup.equation().fields().size();
        List<Probe> probes = new ArrayList<>();
        probes.add(of("a complex field", setup, setup.spaces(1).space(grid, fields, true), 0.4));
        if (!setup.isComplex()) {
            probes.add(of("a positive field", setup, setup.spaces(1).space(grid, fields, false), 0.6));
            Probe negative = of("a negative field", setup, setup.spaces(1).space(grid, fields, false), -0.6);
            // A fractional power may rule out negative values.
            if (Double.isFinite(negative.residual(negative.u).norm())) {
                probes.add(negative);
            }
        }
        return probes;
    }

    private static Probe of(String label, Setup setup, Space space, double mean) {
        DiscreteEquation equation = setup.equation().discretize(space, setup.parameters());
        SplittableRandom random = new SplittableRandom(1);
        Field u = smooth(space, mean, random);
        Field v = smooth(space, 0.1, random);
        Field w = smooth(space, -0.1, random);
        if (!space.domain().isUniform()) {
            // The equation has no boundary conditions here, so the fields must leave no terms at the ends.
            List.of(u, v, w).forEach(Probe::confine);
        }
        List.of(u, v, w).forEach(equation::restrict);
        return new Probe(label, setup, equation, u, v, w);
    }

    /** Returns a sum of long waves that stays within 0.3 of a mean. */
    private static Field smooth(Space space, double mean, SplittableRandom random) {
        Field field = space.newField();
        for (int component = 0; component < space.components(); component++) {
            double[] values = space.tabulate((x, y, z) -> mean);
            for (int wave = 0; wave < WAVES; wave++) {
                double[] k = new double[LENGTH.size()];
                Arrays.setAll(k, axis -> 2 * Math.PI * random.nextInt(-HARMONICS, HARMONICS + 1) / LENGTH.get(axis));
                double phase = random.nextDouble(2 * Math.PI);
                double[] term = space.tabulate((x, y, z) -> Math.cos(k[0] * x + k[1] * y + k[2] * z + phase));
                Arrays.setAll(values, point -> values[point] + 0.3 / WAVES * term[point]);
            }
            field.setValues(component, values);
        }
        return field;
    }

    /** Multiplies a field by a function that vanishes at the ends of each axis. */
    private static void confine(Field field) {
        Space space = field.space();
        double[][] x = space.coordinates();
        double[] window = space.tabulate((a, b, c) -> inside(x, 0, a) * inside(x, 1, b) * inside(x, 2, c));
        for (int component = 0; component < space.components(); component++) {
            double[] values = field.values(component).clone();
            Arrays.setAll(values, point -> values[point] * window[point]);
            field.setValues(component, values);
        }
    }

    private static double inside(double[][] coordinates, int axis, double x) {
        return axis < coordinates.length
                        && (x == coordinates[axis][0] || x == coordinates[axis][coordinates[axis].length - 1])
                ? 0
                : 1;
    }

    Space space() {
        return u.space();
    }

    /** Returns {@code u + h v}. */
    Field moved(double h) {
        return u.copy().add(h, v);
    }

    Field residual(Field at) {
        Field out = space().newField();
        equation.residual(at, out);
        return out;
    }

    /** Returns the residual at {@code u} of the equation made afresh with one parameter changed. */
    Field residualWith(String parameter, double value) {
        Field out = space().newField();
        setup.equation()
                .discretize(space(), setup.parameters().with(parameter, value))
                .residual(u, out);
        return out;
    }

    /** Returns the linearisation at {@code u} applied to a direction. */
    Field linearized(Field direction) {
        Field out = space().newField();
        equation.linearize(u).apply(direction, out);
        return out;
    }

    /** Returns the parameters that are plain numbers, and that the residual is a continuous function of. */
    Map<String, Double> variables() {
        Map<String, Double> variables = new LinkedHashMap<>();
        setup.parameters().definitions().forEach((name, value) -> {
            if (value instanceof Value.Constant constant
                    && setup.equation().uses(name)
                    && isContinuous(name, constant.number())) {
                variables.put(name, constant.number());
            }
        });
        return variables;
    }

    /** A power of a negative field, for one, exists only at whole exponents. */
    private boolean isContinuous(String parameter, double value) {
        Field here = residualWith(parameter, value);
        return residualWith(parameter, value * (1 + 1e-8)).add(-1, here).norm() <= 1e-4 * here.norm();
    }

    @Override
    public String toString() {
        return "at " + label;
    }
}
