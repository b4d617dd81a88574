package solitary.equations.formula;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells LaTeX. A command that it does not know stays, so that the text does not parse and is not offered. */
final class Latex {
    private static final String END = "(?![a-zA-Z])";
    private static final String NAME = "\\p{L}[\\p{L}\\d]*+";

    /** A name that is a whole operand, with no power, subscript or argument after it. */
    private static final String OPERAND = "\\s*(" + NAME + ")(?!\\s*[\\^_('²³])";

    private final Scope scope;
    private String text;

    private Latex(String text, Scope scope) {
        this.text = text;
        this.scope = scope;
    }

    static String respelt(String text, Scope scope) {
        Latex latex = new Latex(text, scope);
        latex.removeLayout();
        latex.respellSymbols();
        latex.respellFractions();
        latex.respellOperators();
        return latex.text.replaceAll("\\s+", " ");
    }

    private void replace(String pattern, Function<MatchResult, String> replacement) {
        text = Pattern.compile(pattern)
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match)));
    }

    private void removeLayout() {
        text = text.replaceAll("[$&]|\\\\[()\\[\\]!]|\\\\(left|right|[bB]igg?[lr]?|displaystyle)" + END, "")
                .replaceAll("\\\\[,;: ]|~|\\\\q?quad" + END, " ")
                .replaceAll(
                        "\\\\(?:math(?:rm|it)|operatorname|text(?:rm)?)\\{\\s*(\\w+)\\s*}|\\{\\\\rm\\s+(\\w+)}",
                        " $1$2 ")
                .replace("\\{", "(")
                .replace("\\}", ")")
                .replaceAll("[,.]\\s*$", "");
    }

    private void respellSymbols() {
        replace(
                "\\^(\\{(\\\\prime\\s*){1,9}}|\\\\prime)",
                primes -> "'".repeat(primes.group().split("prime", -1).length - 1));
        replace("(?<before>[a-zA-Z])?\\\\(?:var)?([a-zA-Z]+)", command -> {
            String word = command.group(2);
            String before = command.group(1) == null ? "" : command.group(1) + " ";
            return before
                    + switch (word) {
                        case "cdot", "times" -> "*";
                        case "vert", "lvert", "rvert" -> "|";
                        case "partial" -> "∂";
                        case "nabla" -> "∇";
                        case "bar", "overline" -> "conj";
                        default ->
                            Spelling.isGreek(word) ? word : Hints.synonym(word).orElse("\\" + word);
                    }
                    + (Spelling.isGreek(word) ? "\0" : "");
        });
        // Two Greek letters side by side are two names.
        text = text.replaceAll("\0(?=[\\p{L}\\\\])", " ").replace("\0", "");
    }

    /** The innermost comes last in the text, or is no part of the one before it. */
    private void respellFractions() {
        text = text.replaceAll("\\\\[dt]frac", "\\\\frac").replaceAll("\\\\frac\\s*(\\d)\\s*(\\d)", "\\\\frac{$1}{$2}");
        for (int start = text.lastIndexOf("\\frac{"); start >= 0; start = text.lastIndexOf("\\frac{", start - 1)) {
            int middle = Brackets.partner(text, start + "\\frac".length());
            int end = middle >= 0 && text.startsWith("}{", middle) ? Brackets.partner(text, middle + 1) : -1;
            if (end < 0) {
                return;
            }
            String above = text.substring(start + "\\frac{".length(), middle).strip();
            String below = text.substring(middle + 2, end).strip();
            String derivative = Notation.leibniz(above + "/" + below, scope);
            String before = text.substring(0, start).stripTrailing();
            boolean product = before.matches("(?s).*[\\p{L}\\d)]");
            text = (product ? before + "*" : text.substring(0, start))
                    + (derivative.contains("/")
                            ? "(" + bracketed(above) + "/" + bracketed(below) + ")"
                            : derivative + " ")
                    + text.substring(end + 1);
        }
    }

    private static String bracketed(String part) {
        return part.matches("\\p{L}|[\\d.]+") || Spelling.isGreek(part) ? part : "(" + part + ")";
    }

    private void respellOperators() {
        replace(
                "(?<!\\p{L})Delta\\s*(?=(" + NAME + "|\\())",
                delta -> !scope.declares("Delta") && (delta.group(1).equals("(") || scope.isField(delta.group(1)))
                        ? "∇^2 "
                        : delta.group());
        text = text.replaceAll("\\^\\{(\\d+)}(?!\\d)", "^$1")
                .replaceAll("_\\{([xyzt]+)}(?![\\p{L}\\d])", "_$1")
                .replaceAll("(" + NAME + ")\\^(\\*|\\{\\*})", "conj($1)")
                .replaceAll("\\bconj\\s+(" + NAME + ")", "conj($1)")
                .replaceAll("∇\\^2\\s*\\(", "laplacian(")
                .replaceAll("∇\\^2" + OPERAND, "laplacian($1)");
        replace(
                "∂_?\\{?([xyzt]+)}?(?:\\^(\\d))?" + OPERAND.replace("\\s*(", "\\s+("),
                derivative -> scope.isField(derivative.group(3))
                        ? derivative.group(3) + "_"
                                + derivative
                                        .group(1)
                                        .repeat(derivative.group(2) == null ? 1 : Integer.parseInt(derivative.group(2)))
                        : derivative.group());
    }
}
