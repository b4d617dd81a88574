package solitary.equations.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import solitary.spi.Grid;
import solitary.spi.PointFunction;
import solitary.spi.Symbol;

/**
 * The symbol by which a periodic box gives the convolution of free space, for a kernel that is singular at {@code k = 0}. It
 * is the transform of the kernel cut off at half the box along each axis, so it is exact for a source that is less than half
 * the box wide. Immutable.
 *
 * <p>A smooth low-pass filter {@code χ} splits the symbol {@code S}. The part {@code (1 - χ) S} is smooth, so its kernel dies
 * out within the box and it needs no change. Cutting off the kernel of {@code χ S} convolves it with a sinc along each axis,
 * which is done by Gauss's rule on panels that crowd towards the singularity.
 */
final class FreeSpaceSymbol implements Symbol {
    /** A grid gives a wave about one digit for so many points along an axis, and the kernel needs no more than that. */
    private static final int POINTS_PER_DIGIT = 8;

    /** Three digits serve to fit a guess. Nine are as many as a chosen grid gives in one dimension. */
    private static final int FEWEST_DIGITS = 3;

    private static final int MOST_DIGITS = 9;

    /** Each panel next to the singularity is this part of the one before. */
    private static final double GRADING = 0.2;

    /** Every other panel holds at most so many turns of the sinc. Each needs three nodes, and each digit one more. */
    private static final int TURNS = 3;

    /** The filter is tabulated at so many points, between which a cubic is good to twelve digits. */
    private static final int FILTER_POINTS = 2048;

    /** The nodes along the longest side grow with its ratio to the shortest. Beyond this they would outnumber the points. */
    private static final int MOST_ELONGATION = 64;

    /** That table, for each number of digits. */
    private static final Map<Integer, double[]> FILTERS = new ConcurrentHashMap<>();

    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    private final Symbol symbol;
    private final Grid grid;
    private final int digits;
    /** How many powers of the distance the integral over a small ball round the singularity goes as. */
    private final double integrability;

    /** The filter falls from 1 to 0 within this many of its widths either side of its middle. */
    private final double reach;

    private final double width;
    private final double[] filter;

