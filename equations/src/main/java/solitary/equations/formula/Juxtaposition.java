package solitary.equations.formula;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import solitary.equations.formula.Token.Kind;

/** Finds the products that a formula writes as in print, without a sign, so that one message can mend them all. */
final class Juxtaposition {
    private static final Set<Kind> STARTS_VALUE =
            EnumSet.of(Kind.NUMBER, Kind.IMAGINARY, Kind.NAME, Kind.OPEN, Kind.BAR, Kind.LAPLACIAN);
    private static final Set<Kind> ENDS_VALUE =
            EnumSet.of(Kind.NUMBER, Kind.IMAGINARY, Kind.NAME, Kind.CLOSE, Kind.SUPERSCRIPT, Kind.PRIMES);

    private Juxtaposition() {}

    /** Returns the text from an offset on, with a {@code *} between each two values that stand side by side. */
    static String spelledOut(String text, int from, Predicate<String> isDeclared) {
        StringBuilder mended = new StringBuilder();
        Lexer lexer = new Lexer(text, isDeclared);
        int copied = from;
        int openBars = 0;
        boolean afterValue = false;
        Token previous = new Token(Kind.END, 0, 0, "", 0);
        for (Token token = lexer.next(); token.kind() != Kind.END; token = lexer.next()) {
            boolean closesBar = token.kind() == Kind.BAR && afterValue && openBars > 0;
            if (token.kind() == Kind.BAR) {
                openBars += closesBar ? -1 : 1;
            }
            boolean startsValue = STARTS_VALUE.contains(token.kind()) && !closesBar;
            if (afterValue && startsValue && previous.end() >= from && !isCall(text, previous, token, isDeclared)) {
                mended.append(text, copied, previous.end()).append('*');
                copied = token.start();
            }
            boolean function = Functions.arity(token.name()) > 0 && !isDeclared.test(token.name());
            afterValue = closesBar || (ENDS_VALUE.contains(token.kind()) && !function);
            previous = token;
        }
        return mended.append(text, copied, text.length()).toString();
    }

    /** Tells whether a bracket may be meant to hold an argument, as in {@code V(x)} or after an unknown function. */
    private static boolean isCall(String text, Token name, Token next, Predicate<String> isDeclared) {
        return name.kind() == Kind.NAME
                && next.kind() == Kind.OPEN
                && (!isDeclared.test(name.name()) || text.startsWith("(x)", next.start()));
    }
}
