package solitary.methods.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import solitary.methods.engine.Goal;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Outcome;
import solitary.methods.problem.Setup;
import solitary.methods.verdict.Shape;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Option;
import solitary.spi.Provider;
import solitary.spi.Space;
import solitary.spi.Warning;

/**
 * The default method: a strategy over the other providers. {@link DefaultGuess} supplies a missing guess and {@link GridSearch} a
 * missing grid; {@link Ladder} finds cheaper grids to work on; and {@link Search} tries each {@link Tactic} there.
 */
public final class Auto {
    /** Describes the strategy among the methods. */
    public static final Provider DESCRIPTION = new Provider() {
        @Override
        public String name() {
            return Option.AUTO;
        }

        @Override
        public String description() {
            return "the default: finds the wave that the guess resembles, and any guess or grid left out";
        }
    };

    private final Ledger ledger;
    private final Setup setup;
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable Sketch invented;

    /** Prepares for one solve. */
    public Auto(Ledger ledger) {
        this.ledger = ledger;
        this.setup = ledger.setup();
    }

    /** Returns the problem's guess on a space, or one made for it. */
    public Field guessOn(Space space) {
        return setup.guess().isEmpty() ? invented().on(space) : setup.guessOn(space);
    }

    private Sketch invented() {
        if (invented == null) {
            invented = DefaultGuess.of(ledger);
            ledger.note("made a guess: a Gaussian at the width, height and sign that balance the equation");
        }
        return invented;
    }

    /** Finds the wave, and the grid too if need be. */
    public Outcome solve(Goal goal) {
        Optional<Grid> given = setup.grid().whole();
        if (given.isPresent()) {
            Ladder ladder = new Ladder(ledger, guessOn(ledger.whole(given.get()).space()), goal);
            Outcome outcome = ladder.climb();
            warnings.addAll(likenessWarning(ladder.search()));
            return outcome;
        }
        GridSearch grids = new GridSearch(ledger, goal);
        Sketch sketch = setup.guess().isEmpty() ? invented() : Sketch.fitting(ledger, setup::guessOn);
        Optional<Sketch> stretched = setup.guess().isEmpty() ? Optional.empty() : atRightScale(sketch);
        Outcome outcome = stretched.isPresent()
                ? grids.solve(grids.first(stretched.get()), stretched.get()::on)
                : grids.solve(grids.first(sketch), this::guessOn);
        warnings.addAll(grids.warnings());
        return outcome;
    }

    /** Returns a guess stretched to the equation's own scale, if it is so far off that its box would not hold the wave. */
    private Optional<Sketch> atRightScale(Sketch guess) {
        Shape shape = new Shape(guess.on(ledger.space(guess.grid())));
        if (shape.hasBackground() || shape.isExtended()) {
            return Optional.empty();
        }
        return Ansatz.stretch(ledger, guess)
                .filter(stretched -> Math.abs(Math.log(
                                stretched.grid().volume() / guess.grid().volume()))
                        > guess.grid().dimensions() * Math.log(5));
    }

    /** Returns what the user should know of the wave that was found. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    static List<Warning> likenessWarning(Search search) {
        return search.isUnlikeGuess()
                ? List.of(new Warning(
                        "unlike-guess",
                        "the wave lacks the nodes, the vorticity or a field of the guess; no wave of that shape was found,"
                                + " so try a guess nearer its width and height"))
                : List.of();
    }
}
