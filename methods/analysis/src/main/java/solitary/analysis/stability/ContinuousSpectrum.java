package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import solitary.analysis.linear.DenseSpectrum;
import solitary.analysis.linear.Phasor;
import solitary.spi.Complex;
import solitary.spi.Domain;
import solitary.spi.Grid;
import solitary.spi.Space;
import solitary.spi.internal.Numbers;

/** The plane waves far from a solitary one. If one of them grows, so does a disturbance, whatever the wave and its grid. */
final class ContinuousSpectrum {
    static final String NAME = "far-field";

    static final String WARNING = "unstable-background";

    /** Wave numbers are sampled from this power of two to the next, in units of the wave's own. */
    private static final int LOWEST_OCTAVE = -7;

    private static final int HIGHEST_OCTAVE = 9;

    /** Along an axis, so many samples to an octave see a band of gain that is 1% of its wave number wide. */
    private static final int PER_OCTAVE = 64;

    /** Off the axes there are so many, by the number of dimensions. */
    private static final double[] PER_OCTAVE_OFF_AXES = {0, 2, 0.5};

    /** The best sample is improved so many times, each time among samples that lie four times as close. */
    private static final int ZOOMS = 8;

    private static final int ZOOM = 4;

    /** A double eigenvalue is moved by the root of the matrix's error, within this factor. */
    private static final double ERROR_MARGIN = 3;

    /** A simple one is moved by less than this part of the matrix. */
    private static final double ROUND_OFF = 1e-12;

    /** Errors below this part of the dynamics' rate are not known any better. */
    private static final double SLOWEST = 1e-7;

    private final Sector sector;
    private final List<FarSymbol> symbols = new ArrayList<>();
    private final int dimensions;
    private final Optional<PlaneWave> growing;
    private boolean known = true;

    /** A plane wave, with the real form of the dynamics' matrix for it and the eigenvalue that grows fastest. */
    private record PlaneWave(FarSymbol symbol, RealVector k, RealMatrix matrix, Complex value) {}

    ContinuousSpectrum(Sector sector) {
        Domain domain = sector.space().domain();
        this.sector = sector;
        this.dimensions = Math.min(Grid.AXES.size(), domain.dimensions());
        int across = sector.transverseWaveNumber().isPresent() ? 1 : 0;
        // In a channel, the far field has modes of its own across it.
        known = sector.openAxes().size() + across == domain.axes().size();
        for (boolean upper : known ? List.of(false, true) : List.<Boolean>of()) {
            if (sector.openAxes().stream()
                    .map(domain.axes()::get)
                    .allMatch(span -> Double.isInfinite(upper ? span.to() : span.from()))) {
                FarSymbol.of(sector.dynamics(), upper).ifPresentOrElse(symbols::add, () -> known = false);
            }
        }
        known &= !symbols.isEmpty();
        this.growing = fastest(samples()).map(this::improved);
    }

    /** Tells whether the far field is uniform, so that its symbol gives the whole continuous spectrum. */
    boolean isKnown() {
        return known;
    }

    /** Returns the verdict, if a plane wave grows. */
    Optional<Assessment> growth() {
        return growing.map(this::assessment);
    }

    /** Returns wave vectors along each axis, and fewer between the axes, as products of lists. */
    private List<double[][]> samples() {
        List<double[][]> samples = new ArrayList<>();
        for (int axis = 0; axis < dimensions; axis++) {
            double[][] along = new double[dimensions][1];
            along[axis] = waveNumbers(PER_OCTAVE, false);
            samples.add(along);
        }
        if (dimensions > 1) {
            double[][] between = new double[dimensions][];
            Arrays.setAll(between, axis -> waveNumbers(PER_OCTAVE_OFF_AXES[dimensions - 1], axis > 0));
            samples.add(between);
        }
        return samples;
    }

    private Assessment assessment(PlaneWave wave) {
        double length = wave.k().getNorm();
        Assessment verdict = new Assessment(
                        Disturbances.closed(sector), List.of(pair(wave)), 0, error(wave.symbol()), NAME)
                .warning(
                        WARNING,
                        "plane waves grow far from the solitary wave, fastest at a wave number of "
                                + Numbers.format(length, 4));
        return length > Math.scalb(sector.dynamics().waveNumber(), HIGHEST_OCTAVE - 1)
                ? verdict.doubting("ever shorter waves grow ever faster, so these dynamics may be ill posed")
                : verdict;
    }

    /** Returns the plane wave that grows fastest among those of a periodic grid, if any does. */
    Optional<Eigenpair> fastestOnGrid() {
        Grid grid = sector.space().grid();
        if (!sector.space().domain().isUniform() || growing.isEmpty()) {
            return Optional.empty();
        }
        double[][] k = new double[dimensions][];
        Arrays.setAll(
                k,
                axis -> IntStream.rangeClosed(
                                axis == 0 ? 0 : -(grid.points().get(axis) - 1) / 2,
                                (grid.points().get(axis) - 1) / 2)
                        .mapToDouble(m -> 2 * Math.PI * m / grid.length().get(axis))
                        .toArray());
        // One plane of wave vectors at a time keeps the tables small.
        List<double[][]> planes = new ArrayList<>();
        for (double first : k[0]) {
            planes.add(k.clone());
            planes.get(planes.size() - 1)[0] = new double[] {first};
        }
        return fastest(planes).map(this::pair);
    }

