package solitary.equations.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Respells a formula from LaTeX, Mathematica, SymPy or a blackboard, for a message that gives our spelling. */
final class Notation {
    private static final Pattern MATHEMATICA =
            Pattern.compile("\\\\\\[\\p{L}+]|(?<![\\\\\\p{L}])\\p{Lu}\\p{L}+\\[|\\bD\\[|\\[x(, ?[yzt]){0,3}]");
    private static final Pattern LATEX = Pattern.compile("[\\\\$]");

    /** A power of a differential, as in {@code ^2}, {@code ^{2}} or {@code ²}. */
    private static final String ORDER = "(?:(?:\\^|\\*\\*)\\{?(\\d)}?|([²³⁴]))?";

    private static final Pattern DIFFERENTIAL = Pattern.compile("[d∂]\\s*([xyzt])" + ORDER);
    private static final String DIFFERENTIALS = "((?:\\s*" + DIFFERENTIAL + "){1,9})";
    private static final String NUMERATOR = "(?<![\\p{L}_])([d∂])" + ORDER + "\\s*([\\p{L}_][\\p{L}\\d_]*)?";
    private static final Pattern LEIBNIZ = Pattern.compile(NUMERATOR + "\\s*/" + DIFFERENTIALS + "(?![\\p{L}\\d_])");
    private static final Pattern DERIVATIVE_CALL =
            Pattern.compile("(?<![\\p{L}\\d_.])(?:D|diff|Derivative|Laplacian)\\(");
    private static final Pattern VARIABLES = Pattern.compile("(?:,[({]?[xyzt](?:,\\d)?[)}]?){1,9}");
    private static final Pattern VARIABLE = Pattern.compile("([xyzt])(?:,(\\d))?");

    private Notation() {}

    /** Returns the mistake of using another notation, if the text does. */
    static Optional<Mendable> translation(String text, Scope scope) {
        if (text.length() > Parser.LONGEST) {
            return Optional.empty();
        }
        Matcher mathematica = MATHEMATICA.matcher(text);
        if (mathematica.find()) {
            return mistake(text, mathematica.start(), "Mathematica's", calls(mathematica(text, scope), scope));
        }
        Matcher latex = LATEX.matcher(text);
        if (latex.find()) {
            return mistake(text, latex.start(), "LaTeX's", leibniz(Latex.respelt(text, scope), scope));
        }
        String respelt = calls(leibniz(text, scope), scope);
        return respelt.equals(text)
                ? Optional.empty()
                : Optional.of(new Mendable(
                        new Place(text, Arrays.mismatch(text.toCharArray(), respelt.toCharArray())),
                        "a derivative is spelt u_xx, or dx(f) for any formula f",
                        respelt));
    }

    private static Optional<Mendable> mistake(String text, int offset, String whose, String respelt) {
        return Optional.of(new Mendable(
                new Place(text, offset),
                "this is " + whose + " notation; ours has u_xx, laplacian(u), abs(u), mu, and * for each product",
                respelt));
    }

    private static String mathematica(String text, Scope scope) {
        String plain = Pattern.compile("\\\\\\[(Capital)?(?:Curly)?(\\p{L}+)]")
                .matcher(text)
                .replaceAll(
                        letter -> letter.group(1) == null ? letter.group(2).toLowerCase(Locale.ROOT) : letter.group(2));
        plain = Pattern.compile("Derivative\\[(\\d)]\\[(\\p{L}+)]")
                .matcher(plain)
                .replaceAll(call -> call.group(2) + "'".repeat(Integer.parseInt(call.group(1))));
        plain = Pattern.compile("\\b(\\p{Lu}\\p{L}+\\d*)\\[")
                .matcher(plain)
                .replaceAll(
                        call -> (scope.declares(call.group(1)) || call.group(1).equals("Laplacian")
                                        ? call.group(1)
                                        : Hints.synonym(call.group(1)).orElse(call.group(1)))
                                + "[");
        return plain.replaceAll("\\bI\\b", scope.declares("I") ? "I" : "i")
                .replace('[', '(')
                .replace(']', ')')
                .replace("==", "=");
    }

    /** Respells {@code d^2u/dx^2}, and {@code d/dx} as an operator. */
    static String leibniz(String text, Scope scope) {
        return LEIBNIZ.matcher(text).replaceAll(quotient -> {
            StringBuilder axes = new StringBuilder();
            DIFFERENTIAL
                    .matcher(quotient.group(5))
                    .results()
                    .forEach(d -> axes.append(d.group(1).repeat(order(d, 2))));
            String field = quotient.group(4);
            boolean sound = axes.length() == order(quotient, 2)
                    && !scope.declares(quotient.group(1))
                    && (field == null || (scope.isField(field) && !scope.declares(quotient.group(1) + field)));
            return !sound
                    ? Matcher.quoteReplacement(quotient.group())
                    : field == null ? "∂" + axes + " " : field + "_" + axes;
        });
    }

    private static int order(MatchResult match, int group) {
        if (match.group(group + 1) != null) {
            return 2 + "²³⁴".indexOf(match.group(group + 1));
        }
        return match.group(group) == null ? 1 : Integer.parseInt(match.group(group));
    }

    /** Respells {@code D(f, {x, 2})}, {@code diff(f, x, 2)} and {@code Laplacian(f, {x, y})}, the innermost first. */
    private static String calls(String text, Scope scope) {
        List<MatchResult> found = DERIVATIVE_CALL.matcher(text).results().toList();
        String respelt = text;
        for (int index = found.size() - 1; index >= 0; index--) {
            MatchResult call = found.get(index);
            int close = Brackets.partner(respelt, call.end() - 1);
            int comma = Brackets.firstComma(respelt, call.end() - 1);
            String variables = comma < 0 || close < 0
                    ? ""
                    : respelt.substring(comma, close).replaceAll("\\s", "");
            boolean laplacian = call.group().startsWith("L");
            if (laplacian
                    ? variables.matches(",\\{x(,y(,z)?)?}")
                    : VARIABLES.matcher(variables).matches()) {
                String f = respelt.substring(call.end(), comma).strip();
                respelt = respelt.substring(0, call.start())
                        + derivative(f, variables, laplacian, scope)
                        + respelt.substring(close + 1);
            }
        }
        return respelt;
    }

    /** A Laplacian is written out, since it is along just the axes that it lists. */
    private static String derivative(String f, String variables, boolean laplacian, Scope scope) {
        List<MatchResult> listed = VARIABLE.matcher(variables).results().toList();
        if (laplacian) {
            return listed.stream()
                    .map(axis -> along(axis.group(1).repeat(2), f, scope))
                    .collect(Collectors.joining(" + ", "(", ")"));
        }
        StringBuilder axes = new StringBuilder();
        listed.forEach(
                axis -> axes.append(axis.group(1).repeat(axis.group(2) == null ? 1 : Integer.parseInt(axis.group(2)))));
        return along(axes.toString(), f, scope);
    }

    private static String along(String axes, String f, Scope scope) {
        String name = f.replaceFirst("\\(x(,\\s*[yzt]){0,3}\\)$", "");
        return axes.isEmpty() || !scope.isField(name)
                ? "(" + f + ")" + (axes.isEmpty() ? "" : "_" + axes)
                : name + "_" + axes + f.substring(name.length());
    }
}
