package solitary.methods.krylov;

import java.util.function.Function;
import solitary.spi.Iteration;
import solitary.spi.Method;
import solitary.spi.Options;
import solitary.spi.Run;

/**
 * A method that a strategy runs without installing it.
 *
 * @param name what a stage calls it
 * @param begin begins a run, which meets any side conditions
 */
public record OwnMethod(@Override String name, Function<Run, Iteration> begin) implements Method {
    @Override
    public String description() {
        return name;
    }

    @Override
    public Iteration start(Run run, Options options) {
        return begin.apply(run);
    }

    @Override
    public boolean meetsSideConditions() {
        return true;
    }
}
