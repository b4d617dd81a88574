package solitary.spi;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A compiled formula. Immutable. */
public interface Expression {
    /** Tells whether it holds {@code i} or complex data. */
    boolean isComplex();

    /** Returns the number of the last axis that it names, counting from 1, or 0 if it names none. */
    int dimensions();

    /** Tells whether it differentiates along an axis or depends on its coordinate. The axis x is 0. */
    default boolean usesAxis(int axis) {
        return true;
    }

    /** Tells whether it depends on a parameter, directly or through another. */
    boolean uses(String parameter);

    /** Returns its value, if that is one real number. */
    OptionalDouble constant();

    /** Prepares it for a space whose fields are those that it was compiled with, if it was compiled with any. */
    Evaluator on(Space space);

    /** An expression on one space. Not thread-safe. */
    @FunctionalInterface
    interface Evaluator {
        /**
         * Writes the values at {@code u}, which may be null if the formula names no field. The imaginary part is written
         * only if there is an array for it.
         */
        void evaluate(@Nullable Field u, double[] real, double @Nullable [] imaginary);
    }
}
