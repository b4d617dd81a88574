package solitary.operators.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import solitary.spi.Domain;
import solitary.spi.InvalidInputException;
import solitary.spi.Space;
import solitary.spi.Symbol;

/**
 * A symbol as an operator on a product of axes. It is a function of the Laplacian, in modes that are level at each open
 * end, so it is that of unbounded space as far as the function has levelled off there.
 */
public final class Convolution {
    /** Values that agree to this part are equal but for round-off. */
    private static final double EQUAL = 1e-10;

    /** Wave numbers at which to look at a symbol, in units of the grid's longest. None is a simple ratio of another. */
    private static final double[] SAMPLES = {0, 1e-6, 0.37, 1.9, 11.3, 67.1, 1e4};

    private Convolution() {}

    /**
     * Returns the operator.
     *
     * @throws InvalidInputException if the symbol is not even, or has no meaning at the domain's walls or in free space
     */
    public static MatrixFreeMultiplier of(Space space, Symbol symbol) {
        double[][] k = new double[space.axes().size()][];
        Arrays.setAll(
                k,
                axis -> Arrays.stream(SAMPLES)
                        .map(sample -> sample / space.grid().length().get(axis))
                        .toArray());
        double[] values = evenPart(symbol, k);
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return MatrixFreeMultiplier.symmetric(
                    in -> Arrays.stream(in).map(entry -> values[0] * entry).toArray(), values[0] == 0);
        }
        Domain domain = space.domain();
        boolean singular = !Double.isFinite(values[0]);
        boolean inFreeSpace = domain.isRadial() && k.length == 1 && domain.dimensions() > 2;
        if (singular && !inFreeSpace) {
            throw refusal(
                    "a symbol that is singular at k = 0 needs a periodic box, or one radial axis in three or more dimensions");
        }
        if (domain.hasWalls() && !(singular && isCoulomb(k[0], values))) {
            throw refusal("a symbol that is no polynomial reaches through a wall, where it has no one meaning; give the"
                    + " response an equation and a boundary condition of its own");
        }
        List<List<double[]>> conditions = new ArrayList<>();
        for (int axis = 0; axis < k.length; axis++) {
            conditions.add(levelEnds(AxisOperators.of(space, axis), singular ? domain.dimensions() - 2 : 0));
        }
        return new Modes(space, conditions, 0).multiplier(symbol);
    }

    /** Outside its source, Coulomb's potential falls as a power of the distance, which gives {@code (r^power φ)' = 0}. */
    private static List<double[]> levelEnds(AxisOperators axis, int power) {
        return switch (axis.span().kind()) {
            case INTERVAL -> List.of(axis.rowAtEnd(false, 1), axis.rowAtEnd(true, 1));
            case RADIAL -> {
                double[] row = axis.rowAtEnd(true, 1);
                AxisMatrix.addMultiple(power / axis.span().to(), axis.rowAtEnd(true, 0), row);
                yield List.of(row);
            }
            default -> List.of();
        };
    }

    private static boolean isCoulomb(double[] k, double[] values) {
        double strength = values[1] * k[1] * k[1];
        return IntStream.range(1, k.length).allMatch(j -> isEqual(values[j] * k[j] * k[j], strength));
    }

    /** Returns the real part, after checking that no change of a wave number's sign changes the symbol. */
    private static double[] evenPart(Symbol symbol, double[][] k) {
        double[][] parts = tabulated(symbol, k);
        for (int axis = 0; axis < k.length; axis++) {
            double[][] mirrored = k.clone();
            mirrored[axis] = Arrays.stream(k[axis]).map(value -> -value).toArray();
            double[][] image = tabulated(symbol, mirrored);
            if (IntStream.range(0, parts[0].length)
                    .anyMatch(i -> !isEqual(parts[0][i], image[0][i]) || !isEqual(parts[1][i], image[1][i]))) {
                throw refusal(
                        "a symbol that is no polynomial, and changes with the sign of a wave number, needs a periodic box");
            }
        }
        return parts[0];
    }

    private static double[][] tabulated(Symbol symbol, double[][] k) {
        double[][] parts = new double[2][(int) Math.pow(SAMPLES.length, k.length)];
        symbol.tabulate(k, parts[0], parts[1]);
        return parts;
    }

    private static boolean isEqual(double a, double b) {
        return !(Math.abs(a - b) > EQUAL * Math.abs(a));
    }

    private static InvalidInputException refusal(String reason) {
        return InvalidInputException.atKey("grid.basis", reason);
    }
}
