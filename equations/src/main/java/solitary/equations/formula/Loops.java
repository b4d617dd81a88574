package solitary.equations.formula;

import java.util.Arrays;

/** The hot loops of a {@link Program}. Each uses one index for all its arrays, which the JIT needs to vectorise it. */
final class Loops {
    /**
     * Negative powers and logarithms of the field stop growing here, so that their product with a vanishing field, as in
     * {@code u*log(u^2)} or the derivative of {@code abs(u)*u}, is zero. Three such factors still do not overflow.
     */
    private static final double CEILING = 1e100;

    private static final int HIGHEST_MULTIPLIED_POWER = 16;

    private Loops() {}

    static void affine(double s, double[] a, double t, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = s * a[i] + t;
        }
    }

    static void sum(double s, double[] a, double t, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = s * a[i] + t * b[i];
        }
    }

    static void product(double s, double[] a, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = s * (a[i] * b[i]);
        }
    }

    static void productSum(double s, double[] a, double[] b, double t, double[] c, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = s * (a[i] * b[i]) + t * c[i];
        }
    }

    /** Returns the index of the first value that is not finite, or -1. */
    static int firstNotFinite(double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Double.isFinite(a[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Raises the values {@code a} of a base to a power; {@code out} is another array. */
    static void power(Node base, double[] a, double exponent, double[] out, int from, int to) {
        // An exponent such as p/q is computed with a reciprocal, and may miss a whole number by a rounding error.
        double halves = Math.rint(2 * exponent);
        double p = Math.abs(2 * exponent - halves) <= 2 * Math.ulp(halves) ? halves / 2 : exponent;
        if (2 * p == halves && Math.abs(p) <= HIGHEST_MULTIPLIED_POWER) {
            multiplyOut(a, (int) Math.abs(halves), out, from, to);
            if (p < 0) {
                invert(out, from, to);
            }
        } else {
            for (int i = from; i < to; i++) {
                out[i] = Math.pow(a[i], p);
            }
        }
        if (p != Math.rint(p) && isField(base)) {
            for (int i = from; i < to; i++) {
                out[i] = a[i] < 0 ? 0 : out[i];
            }
        }
        if (p < 0 && base.level >= Node.FIELD) {
            clamp(out, from, to);
        }
    }

    /** Tells whether a node is a multiple of the field itself, whose tails round-off takes below zero. */
    private static boolean isField(Node node) {
        return (node.op == Op.MULTIPLY && node.first().level < Node.FIELD)
                ? isField(node.second())
                : node.op == Op.FIELD;
    }

    private static void multiplyOut(double[] a, int halves, double[] out, int from, int to) {
        int remaining = halves / 2;
        if (halves % 2 == 1) {
            root(a, out, from, to);
        } else if (remaining >= 3) {
            cube(a, out, from, to);
            remaining -= 3;
        } else if (remaining == 1) {
            System.arraycopy(a, from, out, from, to - from);
            remaining = 0;
        } else if (remaining == 2) {
            product(1, a, a, out, from, to);
            remaining = 0;
        } else {
            Arrays.fill(out, from, to, 1);
        }
        for (; remaining > 0; remaining--) {
            product(1, a, out, out, from, to);
        }
    }

    private static void root(double[] a, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }

    private static void cube(double[] a, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a[i] * a[i] * a[i];
        }
    }

    private static void invert(double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] = 1 / a[i];
        }
    }

    private static void clamp(double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] = Math.max(-CEILING, Math.min(CEILING, a[i]));
        }
    }

    static void function(Node node, double[] a, double[] b, double[] out, int from, int to) {
        Op op = node.op;
        if (op == Op.ABS) {
            for (int i = from; i < to; i++) {
                out[i] = Math.abs(a[i]);
            }
        } else if (op == Op.LOG && node.level >= Node.FIELD) {
            boolean signless = isField(node.first());
            for (int i = from; i < to; i++) {
                out[i] = Math.log(signless || a[i] >= 0 ? Math.max(Math.abs(a[i]), 1 / CEILING) : a[i]);
            }
        } else {
            for (int i = from; i < to; i++) {
                out[i] = node.compute(a[i], b[i]);
            }
            if (op == Op.POWER && node.first().level >= Node.FIELD) {
                clamp(out, from, to);
            }
        }
    }
}
