package solitary.acceleration;

import solitary.spi.Field;
import solitary.spi.Flow;

/** An approximate eigenmode {@code φ} of a flow's {@code N⁻¹G}, and the paper's term that eliminates it. */
final class Mode {
    private final double stepSize;
    private final double norm;
    private final double eigenvalue;
    private final double amount;

    Mode(Flow flow, Field mode) {
        this.stepSize = flow.stepSize();
        this.norm = flow.preconditioner().form(mode, mode);
        this.eigenvalue = flow.forceLinearization().project(mode)[0][0] / norm;
        this.amount = mode.dot(flow.force()) / norm;
    }

    /** Tells whether the mode is not zero. */
    boolean exists() {
        return norm != 0;
    }

    /** Returns the Rayleigh quotient {@code α}. */
    double eigenvalue() {
        return eigenvalue;
    }

    /** Returns the multiple of the mode to add to the step, {@code -Δτ γ ⟨φ, g⟩/⟨φ, Nφ⟩}, for this {@code s}. */
    double weight(double s) {
        return -(stepSize + s / eigenvalue) * amount;
    }
}
