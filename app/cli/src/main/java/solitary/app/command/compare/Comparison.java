package solitary.app.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import solitary.methods.Solver;
import solitary.spi.Accelerator;
import solitary.spi.Choice;
import solitary.spi.InvalidInputException;
import solitary.spi.Method;
import solitary.spi.Monitor;
import solitary.spi.Option;
import solitary.spi.Problem;
import solitary.spi.Result;
import solitary.spi.Span;
import solitary.spi.Stop;

/** Runs every installed method, alone and with each accelerator, on one problem from one guess and on one grid. */
public final class Comparison {
    static final String NONE = "none";

    /** The limits of a run, unless the problem sets its own: so many steps, and a multiple of the default method's time. */
    private static final int MOST_ITERATIONS = 2000;

    private static final double PATIENCE = 10;
    private static final double LEAST_SECONDS = 2;

    private final Solver solver;
    private final Function<String, Monitor> monitors;
    private final Problem problem;
    private final Result reference;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Refusal> refusals = new ArrayList<>();

    /** One run, with the names of its method and its accelerators. */
    record Entry(String method, List<String> accelerators, Trial trial) {}

    /** A method that does not apply, or does not with an accelerator. */
    record Refusal(String method, String accelerator, String reason) {}

    /**
     * Does all the runs, each with the monitor for its label.
     *
     * @throws InvalidInputException for a mistake in the problem, or in its own method or accelerators
     */
    public Comparison(Solver solver, Problem given, Function<String, Monitor> monitors) {
        this.solver = solver;
        this.monitors = monitors;
        Problem complete = solver.complete(given);
        Choice auto = Choice.of(Option.AUTO);
        // This solve finds the grid and warms the JVM up, so it is not among the timed ones.
        this.reference =
                solver.solve(complete.toBuilder().method(auto).accelerators().build(), monitors.apply("preparing"));
        this.problem = complete.toBuilder()
                .basis(reference.domain().axes().stream().map(Span::basis).toArray(String[]::new))
                .dimensions(reference.domain().dimensions())
                .grid(reference.grid())
                .stop(limits(complete.stop(), reference))
                .build();
        run(Option.AUTO, auto, List.of());
        if (!problem.method().equals(auto) || !problem.accelerators().isEmpty()) {
            run("as in the file", problem.method(), problem.accelerators());
        }
        for (String method : solver.providers().names(Method.class)) {
            if (attempt(method, NONE)) {
                for (String accelerator : solver.providers().names(Accelerator.class)) {
                    if (!accelerator.equals(NONE)) {
                        attempt(method, accelerator);
                    }
                }
            }
        }
    }

    private static Stop limits(Stop given, Result reference) {
        Stop stop = given.iterations() == Stop.DEFAULT.iterations() ? given.withIterations(MOST_ITERATIONS) : given;
        double seconds = Math.max(LEAST_SECONDS, Math.ceil(PATIENCE * reference.seconds()));
        return given.seconds() == Stop.DEFAULT.seconds() ? stop.withSeconds(Math.min(seconds, given.seconds())) : stop;
    }

    private boolean attempt(String method, String accelerator) {
        List<Choice> stack = accelerator.equals(NONE) ? List.of() : List.of(Choice.of(accelerator));
        try {
            run(stack.isEmpty() ? method : method + " + " + accelerator, Choice.of(method), stack);
            return true;
        } catch (InvalidInputException refusal) {
            refusals.add(new Refusal(method, accelerator, String.valueOf(refusal.getMessage())));
            return false;
        }
    }

    private void run(String label, Choice method, List<Choice> accelerators) {
        Monitor monitor = monitors.apply(label);
        if (!monitor.isCancelled()) {
            Problem variant = problem.toBuilder()
                    .method(method)
                    .accelerators(accelerators.toArray(new Choice[0]))
                    .build();
            entries.add(new Entry(
                    method.name(),
                    accelerators.stream().map(Choice::name).toList(),
                    Trial.of(label, solver.solve(variant, monitor))));
        }
    }

    /** Returns what the default method found. */
    public Result reference() {
        return reference;
    }

    /** Tells whether any run found a wave. */
    public boolean anyConverged() {
        return entries.stream().anyMatch(entry -> entry.trial().converged());
    }

    /** Returns the problem, with the grid and the limits that every run had. */
    Problem problem() {
        return problem;
    }

    List<Entry> entries() {
        return entries;
    }

    List<Refusal> refusals() {
        return refusals;
    }
}
