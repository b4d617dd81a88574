package solitary.equations.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import solitary.equations.formula.Token.Kind;
import solitary.spi.InvalidInputException;

/**
 * Parses a formula by recursive descent.
 *
 * <pre>
 * equation = sum ["=" sum]
 * sum      = product {("+" | "-") product}
 * product  = factor {("*" | "/") factor}
 * factor   = {"+" | "-"} operand [superscript | "^" factor]
 * operand  = (number | name | name "(" sum {"," sum} ")" | "(" sum ")" | "|" sum "|" | "∇²" operand) [primes]
 * </pre>
 */
final class Parser {
    static final int LONGEST = 10_000;
    static final int DEEPEST = 200;

    private final String text;
    private final Predicate<String> isDeclared;
    private final Lexer lexer;
    private Token previous;
    private Token token;
    private int depth;

    private Parser(String text, Predicate<String> isDeclared) {
        if (text.length() > LONGEST) {
            throw new Place(text, LONGEST)
                    .error("a formula may have " + LONGEST + " characters, and this one has " + text.length());
        }
        this.text = text;
        this.isDeclared = isDeclared;
        this.lexer = new Lexer(text, isDeclared);
        this.token = lexer.next();
        this.previous = token;
        if (token.kind() == Kind.END) {
            throw new Place(text, 0).error("the formula is empty");
        }
    }

    /** Parses a formula that has no equals sign. */
    static Syntax expression(String text, Predicate<String> isDeclared) {
        Parser parser = new Parser(text, isDeclared);
        return parser.finish(parser.sum());
    }

    /** Parses an equation into its left side minus its right side. */
    static Syntax equation(String text, Predicate<String> isDeclared) {
        Parser parser = new Parser(text, isDeclared);
        Syntax left = parser.sum();
        Token equals = parser.token;
        if (!parser.accept(Kind.EQUALS)) {
            return parser.finish(left);
        }
        Syntax right = parser.node(Syntax.Kind.NEGATION, equals, parser.sum());
        return parser.finish(parser.node(Syntax.Kind.SUM, equals, left, right));
    }

    private Syntax finish(Syntax tree) {
        if (token.kind() != Kind.END) {
            throw unexpected();
        }
        return tree;
    }

    private boolean accept(Kind kind) {
        if (token.kind() != kind) {
            return false;
        }
        previous = token;
        token = lexer.next();
        return true;
    }

    private Syntax node(Syntax.Kind kind, Token at, Syntax... operands) {
        return new Syntax(kind, text, at, List.of(operands));
    }

    private Syntax call(String function, Token at, Syntax argument) {
        return node(Syntax.Kind.CALL, new Token(Kind.NAME, at.start(), at.end(), function, 0), argument);
    }

    private Place place(Token at) {
        return new Place(text, at.start());
    }

    private String typed(Token at) {
        return text.substring(at.start(), at.end());
    }

    private void descend() {
        if (++depth > DEEPEST) {
            throw place(previous).error("the formula is nested deeper than " + DEEPEST + " levels");
        }
    }

    private Syntax sum() {
        Token first = token;
        List<Syntax> terms = new ArrayList<>(List.of(product()));
        while (token.kind() == Kind.PLUS || token.kind() == Kind.MINUS) {
            terms.add(product());
        }
        return terms.size() == 1 ? terms.get(0) : new Syntax(Syntax.Kind.SUM, text, first, terms);
    }

    private Syntax product() {
        Token first = token;
        List<Syntax> factors = new ArrayList<>(List.of(factor()));
        while (accept(Kind.TIMES) || accept(Kind.DIVIDE)) {
            Token operator = previous;
            Syntax factor = factor();
            factors.add(operator.kind() == Kind.TIMES ? factor : node(Syntax.Kind.DIVISOR, operator, factor));
        }
        return factors.size() == 1 ? factors.get(0) : new Syntax(Syntax.Kind.PRODUCT, text, first, factors);
    }

    private Syntax factor() {
        Token first = token;
        boolean negative = false;
        while (accept(Kind.PLUS) || accept(Kind.MINUS)) {
            negative ^= previous.kind() == Kind.MINUS;
        }
        Syntax factor = operand();
        Token operator = token;
        if (accept(Kind.SUPERSCRIPT)) {
            factor = node(Syntax.Kind.POWER, operator, factor, node(Syntax.Kind.NUMBER, operator));
        } else if (accept(Kind.POWER)) {
            int outer = depth;
            if (token.kind() != Kind.OPEN) {
                descend();
            }
            factor = node(Syntax.Kind.POWER, operator, factor, factor());
            depth = outer;
        }
        return negative ? node(Syntax.Kind.NEGATION, first, factor) : factor;
    }

