package solitary.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import solitary.operators.SmallMatrices;
import solitary.spi.Axis;
import solitary.spi.Basis;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Span;

/** Checks a basis against the definition of {@link Axis}, on a Gaussian, and by solving for a soliton on it. */
public abstract class BasisContract extends Contract {
    private static final int POINTS = 96;

    /** The Gaussian {@code exp(-x²)} has fallen to round-off at this distance. */
    private static final double REACH = 7;

    /** What a spectrally accurate basis reaches with those points, with room for the round-off of two derivatives. */
    private static final double SPECTRAL = 1e-7;

    private final Basis basis;
    private final double tolerance;

    /** Checks a spectrally accurate basis. */
    protected BasisContract(Basis basis) {
        this(basis, SPECTRAL);
    }

    /** Checks a basis that is good to a tolerance on {@code exp(-x²)}, with 96 points over {@code |x| < 7}. */
    protected BasisContract(Basis basis, double tolerance) {
        this.basis = basis;
        this.tolerance = tolerance;
    }

    @Override
    List<DynamicTest> list() {
        return List.of(
                ProviderChecks.description(basis),
                check("its points rise within the span, and lie at the ends that take conditions", Sample::points),
                check("its weights are positive and integrate a Gaussian", Sample::weights),
                check("its derivative is that of a Gaussian", Sample::derivative),
                check("its Laplacian is that of a Gaussian", Sample::laplacian),
                check("its Laplacian is symmetric between the ends", Sample::symmetry),
                check("its interpolant passes through a Gaussian", Sample::interpolation),
                check("its spectrum tells smooth from rough", Sample::spectrum),
                DynamicTest.dynamicTest("the default method finds a soliton on it", this::soliton));
    }

    private DynamicTest check(String name, Consumer<Sample> check) {
        return DynamicTest.dynamicTest(name, () -> samples().forEach(check));
    }

    private List<Sample> samples() {
        return switch (basis.kind()) {
            case RADIAL ->
                List.of(sample(0, Span.End.CENTRE, Span.End.OPEN, 2), sample(0, Span.End.CENTRE, Span.End.WALL, 3));
            case INTERVAL, LATTICE ->
                List.of(sample(-1, Span.End.OPEN, Span.End.OPEN, 1), sample(-1, Span.End.WALL, Span.End.WALL, 1));
            case DECAYING -> List.of(sample(-1, Span.End.OPEN, Span.End.OPEN, 1));
            case FOURIER, PERIODIC -> List.of(sample(-1, Span.End.JOINED, Span.End.JOINED, 1));
        };
    }

    private Sample sample(int start, Span.End lower, Span.End upper, int dimensions) {
        Span span = new Span(basis.name(), basis.kind(), start * REACH, REACH, lower, upper);
        int points = basis.kind() == Basis.Kind.LATTICE ? (int) span.gridLength() : POINTS;
        return new Sample(basis.axis(span, dimensions, points), span, dimensions, points, tolerance);
    }

    /** The power is 4 on the line, and on the lattice that of the on-site soliton. */
    private void soliton() {
        Result result = ProviderChecks.solverWith(basis)
                .solve(Problem.builder()
                        .equation("laplacian(u) + u^3 = u")
                        .dimensions(1)
                        .basis(basis.name())
                        .build());
        assertTrue(result.converged(), result.message());
        assertEquals(
                basis.kind() == Basis.Kind.LATTICE ? 3.1222057522 : 4, result.power(), 10 * tolerance, "the power");
    }

    private record Sample(Axis axis, Span span, int dimensions, int size, double tolerance) {
        private static double gaussian(double x) {
            return Math.exp(-x * x);
        }

        private boolean isLattice() {
            return span.kind() == Basis.Kind.LATTICE;
        }

        private double[] at(DoubleUnaryOperator function) {
            return Arrays.stream(axis.points()).map(function).toArray();
        }

        private static double[] times(double[][] matrix, double[] values) {
            return Arrays.stream(matrix)
                    .mapToDouble(row -> SmallMatrices.dot(row, values))
                    .toArray();
        }

        void points() {
            double[] x = axis.points();
            assertEquals(size, x.length, "the number of points");
            assertTrue(IntStream.range(1, size).allMatch(j -> x[j] > x[j - 1]), "the points do not rise");
            assertTrue(x[0] >= span.from() && x[size - 1] <= span.to(), "a point lies outside " + span);
            if (span.kind() != Basis.Kind.DECAYING && span.lower() != Span.End.JOINED) {
                assertEquals(span.to(), x[size - 1], "the last point");
                assertEquals(
                        span.lower() != Span.End.CENTRE,
                        x[0] == span.from(),
                        "whether the first point is the lower end");
            }
        }

        void weights() {
            assertTrue(Arrays.stream(axis.weights()).allMatch(weight -> weight > 0), "a weight is not positive");
            double[] values = at(Sample::gaussian);
            double exact = isLattice() ? Arrays.stream(values).sum() : Math.pow(Math.PI, dimensions / 2.0);
            assertEquals(exact, SmallMatrices.dot(axis.weights(), values), tolerance, "the integral on " + span);
        }

        void derivative() {
            double[] exact = at(x -> isLattice() ? (gaussian(x + 1) - gaussian(x - 1)) / 2 : -2 * x * gaussian(x));
            assertArrayEquals(exact, times(axis.derivative(), at(Sample::gaussian)), tolerance, "on " + span);
        }

        void laplacian() {
            double[] exact = at(x -> isLattice()
                    ? gaussian(x + 1) - 2 * gaussian(x) + gaussian(x - 1)
                    : (4 * x * x - 2 * dimensions) * gaussian(x));
            double[] error = times(axis.laplacian(), at(Sample::gaussian));
            Arrays.setAll(error, j -> Math.pow(error[j] - exact[j], 2));
            assertEquals(
                    0,
                    Math.sqrt(SmallMatrices.dot(axis.weights(), error)),
                    tolerance,
                    "the norm of the error on " + span);
        }

        void symmetry() {
            double[][] matrix = axis.laplacian();
            double[] w = axis.weights();
            for (int i = 1; i < size - 1; i++) {
                for (int j = 1; j < i; j++) {
                    double scale = w[i] * Math.abs(matrix[i][i]) + w[j] * Math.abs(matrix[j][j]);
                    assertEquals(
                            w[i] * matrix[i][j],
                            w[j] * matrix[j][i],
                            Differences.ROUND_OFF * scale,
                            "entry " + i + ", " + j + " on " + span);
                }
            }
        }

        void interpolation() {
            for (double x : isLattice() ? new double[] {0, 1} : new double[] {0, 0.3, 1.7, axis.points()[size / 2]}) {
                assertEquals(
                        gaussian(x),
                        SmallMatrices.dot(axis.interpolation(x), at(Sample::gaussian)),
                        tolerance,
                        "at " + x);
            }
        }

        /** Nothing is rough on a lattice. */
        void spectrum() {
            if (!isLattice()) {
                assertEquals(0, tail(at(Sample::gaussian)), tolerance, "the end of a Gaussian's spectrum");
                assertTrue(tail(new SplittableRandom(1).doubles(size, -1, 1).toArray()) > 0.01, "noise looks smooth");
            }
        }

        private double tail(double[] values) {
            double[] sizes =
                    Arrays.stream(times(axis.spectrum(), values)).map(Math::abs).toArray();
            return Arrays.stream(sizes, size - size / 10, size).max().orElseThrow()
                    / Arrays.stream(sizes).max().orElseThrow();
        }
    }
}
