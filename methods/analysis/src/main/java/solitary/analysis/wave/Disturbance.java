package solitary.analysis.wave;

import java.util.Arrays;
import solitary.operators.Fields;
import solitary.operators.Spectra;
import solitary.operators.product.Modes;
import solitary.spi.Field;
import solitary.spi.Space;
import solitary.spi.Symbol;

/** Random disturbances that are about as smooth as a wave and lie where it does, and have no symmetry. */
public final class Disturbance {
    /** The share of the power that the first harmonic is given, which decides only if the wave is flat along an axis. */
    private static final double FIRST_HARMONIC = 1e-12;

    private Disturbance() {}

    /** Returns a disturbance of unit norm in every component. */
    public static Field of(Field wave, long seed) {
        Space space = wave.space();
        double[] cutoff = {1, 1, 1};
        for (int axis = 0; axis < space.grid().dimensions(); axis++) {
            double longest = 2 * Math.PI / space.grid().length().get(axis);
            cutoff[axis] = 2
                    * (space.domain().isUniform()
                            ? longest * typicalHarmonic(wave, axis)
                            : Math.max(longest, Spectra.derivative(wave, axis).norm() / wave.norm()));
        }
        Symbol gaussian = Symbol.of(
                (x, y, z) -> Math.exp(-square(x / cutoff[0]) - square(y / cutoff[1]) - square(z / cutoff[2])));
        Field smooth = Spectra.apply(
                space.domain().isUniform()
                        ? space.multiplier(gaussian)
                        : Modes.unconstrained(space).multiplier(gaussian),
                Fields.noise(space, seed));
        double[] envelope = modulus(wave);
        double[] product = new double[space.size()];
        for (int c = 0; c < space.components(); c++) {
            double[] values = smooth.values(c);
            // Unlike |u|, its square is smooth at a node.
            Arrays.setAll(product, i -> values[i] * square(envelope[i]));
            smooth.setValues(c, product);
        }
        return smooth.scale(1 / smooth.norm());
    }

    /** Returns the root of the sum of the squares of all the components at each point. */
    public static double[] modulus(Field u) {
        double[] modulus = new double[u.space().size()];
        for (int c = 0; c < u.space().components(); c++) {
            double[] values = u.values(c);
            Arrays.setAll(modulus, i -> modulus[i] + square(values[i]));
        }
        Arrays.setAll(modulus, i -> Math.sqrt(modulus[i]));
        return modulus;
    }

    /** Returns the root mean square of the harmonics along an axis, the constant one apart. */
    private static double typicalHarmonic(Field wave, int axis) {
        double power = FIRST_HARMONIC * wave.dot(wave);
        double moment = power;
        for (int field = 0; field < wave.space().fields(); field++) {
            double[] amplitudes = Spectra.amplitudes(wave, field, axis);
            for (int m = 1; m < amplitudes.length; m++) {
                power += square(amplitudes[m]);
                moment += square(m * amplitudes[m]);
            }
        }
        return Math.sqrt(moment / power);
    }

    private static double square(double x) {
        return x * x;
    }
}
