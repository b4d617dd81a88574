package solitary.equations.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import solitary.equations.formula.Juxtaposition.After;
import solitary.equations.formula.Token.Kind;

/**
 * A token that cannot stand where the parser has met it, and the errors that explain why.
 *
 * @param previous the token before it
 * @param after what that token is the end of
 */
record Misplaced(String text, Scope scope, Token previous, Token token, After after) {
    private static final Pattern POWER_BEFORE_ARGUMENT = Pattern.compile("(\\^[2-9]|[²³⁴]) *(?=\\()");

    private Place place() {
        return new Place(text, token.start());
    }

    boolean isDecimalComma() {
        return previous.kind() == Kind.NUMBER
                && previous.end() == token.start()
                && token.end() < text.length()
                && Spelling.isDigit(text.charAt(token.end()));
    }

    /** Explains a token that stands where an operator or the end should. */
    RuntimeException explained() {
        return switch (token.kind()) {
            case COMMA -> comma();
            case CLOSE, CLOSE_BRACE -> place().error("this '" + text.charAt(token.start()) + "' closes no bracket");
            case OPEN_BRACE -> bracesForBrackets();
            case EQUALS -> place().error("'=' may stand only once, and only in an equation");
            case PRIMES, SUPERSCRIPT, POWER -> place().error("put what stands before this in brackets");
            default -> missingOperator();
        };
    }

    /** In print, the power of a function stands before its argument, as in {@code sech^2(x)}. */
    RuntimeException missingArgument(Token name) {
        String cause = "'" + name.name() + "' is a function, so its argument follows in brackets";
        Matcher power = POWER_BEFORE_ARGUMENT.matcher(text).region(token.start(), text.length());
        int close = power.lookingAt() ? Brackets.partner(text, power.end()) : -1;
        if (close < 0
                || !text.substring(close + 1).matches("(?s)(?!\\s*(\\^|\\*\\*)|[_'²³\\d]).*")
                || Functions.isAdditive(name.name())) {
            return new Place(text, name.start()).error(cause + ", as in " + name.name() + "(x)");
        }
        return new Place(text, name.end())
                .mend(
                        cause,
                        close + 1 - name.end(),
                        text.substring(power.end(), close + 1) + power.group().strip());
    }

    private RuntimeException comma() {
        if (!isDecimalComma()) {
            return place().error("a comma only separates the arguments of a function");
        }
        return text.substring(previous.start()).matches("(?s)[1-9]\\d{0,2},\\d{3}(\\D.*)?")
                ? place().error("this comma may mark decimals or thousands; use a point, or leave it out")
                : place().mend("a decimal comma is ambiguous", 1, ".");
    }

    RuntimeException bracesForBrackets() {
        int close = Brackets.partner(text, token.start());
        return close < 0
                ? place().error("this '{' is never closed")
                : place().mend(
                                "only round brackets group",
                                close + 1 - token.start(),
                                "(" + text.substring(token.end(), close) + ")");
    }

    private RuntimeException missingOperator() {
        if (token.kind() == Kind.BAR && text.indexOf('|', token.end()) < 0) {
            return place().error("this '|' has no partner");
        }
        if (scope.isSubscript(token.name())) {
            return place().error("a subscript may follow only a field or a bracket, as in u_x^2 or (u^2)_x");
        }
        return Juxtaposition.mistake(text, previous, token, after, scope);
    }
}
