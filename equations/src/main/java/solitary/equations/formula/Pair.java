package solitary.equations.formula;

import java.util.Collections;
import java.util.function.UnaryOperator;

/**
 * A complex expression as two real ones.
 *
 * @param re the real part
 * @param im the imaginary part
 */
record Pair(Node re, Node im) {
    /** Higher whole powers of a complex value are taken in polar form. */
    private static final int HIGHEST_MULTIPLIED_POWER = 64;

    static Pair real(Node re) {
        return new Pair(re, re.graph.zero);
    }

    /** Returns the parts of an {@link Op#SYMBOL}. */
    static Pair parts(Node symbol) {
        return new Pair(symbol.first(), symbol.second());
    }

    static Pair polar(Node modulus, Node angle) {
        return new Pair(angle.apply(Op.COS), angle.apply(Op.SIN)).times(modulus);
    }

    boolean isReal() {
        return im.isZero();
    }

    boolean isZero() {
        return re.isZero() && im.isZero();
    }

    int level() {
        return Math.max(re.level, im.level);
    }

    boolean hasWaveNumbers() {
        return re.hasWaveNumbers || im.hasWaveNumbers;
    }

    boolean hasPosition() {
        return re.hasPosition || im.hasPosition;
    }

    /** Applies a real operator to both parts. */
    Pair map(UnaryOperator<Node> operator) {
        return new Pair(operator.apply(re), operator.apply(im));
    }

    Pair plus(Pair other) {
        return new Pair(re.plus(other.re), im.plus(other.im));
    }

    Pair negated() {
        return new Pair(re.negated(), im.negated());
    }

    Pair conjugate() {
        return new Pair(re, im.negated());
    }

    Pair timesI() {
        return new Pair(im.negated(), re);
    }

    Pair overI() {
        return new Pair(im, re.negated());
    }

    Pair times(Node factor) {
        return new Pair(re.times(factor), im.times(factor));
    }

    Pair times(Pair other) {
        return new Pair(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    Pair over(Pair other) {
        if (other.isReal()) {
            return new Pair(re.over(other.re), im.isZero() ? im : im.over(other.re));
        }
        return times(other.conjugate()).over(real(other.squaredModulus()));
    }

    Node squaredModulus() {
        return re.pow(2).plus(im.pow(2));
    }

    Node modulus() {
        return isReal() ? re.apply(Op.ABS) : squaredModulus().pow(0.5);
    }

    Node angle() {
        return im.apply(Op.ATAN2, re);
    }

    Pair exp() {
        return polar(re.apply(Op.EXP), im);
    }

    /** Returns the principal logarithm, also of a negative number. */
    Pair log() {
        return new Pair(squaredModulus().apply(Op.LOG).times(0.5), angle());
    }

    /** Returns the principal square root, also of a negative number. */
    Pair sqrt() {
        return polar(modulus().pow(0.5), angle().times(0.5));
    }

    Pair pow(Pair exponent) {
        if (!exponent.isReal()) {
            return exponent.times(log()).exp();
        }
        Node p = exponent.re;
        if (isReal()) {
            return real(re.pow(p));
        }
        if (!p.isInteger() || Math.abs(p.value) > HIGHEST_MULTIPLIED_POWER) {
            return polar(modulus().pow(p), angle().times(p));
        }
        Pair one = real(re.graph.one);
        Pair product = Algebra.fold(Collections.nCopies((int) Math.abs(p.value), this), one, Pair::times);
        return p.value < 0 ? one.over(product) : product;
    }
}
