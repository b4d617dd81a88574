package solitary.methods.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.special.BesselJ;
import solitary.methods.grid.Sizes;
import solitary.methods.linear.BandEdge;
import solitary.spi.Complex;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Search;
import solitary.spi.Space;

/** Shapes that the linearised equation suggests: the linear wave at a band edge under an envelope of its decay rate. */
public final class Envelopes {
    /** The box holds this many decay lengths, at whose ends {@code sech} has fallen to 1e-3. */
    private static final double BOX = 15;

    /** The samples in a decay length, which resolve {@code sech} to 1e-4. */
    private static final double PER_DECAY_LENGTH = 2;

    /** The samples in a wavelength, which resolve the first few harmonics too. */
    private static final double PER_WAVELENGTH = 12;

    /** With dense matrices, the most samples along a line. A longer train of waves is sampled more coarsely. */
    private static final int MOST_DENSE_POINTS = 256;

    private Envelopes() {}

    /**
     * Returns the envelope of a band edge, at the least height that balances it, or nearest to that.
     *
     * @param width its width, in decay lengths
     * @param sign the sign of the field at its centre
     * @param detuning what to add to the wave number along {@code x}, in decay rates. It needs complex fields.
     */
    public static GuessShape of(Search search, BandEdge edge, double width, double sign, double detuning) {
        int dimensions = search.dimensions();
        double[] rates = new double[Grid.AXES.size()];
        double[] carrier = new double[rates.length];
        List<Double> length = new ArrayList<>();
        List<Integer> points = new ArrayList<>();
        double detuned = detuning * edge.rate(0);
        for (int axis = 0; axis < dimensions; axis++) {
            rates[axis] = edge.rate(axis) / width;
            carrier[axis] = edge.waveNumber(axis);
            double fastest = carrier[edge.isRing() ? 0 : axis] + (axis == 0 ? Math.abs(detuned) : 0);
            double wavelengths = BOX / rates[axis] * fastest / (2 * Math.PI);
            length.add(BOX / rates[axis]);
            points.add(Sizes.fast(Math.min(
                    BOX * PER_DECAY_LENGTH + PER_WAVELENGTH * wavelengths,
                    search.domain().isUniform()
                            ? Math.pow(2, 16.0 / dimensions)
                            : Math.pow(MOST_DENSE_POINTS, 1.0 / Math.sqrt(dimensions)))));
        }
        Function<Space, Field> unit = space -> {
            Field u = space.newField();
            for (int c = 0; c < space.components(); c++) {
                int component = c;
                u.setValues(c, space.tabulate((x, y, z) -> {
                    double phase = carrier[0] * x + carrier[1] * y + carrier[2] * z;
                    double distance = Math.sqrt(square(rates[0] * x) + square(rates[1] * y) + square(rates[2] * z));
                    if (edge.isRing()) {
                        double rings = rings(carrier[0] * Math.sqrt(x * x + y * y + z * z), dimensions);
                        return sign * edge.amplitude(component).re() * rings / Math.cosh(distance);
                    }
                    double wave = Math.cos(detuned * x) * linearWave(edge, component, phase);
                    if (detuned != 0) {
                        double other = Math.sin(detuned * x) * linearWave(edge, component ^ 1, phase);
                        wave += component % 2 == 0 ? -other : other;
                    }
                    return sign * wave / Math.cosh(distance);
                }));
            }
            return u;
        };
        Grid grid = new Grid(length, points);
        DiscreteProblem problem = search.discretize(search.space(grid), search.parameters());
        Field envelope = unit.apply(problem.space());
        double height = Amplitude.least(problem, envelope);
        if (Amplitude.near(problem, envelope, height).isEmpty()) {
            Optional<Field> driven = Amplitude.withHarmonics(problem, envelope);
            if (driven.isPresent()) {
                return GuessShape.of(search, driven.get());
            }
        }
        return new GuessShape(space -> unit.apply(space).scale(height), grid);
    }

    private static double linearWave(BandEdge edge, int component, double phase) {
        Complex amplitude = edge.amplitude(component);
        return amplitude.re() * Math.cos(phase) - amplitude.im() * Math.sin(phase);
    }

    /** Returns the mean of {@code cos(k·x)} over the directions of {@code k}. The envelope is nil beyond a phase of 1000. */
    private static double rings(double phase, int dimensions) {
        return dimensions == 2 ? BesselJ.value(0, Math.min(phase, 1e3)) : phase == 0 ? 1 : Math.sin(phase) / phase;
    }

    private static double square(double value) {
        return value * value;
    }
}
