package solitary.analysis.spectrum;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitary.methods.engine.ResolvedScheme;
import solitary.methods.engine.SolverProblem;
import solitary.methods.engine.SolverSearch;
import solitary.operators.Fields;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Choice;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.Goal;
import solitary.spi.InvalidInputException;
import solitary.spi.Iteration;
import solitary.spi.Method;
import solitary.spi.Options;
import solitary.spi.Preconditioner;
import solitary.spi.Providers;
import solitary.spi.Result;
import solitary.spi.Run;
import solitary.spi.Samples;
import solitary.spi.Scheme;
import solitary.spi.Step;

/** A method that has settled at a wave, and the linear operators of its iteration there. Not thread-safe. */
final class LinearizedIteration {
    static final String STEP = "step";

    private final Run run;
    private final Flow flow;
    private final List<Field> eliminated;
    private final Field image;

    /**
     * Takes one step from the wave and proposes another. The first fits the method's constants, and its small change turns
     * on whatever waits for the iterate to settle.
     */
    LinearizedIteration(SolverSearch search, Result wave, Choice method) {
        SolverProblem problem = search.discretize(wave.grid());
        for (String unknown : search.setup().unknowns()) {
            problem.prepared()
                    .setParameter(
                            unknown, Objects.requireNonNull(wave.parameters().get(unknown)));
        }
        Field u = problem.space().newField();
        int field = 0;
        for (Samples samples : wave.fields().values()) {
            Fields.assign(u, field++, samples);
        }
        Probe probe = new Probe(method);
        ResolvedScheme scheme =
                new ResolvedScheme(search.providers().with(List.of(probe)), Scheme.of(method, Choice.of(probe.name())));
        problem.run(u, scheme, new Goal(0, 0, 1, Integer.MAX_VALUE), kept -> {});
        Probe.Seen seen = Objects.requireNonNull(probe.seen);
        this.run = seen.run();
        this.flow = seen.flow();
        flow.propose(seen.step());
        this.eliminated = seen.step().eliminated().stream().map(Field::copy).toList();
        this.image = run.space().newField();
    }

    /** Tells whether a method is installed and lets its step be chosen. */
    static boolean takesStep(Providers providers, Choice method) {
        return providers.find(Method.class, method.name()).stream()
                .flatMap(found -> found.options().stream())
                .anyMatch(option -> option.name().equals(STEP));
    }

    Field wave() {
        return run.field();
    }

    double step() {
        return flow.stepSize();
    }

    Preconditioner metric() {
        return flow.preconditioner();
    }

    /** Returns the modes that the method eliminates by itself. */
    List<Field> eliminated() {
        return eliminated;
    }

    /** Tells whether the method's force is the residual itself, so that its iteration is built on {@code N⁻¹L}. */
    boolean followsResidual() {
        return flow.force() == run.residual();
    }

    /** Applies {@code N⁻¹L}. */
    void preconditioned(Field v, Field out) {
        run.linearization().apply(v, image);
        metric().solve(image, out);
    }

    /** Applies the operator whose eigenvalues are {@code Λ}: Eq. (2.14) or (2.18) of the paper, or a plugin's own. */
    void iteration(Field v, Field out) {
        flow.forceLinearization().apply(v, image);
        flow.respond(image, out);
        out.scale(1 / step());
    }

    /** Clears the modes that the equation holds at zero. */
    void restrict(Field v) {
        run.equation().restrict(v);
    }

    /** Clears those, and the direction that a constraint forbids. */
    void makeAdmissible(Field v) {
        restrict(v);
        run.normalization().ifPresent(fixed -> fixed.makeTangent(v));
    }

    /** An accelerator that changes nothing, and keeps what the loop shows it. */
    private static final class Probe implements Accelerator {
        private final Choice method;
        private @Nullable Seen seen;

        private record Seen(Run run, Flow flow, Step step) {}

        Probe(Choice method) {
            this.method = method;
        }

        @Override
        public String name() {
            return "(spectrum)";
        }

        @Override
        public String description() {
            return "watches a step";
        }

        @Override
        public Acceleration start(Run run, Iteration iteration, Options options) {
            if (iteration instanceof Flow flow && flow.isStationary()) {
                return step -> seen = new Seen(run, flow, step);
            }
            throw InvalidInputException.atKey(
                    "method.name",
                    "a spectrum describes a method that repeats one step of the form u += step*N^-1*g, and "
                            + method.name() + " does not; name petviashvili, imaginary-time or squared-operator");
        }
    }
}
