package solitary.equations.formula;

import java.util.List;

/** A formula as a tree. Sums and products are flat, so a tree is only as deep as its brackets and exponents. */
final class Syntax {
    enum Kind {
        NUMBER,
        IMAGINARY,
        NAME,
        CALL,
        SUM,
        PRODUCT,
        NEGATION,
        /** A factor of a product that stands after a slash. */
        DIVISOR,
        POWER,
        /** The derivative along x whose order is the number. */
        PRIMES
    }

    final Kind kind;
    final Place place;

    /** How many characters a name takes as typed. */
    final int length;

    final String name;

    /** The value of a number, the count of primes, or how many coordinates follow a name, as in {@code u(x, y)}. */
    final double number;

    final List<Syntax> operands;

    Syntax(Kind kind, String formula, Token token, List<Syntax> operands) {
        this.kind = kind;
        this.place = new Place(formula, token.start());
        this.length = token.end() - token.start();
        this.name = token.name();
        this.number = token.number();
        this.operands = List.copyOf(operands);
    }

    Syntax last() {
        return operands.get(operands.size() - 1);
    }

    /** Adds every name in the tree to a list, in the order typed, and returns the list. */
    List<Syntax> names(List<Syntax> found) {
        if (kind == Kind.NAME) {
            found.add(this);
        }
        for (Syntax operand : operands) {
            operand.names(found);
        }
        return found;
    }
}
