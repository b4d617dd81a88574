package solitary.equations.formula;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** What a {@link Node} computes. */
enum Op {
    CONSTANT,
    PARAMETER,
    /** 1 if the space has the axis, else 0. */
    HAS_AXIS,
    /** The mean of a coefficient over the box. */
    MEAN,
    COORDINATE,
    WAVE_NUMBER,
    /** One real part of a parameter that is given as an array or in Java. */
    DATA,
    /** One real component of the field. */
    FIELD,
    /** One real component of the vector to which a linearisation is applied. */
    DIRECTION,
    /** The real and imaginary parts of a symbol with {@code s(-k) = conj s(k)}, which keeps real functions real. */
    SYMBOL,
    /** A symbol, and the function that it acts on. */
    MULTIPLIER,
    /** An {@link AxisOperator}, and the function that it acts on. */
    OPERATOR,
    INTEGRAL,
    /** The largest value of a function over the box. */
    MAXIMUM,
    ADD,
    MULTIPLY,
    POWER,
    SIN,
    COS,
    TAN,
    SINH,
    COSH,
    TANH,
    SECH,
    EXP,
    LOG,
    ABS,
    SIGN,
    ASIN,
    ACOS,
    ATAN,
    ASINH,
    ACOSH,
    ATANH,
    ERF,
    ATAN2,
    BESSEL_J,
    MIN,
    MAX,
    /** A {@link PluginFunction}: its number in the graph, and its argument. */
    PLUGIN;

    /** Below this argument, a difference of exponentials would lose digits. */
    private static final double CANCELLING = 1;

    /** Beyond this argument, the hyperbolic tangent rounds to 1. */
    private static final double SATURATED = 20;

    /** Tells whether the value at a point follows from the operands at that point. */
    boolean isPointwise() {
        return compareTo(ADD) >= 0;
    }

    /** Returns 1 for an even function of one operand, -1 for an odd one, and otherwise 0. */
    int parity() {
        return switch (this) {
            case COS, COSH, SECH, ABS -> 1;
            case SIN, TAN, SINH, TANH, SIGN, ASIN, ATAN, ASINH, ATANH, ERF -> -1;
            default -> 0;
        };
    }

    /** Applies a built-in pointwise operation; a function of one operand ignores {@code b}. */
    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case MULTIPLY -> a * b;
            case POWER -> Math.pow(a, b);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case SINH -> sinh(a);
            case COSH -> cosh(a);
            case TANH -> tanh(a);
            case SECH -> sech(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ASINH -> FastMath.asinh(a);
            case ACOSH -> FastMath.acosh(a);
            case ATANH -> FastMath.atanh(a);
            case ERF -> Double.isNaN(a) ? a : Erf.erf(a);
            // Adding zero clears the sign of a zero, which the algebra does not keep.
            case ATAN2 -> Math.atan2(a + 0.0, b + 0.0);
            case BESSEL_J -> Bessel.j(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            default -> throw new IllegalStateException(this + " is not pointwise");
        };
    }

    /** On Java 17 the hyperbolic functions are native calls, several times as slow as the exponential. */
    private static double tanh(double a) {
        if (!(Math.abs(a) > CANCELLING)) {
            return Math.tanh(a);
        }
        if (Math.abs(a) > SATURATED) {
            return a > 0 ? 1 : -1;
        }
        double decay = Math.exp(-2 * Math.abs(a));
        return Math.copySign(1 - 2 * decay / (1 + decay), a);
    }

    private static double sinh(double a) {
        double growth = Math.exp(Math.abs(a));
        return Math.abs(a) > CANCELLING && Double.isFinite(growth)
                ? Math.copySign((growth - 1 / growth) / 2, a)
                : Math.sinh(a);
    }

    private static double cosh(double a) {
        double growth = Math.exp(Math.abs(a));
        return Double.isFinite(growth) ? (growth + 1 / growth) / 2 : Math.cosh(a);
    }

    private static double sech(double a) {
        double decay = Math.exp(-Math.abs(a));
        return 2 * decay / (1 + decay * decay);
    }
}
