package solitary.methods.auto;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import solitary.methods.grid.FarField;
import solitary.methods.grid.GridFit;
import solitary.methods.guess.SampledGuess;
import solitary.methods.linear.FlatState;
import solitary.methods.problem.Vortex;
import solitary.operators.Spectra;
import solitary.spi.Complex;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Finding;
import solitary.spi.Outcome;
import solitary.spi.Parity;
import solitary.spi.Problem;
import solitary.spi.Search;
import solitary.spi.Space;

/**
 * A problem restated for the wave's departure from its flat background. That decays to zero, so a wave on a background gets
 * every means that a bright one does. With no background it is the problem itself.
 */
final class Departure {
    /** A guess whose own background is off by more than this part of the true one is moved onto that. */
    private static final double MISPLACED = 1e-2;

    private final Search original;
    private final Search search;
    private final List<Complex> background;
    private final List<Complex> underGuess;

    private Departure(Search original, Search search, List<Complex> background, List<Complex> underGuess) {
        this.original = original;
        this.search = search;
        this.background = background;
        this.underGuess = underGuess;
    }

    /** Takes the flat state next to the guess's background, or with no guess the one that a driven equation has. */
    static Departure of(Search search) {
        List<Complex> limit = search.background();
        List<Complex> zero = Collections.nCopies(limit.size(), new Complex(0, 0));
        boolean guessed = !search.problem().guess().isEmpty();
        Problem problem = search.problem();
        // An unknown may move the flat state.
        // A fixed power or peak is that of the whole field, and so is a boundary condition. A vortex has no flat state.
        if (!problem.unknowns().isEmpty() || !problem.boundary().isEmpty() || Vortex.isWanted(problem)) {
            return new Departure(search, search, zero, zero);
        }
        List<Complex> flat = FlatState.near(search, limit)
                // An equation that is singular at zero is usually scaled to a background of 1.
                .or(() -> guessed
                        ? Optional.empty()
                        : FlatState.near(search, Collections.nCopies(limit.size(), Complex.ONE)))
                .orElse(zero);
        if (flat.stream().allMatch(value -> value.abs() == 0) || (guessed && !isHump(search, !limit.equals(zero)))) {
            return new Departure(search, search, zero, zero);
        }
        // In the plane or in space a free phase settles so slowly that the departure may have no finite power.
        if (guessed && search.dimensions() > 1 && FlatState.hasFreePhase(search, flat)) {
            return new Departure(search, search, zero, zero);
        }
        search.note("solved for the departure from the flat background");
        List<Complex> underGuess = IntStream.range(0, flat.size())
                .mapToObj(f -> limit.get(f).minus(flat.get(f)).abs()
                                > MISPLACED * flat.get(f).abs()
                        ? limit.get(f)
                        : flat.get(f))
                .toList();
        return new Departure(search, search.related(search.equation().about(flat), Map.of(), null), flat, underGuess);
    }

    /** Tells whether the guess is a hump on its limit, or on zero if it leaves the background out. A flat guess is not. */
    private static boolean isHump(Search search, boolean hasLimit) {
        SampledGuess guess =
                SampledGuess.fitting(search, space -> search.guess(space).orElseThrow());
        FarField farField = GridFit.of(guess.on(search.space(guess.grid()))).farField();
        return !farField.isExtended() && (hasLimit || !farField.hasBackground());
    }

    /** Returns the search for the departure. */
    Search search() {
        return search;
    }

    boolean hasBackground() {
        return search != original;
    }

    boolean hasGuess() {
        return !original.problem().guess().isEmpty();
    }

    /** Returns the departure of the problem's guess, which there must be. */
    Field guessOn(Space space) {
        Field guess = original.guess(space).orElseThrow();
        return hasBackground() ? guess.add(-1, FlatState.constant(space, underGuess)) : guess;
    }

    /** Returns the whole field of a departure. */
    Field withBackground(Field departure) {
        if (!hasBackground()) {
            return departure;
        }
        Space space = departure.space();
        // A constant is even, so an odd departure and its background have no parity together.
        boolean odd = IntStream.range(0, space.grid().dimensions()).anyMatch(axis -> space.parity(axis) == Parity.ODD);
        Field u = odd ? Spectra.transfer(departure, original.space(space.grid())) : departure.copy();
        return u.add(1, FlatState.constant(u.space(), background));
    }

    /** Returns a candidate's finding for the problem as it was stated. */
    Finding restore(Finding finding) {
        if (!hasBackground()) {
            return finding;
        }
        Outcome outcome = finding.outcome();
        Field u = withBackground(outcome.field());
        DiscreteProblem problem = original.discretize(u.space(), outcome.parameters());
        return finding.withOutcome(new Outcome(problem, u, problem.parameters(), outcome.status(), outcome.residual()));
    }
}
