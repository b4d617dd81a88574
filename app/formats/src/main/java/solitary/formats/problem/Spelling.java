package solitary.formats.problem;

import java.text.Normalizer;

/** The plain spelling of names that were typed with Greek letters or subscripts. */
final class Spelling {
    private static final String GREEK = "αβγδεζηθικλμνξοπρςστυφχψω";
    private static final String NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi"
            + " omicron pi rho sigma sigma tau upsilon phi chi psi omega";

    private Spelling() {}

    /** Returns a name as formulas know it: {@code μ₁} is {@code mu1}, and {@code Ω} is {@code Omega}. */
    static String plain(String name) {
        boolean ascii = true;
        for (int at = 0; at < name.length(); at++) {
            ascii &= name.charAt(at) < 0x80;
        }
        if (ascii) {
            return name;
        }
        String normal = Normalizer.normalize(name, Normalizer.Form.NFKC).replace('∆', 'Δ');
        String[] names = NAMES.split(" ", -1);
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < normal.length(); at++) {
            char letter = normal.charAt(at);
            int index = GREEK.indexOf(Character.toLowerCase(letter));
            if (index < 0) {
                plain.append(letter);
            } else {
                char first = names[index].charAt(0);
                plain.append(Character.isUpperCase(letter) ? Character.toUpperCase(first) : first)
                        .append(names[index].substring(1));
            }
        }
        return plain.toString();
    }
}
