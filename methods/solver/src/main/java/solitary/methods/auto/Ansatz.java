package solitary.methods.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import solitary.methods.engine.Iterate;
import solitary.methods.engine.Ledger;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.GridRequest;
import solitary.operators.Fields;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Normalization;
import solitary.spi.Space;

/**
 * Finds the height, sign and widths at which a shape comes nearest to solving the equation, as a variational
 * approximation does: the residual is made orthogonal to the shape and to its stretching. Stretching costs little, since
 * the same values on a longer box are the wider shape.
 */
final class Ansatz {
    /** The widths that are tried span this many octaves either way. */
    private static final int OCTAVES = 60;
    /** A cosine between the residual and a stretching that is smaller than this has no reliable sign. */
    private static final double SIGNIFICANT = 0.01;

    /** Widths are found to this part of an octave. */
    private static final double PRECISION = 0.13;
    /** Failing a stationary width, none is taken more than this many octaves beyond the narrowest that balances. */
    private static final int BEYOND_ONSET = 3;

    private final Ledger ledger;
    private final Grid grid;
    private final Field shape;
    private final @Nullable Field background;
    private double amplitude = 1;

    Ansatz(Ledger ledger, Field shape, @Nullable Field background) {
        this.ledger = ledger;
        this.grid = shape.space().grid();
        this.shape = shape;
        this.background = background;
    }

    /** Returns a guess at the width and height that suit the equation, if there are such. */
    static Optional<Sketch> stretch(Ledger ledger, Sketch guess) {
        Trial best = new Ansatz(ledger, guess.on(ledger.space(guess.grid())), null).fit();
        return best.isBalanced() ? Optional.of(Sketch.of(best.field)) : Optional.empty();
    }

    /** Stretches all the axes together, from narrow to wide so as to meet a lattice before aliasing it, and then each. */
    Trial fit() {
        int dimensions = grid.dimensions();
        double[] octaves = new double[dimensions];
        double narrowest = -OCTAVES;
        double widest = OCTAVES;
        GridRequest request = ledger.setup().grid();
        if (!request.length().isEmpty()) {
            widest = Math.log(2 * Collections.max(request.length()) / Collections.min(grid.length())) / Math.log(2);
            narrowest = widest
                    - (request.points().isEmpty() ? 16 : Math.log(Collections.max(request.points())) / Math.log(2));
        }
        Trial best = scan(octaves, -1, narrowest, widest);
        for (int axis = 0; axis < dimensions && dimensions > 1 && best.stationary; axis++) {
            if (Math.abs(best.slope(axis)) > 5 * SIGNIFICANT) {
                Trial stretched = scan(best.octaves, axis, best.octaves[axis] - 12, best.octaves[axis] + 12);
                best = stretched.stationary ? stretched : best;
            }
        }
        return best;
    }

    /**
     * Returns the first width at which stretching one axis, or all for -1, turns from helping to harming. Failing that, it
     * returns the first at which it turns the other way, as for a wave that would collapse, or else the best that it saw.
     */
    private Trial scan(double[] base, int axis, double from, double to) {
        DoubleFunction<Trial> at = octave -> {
            double[] octaves = base.clone();
            Arrays.setAll(octaves, a -> axis < 0 || a == axis ? octave : base[a]);
            return trial(octaves);
        };
        Trial best = at.apply(Math.max(from, Math.min(to - 2, axis < 0 ? 0 : base[axis])));
        double low = Double.NaN;
        double sign = 0;
        double unbalanced = Double.NaN;
        double onset = Double.NaN;
        // Only the search over all scales skips widths: in a short range, that could step past the last one.
        boolean hurried = to - from > OCTAVES;
        for (double octave = from;
                octave <= to;
                octave += hurried && Math.abs(octave) > 12 && !(octave < onset + BEYOND_ONSET) ? 2 : 1) {
            Trial trial = at.apply(octave);
            if (!trial.isBalanced()) {
                unbalanced = octave;
                continue;
            }
            if (!Double.isNaN(unbalanced) && Double.isNaN(onset)) {
                // Where no narrower shape balances, the wave is not much wider: go back to the first one that does.
                trial = bisect(at, unbalanced, trial, axis, Trial::isBalanced);
                onset = trial.octave(axis);
                octave = onset;
                best = trial;
            }
            double slope = trial.slope(axis);
            if (slope * sign < 0 && Math.abs(slope) > SIGNIFICANT) {
                trial = bisect(at, low, trial, axis, between -> between.slope(axis) * slope > 0);
                trial.stationary = true;
                if (slope < 0) {
                    return best.score() < trial.score() ? best : trial;
                }
            }
            boolean eligible =
                    trial.stationary ? !best.stationary : !(octave > onset + BEYOND_ONSET || best.stationary);
            // Among widths that fit equally well, the one nearest to the shape's own stays.
            best = eligible && trial.score() < (octave <= 0 && Double.isNaN(onset) ? 1.0001 : 0.95) * best.score()
                    ? trial
                    : best;
            if (Math.abs(slope) > SIGNIFICANT) {
                low = octave;
                sign = slope;
            }
        }
        return best;
    }

