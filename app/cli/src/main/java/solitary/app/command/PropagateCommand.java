package solitary.app.command;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import solitary.analysis.Evolution;
import solitary.analysis.Propagation;
import solitary.analysis.Stability;
import solitary.app.command.propagate.EvolutionOutput;
import solitary.app.command.wave.Subject;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.app.shell.ProgressLine;
import solitary.spi.internal.Numbers;

/** {@code solitary propagate FILE --until T}. */
public final class PropagateCommand implements Command {
    private static final String UNTIL = "--until";
    private static final String NOISE = "--noise";
    private static final String SEED = "--seed";
    private static final String STEP = "--step";

    @Override
    public String name() {
        return "propagate";
    }

    @Override
    public String description() {
        return "Evolve the wave in time, with noise if you like.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return Arguments.forProblem(
                Arguments.number(UNTIL, "T", "The time to reach.")
                        .required(true)
                        .build(),
                Arguments.number(NOISE, "A", "Add smooth noise of this norm, relative to the wave's.")
                        .build(),
                Arguments.text(SEED, "N", "Select the noise by a whole number (default: 1).")
                        .type(Long.class)
                        .build(),
                Arguments.number(STEP, "H", "Fix the time step (default: chosen by the error).")
                        .build());
    }

    @Override
    public Exit run(Invocation call) {
        Propagation plan = new Propagation(
                call.option(UNTIL, 0.0), call.option(NOISE, 0.0), call.option(SEED, 1L), call.option(STEP, 0.0));
        Stability.requireDynamics(call.solver(), call.problem());
        return Subject.analyse(call, true, subject -> {
            Evolution evolution;
            try (ProgressLine progress = new ProgressLine(call.terminal())) {
                evolution = plan.run(
                        call.solver(),
                        subject.problem(),
                        subject.wave(),
                        progress.monitor("", call.cancellation()),
                        moment -> progress.show("t = " + Numbers.format(moment.time(), 4) + ", peak "
                                + Numbers.format(moment.peak(), 4)));
            }
            new EvolutionOutput(subject, plan, evolution).deliver();
            return switch (evolution.ending()) {
                case COMPLETED, BLOW_UP, UNDER_RESOLVED -> Exit.DONE;
                case TIME_LIMIT, INTERRUPTED -> Exit.NO_SOLUTION;
            };
        });
    }
}
