package solitary.equations.formula;

import java.util.regex.Pattern;
import solitary.equations.formula.Token.Kind;
import solitary.spi.Names;

/** Decides whether two values that stand side by side, as in print, can only be a product. */
final class Juxtaposition {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    /** What the first of the two values is the end of. */
    enum After {
        FACTOR,
        /** In {@code a/2b}, {@code b} may belong to the divisor. It hardly does in {@code 1/2 b}. */
        DIVISOR,
        FRACTION,
        /** In {@code |u|^2p}, {@code p} may belong to the exponent. A field does not. */
        EXPONENT,
        /** In {@code ∂x u v}, the derivative may be that of the product. */
        OPERAND
    }

    private Juxtaposition() {}

    static RuntimeException mistake(String text, Token first, Token second, After after, Scope scope) {
        String left = text.substring(first.start(), first.end());
        String cause = "an operator is missing between '" + left + "' and '"
                + text.substring(second.start(), second.end()) + "'";
        Place gap = new Place(text, first.end());
        if (second.kind() == Kind.OPEN
                && (first.kind() == Kind.PRIMES
                        || (first.kind() == Kind.NAME && mayBeArgument(text, first, second, scope)))) {
            return gap.error(
                    "what stands before this bracket is not a function; a product needs its *, and a formula cannot be evaluated at another point");
        }
        boolean spaced = second.start() > first.end();
        boolean product = switch (after) {
            case FACTOR -> first.kind() != Kind.NUMBER || second.kind() != Kind.NUMBER;
            case FRACTION -> spaced;
            case EXPONENT -> spaced || scope.holdsField(second.name());
            case DIVISOR, OPERAND -> false;
        };
        return product
                ? gap.mend(cause, second.start() - first.end(), "*")
                : gap.error(cause + "; put a * there, and brackets around what belongs together");
    }

    /** In {@code V(x - 1)}, {@code u(0)} and {@code y(x)} the bracket may hold an argument, but not in {@code u(1 - u)}. */
    private static boolean mayBeArgument(String text, Token name, Token opening, Scope scope) {
        int close = Brackets.partner(text, opening.start());
        String inside = text.substring(opening.end(), close < 0 ? text.length() : close);
        if (scope.holdsField(name.name()) || !scope.coordinatesOf(name.name()).isEmpty()) {
            boolean plainField = scope.holdsField(name.name()) || Scope.isBuiltIn(name.name());
            return !plainField
                    || NAME.matcher(inside).results().noneMatch(word -> scope.holdsField(Names.plain(word.group())));
        }
        return inside.matches("\\s*([xyzrt,\\s]+|\\d+)\\s*");
    }
}
