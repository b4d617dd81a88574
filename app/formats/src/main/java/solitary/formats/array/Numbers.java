package solitary.formats.array;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Collects numbers as programs print them: real or complex, with Fortran's exponents or a typeset minus. */
final class Numbers {
    private static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?\\d*+\\.\\d++)([+-]\\d{3})");
    private static final int LONGEST_QUOTED = 40;

    private final DoubleStream.Builder real = DoubleStream.builder();
    private final DoubleStream.Builder imaginary = DoubleStream.builder();
    private boolean complex;
    private int count;

    /** Returns the real part, and the imaginary part if there is one; null if the text is no number. */
    static double @Nullable [] parse(String text) {
        String word = text.replace('\u2212', '-').replace('\u2013', '-');
        if (word.startsWith("(") && word.endsWith(")")) {
            word = word.substring(1, word.length() - 1).strip();
            int comma = word.indexOf(',');
            if (comma >= 0) {
                return pair(
                        word.substring(0, comma).strip(),
                        word.substring(comma + 1).strip());
            }
            if (!word.endsWith("j")) { // In accounts, brackets make a number negative.
                return null;
            }
        }
        if (word.endsWith("i") || word.endsWith("j")) {
            return sum(word.substring(0, word.length() - 1).replace("+-", "-"));
        }
        Double value = real(word);
        return value == null ? null : new double[] {value};
    }

    private static double @Nullable [] sum(String terms) {
        for (int i = terms.length() - 1; i > 0; i--) {
            if ("+-".indexOf(terms.charAt(i)) >= 0 && "eEdD".indexOf(terms.charAt(i - 1)) < 0) {
                return pair(terms.substring(0, i), terms.substring(i));
            }
        }
        return pair("0", terms);
    }

    private static double @Nullable [] pair(String first, String second) {
        Double real = real(first);
        Double imaginary = real(second);
        return real == null || imaginary == null ? null : new double[] {real, imaginary};
    }

    private static @Nullable Double real(String word) {
        if (word.isEmpty() || "0123456789.".indexOf(word.charAt(word.length() - 1)) < 0) {
            return switch (word.toLowerCase(Locale.ROOT)) {
                case "nan", "+nan", "-nan", "na" -> Double.NaN;
                case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
                case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
                default -> null;
            };
        }
        try {
            return Double.valueOf(word.replace('D', 'e').replace('d', 'e'));
        } catch (NumberFormatException notPlain) {
            Matcher fortran = BARE_EXPONENT.matcher(word); // It drops the letter to make room for a third digit.
            return fortran.matches() ? Double.valueOf(fortran.group(1) + "e" + fortran.group(2)) : null;
        }
    }

    /** Returns a cell as a message quotes it. */
    static String quote(String cell) {
        return "'"
                + (cell.length() > LONGEST_QUOTED ? cell.substring(0, LONGEST_QUOTED) + "..." : cell)
                        .replaceAll("\\p{Cntrl}", "?")
                + "'";
    }

    /** Adds a value that {@link #parse} returned. */
    void add(double[] value) {
        complex |= value.length > 1;
        real.add(value[0]);
        imaginary.add(value.length > 1 ? value[1] : 0);
        count++;
    }

    int count() {
        return count;
    }

    /** Ends the collecting. */
    Block block(List<Integer> shape, boolean columnMajor) {
        double[] first = real.build().toArray();
        return complex
                ? Block.of(shape, columnMajor, first, imaginary.build().toArray())
                : Block.of(shape, columnMajor, first);
    }
}
