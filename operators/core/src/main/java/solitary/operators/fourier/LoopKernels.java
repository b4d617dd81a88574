package solitary.operators.fourier;

import solitary.operators.fourier.rows.RowKernels;

/**
 * Row kernels as plain loops, in the shape that HotSpot turns into vector instructions on Java 17 and 25. It needs one
 * index for all arrays, a body smaller than a radix-4 butterfly, and no value that enters two operations of one kind.
 * The usual rotation breaks the last rule, and runs 2.5 times as slowly as three shears whenever it stays scalar.
 */
final class LoopKernels implements RowKernels {
    @Override
    public void scale(double[] a, double factor, int width) {
        for (int i = 0; i < width; i++) {
            a[i] *= factor;
        }
    }

    @Override
    public void butterfly(double[] a, double[] b, double weight, int width) {
        for (int i = 0; i < width; i++) {
            double x = a[i];
            double y = b[i];
            a[i] = x + y;
            b[i] = x - y * weight;
        }
    }

    @Override
    public void rotate(double[] a, double[] b, double tan, double sin, int width) {
        for (int i = 0; i < width; i++) {
            double x = a[i];
            double y = b[i];
            x -= y * tan;
            y += x * sin;
            a[i] = x - y * tan;
            b[i] = y;
        }
    }

    @Override
    public void merge(double[] a, double[] b, double[] c, double[] d, double tan, double sin, double sign, int width) {
        for (int i = 0; i < width; i++) {
            double x = a[i];
            double y = b[i];
            double z = c[i];
            double w = d[i];
            z -= w * tan;
            w += z * sin;
            z -= w * tan;
            a[i] = x + z;
            b[i] = y + w;
            c[i] = x - z;
            d[i] = (w - y) * sign;
        }
    }

    @Override
    public void split(double[] a, double[] b, double[] c, double[] d, double tan, double sin, int width) {
        for (int i = 0; i < width; i++) {
            double x = a[i];
            double y = b[i];
            double z = c[i];
            double w = d[i];
            double real = x - z;
            double imaginary = y + w;
            a[i] = x + z;
            b[i] = y - w;
            real += imaginary * tan;
            imaginary -= real * sin;
            c[i] = real + imaginary * tan;
            d[i] = imaginary;
        }
    }
}
