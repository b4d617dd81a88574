package example.plugin;

import java.util.List;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Iteration;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Run;

/** The heavy-ball method: each step carries on a part of the last one. It asks nothing of the method but its steps. */
public final class Momentum implements Accelerator {
    @Override
    public String name() {
        return "momentum";
    }

    @Override
    public String description() {
        return "adds a part of the last change to each step";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.of("beta", Option.Type.NUMBER, "the part to add")
                .within(0, 1)
                .withDefault(0.5));
    }

    @Override
    public Acceleration start(Run run, Iteration method, Options options) {
        double beta = options.number("beta").orElseThrow();
        return step -> step.change().add(beta, run.lastChange());
    }
}
