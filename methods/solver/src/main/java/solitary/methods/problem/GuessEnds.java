package solitary.methods.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import solitary.operators.Spaces;
import solitary.spi.Complex;
import solitary.spi.Domain;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Providers;
import solitary.spi.Samples;
import solitary.spi.Space;
import solitary.spi.Span;
import solitary.spi.Value;

/** The values that a problem's guess approaches at the ends of its axes. */
final class GuessEnds {
    /** The first is far in any units. The others serve formulas that overflow out there, such as sinh(x)/cosh(x). */
    private static final double[] DISTANCES = {1e20, 1e8, 3e2};

    /** A formula has a limit if it changes by less than this part of it between two far points. */
    private static final double SETTLED = 1e-6;

    /** An array has levelled off if its last tenth stays within this part of its height; so small a level is a tail. */
    private static final double LEVEL = 1e-3;

    private GuessEnds() {}

    /** Tells whether some field of a guess in one dimension has a limit at either end of the line, and the two differ. */
    static boolean differ(List<Value> guess, ParameterSet parameters, Providers providers) {
        for (Value value : guess) {
            Optional<Complex> left = limit(value, parameters, providers, Domain.periodic(1), 0, false);
            Optional<Complex> right = limit(value, parameters, providers, Domain.periodic(1), 0, true);
            if (left.isPresent()
                    && right.isPresent()
                    && left.get().minus(right.get()).abs()
                            > LEVEL * (left.get().abs() + right.get().abs())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether some field of a guess tends to a constant other than zero at an open end of a domain. */
    static boolean haveBackground(List<Value> guess, ParameterSet parameters, Providers providers, Domain domain) {
        for (int axis = 0; axis < domain.axes().size(); axis++) {
            for (boolean upper : List.of(false, true)) {
                Span span = domain.axes().get(axis);
                for (Value value : span.end(upper) == Span.End.OPEN ? guess : List.<Value>of()) {
                    if (limit(value, parameters, providers, domain, axis, upper)
                            .filter(limit -> limit.abs() > 0)
                            .isPresent()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns the limit of one field at one end of an axis, if it has one. */
    static Optional<Complex> limit(
            Value value, ParameterSet parameters, Providers providers, Domain domain, int axis, boolean upper) {
        if (value instanceof Value.Data data) {
            return axis < data.samples().shape().size()
                    ? ofData(data.samples(), axis, upper || data.samples().isRadial())
                    : Optional.empty();
        }
        int dimensions = Math.min(Grid.AXES.size(), domain.dimensions());
        int along = domain.isRadial() && axis == 1 ? 2 : axis;
        Spaces spaces = new Spaces(providers, 1);
        for (double distance : DISTANCES) {
            try {
                Complex near = at(
                        value, parameters, spaces.space(Grid.cube(dimensions, 2 * distance, 3), 1, true), along, upper);
                Complex far = at(
                        value,
                        parameters,
                        spaces.space(Grid.cube(dimensions, Math.PI * distance, 3), 1, true),
                        along,
                        upper);
                if (far.abs() <= near.abs() * (1 - SETTLED) || far.abs() == 0) {
                    return Optional.of(new Complex(0, 0));
                }
                if (Double.isFinite(far.abs())) {
                    return Optional.of(far).filter(limit -> limit.minus(near).abs() <= SETTLED * limit.abs());
                }
            } catch (InvalidInputException undefinedSoFarOut) {
                // A smaller box may serve.
            }
        }
        return Optional.empty();
    }

    /** Three points along each axis leave out the origin, where a formula may have no value. */
    private static Complex at(Value value, ParameterSet parameters, Space space, int axis, boolean upper) {
        double[][] parts = parameters.tabulate(value, space, true);
        int last = space.size() - 1;
        int index = upper ? last : last - 2 * (int) Math.pow(3, space.grid().dimensions() - 1 - axis);
        return new Complex(parts[0][index], parts[1][index]);
    }

    /** Looks along the line through the array's last point. */
    private static Optional<Complex> ofData(Samples data, int axis, boolean upper) {
        int n = data.shape().get(axis);
        int stride =
                data.shape().subList(axis + 1, data.shape().size()).stream().reduce(1, (a, b) -> a * b);
        double[] x = data.hasCoordinates()
                ? data.coordinates(axis)
                : IntStream.range(0, n).asDoubleStream().toArray();
        IntFunction<Complex> at = j -> {
            int index = data.size() - 1 - (n - 1 - j) * stride;
            return new Complex(data.real(index), data.imaginary(index));
        };
        double noise = LEVEL
                * IntStream.range(0, data.size())
                        .mapToDouble(i -> Math.hypot(data.real(i), data.imaginary(i)))
                        .max()
                        .orElseThrow();
        int end = upper ? n - 1 : 0;
        Complex limit = at.apply(end);
        boolean level = IntStream.range(0, n)
                .filter(j -> Math.abs(j - end) <= 1 || Math.abs(x[j] - x[end]) < (x[n - 1] - x[0]) / 10)
                .allMatch(j -> at.apply(j).minus(limit).abs() <= noise);
        return level ? Optional.of(limit.abs() > noise ? limit : new Complex(0, 0)) : Optional.empty();
    }
}
