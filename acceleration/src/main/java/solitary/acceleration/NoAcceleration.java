package solitary.acceleration;

import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Iteration;
import solitary.spi.Options;
import solitary.spi.Run;

/** Leaves every step as the method proposed it. */
public final class NoAcceleration implements Accelerator {
    /** Creates the provider. */
    public NoAcceleration() {}

    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "the method alone";
    }

    @Override
    public Acceleration start(Run run, Iteration method, Options options) {
        return step -> {};
    }
}
