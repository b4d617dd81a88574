package solitary.methods.auto;

import java.util.List;
import java.util.Optional;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.GridPolicy;
import solitary.methods.guess.GuessShape;
import solitary.spi.Goal;
import solitary.spi.Offer;
import solitary.spi.Outcome;
import solitary.spi.Search;
import solitary.spi.Stop;

/**
 * A wave of a related problem, on the way to the one that is wanted. It needs few digits.
 *
 * @param wave the wave
 * @param refiner what found it
 */
record Neighbour(Outcome wave, Refiner refiner) {
    /** Close enough that the change from one neighbour to the next is not the solver's error, even along a flat top. */
    static final Goal GOAL = Goal.of(Stop.DEFAULT.atResidual(1e-9)).within(300, 30);

    /** Solves a problem directly from a shape, by the roles in turn, on a grid of the shape's own. */
    static Optional<Neighbour> find(Search search, GridPolicy policy, GuessShape shape, Offer.Role... roles) {
        CoarseToFine grids =
                new CoarseToFine(search, shape, Starts.firstGrid(search, policy, shape), search.parameters());
        List<Tactic> tactics = Tactic.offered(search.providers(), grids.traits(false, false));
        for (Offer.Role role : roles) {
            for (Tactic tactic : tactics) {
                if (tactic.role() == role && search.exhausted().isEmpty()) {
                    Refiner refiner = grids.refiner(tactic, Tactic.nearest(tactics), false);
                    Outcome outcome = grids.solve(refiner, true, 0, GOAL);
                    if (isWave(outcome)) {
                        return Optional.of(new Neighbour(outcome, refiner));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Tells whether a run has ended at a wave that fits its grid well enough to go on from. */
    static boolean isWave(Outcome outcome) {
        if (!outcome.converged()) {
            return false;
        }
        GridFit fit = GridFit.of(outcome.field());
        return fit.tail() < GridPolicy.SUSPECT
                && !fit.farField().isExtended()
                && !fit.farField().hasBackground()
                && outcome.problem().equation().singularity(outcome.field()).isEmpty();
    }
}
