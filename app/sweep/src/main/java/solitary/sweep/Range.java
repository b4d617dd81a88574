package solitary.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import solitary.spi.InvalidInputException;

/**
 * The values that a sweep gives to one name. Immutable.
 *
 * @param name a parameter, {@code constraint.power} or {@code constraint.peak}; {@code parameters.mu} means {@code mu}
 * @param values finite and distinct, in any order
 * @param logarithmic whether plots give it a logarithmic axis, which needs positive values
 */
public record Range(String name, List<Double> values, boolean logarithmic) {

    /** Every decimal of this many digits survives as a double, so that 0.3 is not 0.30000000000000004. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final String FORMS = "write NAME=FROM:TO:COUNT, NAME=FROM:TO:COUNT:log or NAME=A,B,C";

    /** Checks the values. */
    public Range {
        name = name.replaceFirst("^parameters\\.", "");
        values = values.stream().map(value -> value + 0.0).toList();
        if (values.isEmpty() || !values.stream().allMatch(Double::isFinite)) {
            throw new InvalidInputException("the values of '" + name + "' must be one or more finite numbers");
        }
        if (new HashSet<>(values).size() < values.size()) {
            throw new InvalidInputException("the values of '" + name + "' must all differ");
        }
        if (logarithmic && Collections.min(values) <= 0) {
            throw new InvalidInputException("the values of '" + name + "' must be positive on a logarithmic axis");
        }
    }

    /** Returns just these values. */
    public static Range of(String name, double... values) {
        return new Range(name, Arrays.stream(values).boxed().toList(), false);
    }

    /** Returns evenly spaced values, both ends included. */
    public static Range linear(String name, double from, double to, int count) {
        checkEnds(name, from, to, count);
        BigDecimal start = BigDecimal.valueOf(from);
        BigDecimal span = BigDecimal.valueOf(to).subtract(start);
        IntToDoubleFunction between = step -> span.multiply(BigDecimal.valueOf(step))
                .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128)
                .add(start)
                .doubleValue();
        return new Range(name, spaced(from, to, count, between), false);
    }

    /** Returns values in a constant ratio, both ends included. The ends must have the same sign. */
    public static Range geometric(String name, double from, double to, int count) {
        checkEnds(name, from, to, count);
        if (Math.signum(from) * Math.signum(to) <= 0) {
            throw new InvalidInputException("a logarithmic range of '" + name + "' cannot reach or cross 0");
        }
        double start = StrictMath.log10(Math.abs(from));
        double span = StrictMath.log10(Math.abs(to)) - start;
        IntToDoubleFunction between = step -> new BigDecimal(
                        Math.copySign(StrictMath.pow(10, start + span * step / (count - 1)), from), DIGITS)
                .doubleValue();
        return new Range(name, spaced(from, to, count, between), from > 0);
    }

    /**
     * Reads {@code mu=1:2:11}, {@code mu=0.01:100:5:log} or {@code mu=1,2,5}.
     *
     * @throws InvalidInputException if the text is none of these
     */
    public static Range parse(String text) {
        String[] sides = text.split("=", 2);
        String name = sides[0].strip();
        if (sides.length < 2 || name.isEmpty()) {
            throw new InvalidInputException("'" + text + "' is not a range; " + FORMS);
        }
        String[] parts = sides[1].strip().split("\\s*:\\s*", -1);
        if (parts.length == 1) {
            return of(
                    name,
                    Arrays.stream(parts[0].split(",", -1))
                            .mapToDouble(part -> number(part, text))
                            .toArray());
        }
        boolean log = parts.length == 4 && parts[3].equals("log");
        if (parts.length != 3 && !log) {
            throw new InvalidInputException("'" + text + "' is not a range; " + FORMS);
        }
        double from = number(parts[0], text);
        double to = number(parts[1], text);
        double count = number(parts[2], text);
        if (count != Math.rint(count)) {
            throw new InvalidInputException(
                    "in '" + text + "', the last number counts the values, so it must be whole; " + FORMS);
        }
        return log ? geometric(name, from, to, (int) count) : linear(name, from, to, (int) count);
    }

    private static double number(String part, String text) {
        try {
            return new BigDecimal(part.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new InvalidInputException("in '" + text + "', '" + part + "' is not a number; " + FORMS, e);
        }
    }

    private static void checkEnds(String name, double from, double to, int count) {
        if (!Double.isFinite(from) || !Double.isFinite(to)) {
            throw new InvalidInputException("the ends of the range of '" + name + "' must be finite");
        }
        int fewest = from == to ? 1 : 2;
        if (count < fewest || count > Plan.MOST_POINTS) {
            throw new InvalidInputException("the range of '" + name + "' from " + from + " to " + to
                    + " needs a count from " + fewest + " to " + Plan.MOST_POINTS);
        }
    }

    private static List<Double> spaced(double from, double to, int count, IntToDoubleFunction between) {
        return IntStream.range(0, count)
                .mapToObj(step -> step == 0 ? from : step == count - 1 ? to : between.applyAsDouble(step))
                .toList();
    }
}
