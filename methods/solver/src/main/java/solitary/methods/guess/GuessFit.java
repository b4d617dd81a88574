package solitary.methods.guess;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Search;
import solitary.spi.Space;
import solitary.spi.Span;

/**
 * Finds the height and widths at which a shape comes nearest to solving the equation, as a variational approximation does:
 * the residual is made orthogonal to the shape and to its stretching.
 */
final class GuessFit {
    /** A cosine between the residual and a stretching that is smaller than this has no reliable sign. */
    private static final double SIGNIFICANT = 0.01;

    /** Widths are found to this part of an octave, which is 10%. */
    private static final double PRECISION = 0.13;

    /** Failing a stationary width, none is taken more than this many octaves beyond the narrowest that balances. */
    private static final int BEYOND_ONSET = 3;

    /** One axis may differ from the others by this many octaves. A vast scan skips no width this near to 1. */
    private static final int NEARBY = 12;

    /** A hump with a residual above this is stationary by chance, where one term swamps the others. */
    private static final double PLAUSIBLE = 0.6;

    /** Another width replaces the likeliest only if its residual is below this part of that one's. */
    private static final double CLEARLY_BETTER = 0.95;

    /** On the way to the likeliest width, a residual within this factor is as good but for round-off. */
    private static final double AS_GOOD = 1.0001;

    private final Search search;
    private final Function<double[], Field> shape;
    private final double[] centre;
    private final boolean uniform;
    private final boolean fixedHeight;
    private double amplitude = 1;

    /**
     * A trial, and whether stretching turns there from helping to harming or back.
     *
     * @param trial the shape at its widths and height
     * @param stationary whether it turns
     */
    record Fit(WidthTrial trial, boolean stationary) {
        /** Tells whether it is better than another by a factor in the residual. A stationary one beats any other. */
        boolean beats(Fit other, double factor) {
            return stationary != other.stationary ? stationary : trial.misfit() < factor * other.trial.misfit();
        }
    }

    /**
     * Prepares to fit a shape. In a {@code uniform} equation no width aliases a coefficient. On a
     * background at an open end, the shape keeps its height.
     *
     * @param shape gives it as a new field, stretched about the centre by so many octaves along each axis
     */
    GuessFit(Search search, Function<double[], Field> shape, double[] centre, boolean uniform) {
        this.search = search;
        this.shape = shape;
        this.centre = centre;
        this.uniform = uniform;
        this.fixedHeight = search.standsOnBackground();
    }

    /** Stretches all the axes together, from these octaves on each, and then each axis alone. */
    Fit fit(WidthRange range, double[] offsets) {
        return fit(range, offsets, axis -> Double.NEGATIVE_INFINITY);
    }

    /** Does the same for a shape whose points show it only down to some octave along each axis. */
    Fit fit(WidthRange range, double[] offsets, IntToDoubleFunction resolved) {
        int dimensions = offsets.length;
        Fit best = scan(offsets, IntStream.range(0, dimensions).toArray(), range);
        // Where a lattice is aliased, a turn that all the axes share may be false, so each axis is scanned as well.
        boolean round = uniform && isRound(best.trial(), dimensions);
        for (int axis = 0; axis < dimensions && !round && best.stationary(); axis++) {
            int[] alone = {axis};
            if (Math.abs(best.trial().slope(alone, centre)) > 5 * SIGNIFICANT) {
                double[] octaves = best.trial().octaves();
                double narrowest = Math.max(-NEARBY, Math.ceil(resolved.applyAsDouble(axis) - octaves[axis]));
                Fit stretched = scan(octaves, alone, new WidthRange(narrowest, NEARBY, 0));
                best = stretched.stationary() ? stretched : best;
            }
        }
        return best;
    }

    /** Tells whether stretching helps or harms as much along one axis as along another. */
    private boolean isRound(WidthTrial trial, int dimensions) {
        DoubleSummaryStatistics slopes = IntStream.range(0, dimensions)
                .mapToDouble(axis -> trial.slope(new int[] {axis}, centre))
                .summaryStatistics();
        return slopes.getMax() - slopes.getMin() < SIGNIFICANT;
    }

