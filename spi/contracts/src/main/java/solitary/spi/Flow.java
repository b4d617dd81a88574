package solitary.spi;

import java.util.List;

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

    /**
     * Returns the matrix by which an accelerator eliminates some directions: {@code ⟨directions[i], G directions[j]⟩}, where
     * {@code G} is the linearisation of the force. Unless the method is a squared one, a rescaling of the iterate is answered
     * by the nonlinear terms alone, as in Petviashvili's {@code α}, so that zero does not attract. Override it for a method
     * that treats the amplitude otherwise.
     */
    default double[][] project(Run run, Field... directions) {
        double[][] matrix = forceLinearization().project(directions);
        int rescaling = isAlwaysSelfAdjoint() ? -1 : List.of(directions).indexOf(run.field());
        if (rescaling >= 0) {
            matrix[rescaling][rescaling] -= force().dot(run.field());
        }
        return matrix;
    }
}
