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

    // Written out, because vectors that pass through a method of ours may be boxed.
    @Override
    public void mergeTwice(double[][] rows, int[] at, double[] turns, int width) {
        double[] r0 = rows[at[0]];
        double[] r1 = rows[at[1]];
        double[] r2 = rows[at[2]];
        double[] r3 = rows[at[3]];
        double[] r4 = rows[at[4]];
        double[] r5 = rows[at[5]];
        double[] r6 = rows[at[6]];
        double[] r7 = rows[at[7]];
        double tan0 = turns[0];
        double sin0 = turns[1];
        double tan1 = turns[2];
        double sin1 = turns[3];
        double tan2 = turns[4];
        double sin2 = turns[5];
        for (int i = 0; i < width; i += SPECIES.length()) {
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, r0, i);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, r1, i);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, r2, i);
            DoubleVector x3 = DoubleVector.fromArray(SPECIES, r3, i);
            DoubleVector x4 = DoubleVector.fromArray(SPECIES, r4, i);
            DoubleVector x5 = DoubleVector.fromArray(SPECIES, r5, i);
            DoubleVector x6 = DoubleVector.fromArray(SPECIES, r6, i);
            DoubleVector x7 = DoubleVector.fromArray(SPECIES, r7, i);
            x2 = x2.sub(x3.mul(tan0));
            x3 = x3.add(x2.mul(sin0));
            x2 = x2.sub(x3.mul(tan0));
            x6 = x6.sub(x7.mul(tan0));
            x7 = x7.add(x6.mul(sin0));
            x6 = x6.sub(x7.mul(tan0));
            DoubleVector y0 = x0.add(x2);
            DoubleVector y1 = x1.add(x3);
            DoubleVector y2 = x0.sub(x2);
            DoubleVector y3 = x3.sub(x1);
            DoubleVector y4 = x4.add(x6);
            DoubleVector y5 = x5.add(x7);
            DoubleVector y6 = x4.sub(x6);
            DoubleVector y7 = x7.sub(x5);
            y4 = y4.sub(y5.mul(tan1));
            y5 = y5.add(y4.mul(sin1));
            y4 = y4.sub(y5.mul(tan1));
            y0.add(y4).intoArray(r0, i);
            y1.add(y5).intoArray(r1, i);
            y0.sub(y4).intoArray(r4, i);
            y5.sub(y1).intoArray(r5, i);
            y6 = y6.sub(y7.mul(tan2));
            y7 = y7.add(y6.mul(sin2));
            y6 = y6.sub(y7.mul(tan2));
            y2.add(y6).intoArray(r2, i);
            y3.add(y7).intoArray(r3, i);
            y2.sub(y6).intoArray(r6, i);
            y7.sub(y3).intoArray(r7, i);
        }
    }

    @Override
    public void splitTwice(double[][] rows, int[] at, double[] turns, int width) {
        double[] r0 = rows[at[0]];
        double[] r1 = rows[at[1]];
        double[] r2 = rows[at[2]];
        double[] r3 = rows[at[3]];
        double[] r4 = rows[at[4]];
        double[] r5 = rows[at[5]];
        double[] r6 = rows[at[6]];
        double[] r7 = rows[at[7]];
        double tan0 = turns[0];
        double sin0 = turns[1];
        double tan1 = turns[2];
        double sin1 = turns[3];
        double tan2 = turns[4];
        double sin2 = turns[5];
        for (int i = 0; i < width; i += SPECIES.length()) {
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, r0, i);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, r1, i);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, r2, i);
            DoubleVector x3 = DoubleVector.fromArray(SPECIES, r3, i);
            DoubleVector x4 = DoubleVector.fromArray(SPECIES, r4, i);
            DoubleVector x5 = DoubleVector.fromArray(SPECIES, r5, i);
            DoubleVector x6 = DoubleVector.fromArray(SPECIES, r6, i);
            DoubleVector x7 = DoubleVector.fromArray(SPECIES, r7, i);
            DoubleVector y0 = x0.add(x4);
            DoubleVector y1 = x1.sub(x5);
            DoubleVector y4 = x0.sub(x4);
            DoubleVector y5 = x1.add(x5);
            y4 = y4.add(y5.mul(tan1));
            y5 = y5.sub(y4.mul(sin1));
            y4 = y4.add(y5.mul(tan1));
            DoubleVector y2 = x2.add(x6);
            DoubleVector y3 = x3.sub(x7);
            DoubleVector y6 = x2.sub(x6);
            DoubleVector y7 = x3.add(x7);
            y6 = y6.add(y7.mul(tan2));
            y7 = y7.sub(y6.mul(sin2));
            y6 = y6.add(y7.mul(tan2));
            y0.add(y2).intoArray(r0, i);
            y1.sub(y3).intoArray(r1, i);
            x2 = y0.sub(y2);
            x3 = y1.add(y3);
            x2 = x2.add(x3.mul(tan0));
            x3 = x3.sub(x2.mul(sin0));
            x2 = x2.add(x3.mul(tan0));
            x2.intoArray(r2, i);
            x3.intoArray(r3, i);
            y4.add(y6).intoArray(r4, i);
            y5.sub(y7).intoArray(r5, i);
            x6 = y4.sub(y6);
            x7 = y5.add(y7);
            x6 = x6.add(x7.mul(tan0));
            x7 = x7.sub(x6.mul(sin0));
            x6 = x6.add(x7.mul(tan0));
            x6.intoArray(r6, i);
            x7.intoArray(r7, i);
        }
    }
}
