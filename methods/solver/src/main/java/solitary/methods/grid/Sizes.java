package solitary.methods.grid;

/** Convenient sizes for a grid. */
public final class Sizes {
    private Sizes() {}

    /** Returns the least number of points that is at least this, divisible by 8, and quick to transform. */
    public static int fast(double atLeast) {
        for (int n = 8 * (int) Math.max(1, Math.ceil(Math.min(atLeast, 1e9) / 8 - 1e-9)); ; n += 8) {
            int rest = n % 5 == 0 ? n / 5 : n;
            while (rest % 3 == 0) {
                rest /= 3;
            }
            if (Integer.bitCount(rest) == 1) {
                return n;
            }
        }
    }

    /** Rounds a length up to two significant digits. */
    public static double round(double length) {
        int exponent = (int) Math.floor(Math.log10(length)) - 1;
        return Double.parseDouble((int) Math.ceil(length / Math.pow(10, exponent) - 1e-9) + "e" + exponent);
    }
}
