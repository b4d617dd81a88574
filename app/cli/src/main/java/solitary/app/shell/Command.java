package solitary.app.shell;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import solitary.spi.InvalidInputException;

/**
 * One subcommand. Every start constructs every command, so a constructor and static fields must do no work. Commands
 * declare their arguments through picocli's programmatic model: its annotations cost reflection at each start.
 */
public interface Command {
    /** Returns the word that selects it. */
    String name();

    /** Returns one sentence for the help. */
    String description();

    /** Returns what it takes beside the arguments that {@linkplain Arguments#everywhere() all commands take}. */
    List<ArgSpec> arguments();

    /**
     * Does the work. The caller reports whatever it throws, and places a mistake in the problem file if one was loaded.
     *
     * @throws InvalidInputException for bad input
     */
    Exit run(Invocation call);
}
