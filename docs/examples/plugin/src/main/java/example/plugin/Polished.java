package example.plugin;

import java.util.Map;
import solitary.spi.Choice;
import solitary.spi.Finding;
import solitary.spi.Goal;
import solitary.spi.Options;
import solitary.spi.Outcome;
import solitary.spi.Scheme;
import solitary.spi.Search;
import solitary.spi.Stop;
import solitary.spi.Strategy;

/** A strategy that builds on the default one: it finishes that one's wave by Newton's method. */
public final class Polished implements Strategy {
    @Override
    public String name() {
        return "polished";
    }

    @Override
    public String description() {
        return "auto, and then Newton's method down to round-off";
    }

    @Override
    public Finding solve(Search search, Options options) {
        Strategy auto = search.providers().find(Strategy.class, "auto").orElseThrow();
        Finding found = auto.solve(search, Options.check(auto, Map.of(), "method"));
        Outcome wave = found.outcome();
        if (!wave.converged()) {
            return found;
        }
        Scheme newton = Scheme.of(Choice.of("newton-krylov"));
        Goal roundOff = Goal.of(Stop.DEFAULT.atResidual(1e-15));
        Outcome closer = wave.problem().run(wave.field().copy(), newton, roundOff);
        return closer.converged() ? found.withOutcome(closer) : found;
    }
}
