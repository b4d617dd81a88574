package solitary.methods.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import solitary.methods.equation.PreparedEquation;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Goal;
import solitary.spi.Method;
import solitary.spi.Outcome;
import solitary.spi.Parameters;
import solitary.spi.Run;
import solitary.spi.Scheme;
import solitary.spi.Space;

/** The solver's {@link DiscreteProblem}: a prepared equation whose runs count against a solve. Not thread-safe. */
public final class SolverProblem implements DiscreteProblem {
    private final SolverSearch search;
    private final PreparedEquation prepared;

    SolverProblem(SolverSearch search, PreparedEquation prepared) {
        this.search = search;
        this.prepared = prepared;
    }

    /** Returns the equation with all that the solver knows of it. */
    public PreparedEquation prepared() {
        return prepared;
    }

    Budget budget() {
        return search.budget();
    }

    History history() {
        return search.history();
    }

    @Override
    public Space space() {
        return prepared.space();
    }

    @Override
    public DiscreteEquation equation() {
        return prepared.equation();
    }

    @Override
    public DiscreteEquation unscaled() {
        return prepared.integrated();
    }

    @Override
    public List<Complex> factors() {
        return prepared.factors();
    }

    @Override
    public boolean isSelfAdjoint() {
        return prepared.isSelfAdjoint();
    }

    @Override
    public boolean isDefinite() {
        return prepared.isDefinite();
    }

    @Override
    public Parameters parameters() {
        return prepared.parameters();
    }

    @Override
    public void setUnknowns(Parameters values) {
        prepared.setUnknowns(values);
    }

    @Override
    public Field residual(Field u) {
        return prepared.residual(u);
    }

    @Override
    public OptionalDouble energy(Field u) {
        return prepared.energy(u);
    }

    @Override
    public Run at(Field u) {
        return new Iterate(this, u, 0);
    }

    @Override
    public Outcome run(Field start, Scheme scheme, Goal goal, Consumer<Field> keep) {
        return run(start, new ResolvedScheme(search.providers(), scheme), goal, keep);
    }

    @Override
    public Outcome run(Field start, Method method, Goal goal) {
        return run(start, new ResolvedScheme(method), goal, u -> {});
    }

    @Override
    public SolverConditions sideConditions() {
        return new SolverConditions(prepared);
    }

    /** Runs a scheme whose providers have been looked up. */
    public Outcome run(Field start, ResolvedScheme scheme, Goal goal, Consumer<Field> keep) {
        return Loop.run(this, start, scheme, goal, keep);
    }
}
