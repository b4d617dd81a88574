package solitary.spi;

/**
 * An iteration of the paper's form, {@code u += Δτ (N⁻¹g - Σ γ φ ⟨φ, g⟩/⟨φ, Nφ⟩)}. A method that describes itself so
 * gets mode elimination and the analysis of its spectrum without knowing of either. After {@link #propose}, these methods
 * describe that step.
 */
public interface Flow extends Iteration {
    /** Returns {@code Δτ}. */
    double stepSize();

    /** Returns {@code N}. */
    Preconditioner preconditioner();

    /** Returns {@code g}: the residual, or {@code -L N⁻¹ L₀u} for a squared method. Live. */
    Field force();

    /** Returns the linearisation of {@code g}, as it is at a solution. */
    Linearization forceLinearization();

    /** Tells whether that linearisation is self-adjoint even if the equation's is not, as a squared method's is. */
    default boolean isAlwaysSelfAdjoint() {
        return false;
    }

    /** Sets {@code change} to the step that the method would take for another force. It is linear in the force. */
    default void respond(Field force, Field change) {
        preconditioner().solve(force, change);
        change.scale(stepSize());
    }
}
