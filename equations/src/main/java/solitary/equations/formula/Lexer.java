package solitary.equations.formula;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import solitary.equations.formula.Token.Kind;
import solitary.spi.Names;

/** Splits a formula into tokens, accepting the spellings of NumPy, MATLAB and print. */
final class Lexer {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final List<String> LIBRARY_PREFIXES = List.of("np.", "numpy.", "math.");
    private static final List<String> LAPLACIANS = List.of("∇²", "∇^2", "∇**2");

    private static final Pattern BRACED = Pattern.compile("\\{([\\p{L}\\d ]+)}");
    private static final String ORDER = "(?:\\^|\\*\\*)(?:\\d+|\\{\\d+})|[²³⁴⁵⁶]";
    private static final Pattern PARTIAL = Pattern.compile("∂(?<before>" + ORDER
            + ")?_?(?:\\{(?=[xyzt]+}))?(?<axes>[xyzt]+)(?:(?<=\\{.{1,9})})?(?<after>" + ORDER + ")?");

    private final String text;
    private final Predicate<String> isDeclared;
    private int position;

    /** The declared names tell a parameter such as {@code Δk} from the Laplacian of {@code k}. */
    Lexer(String text, Predicate<String> isDeclared) {
        this.text = text;
        this.isDeclared = isDeclared;
    }

