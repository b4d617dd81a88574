package solitary.methods.states;

import solitary.methods.guess.SampledGuess;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Outcome;
import solitary.spi.Parameters;
import solitary.spi.Search;
import solitary.spi.Status;

/**
 * A state as plain data, which any thread may put on a space of its own. Immutable.
 *
 * @param samples the fields
 * @param parameters the values of any unknowns
 */
record Snapshot(SampledGuess samples, Parameters parameters) {
    static Snapshot of(Field u, Parameters parameters) {
        return new Snapshot(SampledGuess.of(u), parameters);
    }

    /** Returns it on its own grid in a search, where it is not known to be a solution. */
    Outcome in(Search search) {
        DiscreteProblem problem = search.discretize(search.space(samples.grid()), parameters);
        return new Outcome(problem, samples.on(problem.space()), parameters, Status.STALLED, 0);
    }
}
