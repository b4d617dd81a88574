package solitary.app.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;

/** Parses a command line, runs the command that it names and reports any failure. */
public final class Shell {
    private static final String PROGRAM = "solitary";

    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final Terminal terminal;
    private final Cancellation cancellation;

    /** Offers some commands, in the order of the help. */
    public Shell(List<Command> offered, Terminal terminal, Cancellation cancellation) {
        for (Command command : offered) {
            commands.put(command.name(), command);
        }
        this.terminal = terminal;
        this.cancellation = cancellation;
    }

    /** Runs one command line. It throws nothing. */
    public Exit run(String... args) {
        List<String> words = List.of(args);
        Failures failures = new Failures(terminal, words.contains(Arguments.JSON), words.contains(Arguments.DEBUG));
        try {
            Exit exit = dispatch(new ArrayList<>(words));
            if (terminal.out().checkError()) {
                throw new InvalidInputException("cannot write to standard output");
            }
            return exit;
        } catch (RuntimeException | Error failure) {
            return failures.report(failure);
        }
    }

    /** Only the chosen command's arguments are modelled: modelling them all would slow every start. */
    private Exit dispatch(List<String> words) {
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            Command command = commands.get(word);
            if (command != null) {
                words.remove(index);
                return run(command, words);
            }
            if (word.equals("help")) {
                words.set(index, "--help");
            } else if (!word.startsWith("-")) {
                throw new InvalidInputException(
                        word.endsWith(".toml")
                                ? "a command comes first: " + PROGRAM + " solve " + word
                                : Names.unknown("command", word, commands.keySet()));
            }
        }
        CommandLine overview = parser(PROGRAM, "Finds solitary waves.", List.of());
        for (Command command : commands.values()) {
            overview.addSubcommand(command.name(), parser(command.name(), command.description(), List.of()));
        }
        if (showsHelp(overview, parse(overview, words))) {
            return Exit.DONE;
        }
        throw new InvalidInputException("no command was given\n"
                + overview.getUsageMessage(Help.Ansi.OFF).stripTrailing());
    }

    private Exit run(Command command, List<String> words) {
        CommandLine parser = parser(PROGRAM + " " + command.name(), command.description(), command.arguments());
        ParseResult arguments = parse(parser, words);
        if (showsHelp(parser, arguments)) {
            return Exit.DONE;
        }
        Invocation call = new Invocation(arguments, terminal, cancellation);
        try {
            return command.run(call);
        } catch (InvalidInputException mistake) {
            throw call.locate(mistake);
        } catch (Throwable failure) {
            // A plugin in another language of the JVM may throw checked exceptions too.
            Optional<String> culprit = failure instanceof OutOfMemoryError ? Optional.empty() : call.culprit(failure);
            if (culprit.isPresent()) {
                throw new PluginFailure(culprit.get(), failure);
            }
            throw failure;
        }
    }

    private static CommandLine parser(String name, String description, List<ArgSpec> arguments) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
        for (List<ArgSpec> group : List.of(arguments, Arguments.everywhere())) {
            for (ArgSpec argument : group) {
                spec.add(argument);
            }
        }
        return new CommandLine(spec);
    }

    private static ParseResult parse(CommandLine parser, List<String> words) {
        try {
            return parser.parseArgs(words.toArray(new String[0]));
        } catch (ParameterException e) {
            String message = e.getMessage();
            if (e instanceof UnmatchedArgumentException unmatched) {
                String word = unmatched.getUnmatched().get(0);
                message = word.startsWith("-")
                        ? Names.unknown(
                                "option",
                                word.split("=", 2)[0],
                                parser.getCommandSpec().optionsMap().keySet())
                        : "unexpected argument '" + word + "'" + (word.contains("=") ? "; write --set " + word : "");
            }
            throw new InvalidInputException(message + "\nSee '" + parser.getCommandName() + " --help'.", e);
        }
    }

    private boolean showsHelp(CommandLine parser, ParseResult arguments) {
        if (arguments.isUsageHelpRequested()) {
            terminal.out().print(parser.setSeparator(" ").getUsageMessage(Help.Ansi.OFF));
        } else if (arguments.isVersionHelpRequested()) {
            terminal.out().println(PROGRAM + " " + version());
        }
        return arguments.isUsageHelpRequested() || arguments.isVersionHelpRequested();
    }

    /** Returns the version that the build stamped on this module, or on its jar if that is on the class path. */
    private static String version() {
        return Optional.ofNullable(Shell.class.getModule().getDescriptor())
                .flatMap(descriptor -> descriptor.rawVersion())
                .or(() -> Optional.ofNullable(Shell.class.getPackage().getImplementationVersion()))
                .orElse("(not packaged)");
    }
}
