package solitary.equations.formula;

import java.util.List;

/** The ways in which people spell one name. */
final class Spelling {
    /** The names of the Greek letters, in the order of their code points. */
    private static final List<String> GREEK = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");

    /** Look-alikes, such as the micro and ohm signs, each followed by the letter that it stands for. */
    private static final String VARIANTS = "\u00b5μϵεϑθϕφϱρϰκ\u2126Ω\u2206Δ";

    private Spelling() {}

    static boolean startsName(char c) {
        return Character.isLetter(c) || c == '_' || c == '\u2206';
    }

    static boolean continuesName(char c) {
        return startsName(c) || isDigit(c) || (c >= '₀' && c <= '₉');
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isName(String text) {
        for (int i = 1; i < text.length(); i++) {
            if (!continuesName(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty() && startsName(text.charAt(0));
    }

    /** Spells out Greek letters and subscripts: {@code μ₁} is {@code mu1}. */
    static String canonical(String name) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            int variant = VARIANTS.indexOf(name.charAt(i));
            char c = variant < 0 ? name.charAt(i) : VARIANTS.charAt(variant | 1);
            if (c >= 'α' && c <= 'ω') {
                plain.append(GREEK.get(c - 'α'));
            } else if (c >= 'Α' && c <= 'Ω') {
                String letter = GREEK.get(c - 'Α');
                plain.append(Character.toUpperCase(letter.charAt(0))).append(letter, 1, letter.length());
            } else {
                plain.append(c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c);
            }
        }
        return plain.toString();
    }
}
