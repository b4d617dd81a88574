package solitary.methods.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.GridPolicy;
import solitary.methods.guess.DefaultGuess;
import solitary.methods.guess.Envelopes;
import solitary.methods.guess.GuessShape;
import solitary.methods.linear.BandEdge;
import solitary.operators.Fields;
import solitary.operators.Peak;
import solitary.spi.Constraint;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Offer;
import solitary.spi.Outcome;
import solitary.spi.Search;

/** Reaches a wave by following a family of problems from one end, where the wave is easy to find, to the other. */
final class Continuation {
    /** The family starts at one of these parts of the gap from the band edge, where the envelope is a fair guess. */
    private static final double[] NEAR_EDGE = {0.1, 0.01};

    /** A constrained family starts at one of these multiples of the size that is wanted. */
    private static final double[] OTHER_SIZES = {0.25, 0.03, 4, 30};

    /** The first step, as a part of the way. */
    private static final double FIRST_STEP = 0.1;

    /** A family that needs steps shorter than this has met a fold or its end. A flat top lies very near to that end. */
    private static final double SHORTEST_STEP = 1e-9;

    /** The most steps, taken or not. */
    private static final int MOST_STEPS = 150;

    /** A wave that lies further than this part of its norm from the prediction may be of another family. */
    private static final double JUMP = 0.25;

    /** A step grows if the wave lies this near to the prediction. */
    private static final double EASY = 0.03;

    /** A family is given up when the whole search has taken this multiple of the effort that the other attempts get. */
    private static final double EFFORT = 5;

    private final Search search;
    private final GridPolicy policy;

    Continuation(Search search, GridPolicy policy) {
        this.search = search;
        this.policy = policy;
    }

    /** Tells whether the limits, and the effort that a family is worth, allow another step. */
    static boolean mayGoOn(Search search) {
        return search.exhausted().isEmpty() && search.work() < EFFORT * Attempts.EFFORT[search.dimensions() - 1];
    }

    /** Starts from the small wave of one sign next to a band edge, and widens the gap geometrically to the problem's own. */
    Optional<Outcome> fromBandEdge(BandEdge edge, double sign) {
        for (double gap : NEAR_EDGE) {
            DoubleFunction<Search> family =
                    t -> ShiftedEquation.of(search, edge.shift(), 1 - Math.pow(gap, 1 - t), null);
            Search easy = family.apply(0);
            Optional<Neighbour> small = direct(easy, Envelopes.of(easy, edge, 1 / Math.sqrt(gap), sign, 0));
            if (small.isPresent()) {
                search.note("continued a small wave from the band edge");
                return follow(family, small.get());
            }
        }
        return Optional.empty();
    }

    /** Starts from a wave of another power or peak than the constraint's, and changes that geometrically. */
    Optional<Outcome> fromOtherSize() {
        Constraint wanted = search.problem().constraint().orElseThrow();
        Search free = search.related(search.equation(), Map.of(), null);
        List<Search> easier = new ArrayList<>();
        for (double factor : OTHER_SIZES) {
            easier.add(constrained(wanted, j -> factor * wanted.targets().get(j)));
        }
        // The values from which the unknowns start may have a wave, of whatever size.
        easier.add(1, free);
        for (Search easy : easier) {
            Optional<Neighbour> found =
                    mayGoOn(search) ? direct(easy, new DefaultGuess(easy, policy).best()) : Optional.empty();
            if (found.isPresent()) {
                search.note("continued a wave from another size");
                double[] sizes = sizes(wanted, found.get().wave().field());
                Optional<Outcome> end = Arrays.stream(sizes).allMatch(size -> size > 0)
                        ? follow(
                                t -> constrained(
                                        wanted,
                                        j -> sizes[j]
                                                * Math.pow(wanted.targets().get(j) / sizes[j], t)),
                                found.get())
                        : Optional.empty();
                if (end.isPresent()) {
                    return end;
                }
            }
        }
        return Optional.empty();
    }

    private Search constrained(Constraint like, IntToDoubleFunction target) {
        List<Double> targets = IntStream.range(0, like.targets().size())
                .mapToObj(target::applyAsDouble)
                .toList();
        return search.related(search.equation(), Map.of(), new Constraint(like.quantity(), targets, like.unknowns()));
    }

    private static double[] sizes(Constraint constraint, Field u) {
        if (constraint.targets().size() > 1) {
            return IntStream.range(0, u.space().fields())
                    .mapToDouble(field -> Fields.dot(u, u, field))
                    .toArray();
        }
        return new double[] {
            constraint.quantity() == Constraint.Quantity.PEAK ? Peak.of(u).height() : u.dot(u)
        };
    }

    private Optional<Neighbour> direct(Search easy, GuessShape shape) {
        return Neighbour.find(easy, policy, shape, Offer.Role.NEAREST, Offer.Role.MINIMISE, Offer.Role.FIXED_POINT);
    }

    /** Follows a family from its wave at {@code t = 0} to {@code t = 1}, predicting each wave along the last secant. */
    private Optional<Outcome> follow(DoubleFunction<Search> family, Neighbour start) {
        Outcome wave = start.wave();
        Field previous = wave.field();
        double t = 0;
        double step = FIRST_STEP;
        double lastStep = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS && t < 1 && step > SHORTEST_STEP; count++) {
            double share = (double) wave.field().space().size() / wave.grid().size();
            Grid grid = policy.following(GridFit.of(wave.field())).orElse(wave.grid());
            if (!mayGoOn(search) || !policy.affords(grid, share)) {
                break;
            }
            double next = Math.min(1, t + step);
            Refiner refiner = start.refiner().toNearest().on(family.apply(next));
            DiscreteProblem problem = refiner.discretize(wave, grid);
            double ahead = (next - t) / lastStep;
            Field predicted = Refiner.carried(wave.field(), problem.space());
            predicted.set(1 + ahead, predicted, -ahead, Refiner.carried(previous, problem.space()));
            Outcome outcome = refiner.refine(predicted, wave.parameters(), problem, Neighbour.GOAL);
            double miss =
                    predicted.add(-1, outcome.field()).norm() / outcome.field().norm();
            if (miss < JUMP && Neighbour.isWave(outcome)) {
                previous = wave.field();
                wave = outcome;
                lastStep = next - t;
                t = next;
                step = (miss < EASY ? 2 : 1) * lastStep;
            } else {
                step = (next - t) / 3;
            }
        }
        return t < 1 ? Optional.empty() : Optional.of(wave);
    }
}
