package solitary.methods.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Choice;
import solitary.spi.InvalidInputException;
import solitary.spi.Iteration;
import solitary.spi.Method;
import solitary.spi.Names;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Providers;
import solitary.spi.Run;
import solitary.spi.Scheme;
import solitary.spi.Strategy;

/** A {@link Scheme} whose providers have been found by name, and whose options have been checked. Immutable. */
public final class ResolvedScheme {
    private final String name;
    private final Method method;
    private final Options options;
    private final List<Accelerator> accelerators = new ArrayList<>();
    private final List<Options> acceleratorOptions = new ArrayList<>();

    /**
     * Looks up a method and its accelerators.
     *
     * @throws InvalidInputException for an unknown name, a bad option or a stack that makes no sense
     */
    public ResolvedScheme(Providers providers, Scheme scheme) {
        Choice choice = scheme.method();
        List<Choice> stack = scheme.accelerators();
        this.name = scheme.name();
        this.method = providers.find(Method.class, choice.name()).orElseThrow(() -> {
            Set<String> known = new LinkedHashSet<>(List.of(Option.AUTO));
            known.addAll(providers.names(Strategy.class));
            known.addAll(providers.names(Method.class));
            return InvalidInputException.atKey("method.name", Names.unknown("method", choice.name(), known));
        });
        this.options = Options.check(method, choice.options(), "method");
        for (int index = 0; index < stack.size(); index++) {
            Choice entry = stack.get(index);
            String table = stack.size() == 1 ? "accelerator" : "accelerator[" + index + "]";
            Accelerator accelerator = providers
                    .find(Accelerator.class, entry.name())
                    .orElseThrow(() -> InvalidInputException.atKey(
                            table + ".name",
                            Names.unknown("accelerator", entry.name(), providers.names(Accelerator.class))));
            for (Accelerator earlier : accelerators) {
                Optional<String> conflict = conflict(earlier, accelerator);
                if (conflict.isPresent()) {
                    throw InvalidInputException.atKey(
                            table + ".name", entry.name() + " cannot follow " + earlier.name() + ": " + conflict.get());
                }
            }
            accelerators.add(accelerator);
            acceleratorOptions.add(Options.check(accelerator, entry.options(), table));
        }
    }

    /** Takes a method that need not be installed, with its default options. */
    ResolvedScheme(Method own) {
        this.name = own.name();
        this.method = own;
        this.options = Options.check(own, Map.of(), "method");
    }

    private static Optional<String> conflict(Accelerator earlier, Accelerator later) {
        if (earlier.name().equals(later.name())) {
            return Optional.of("an accelerator appears once in a stack");
        }
        if (earlier.usesHistory() && later.usesHistory()) {
            return Optional.of("both learn from earlier steps, and each would spoil what the other learns from");
        }
        return earlier.replacesStep()
                ? Optional.of("that replaces the whole step, so it must come last")
                : Optional.empty();
    }

    /** Begins the method's part of a run. */
    Iteration startMethod(Run run) {
        if (run.sideConditions().isPresent() && !method.meetsSideConditions()) {
            throw InvalidInputException.atKey(
                    "method.name",
                    method.name()
                            + " cannot meet integral conditions, or find an unknown that the wave selects; use newton-krylov or auto");
        }
        return method.start(run, options);
    }

    /** Begins the accelerators' part of a run. */
    List<Acceleration> startAccelerators(Run run, Iteration iteration) {
        List<Acceleration> started = new ArrayList<>();
        for (int index = 0; index < accelerators.size(); index++) {
            started.add(accelerators.get(index).start(run, iteration, acceleratorOptions.get(index)));
        }
        return started;
    }

    String name() {
        return name;
    }
}