    /** Returns about the narrowest trial that passes a test, between a width that fails and a trial that passes. */
    private static Trial bisect(
            DoubleFunction<Trial> at, double failing, Trial passing, int axis, Predicate<Trial> test) {
        double low = failing;
        Trial high = passing;
        while (high.octave(axis) - low > PRECISION) {
            Trial between = at.apply((low + high.octave(axis)) / 2);
            if (test.test(between)) {
                high = between;
            } else {
                low = between.octave(axis);
            }
        }
        return high;
    }

    private Trial trial(double[] octaves) {
        List<Double> length = new ArrayList<>();
        for (int axis = 0; axis < octaves.length; axis++) {
            length.add(grid.length().get(axis) * Math.pow(2, octaves[axis]));
        }
        Space space = ledger.space(new Grid(length, grid.points()));
        Field hump = sameValues(shape, space);
        Field base = background == null ? null : sameValues(background, space);
        Trial failed = new Trial(octaves, base == null ? hump : hump.copy().add(1, base), hump, hump, Double.NaN);
        PreparedEquation problem;
        try {
            problem = new PreparedEquation(ledger.setup(), space, ledger.setup().parameters());
        } catch (InvalidInputException undefinedAtThisScale) {
            return failed;
        }
        problem.equation().restrict(hump);
        if (ledger.setup().problem().constraint().isEmpty()) {
            Optional<Field> balanced = base == null ? Amplitude.balanceFields(problem, hump) : Optional.empty();
            Amplitude found = balanced.isPresent()
                    ? new Amplitude(amplitude, true)
                    : Amplitude.find(problem, base, hump, amplitude);
            found = found.exists() || amplitude == 1 ? found : Amplitude.find(problem, base, hump, 1);
            if (!found.exists()) {
                amplitude = 1;
                return failed;
            }
            amplitude = found.factor();
            hump.set(balanced.orElseGet(() -> hump.scale(amplitude)));
        }
        Iterate iterate =
                new Iterate(ledger, problem, base == null ? hump : hump.copy().add(1, base), 0);
        double misfit = base == null
                ? iterate.relativeResidual()
                : iterate.residual().norm() / linearImage(problem, base, hump);
        Trial trial = new Trial(octaves, iterate.field(), hump, iterate.residual(), misfit);
        trial.normalization = iterate.normalization().orElse(null);
        return trial;
    }

    private static double linearImage(PreparedEquation problem, Field background, Field hump) {
        Field image = problem.space().newField();
        problem.equation().linearize(background).apply(hump, image);
        return image.norm();
    }

    private static Field sameValues(Field u, Space space) {
        Field copy = space.newField();
        for (int c = 0; c < space.components(); c++) {
            copy.setValues(c, u.values(c));
        }
        return copy;
    }

    /** The shape at one set of widths, at the height that balances it. */
    static final class Trial {
        final double[] octaves;
        final Field field;
        private final Field hump;
        private final Field residual;
        private final double misfit;

        @Nullable
        Normalization normalization;

        boolean stationary;

        Trial(double[] octaves, Field field, Field hump, Field residual, double misfit) {
            this.octaves = octaves;
            this.field = field;
            this.hump = hump;
            this.residual = residual;
            this.misfit = misfit;
        }

        double octave(int axis) {
            return octaves[Math.max(0, axis)];
        }

        boolean isBalanced() {
            return Double.isFinite(misfit);
        }

        double score() {
            return isBalanced() ? misfit + (stationary ? 0 : 100) : 1e6;
        }

        /** Returns the cosine between the residual and the stretching of one axis, or of all for -1. */
        double slope(int axis) {
            if (!isBalanced()) {
                return 0;
            }
            Space space = field.space();
            Field stretching = space.newField();
            for (int c = 0; c < space.components(); c++) {
                double[] sum = new double[space.size()];
                for (int a = Math.max(axis, 0); a < (axis < 0 ? octaves.length : axis + 1); a++) {
                    int along = a;
                    double[] position = space.tabulate((x, y, z) -> along == 0 ? x : along == 1 ? y : z);
                    double[] gradient = Spectra.derivative(hump, a).values(c);
                    Arrays.setAll(sum, i -> sum[i] - position[i] * gradient[i]);
                }
                stretching.setValues(c, sum);
            }
            if (normalization == null) {
                stretching.add(-stretching.dot(hump) / hump.dot(hump), hump);
            } else {
                normalization.makeTangent(stretching);
            }
            double most = 0;
            for (int f = 0; f < space.fields(); f++) {
                most += Math.sqrt(Fields.dot(stretching, stretching, f) * Fields.dot(residual, residual, f));
            }
            return stretching.dot(residual) / most;
        }
    }
}
