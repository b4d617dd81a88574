package solitary.spi;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The plain spelling of a name, and suggestions for a misspelt one. */
public final class Names {
    /** The names of the Greek letters, in the order of their code points. */
    private static final List<String> GREEK = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");

    /** Look-alikes, such as the micro and ohm signs, each followed by the letter that it stands for. */
    private static final String VARIANTS = "\u00b5μϵεϑθϕφϱρϰκ\u2126Ω\u2206Δ";

    private Names() {}

    /** Spells out Greek letters and subscripts: {@code μ₁} is {@code mu1}. */
    public static String plain(String name) {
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

    /** Returns the known name with the fewest edits from this one, if it is near enough to be a likely slip. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String nearest = null;
        int least = Math.max(2, name.length() / 3) + 1;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) < least) {
                int edits = edits(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (edits < least && edits < Math.max(name.length(), candidate.length())) {
                    least = edits;
                    nearest = candidate;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Returns a message that rejects a name of some kind, with the nearest known name and a list of them all. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String hint = nearest(name, known)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse(".");
        String choices = known.isEmpty() ? " There are none." : " Known: " + String.join(", ", known) + ".";
        return "unknown " + kind + " '" + name + "'" + hint + choices;
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
