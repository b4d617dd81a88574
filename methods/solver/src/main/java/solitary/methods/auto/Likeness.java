package solitary.methods.auto;

import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Space;

/** What a guess says about the wave that is wanted, and how far a wave agrees. */
final class Likeness {
    private Likeness() {}

    /** Tells whether each component keeps one sign, apart from the nodes that its parity forces. */
    static boolean isSimple(Field guess, Symmetry symmetry) {
        Space space = guess.space();
        double[] scratch = new double[space.size()];
        for (int c = 0; c < space.components(); c++) {
            int component = c;
            double[] values = guess.values(c);
            double[] lobes = space.tabulate((x, y, z) -> lobe(symmetry, space, component, 0, x)
                    * lobe(symmetry, space, component, 1, y)
                    * lobe(symmetry, space, component, 2, z));
            for (int i = 0; i < scratch.length; i++) {
                scratch[i] = Math.abs(values[i]);
            }
            if (Math.abs(space.integral(values, scratch, lobes)) < 0.9 * space.integral(values, values)) {
                return false;
            }
        }
        return true;
    }

    private static double lobe(Symmetry symmetry, Space space, int component, int axis, double coordinate) {
        return axis < space.grid().dimensions() && symmetry.isOdd(component, axis) ? Math.signum(coordinate) : 1;
    }

    /**
     * Returns the mean cosine of the phase between a wave and a guess, up to a constant phase: 1 if they have the same
     * nodes and vorticity, whatever their widths. It is the worst over the fields, and over weighting by the one or the
     * other; a field that has vanished from the wave gives 0.
     */
    static double of(Field wave, Field guess) {
        Space space = guess.space();
        double worst = 1;
        for (int field = 0; field < space.fields(); field++) {
            if (Fields.dot(guess, guess, field) > 0) {
                worst = Math.min(worst, agreement(wave, guess, field));
            }
        }
        return worst;
    }

    private static double agreement(Field wave, Field guess, int field) {
        Space space = guess.space();
        int first = Fields.parts(space) * field;
        double[] zero = new double[space.size()];
        double[] a = wave.values(first);
        double[] b = space.isComplex() ? wave.values(first + 1) : zero;
        double[] p = guess.values(first);
        double[] q = space.isComplex() ? guess.values(first + 1) : zero;
        double noise = 1e-18 / space.grid().volume();
        double waveNoise = noise * Fields.dot(wave, wave, field);
        double guessNoise = noise * Fields.dot(guess, guess, field);
        double[][] weights = new double[2][space.size()];
        double[] cosine = new double[space.size()];
        double[] sine = new double[space.size()];
        for (int i = 0; i < cosine.length; i++) {
            double waveSquare = a[i] * a[i] + b[i] * b[i];
            double guessSquare = p[i] * p[i] + q[i] * q[i];
            if (waveSquare > waveNoise && guessSquare > guessNoise) {
                double inverse = 1 / Math.sqrt(waveSquare * guessSquare);
                cosine[i] = (a[i] * p[i] + b[i] * q[i]) * inverse;
                sine[i] = (b[i] * p[i] - a[i] * q[i]) * inverse;
                weights[0][i] = waveSquare;
                weights[1][i] = guessSquare;
            }
        }
        double worst = 1;
        for (double[] weight : weights) {
            double mean =
                    Math.hypot(space.integral(weight, cosine), space.integral(weight, sine)) / space.integral(weight);
            worst = Math.min(worst, mean >= 0 ? mean : 0);
        }
        return worst;
    }
}