    private Syntax operand() {
        Token first = token;
        Syntax operand;
        if (accept(Kind.NUMBER) || accept(Kind.IMAGINARY)) {
            operand = node(first.kind() == Kind.NUMBER ? Syntax.Kind.NUMBER : Syntax.Kind.IMAGINARY, first);
        } else if (accept(Kind.NAME)) {
            operand = named(first);
        } else if (accept(Kind.OPEN)) {
            operand = enclosed(first, Kind.CLOSE);
        } else if (accept(Kind.BAR)) {
            operand = call("abs", first, enclosed(first, Kind.BAR));
        } else if (accept(Kind.LAPLACIAN)) {
            operand = laplacian(first);
        } else if (token.kind() == Kind.END) {
            throw place(previous).error("the formula ends after '" + typed(previous) + "'; a value must follow");
        } else {
            throw place(token).error("a number, a name or a bracket must stand before '" + typed(token) + "'");
        }
        return accept(Kind.PRIMES) ? node(Syntax.Kind.PRIMES, previous, operand) : operand;
    }

    private Syntax enclosed(Token opening, Kind closing) {
        descend();
        Syntax inside = sum();
        close(opening, closing);
        return inside;
    }

    private void close(Token opening, Kind closing) {
        if (!accept(closing)) {
            boolean unclosed = token.kind() == Kind.END || token.kind() == Kind.EQUALS || token.kind() == Kind.CLOSE;
            throw unclosed ? place(opening).error("this '" + typed(opening) + "' is never closed") : unexpected();
        }
        depth--;
    }

    private Syntax laplacian(Token operator) {
        descend();
        Syntax operand = operand();
        depth--;
        if (token.kind() == Kind.POWER || token.kind() == Kind.SUPERSCRIPT) {
            throw place(operator)
                    .error("a power after '" + typed(operator)
                            + "' is ambiguous; write laplacian(f^2) or laplacian(f)^2");
        }
        return call("laplacian", operator, operand);
    }

    private Syntax named(Token name) {
        int arity = Functions.arity(name.name());
        if (arity == 0 || isDeclared.test(name.name())) {
            if (token.kind() == Kind.OPEN && !isDeclared.test(name.name())) {
                throw Hints.unknownFunction(node(Syntax.Kind.NAME, name));
            }
            return node(Syntax.Kind.NAME, name);
        }
        Token opening = token;
        if (!accept(Kind.OPEN)) {
            boolean power = token.kind() == Kind.POWER || token.kind() == Kind.SUPERSCRIPT;
            throw place(name)
                    .error("'" + name.name() + "' is a function, so its argument follows in brackets, as in "
                            + name.name() + (power ? "(x)^2" : "(x)"));
        }
        descend();
        List<Syntax> arguments = new ArrayList<>(List.of(sum()));
        while (arguments.size() < arity && accept(Kind.COMMA)) {
            arguments.add(sum());
        }
        boolean tooFew = arguments.size() < arity && !Functions.isExtremum(name.name());
        if (token.kind() == Kind.COMMA ? !atDecimalComma() : token.kind() == Kind.CLOSE && tooFew) {
            throw place(name).error("'" + name.name() + "' takes " + Functions.describeArguments(name.name()));
        }
        close(opening, Kind.CLOSE);
        return new Syntax(Syntax.Kind.CALL, text, name, arguments);
    }

    private boolean atDecimalComma() {
        return previous.kind() == Kind.NUMBER
                && previous.end() == token.start()
                && token.end() < text.length()
                && Spelling.isDigit(text.charAt(token.end()));
    }

    /** Explains a token that stands where an operator or the end should. */
    private InvalidInputException unexpected() {
        return switch (token.kind()) {
            case COMMA ->
                atDecimalComma()
                        ? place(token).error("a decimal comma is ambiguous", 1, ".")
                        : place(token).error("a comma only separates the arguments of a function");
            case CLOSE -> place(token).error("this ')' closes no bracket");
            case EQUALS -> place(token).error("'=' may stand only once, and only in an equation");
            case PRIMES, SUPERSCRIPT, POWER -> place(token).error("put what stands before this in brackets");
            default -> missingOperator();
        };
    }

    private InvalidInputException missingOperator() {
        if (token.kind() == Kind.BAR && text.indexOf('|', token.end()) < 0) {
            return place(token).error("this '|' has no partner");
        }
        String cause = "an operator is missing between '" + typed(previous) + "' and '" + typed(token) + "'";
        if (previous.kind() == Kind.NAME && text.startsWith("(x)", token.start())) {
            return place(token).error("'" + typed(previous) + "' is not a function and takes no argument", 3, "");
        }
        int gap = previous.end();
        return new Place(text, gap).error(cause, text.length() - gap, Juxtaposition.spelledOut(text, gap, isDeclared));
    }
}
