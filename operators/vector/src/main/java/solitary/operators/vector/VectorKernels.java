package solitary.operators.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import solitary.operators.fourier.rows.RowKernels;

/** Row kernels on the Vector API. They round as the plain loops do, and run on into the rows' padding. */
final class VectorKernels implements RowKernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    /** Tells whether the processor has vectors of doubles; without them the API is emulated, very slowly. */
    static boolean accelerated() {
        return SPECIES.length() > 1;
    }

    @Override
    public void scale(double[] a, double factor, int width) {
        for (int i = 0; i < width; i += SPECIES.length()) {
            DoubleVector.fromArray(SPECIES, a, i).mul(factor).intoArray(a, i);
        }
    }

    @Override
    public void butterfly(double[] a, double[] b, double weight, int width) {
        for (int i = 0; i < width; i += SPECIES.length()) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, b, i);
            x.add(y).intoArray(a, i);
            x.sub(y.mul(weight)).intoArray(b, i);
        }
    }

    @Override
    public void rotate(double[] a, double[] b, double tan, double sin, int width) {
        for (int i = 0; i < width; i += SPECIES.length()) {
            DoubleVector y = DoubleVector.fromArray(SPECIES, b, i);
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, i).sub(y.mul(tan));
            y = y.add(x.mul(sin));
            x.sub(y.mul(tan)).intoArray(a, i);
            y.intoArray(b, i);
        }
    }

    @Override
    public void merge(double[] a, double[] b, double[] c, double[] d, double tan, double sin, double sign, int width) {
        for (int i = 0; i < width; i += SPECIES.length()) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, b, i);
            DoubleVector w = DoubleVector.fromArray(SPECIES, d, i);
            DoubleVector z = DoubleVector.fromArray(SPECIES, c, i).sub(w.mul(tan));
            w = w.add(z.mul(sin));
            z = z.sub(w.mul(tan));
            x.add(z).intoArray(a, i);
            y.add(w).intoArray(b, i);
            x.sub(z).intoArray(c, i);
            w.sub(y).mul(sign).intoArray(d, i);
        }
    }

    @Override
    public void split(double[] a, double[] b, double[] c, double[] d, double tan, double sin, int width) {
        for (int i = 0; i < width; i += SPECIES.length()) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, b, i);
            DoubleVector z = DoubleVector.fromArray(SPECIES, c, i);
            DoubleVector w = DoubleVector.fromArray(SPECIES, d, i);
            x.add(z).intoArray(a, i);
            y.sub(w).intoArray(b, i);
            DoubleVector imaginary = y.add(w);
            DoubleVector real = x.sub(z).add(imaginary.mul(tan));
            imaginary = imaginary.sub(real.mul(sin));
            real.add(imaginary.mul(tan)).intoArray(c, i);
            imaginary.intoArray(d, i);
        }
    }
}
