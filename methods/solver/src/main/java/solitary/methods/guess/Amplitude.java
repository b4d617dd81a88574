package solitary.methods.guess;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Preconditioner;

/**
 * The factor {@code s} at which a shape {@code φ} balances the equation: {@code ⟨φ, R(sφ)⟩ = 0}.
 *
 * @param factor the factor
 * @param focusing whether the nonlinearity wins above it, so that the wave is a saddle of the action and not a minimum
 */
public record Amplitude(double factor, boolean focusing) {
    /** The distances from the start at which a change of sign is sought: close at first, and then as far as any units. */
    private static final double[] OCTAVES = {0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};

    /** A start needs its height to about 1% only. */
    private static final double CLOSE = 0.01;

    /** Newton's method finds the height in two or three steps where it suits at all. */
    private static final int NEWTON_STEPS = 8;

    /** The nonlinear terms begin to count at this part of the linear ones. */
    private static final double ONSET = 0.3;

    /** Competing nonlinear terms balance within this many octaves above their onset. */
    private static final int BEYOND_ONSET = 6;

    /** At a true root the linearisation differs from that at zero by more than this part. */
    private static final double NONLINEAR = 1e-6;

    /** Finds the factor nearest to a starting one, of the same sign. */
    public static Optional<Amplitude> near(DiscreteProblem problem, Field shape, double start) {
        Balance balance = new Balance(problem, shape);
        return balance.newton(start)
                .or(() -> balance.bracket(start).filter(balance::isAboveRoundOff))
                .or(() -> balance.newton(balance.onset(start)).filter(balance::isAboveRoundOff))
                .filter(found -> problem.equation()
                        .singularity(shape.copy().scale(found.factor()))
                        .isEmpty());
    }

    /**
     * Returns the least positive factor that balances a shape. If none does, as for a hump that ought to have a flat top, it
     * returns the one that comes nearest.
     */
    public static double least(DiscreteProblem problem, Field shape) {
        Balance balance = new Balance(problem, shape);
        double onset = balance.onset(1);
        double atOnset = balance.value(onset);
        double best = onset;
        double nearest = 1;
        for (double octave = OCTAVES[0]; octave <= BEYOND_ONSET && nearest > 0; octave += OCTAVES[0]) {
            double factor = onset * Math.pow(2, octave);
            double left = balance.value(factor) / atOnset;
            best = left < nearest ? factor : best;
            nearest = left < nearest ? left : nearest;
        }
        return best;
    }

    /**
     * Returns a shape together with the harmonics, the mean and the other fields that it drives, at the least height at which
     * the whole balances. A quadratic term acts back on a wave packet only through those.
     */
    static Optional<Field> withHarmonics(DiscreteProblem problem, Field shape) {
        Field linear = problem.space().newField();
        problem.equation().linearize(problem.space().newField()).apply(shape, linear);
        double onset = new Balance(problem, shape).onset(1);
        Preconditioner inverse = problem.at(shape.copy().scale(Math.scalb(onset, -2 * BEYOND_ONSET)))
                .preconditioner();
        for (double octave = -2 * BEYOND_ONSET; octave <= BEYOND_ONSET; octave += OCTAVES[0]) {
            double s = onset * Math.pow(2, octave);
            Field u = problem.space().newField();
            inverse.solve(problem.residual(shape.copy().scale(s)).add(-s, linear), u);
            u.add(s - u.dot(shape) / shape.dot(shape), shape);
            if (shape.dot(problem.residual(u)) * shape.dot(linear) < 0) {
                return Optional.of(u);
            }
        }
        return Optional.empty();
    }

    /** {@code ⟨φ, R(sφ)⟩/s} as a function of {@code s}. */
    private static final class Balance {
        private final DiscreteProblem problem;

        /** The onset is only a start, and is found to this part of an octave. */
        private static final double ROUGHLY = 0.5;

        private final Field shape;
        private final Field trial;
        private final Field residual;

        Balance(DiscreteProblem problem, Field shape) {
            this.problem = problem;
            this.shape = shape;
            this.trial = problem.space().newField();
            this.residual = problem.space().newField();
        }

        double value(double s) {
            problem.equation().residual(trial.combine(new double[] {s}, shape), residual);
            return shape.dot(residual) / s;
        }

        /** Returns {@code ⟨φ, Lφ⟩} for the linearisation at a factor. */
        private double slope(double s) {
            return problem.equation()
                    .linearize(trial.combine(new double[] {s}, shape))
                    .project(shape)[0][0];
        }

        /** Beside constant terms, as in {@code exp(u) - 1}, the balance of a tiny field changes sign at random. */
        boolean isAboveRoundOff(Amplitude found) {
            return !(Math.abs(slope(found.factor()) / slope(0) - 1) < NONLINEAR);
        }

        /** Newton's method in {@code s²}, which is exact for a cubic term. */
        Optional<Amplitude> newton(double from) {
            double s = from;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double value = value(s);
                double slope = problem.equation().linearize(trial).project(shape)[0][0] - value;
                double ratio = Math.sqrt(1 - 2 * value / slope);
                if (Math.abs(ratio - 1) < CLOSE && Double.isFinite(slope)) {
                    return Optional.of(new Amplitude(s * ratio, slope > 0));
                }
                if (!(ratio > CLOSE && ratio < 1 / CLOSE)) {
                    break;
                }
                s *= ratio;
            }
            return Optional.empty();
        }

        /** Returns about the factor at which the nonlinear terms begin to count. */
        double onset(double start) {
            double widest = OCTAVES[OCTAVES.length - 1];
            // On a background the smallest factors are lost in round-off, so the search starts from one that is not.
            double exact = slope(0);
            double low = DoubleStream.iterate(-widest, o -> o < widest, o -> o + BEYOND_ONSET)
                    .filter(o -> Math.abs(at(start, o) / exact - 1) < ONSET / 10)
                    .findFirst()
                    .orElse(-widest);
            double linear = at(start, low);
            double high = widest;
            while (high - low > ROUGHLY) {
                double middle = (low + high) / 2;
                boolean weak = Math.abs(at(start, middle) / linear - 1) < ONSET;
                low = weak ? middle : low;
                high = weak ? high : middle;
            }
            return start * Math.pow(2, low);
        }

        private double at(double start, double octaves) {
            return value(start * Math.pow(2, octaves));
        }

        /** Where a term has left its domain, the root has been passed. */
        private static double bounded(double ratio) {
            return Double.isNaN(ratio) ? -1 : Math.atan(ratio);
        }

        /** Looks ever further above and below the start for a change of sign. */
        Optional<Amplitude> bracket(double start) {
            double atStart = value(start);
            double nearer = 0;
            for (double octaves : OCTAVES) {
                for (int direction = -1; direction <= 1; direction += 2) {
                    double way = direction;
                    if (at(start, way * octaves) * atStart < 0 && at(start, way * nearer) * atStart > 0) {
                        // The arctangent keeps the values of unit size, whatever the units and the powers.
                        double root = new BrentSolver(CLOSE)
                                .solve(Integer.MAX_VALUE, o -> bounded(at(start, way * o) / atStart), nearer, octaves);
                        return Optional.of(new Amplitude(start * Math.pow(2, way * root), way * atStart < 0));
                    }
                }
                nearer = octaves;
            }
            return Optional.empty();
        }
    }
}
