package solitary.app.command.reproduce;

import solitary.spi.internal.Numbers;

/**
 * What the paper says of one figure, as a range that ours can be held against.
 *
 * @param words the paper's figure
 * @param low the least value that agrees with it
 * @param high the greatest
 * @param stated the value that the paper gives, or NaN if it gives none
 */
record Claim(String words, double low, double high, double stated) {
    /** A count or a ratio agrees with the paper's within this part of it. */
    static final double CLOSE = 0.1;

    /** The paper gives no figure. */
    static final Claim NONE = new Claim("", Double.NaN, Double.NaN, Double.NaN);

    /** A run that does not reach the wave takes infinitely many iterations. */
    static final Claim FAILS = between("fails", Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    static final Claim CONVERGES = between("converges", 0, Double.MAX_VALUE);

    /** A figure that rests on a count, which any change of the grid moves a little. */
    static Claim near(String words, double value) {
        return new Claim(words, (1 - CLOSE) * value, (1 + CLOSE) * value, value);
    }

    static Claim count(int count) {
        return near(Integer.toString(count), count);
    }

    static Claim about(int count) {
        return near("about " + count, count);
    }

    /** A number that agrees within one unit of its last decimal, or exactly if it is whole. */
    static Claim printed(String digits) {
        double value = Double.parseDouble(digits);
        double unit = digits.contains(".") ? Math.pow(10, digits.indexOf('.') + 1 - digits.length()) : 0;
        return new Claim(digits, value - unit, value + unit, value);
    }

    static Claim between(String words, double low, double high) {
        return new Claim(words, low, high, Double.NaN);
    }

    /** Says how our value stands to the paper's; nothing if the paper has none. */
    String verdict(double ours) {
        if (words.isEmpty()) {
            return "";
        }
        if (ours >= low && ours <= high) {
            return "agrees";
        }
        double percent = 100 * (ours / stated - 1);
        return Double.isFinite(percent)
                ? "differs: " + Numbers.format(Math.abs(percent), 2) + (percent > 0 ? "% more" : "% less")
                : "differs";
    }
}
