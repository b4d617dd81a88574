package solitary.analysis.spectrum;

import java.util.Locale;
import solitary.spi.Complex;

/**
 * A computed eigenvalue. A complex one stands for its conjugate too. Immutable.
 *
 * @param value the eigenvalue
 * @param residual the norm of {@code Aφ - λφ} over that of the mode {@code φ}, computed afresh, in the norm of {@code N}
 * @param parity the mode's parity, such as {@code odd in x, even in y}; empty if it has none
 * @param kind what the mode is
 */
public record Eigenvalue(Complex value, double residual, String parity, Kind kind) {
    /** What a mode is. */
    public enum Kind {
        /** A mode of the error, which must decay. */
        ORDINARY,
        /** A mode that the method eliminates at any step, such as the wave's own in Petviashvili's method. */
        ELIMINATED,
        /** A shift of the wave. */
        TRANSLATION,
        /** A change of its phase. */
        PHASE,
        /** A turn of the wave. */
        ROTATION,
        /** Any other change that leads to a neighbouring solution. */
        NEUTRAL;

        /** Tells whether the mode only leads to another solution, so that it need not decay. */
        public boolean isSymmetry() {
            return this != ORDINARY && this != ELIMINATED;
        }

        /** Returns the name that results use, such as {@code translation}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Tells whether the real part is positive, and the mode is no symmetry. */
    public boolean isPositive() {
        return !kind.isSymmetry() && value.re() > 0;
    }

    /** Returns {@code |1 + Δτ Λ|}, by which one step multiplies the mode if this is its {@code Λ}. */
    public double factor(double step) {
        return Math.hypot(1 + step * value.re(), step * value.im());
    }
}