    /** The dynamics are real, so a wave vector and its negative grow alike, and one axis needs only one sign. */
    private double[] waveNumbers(double perOctave, boolean signed) {
        double[] rising = IntStream.rangeClosed(0, (int) (perOctave * (HIGHEST_OCTAVE - LOWEST_OCTAVE)))
                .mapToDouble(j -> sector.dynamics().waveNumber() * Math.pow(2, LOWEST_OCTAVE + j / perOctave))
                .toArray();
        DoubleStream others = signed ? Arrays.stream(rising).map(k -> -k) : DoubleStream.of(0);
        return DoubleStream.concat(others, Arrays.stream(rising)).toArray();
    }

    private PlaneWave improved(PlaneWave rough) {
        PlaneWave best = rough;
        double reach = rough.k().getNorm() / (dimensions == 1 ? PER_OCTAVE : 2);
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            double[] centre = best.k().toArray();
            double step = reach / Math.pow(ZOOM, zoom + 1);
            double[][] near = new double[dimensions][];
            Arrays.setAll(
                    near,
                    axis -> IntStream.rangeClosed(-ZOOM, ZOOM)
                            .mapToDouble(j -> centre[axis] + j * step)
                            .toArray());
            best = fastest(List.<double[][]>of(near)).orElse(best);
        }
        return best;
    }

    private double error(FarSymbol symbol) {
        return (SLOWEST + ERROR_MARGIN * Math.sqrt(symbol.residual()))
                * sector.dynamics().rate();
    }

    /** Returns the plane wave that grows fastest among some products of lists of wave numbers, if any grows. */
    private Optional<PlaneWave> fastest(List<double[][]> samples) {
        PlaneWave best = null;
        for (FarSymbol symbol : symbols) {
            for (double[][] k : samples) {
                sector.transverseWaveNumber().ifPresent(across -> k[dimensions - 1] = new double[] {across});
                double[][][] matrices = symbol.tabulate(k);
                for (int j = 0; j < matrices.length; j++) {
                    RealMatrix matrix = new Array2DRowRealMatrix(matrices[j], false);
                    double size = matrix.getFrobeniusNorm();
                    double least = Math.max(best == null ? 0 : best.value().re(), error(symbol) + ROUND_OFF * size);
                    if (Double.isFinite(size) && growthBound(matrices[j]) > least) {
                        Complex value = Collections.max(
                                new DenseSpectrum(matrix.getData()).values(), Comparator.comparingDouble(Complex::re));
                        best = value.re() > least ? new PlaneWave(symbol, vector(k, j), matrix, value) : best;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns Gershgorin's bound on the symmetric part, which spares most eigenvalue problems. */
    private static double growthBound(double[][] matrix) {
        double bound = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < matrix.length; i++) {
            double sum = matrix[i][i];
            for (int j = 0; j < matrix.length; j++) {
                sum += i == j ? 0 : Math.abs(matrix[i][j] + matrix[j][i]) / 2;
            }
            bound = Math.max(bound, sum);
        }
        return bound;
    }

    private static RealVector vector(double[][] k, int index) {
        double[] vector = new double[Grid.AXES.size()];
        for (int axis = k.length - 1, rest = index; axis >= 0; rest /= k[axis].length, axis--) {
            vector[axis] = k[axis][rest % k[axis].length];
        }
        return new ArrayRealVector(vector, false);
    }

    /** Returns a plane wave at the points of the solitary wave's grid. */
    private Eigenpair pair(PlaneWave wave) {
        double[][] parts = new DenseSpectrum(wave.matrix().getData()).vector(wave.value());
        int n = parts[0].length / 2;
        // The real form has the eigenvalues of the matrix and their conjugates, which belong to the opposite wave
        // vector.
        Space space = sector.dynamics().space();
        return DoubleStream.of(1, -1)
                .mapToObj(sign -> {
                    double[] k = wave.k().toArray();
                    double[] angle = space.tabulate((x, y, z) -> sign * (k[0] * x + k[1] * y + k[2] * z));
                    Phasor mode = Phasor.of(space.newField());
                    for (int c = 0; c < n; c++) {
                        double re = parts[0][c] - sign * parts[1][n + c];
                        double im = parts[1][c] + sign * parts[0][n + c];
                        mode.re()
                                .setValues(
                                        c,
                                        Arrays.stream(angle)
                                                .map(a -> re * Math.cos(a) - im * Math.sin(a))
                                                .toArray());
                        mode.im()
                                .setValues(
                                        c,
                                        Arrays.stream(angle)
                                                .map(a -> im * Math.cos(a) + re * Math.sin(a))
                                                .toArray());
                    }
                    return mode;
                })
                .max(Comparator.comparingDouble(Phasor::norm))
                .map(mode -> new Eigenpair(wave.value(), mode.normalize(), 0))
                .orElseThrow();
    }
}