    /**
     * Goes from narrow to wide, so as to meet a lattice before aliasing it, and returns the first width at which stretching
     * turns from helping to harming. Failing that, it returns one at which it turns the other way, as for a wave that would
     * collapse, or else the best that it saw.
     */
    private Fit scan(double[] base, int[] axes, WidthRange range) {
        DoubleFunction<WidthTrial> at = octave -> {
            double[] octaves = base.clone();
            Arrays.stream(axes).forEach(axis -> octaves[axis] += octave);
            return trial(octaves);
        };
        Fit best = new Fit(at.apply(range.likeliest()), false);
        double lastSignificant = Double.NaN;
        double sign = 0;
        double unbalanced = Double.NaN;
        double onset = Double.NaN;
        for (double octave = range.narrowest();
                octave <= range.widest();
                octave += range.isVast() && Math.abs(octave) > NEARBY && !(octave < onset + BEYOND_ONSET) ? 2 : 1) {
            WidthTrial trial = at.apply(octave);
            if (!trial.isBalanced()) {
                unbalanced = octave;
                continue;
            }
            if (!Double.isNaN(unbalanced) && Double.isNaN(onset)) {
                // Where no narrower shape balances, the wave is not much wider: go back to the first one that does.
                onset = threshold(
                        unbalanced, octave, between -> at.apply(between).isBalanced());
                octave = onset;
                trial = at.apply(onset);
                best = best.stationary() ? best : new Fit(trial, false);
            }
            double slope = trial.slope(axes, centre);
            if (slope * sign < 0 && Math.abs(slope) > SIGNIFICANT) {
                double turn = threshold(
                        lastSignificant, octave, between -> at.apply(between).slope(axes, centre) * slope > 0);
                Fit stationary = new Fit(at.apply(turn), true);
                best = stationary.beats(best, 1) && (slope < 0 || uniform || !best.stationary()) ? stationary : best;
                if (slope < 0 && (!uniform || best.trial().misfit() < PLAUSIBLE)) {
                    return best;
                }
            } else if (!(octave > onset + BEYOND_ONSET)) {
                // Among widths that fit equally well, the one nearest to the likeliest stays.
                boolean approaching = octave <= range.likeliest() && Double.isNaN(onset);
                Fit plain = new Fit(trial, false);
                best = plain.beats(best, approaching ? AS_GOOD : CLEARLY_BETTER) ? plain : best;
            }
            if (Math.abs(slope) > SIGNIFICANT) {
                lastSignificant = octave;
                sign = slope;
            }
        }
        return best;
    }

    /** Returns about the least octave that passes a test, between one that fails and one that passes. */
    private static double threshold(double failing, double passing, DoublePredicate test) {
        double low = failing;
        double high = passing;
        while (high - low > PRECISION) {
            double middle = (low + high) / 2;
            boolean passes = test.test(middle);
            low = passes ? low : middle;
            high = passes ? middle : high;
        }
        return high;
    }

    /** Prepares to stretch a field about its domain's anchor. That costs little: its values on a longer box are the wider shape. */
    static GuessFit of(Search search, Field shape, boolean uniform) {
        Grid grid = shape.space().grid();
        Function<double[], Field> stretched = octaves -> {
            List<Double> length = IntStream.range(0, octaves.length)
                    .mapToObj(axis -> grid.length().get(axis) * Math.pow(2, octaves[axis]))
                    .toList();
            Space space = search.space(new Grid(length, grid.points()));
            if (!search.domain().isUniform() && search.domain().hasLattice()) {
                // The sites of a chain cannot be spread out.
                return SampledGuess.of(shape)
                        .stretched(search.domain(), axis -> Math.pow(2, octaves[axis]))
                        .on(space);
            }
            Field hump = space.newField();
            for (int c = 0; c < hump.space().components(); c++) {
                hump.setValues(c, shape.values(c));
            }
            return hump;
        };
        return new GuessFit(
                search,
                stretched,
                search.domain().axes().stream().mapToDouble(Span::anchor).toArray(),
                uniform);
    }

    private WidthTrial trial(double[] octaves) {
        Field hump = shape.apply(octaves);
        try {
            DiscreteProblem problem = search.discretize(hump.space(), search.parameters());
            problem.equation().impose(hump);
            return balanced(problem, hump)
                    .map(field -> WidthTrial.of(octaves, problem, field, fixedHeight))
                    .orElseGet(() -> WidthTrial.unbalanced(octaves, hump));
        } catch (InvalidInputException undefinedAtThisScale) {
            return WidthTrial.unbalanced(octaves, hump);
        }
    }

    /** The height at one width is the start for the next. */
    private Optional<Field> balanced(DiscreteProblem problem, Field hump) {
        if (search.problem().constraint().isPresent() || fixedHeight) {
            return Optional.of(hump);
        }
        return Rescaling.fieldByField(problem, hump).or(() -> {
            double last = amplitude;
            Optional<Amplitude> found = Amplitude.near(problem, hump, last)
                    .or(() -> last == 1 ? Optional.empty() : Amplitude.near(problem, hump, 1));
            amplitude = found.map(Amplitude::factor).orElse(1.0);
            return found.map(height -> hump.copy().scale(height.factor()));
        });
    }
}
