import org.jspecify.annotations.NullMarked;

/** Accelerators that work with any iteration method. */
@NullMarked
module solitary.acceleration {
    requires solitary.operators;

    provides solitary.spi.Accelerator with
            solitary.acceleration.Anderson,
            solitary.acceleration.JointElimination,
            solitary.acceleration.ModeElimination,
            solitary.acceleration.NoAcceleration,
            solitary.acceleration.Steffensen,
            solitary.acceleration.UnstableModes;
}