    private FreeSpaceSymbol(Symbol symbol, Grid grid, double integrability) {
        this.symbol = symbol;
        this.grid = grid;
        this.integrability = integrability;
        this.digits = Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, Collections.min(grid.points()) / POINTS_PER_DIGIT));
        this.reach = Math.sqrt(digits * Math.log(10));
        // The smooth part's kernel then falls as exp(-(width r/2)²), to the same level at half the shortest side.
        this.width = 4 * reach / Collections.min(grid.length());
        this.filter = FILTERS.computeIfAbsent(
                digits,
                unused -> IntStream.rangeClosed(0, FILTER_POINTS)
                        .mapToDouble(j -> Erf.erfc(reach * (2.0 * j / FILTER_POINTS - 1)) / 2)
                        .toArray());
    }

    /**
     * Returns the symbol of free space, if there is one: the kernel must be singular at the origin alone, and integrable
     * there. The kernel {@code 1/k²} is not in one or two dimensions, where its potential does not decay.
     */
    static Optional<Symbol> of(Symbol symbol, Grid grid) {
        int dimensions = grid.dimensions();
        double[][] atOrigin = new double[2][1];
        symbol.tabulate(new double[dimensions][1], atOrigin[0], atOrigin[1]);
        boolean slender = Collections.max(grid.length()) > MOST_ELONGATION * Collections.min(grid.length());
        if (slender || Double.isFinite(atOrigin[0][0] + atOrigin[1][0])) {
            return Optional.empty();
        }
        double[][] k = new double[dimensions][];
        // Far below the box's own wave numbers, only the singularity's power is left.
        double small = 1e-4 / Collections.max(grid.length());
        Arrays.fill(k, new double[] {0, small, 2 * small});
        int size = (int) Math.round(Math.pow(3, dimensions));
        double[] re = new double[size];
        double[] im = new double[size];
        symbol.tabulate(k, re, im);
        double near = 0;
        double further = 0;
        for (int point = 1; point < size; point++) {
            double modulus = Math.hypot(re[point], im[point]);
            String place = Integer.toString(point, 3);
            near = place.contains("2") ? near : Math.max(near, modulus);
            further = place.contains("1") ? further : Math.max(further, modulus);
            if (!Double.isFinite(modulus)) {
                return Optional.empty();
            }
        }
        double integrability = dimensions + Math.log(further / near) / Math.log(2);
        // Below half a power, the panels would have to go down by more than a double's range.
        return integrability > 0.45 ? Optional.of(new FreeSpaceSymbol(symbol, grid, integrability)) : Optional.empty();
    }

    @Override
    public boolean isEven(int axis) {
        return symbol.isEven(axis);
    }

    @Override
    public void tabulate(double[][] waveNumbers, double[] real, double[] imaginary) {
        int dimensions = waveNumbers.length;
        double[][] nodes = new double[dimensions][];
        double[][][] convolutions = new double[dimensions][][];
        for (int axis = 0; axis < dimensions; axis++) {
            double[][] rule = rule(axis);
            nodes[axis] = rule[0];
            convolutions[axis] = convolution(axis, waveNumbers[axis], rule);
        }
        int size = Arrays.stream(nodes).mapToInt(axis -> axis.length).reduce(1, Math::multiplyExact);
        double[][] low = new double[2][size];
        symbol.tabulate(nodes, low[0], low[1]);
        symbol.tabulate(waveNumbers, real, imaginary);
        double[] passedAtNodes = new double[size];
        double[] passed = new double[real.length];
        PointFunction lowPass = (kx, ky, kz) -> lowPass(Math.sqrt(kx * kx + ky * ky + kz * kz));
        lowPass.tabulate(nodes, passedAtNodes);
        lowPass.tabulate(waveNumbers, passed);
        double[][] parts = {real, imaginary};
        for (int part = 0; part < parts.length; part++) {
            double[] values = low[part];
            double[] table = parts[part];
            Arrays.setAll(table, i -> passed[i] == 1 ? 0 : (1 - passed[i]) * table[i]);
            if (Arrays.stream(values).anyMatch(value -> value != 0)) {
                Arrays.setAll(values, i -> values[i] * passedAtNodes[i]);
                double[] cutOff = values;
                for (double[][] matrix : convolutions) {
                    cutOff = applyToFirstAxis(matrix, cutOff);
                }
                for (int i = 0; i < table.length; i++) {
                    table[i] += cutOff[i];
                }
            }
        }
    }

    /** Returns {@code χ}, by cubic interpolation in its table. It is exactly 1 at zero. */
    private double lowPass(double k) {
        double place = k / (2 * reach * width) * FILTER_POINTS;
        if (place >= FILTER_POINTS) {
            return 0;
        }
        int j = Math.max(1, Math.min(FILTER_POINTS - 2, (int) place));
        double t = place - j;
        double interpolated = filter[j] * (t + 1) * (t - 1) * (t - 2) / 2
                - filter[j - 1] * t * (t - 1) * (t - 2) / 6
                - filter[j + 1] * (t + 1) * t * (t - 2) / 2
                + filter[j + 2] * (t + 1) * t * (t - 1) / 6;
        return k == 0 ? 1 : interpolated / filter[0];
    }

    /** Returns the nodes and the weights along an axis, as far as the filter reaches: its positive half if the symbol is even. */
    private double[][] rule(int axis) {
        double end = 2 * reach * width;
        // The sinc makes one turn in this distance.
        double turn = Math.min(end, 4 * Math.PI / grid.length().get(axis));
        List<double[]> points = new ArrayList<>();
        double high = turn / 2;
        int panels = (int) Math.ceil(end / turn / TURNS);
        double step = (end - high) / panels;
        for (int panel = 0; panel < panels; panel++) {
            addPanel(points, high + panel * step, high + (panel + 1) * step, digits + 3 * TURNS);
        }
        // A panel that holds less of the integral needs fewer of its digits.
        for (double wanted = digits; wanted > 0; wanted += integrability * Math.log10(GRADING)) {
            addPanel(points, GRADING * high, high, 2 + (int) Math.ceil(wanted));
            high *= GRADING;
        }
        addPanel(points, 0, high, 1);
        for (int j = 0, half = points.size(); j < half && !symbol.isEven(axis); j++) {
            points.add(new double[] {-points.get(j)[0], points.get(j)[1]});
        }
        return new double[][] {
            points.stream().mapToDouble(point -> point[0]).toArray(),
            points.stream().mapToDouble(point -> point[1]).toArray()
        };
    }

    private static void addPanel(List<double[]> points, double from, double to, int count) {
        GaussIntegrator rule = RULES.legendre(count, from, to);
        for (int j = 0; j < count; j++) {
            points.add(new double[] {rule.getPoint(j), rule.getWeight(j)});
        }
    }

    /** Returns the matrix from values at the nodes to their convolution with the sinc at some wave numbers. */
    private double[][] convolution(int axis, double[] waveNumbers, double[][] rule) {
        double half = grid.length().get(axis) / 2;
        DoubleUnaryOperator sinc = k -> k == 0 ? half / Math.PI : Math.sin(half * k) / (Math.PI * k);
        double[][] matrix = new double[waveNumbers.length][rule[0].length];
        for (int row = 0; row < matrix.length; row++) {
            double k = waveNumbers[row];
            Arrays.setAll(
                    matrix[row],
                    j -> rule[1][j]
                            * (sinc.applyAsDouble(k - rule[0][j])
                                    + (symbol.isEven(axis) ? sinc.applyAsDouble(k + rule[0][j]) : 0)));
        }
        return matrix;
    }

    /** Applies a matrix along an array's first axis and makes that the last, so that doing it for each restores the order. */
    private static double[] applyToFirstAxis(double[][] matrix, double[] values) {
        int rest = values.length / matrix[0].length;
        double[] result = new double[rest * matrix.length];
        double[] line = new double[rest];
        double[] source = new double[rest];
        for (int row = 0; row < matrix.length; row++) {
            Arrays.fill(line, 0);
            for (int j = 0; j < matrix[row].length; j++) {
                double weight = matrix[row][j];
                System.arraycopy(values, j * rest, source, 0, rest);
                for (int i = 0; i < rest; i++) {
                    line[i] += weight * source[i];
                }
            }
            for (int i = 0; i < rest; i++) {
                result[i * matrix.length + row] = line[i];
            }
        }
        return result;
    }
}
