package solitary.methods.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.GridPolicy;
import solitary.methods.guess.Amplitude;
import solitary.methods.guess.GuessShape;
import solitary.methods.guess.SampledGuess;
import solitary.spi.Complex;
import solitary.spi.Constraint;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Goal;
import solitary.spi.Grid;
import solitary.spi.Offer;
import solitary.spi.Outcome;
import solitary.spi.Search;
import solitary.spi.Stop;

/**
 * Reaches a wave by way of its neighbours of fixed power. These solve {@code R(u) = λ u}, and minimising finds them even
 * where the wave's height is almost fixed and its width is not, as for a flat top. The secant method then moves the power
 * until {@code λ} is zero, and the grid grows with the wave.
 */
final class PowerContinuation {
    /** Enough strides to take the power up a millionfold, and then to close in where {@code λ} levels off exponentially. */
    private static final int MOST_ROUNDS = 50;

    /** The longest change of the power's logarithm: so short that stretching a wave predicts the next. */
    private static final double LONGEST_STRIDE = Math.log(3);

    /** The first stride only measures the slope. */
    private static final double FIRST_STRIDE = 0.5;

    /** At this stride a wall moves so little that Newton's method mends it, even where the wall hardly feels its place. */
    private static final double LAST_STRIDE = 1e-5;

    /** Below this stride {@code λ} is small, and needs all the digits that the neighbour can give. */
    private static final double CLOSING = 0.1;

    private static final Goal CLOSELY = Goal.of(Stop.DEFAULT.atResidual(1e-12)).within(300, 10);

    /** Too little power does not hold together, so the first wave is sought at this many widths, each twice the last. */
    private static final int FIRST_WIDTHS = 4;

    private final Search search;
    private final GridPolicy policy;

    PowerContinuation(Search search, GridPolicy policy) {
        this.search = search;
        this.policy = policy;
    }

    /** Returns a field near the wave, if the family of fixed power through a shape leads to one. */
    Optional<Outcome> from(GuessShape shape) {
        DiscreteProblem reference = search.discretize(search.space(shape.grid()), search.parameters());
        // These make the new term -λu in the equation that methods see.
        List<Complex> factors = reference.factors().stream()
                .map(factor -> factor.conjugate().times(1 / factor.abs() / factor.abs()))
                .toList();
        DoubleFunction<Search> family =
                power -> ShiftedEquation.of(search, factors, 0, Constraint.power(power, ShiftedEquation.SHIFT));
        for (int width = 0; width < FIRST_WIDTHS; width++) {
            SampledGuess wider = SampledGuess.of(shape.on(reference.space())).stretched(search.domain(), 1 << width);
            DiscreteProblem problem = search.discretize(search.space(wider.grid()), search.parameters());
            Field hump = wider.on(problem.space());
            hump.scale(Amplitude.least(problem, hump));
            double power = hump.dot(hump);
            Optional<Neighbour> first = power > 0 && Double.isFinite(power)
                    ? Neighbour.find(family.apply(power), policy, GuessShape.of(search, hump), Offer.Role.MINIMISE)
                    : Optional.empty();
            if (first.isPresent()) {
                search.note("approached the wave through its neighbours of fixed power");
                return closeIn(family, first.get());
            }
        }
        return Optional.empty();
    }

    private Optional<Outcome> closeIn(DoubleFunction<Search> family, Neighbour first) {
        Outcome wave = first.wave();
        double stride = -Math.signum(shift(wave)) * FIRST_STRIDE;
        for (int round = 0; round < MOST_ROUNDS && Math.abs(stride) > LAST_STRIDE; round++) {
            // More power widens a flat top and leaves its wall as it is, so the box grows and the spacing stays.
            double widening = Math.exp(stride / search.domain().dimensions());
            Grid grid =
                    Math.abs(stride) < CLOSING / 10 ? wave.grid() : policy.widened(GridFit.of(wave.field()), widening);
            double share = (double) wave.field().space().size() / wave.grid().size();
            if (!Continuation.mayGoOn(search) || !policy.affords(grid, share)) {
                return Optional.empty();
            }
            Refiner refiner = first.refiner().on(family.apply(wave.field().dot(wave.field()) * Math.exp(stride)));
            DiscreteProblem problem = refiner.discretize(wave, grid);
            Field predicted = SampledGuess.of(wave.field())
                    .stretched(search.domain(), widening)
                    .on(problem.space());
            Outcome next = refiner.refine(
                    predicted, wave.parameters(), problem, Math.abs(stride) < CLOSING ? CLOSELY : Neighbour.GOAL);
            if (!Neighbour.isWave(next)) {
                break;
            }
            double secant = -shift(next) * stride / (shift(next) - shift(wave));
            stride = Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, secant));
            wave = next;
        }
        return Math.abs(stride) < CLOSING ? Optional.of(wave) : Optional.empty();
    }

    private static double shift(Outcome wave) {
        return wave.parameters().number(ShiftedEquation.SHIFT);
    }
}
