package solitary.spi.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Numbers for people to read, the same under every locale. */
public final class Numbers {
    /** From this power of ten up, a number gets an exponent unless all its digits are significant. */
    private static final int LARGE = 7;

    /** Below this power of ten, a number gets an exponent, since leading zeros are hard to count. */
    private static final int SMALL = -3;

    private Numbers() {}

    /** Rounds to some significant digits and drops trailing zeros; only very small and large numbers get an exponent. */
    public static String format(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal rounded = new BigDecimal(number, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= SMALL && exponent < Math.max(digits, LARGE)
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Formats several numbers, with a separator between them. */
    public static String join(List<? extends Number> numbers, int digits, String separator) {
        List<String> texts = new ArrayList<>();
        for (Number number : numbers) {
            texts.add(format(number.doubleValue(), digits));
        }
        return String.join(separator, texts);
    }

    /** Formats named numbers, as in {@code mu = 4.95, V0 = 4}. */
    public static String named(Map<String, Double> numbers, int digits) {
        List<String> texts = new ArrayList<>();
        for (Map.Entry<String, Double> entry : numbers.entrySet()) {
            texts.add(entry.getKey() + " = " + format(entry.getValue(), digits));
        }
        return String.join(", ", texts);
    }
}
