package solitary.app.shell;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/** The arguments that commands share, which {@link Invocation} reads, and builders for a command's own. */
public final class Arguments {
    static final String JSON = "--json";
    static final String DEBUG = "--debug";
    static final String OUT = "--out";
    static final String SET = "--set";
    static final String PLUGINS = "--plugins";
    static final String THREADS = "--threads";

    private Arguments() {}

    /** Returns the arguments that every command takes. */
    public static List<ArgSpec> everywhere() {
        return List.of(
                flag(JSON, "Print the result, or the error, as JSON.").build(),
                text(PLUGINS, "DIR", "Load the plugin jars in this folder too. They are trusted code.")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build(),
                flag(DEBUG, "Show the stack trace of an error.").build(),
                flag("--help", "Show this help.")
                        .names("-h", "--help")
                        .usageHelp(true)
                        .build(),
                flag("--version", "Show the version.")
                        .names("-V", "--version")
                        .versionHelp(true)
                        .build());
    }

    /** Returns FILE, {@code --set}, {@code --out} and {@code --threads}, followed by a command's own arguments. */
    public static List<ArgSpec> forProblem(ArgSpec... own) {
        List<ArgSpec> all = new ArrayList<>();
        all.add(positional("FILE", "The problem, in TOML; - reads it from standard input."));
        all.add(text(SET, "KEY=VALUE", "Change a key of the file, or a parameter: grid.points=512, mu=5.")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build());
        all.add(out().build());
        all.add(threads().build());
        all.addAll(List.of(own));
        return all;
    }

    /** Starts {@code --out DIR}. */
    public static OptionSpec.Builder out() {
        return text(OUT, "DIR", "Write the results to this folder.");
    }

    /** Starts {@code --threads N}. */
    public static OptionSpec.Builder threads() {
        return count(THREADS, "Use this many threads (default: all cores).");
    }

    /** Returns the one argument without a name, which is required. */
    public static ArgSpec positional(String label, String description) {
        return PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build();
    }

    /** Starts an option without a value. */
    public static OptionSpec.Builder flag(String name, String description) {
        return OptionSpec.builder(name).type(boolean.class).description(description);
    }

    /** Starts an option whose value is a {@link String}. */
    public static OptionSpec.Builder text(String name, String label, String description) {
        return OptionSpec.builder(name).paramLabel(label).type(String.class).description(description);
    }

    /** Starts an option whose value is an {@link Integer} of at least 1. */
    public static OptionSpec.Builder count(String name, String description) {
        return text(name, "N", description).type(Integer.class).converters(new Count());
    }

    /** Starts an option whose value is a finite {@link Double}. */
    public static OptionSpec.Builder number(String name, String label, String description) {
        return text(name, label, description).type(Double.class).converters(new Finite());
    }

    private static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9]\\d{0,8}")) {
                throw new TypeConversionException("'" + text + "' is not a whole number of at least 1");
            }
            return Integer.valueOf(text);
        }
    }

    private static final class Finite implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                    || Double.valueOf(text).isInfinite()) {
                throw new TypeConversionException("'" + text + "' is not a number, such as 2.5 or 1e-3");
            }
            return Double.valueOf(text);
        }
    }
}
