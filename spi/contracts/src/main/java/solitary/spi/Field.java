package solitary.spi;

/**
 * One vector of a {@link Space}: all the components of all the problem's fields. Mutable, and not thread-safe.
 *
 * <p>A field always has its Fourier coefficients, so inner products and constant-coefficient operators cost no
 * transform. It computes its values when they are first asked for, and a combination of fields that all have values has
 * them too. So an algorithm that is written as its formula spends few transforms.
 */
public interface Field {
    /** Returns the space that it belongs to. */
    Space space();

    /** Returns a component's coefficients. The array is live, and must not be changed. */
    double[] coefficients(int component);

    /** Returns a component's values, by one transform if need be. The array is live, and must not be changed. */
    double[] values(int component);

    /** Returns a component's coefficients for the caller to change at once, and forgets its values. */
    double[] editCoefficients(int component);

    /** Sets a component to a copy of these values: one transform. */
    void setValues(int component, double[] values);

    /** Sets this field to {@code Σ weights[i] terms[i]}, and returns it. It may be one of the terms. */
    Field combine(double[] weights, Field... terms);

    /** Returns the real inner product: the integral of the product of the values, summed over components. */
    double dot(Field other);

    /** Returns the square root of the inner product with itself. */
    default double norm() {
        return Math.sqrt(dot(this));
    }

    /** Sets this field to zero, and returns it. */
    default Field clear() {
        return combine(new double[0]);
    }

    /** Makes this field equal to another, and returns it. */
    default Field set(Field other) {
        return combine(new double[] {1}, other);
    }

    /** Sets this field to {@code a x + b y}, and returns it. */
    default Field set(double a, Field x, double b, Field y) {
        return combine(new double[] {a, b}, x, y);
    }

    /** Multiplies this field by a number, and returns it. */
    default Field scale(double factor) {
        return combine(new double[] {factor}, this);
    }

    /** Adds a multiple of another field to this one, and returns it. */
    default Field add(double factor, Field other) {
        return set(1, this, factor, other);
    }

    /** Returns a new field equal to this one. */
    default Field copy() {
        return space().newField().set(this);
    }
}