    Token next() {
        position = afterSpaces(position);
        if (position == text.length()) {
            return take(Kind.END, 0);
        }
        char c = at(position);
        if (Spelling.isDigit(c) || (c == '.' && Spelling.isDigit(at(position + 1)))) {
            return number();
        }
        if (Spelling.startsName(c)) {
            return name();
        }
        if (c == '⁻' || SUPERSCRIPTS.indexOf(c) >= 0) {
            return superscript();
        }
        return operator(c);
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private int afterSpaces(int from) {
        int end = from;
        while (Character.isWhitespace(at(end))
                || Character.isSpaceChar(at(end))
                || Character.getType(at(end)) == Character.FORMAT) {
            end++;
        }
        return end;
    }

    private int afterDigits(int from) {
        int end = from;
        while (Spelling.isDigit(at(end))) {
            end++;
        }
        return end;
    }

    private Token take(Kind kind, int length) {
        return take(kind, position + length, "", 0);
    }

    private Token take(Kind kind, int end, String name, double number) {
        Token token = new Token(kind, position, end, name, number);
        position = end;
        return token;
    }

    private Place here() {
        return new Place(text, position);
    }

    private Token number() {
        int end = afterDigits(position);
        if (at(end) == '.') {
            end = afterDigits(end + 1);
        }
        if (at(end) == 'e' || at(end) == 'E') {
            int digits = "+-−".indexOf(at(end + 1)) >= 0 ? end + 2 : end + 1;
            end = Spelling.isDigit(at(digits)) ? afterDigits(digits) : end;
        }
        double value = Double.parseDouble(text.substring(position, end).replace('−', '-'));
        if (Double.isInfinite(value)) {
            throw here().error("this number is too large; the largest is about 1.8e308");
        }
        boolean imaginary = (at(end) == 'i' || at(end) == 'j') && !Spelling.continuesName(at(end + 1));
        return imaginary ? take(Kind.IMAGINARY, end + 1, "", value) : take(Kind.NUMBER, end, "", value);
    }

    private Token name() {
        int start = position;
        for (String prefix : LIBRARY_PREFIXES) {
            if (text.startsWith(prefix, position) && Spelling.startsName(at(position + prefix.length()))) {
                start += prefix.length();
            }
        }
        int end = start;
        while (Spelling.continuesName(at(end))) {
            end++;
        }
        String name = Names.plain(text.substring(start, end));
        if ((at(position) == 'Δ' || at(position) == '\u2206') && !isDeclared.test(name)) {
            char operand = at(afterSpaces(position + 1));
            if (Character.isLetter(operand) || operand == '(' || operand == '|') {
                return take(Kind.LAPLACIAN, 1);
            }
        }
        if (name.endsWith("_") && at(end) == '{') {
            Matcher braced = BRACED.matcher(text).region(end, text.length());
            if (!braced.lookingAt()) {
                throw new Place(text, end).error("the braces of a subscript may hold only letters and digits");
            }
            return take(
                    Kind.NAME, braced.end(), name + Names.plain(braced.group(1).replace(" ", "")), 0);
        }
        return take(Kind.NAME, end, name, 0);
    }

    /** Reads {@code ∂x}, {@code ∂_xy}, {@code ∂_{xx}}, {@code ∂x^2} or {@code ∂²x}. */
    private Token partial() {
        Matcher partial = PARTIAL.matcher(text).region(position, text.length());
        if (!partial.lookingAt()) {
            throw here().error("∂ must be followed by its axis, as in ∂x(f)");
        }
        String axes = partial.group("axes");
        if (axes.contains("t")) {
            throw here().error("there is no derivative in time, since " + Hints.STATIONARY);
        }
        String power = Objects.requireNonNullElse(partial.group("before"), "")
                + Objects.requireNonNullElse(partial.group("after"), "");
        String digits = power.replaceAll("[*^{}]", "");
        if (digits.length() > 1 || (!digits.isEmpty() && axes.length() > 1)) {
            throw here().error("the order of this derivative is unclear; repeat each axis, as in ∂xxy(f)");
        }
        int order = digits.isEmpty() ? 1 : ("0123456789" + SUPERSCRIPTS).indexOf(digits) % 10;
        return take(Kind.PARTIAL, partial.end(), axes.repeat(order), 0);
    }

    private Token superscript() {
        boolean negative = at(position) == '⁻';
        int first = negative ? position + 1 : position;
        int end = first;
        double value = 0;
        while (SUPERSCRIPTS.indexOf(at(end)) >= 0) {
            value = 10 * value + SUPERSCRIPTS.indexOf(at(end++));
        }
        if (end == first || Double.isInfinite(value)) {
            throw here().error("this superscript is not a number");
        }
        return take(Kind.SUPERSCRIPT, end, "", negative ? -value : value);
    }

    private Token primes() {
        int end = position;
        int order = 0;
        while ("'′″‴".indexOf(at(end)) >= 0) {
            order += Math.max(1, "'′″‴".indexOf(at(end++)));
        }
        if (order > Parser.DEEPEST) {
            throw here().error("these derivatives are nested deeper than " + Parser.DEEPEST + " levels");
        }
        return take(Kind.PRIMES, end, "", order);
    }

    private Token operator(char c) {
        char following = at(position + 1);
        return switch (c) {
            case '+' -> take(Kind.PLUS, 1);
            case '-', '−', '–', '‐', '‑' -> take(Kind.MINUS, 1);
            case '*' -> following == '*' ? take(Kind.POWER, 2) : take(Kind.TIMES, 1);
            case '·', '⋅', '∙', '×', '∗' -> take(Kind.TIMES, 1);
            case '/', '÷', '∕' -> take(Kind.DIVIDE, 1);
            case '^' -> take(Kind.POWER, 1);
            case '(' -> take(Kind.OPEN, 1);
            case ')' -> take(Kind.CLOSE, 1);
            case '{' -> take(Kind.OPEN_BRACE, 1);
            case '}' -> take(Kind.CLOSE_BRACE, 1);
            case '∂' -> partial();
            case '|' -> take(Kind.BAR, 1);
            case ',' -> take(Kind.COMMA, 1);
            case '=' -> take(Kind.EQUALS, following == '=' ? 2 : 1);
            case '\'', '′', '″', '‴' -> primes();
            case '∇' -> laplacian();
            case '.' ->
                switch (following) {
                    case '*' -> take(Kind.TIMES, 2);
                    case '/' -> take(Kind.DIVIDE, 2);
                    case '^' -> take(Kind.POWER, 2);
                    default -> throw stray(c);
                };
            default -> throw stray(c);
        };
    }

    private Token laplacian() {
        for (String spelling : LAPLACIANS) {
            if (text.startsWith(spelling, position)) {
                return take(Kind.LAPLACIAN, spelling.length());
            }
        }
        throw here().error("∇ stands only in ∇²; for a first derivative write dx(f), dy(f) or dz(f)");
    }

    private RuntimeException stray(char c) {
        String rest = text.substring(position);
        if ("‘’“”\"".indexOf(c) >= 0) {
            boolean prime = position > 0 && Spelling.continuesName(at(position - 1));
            String mended =
                    prime ? rest.replaceAll("[‘’]", "'").replaceAll("[“”\"]", "''") : rest.replaceAll("[‘’“”\"]", "");
            String quote = c == '"' ? "a quotation mark" : "a curly quote";
            return here().mend(
                            quote + (prime ? " is not a prime" : " has no place in a formula"), rest.length(), mended);
        }
        int close = c == '[' ? Brackets.partner(text, position) : -1;
        if (close > 0) {
            return here().mend(
                            "only round brackets group",
                            close + 1 - position,
                            "(" + text.substring(position + 1, close) + ")");
        }
        if (c == ';' && rest.substring(1).isBlank()) {
            return here().mend("a formula ends without a semicolon", 1, "");
        }
        if (c == '\\') {
            return here().error("there is a command here that has no spelling of ours");
        }
        int code = text.codePointAt(position);
        String shown = Character.isISOControl(code) ? "" : "'" + Character.toString(code) + "' ";
        return here().error(String.format(Locale.ROOT, "the character %s(U+%04X) has no meaning here", shown, code));
    }
}
