package solitary.analysis.evolution;

import java.util.Arrays;
import solitary.spi.Workers;

/**
 * Exponential Adams steps that choose their own length and order. The constant part of {@code y' = A y + N(y)} is exact, and
 * {@code N} is replaced, in a {@link Frame}, by the polynomial through its last values. A step predicts, evaluates, corrects and
 * evaluates, so it costs two evaluations at any order.
 *
 * <p>The error is measured against the step's own change of the field. So it needs no unit of time, and a faint disturbance
 * of a stationary wave is followed as closely as a strong one.
 */
final class AdamsStepper implements Stepper {
    /** The estimated error of a step, as a part of its change. The step that is kept is of one order more. */
    private static final double TOLERANCE = 1e-8;

    /** A field that hardly changes may err as much as one that changes by this part in the time scale of the dynamics. */
    private static final double BUSY = 0.2;

    /** But it may err by no more than this multiple of the tolerance, so that a faint disturbance is still followed. */
    private static final double LENIENT = 1e4;

    /** No step is asked for an error below this part of the field, which it could not show. */
    private static final double ROUND_OFF = 1e-14;

    /** A higher order is stable only at shorter steps than the tolerance allows this one. */
    private static final int HIGHEST_ORDER = 7;

    /** A run rises to this order at once. A lower one would be no more stable. */
    private static final int STARTED = 4;

    /**
     * An ordinary step, in the time scale of the dynamics. A shorter one may err as much, or the faintest and fastest ripples
     * would set the pace, although their errors do not add up.
     */
    private static final double ORDINARY = 0.1;

    /** A step of this part of that time is lost in the round-off of the clock: the field is singular. */
    private static final double SHORTEST = 1e-12;

    /** A new step aims at this part of the tolerance, so that it lasts. */
    private static final double AIM = 0.3;

    /** An order pays if it leaves less than this part of the error of the one below. */
    private static final double FALLING = 0.6;

    /** New tables cost about as much as a step, so a smaller gain in length does not pay. */
    private static final double LEAST_GROWTH = 1.15;

    /** A greater change would stretch the history's polynomial too far beyond its points. */
    private static final double MOST_CHANGE = 5;

    /** Lengths or counts of steps that differ by less than this differ by the round-off of the clock. */
    private static final double SAME = 1e-7;

    private final Frame frame;
    private final Workers workers;
    private final double timeScale;
    private final double longest;

    /** The last values of {@code N}, the latest first, as many as a difference one beyond the order needs. */
    private final Amplitudes[] history = new Amplitudes[HIGHEST_ORDER + 2];

    /** The value of {@code N} that the history predicts, and the true one. Both also serve as scratch. */
    private final Amplitudes expected;

    private final Amplitudes remainder;

    private Amplitudes y;
    private Amplitudes next;
    private int order = 1;

    private int tabulatedOrder;
    private int equalSteps;
    private double step;
    private double wanted;
    private double allowed;
    private double largestNorm;

    /**
     * Starts with short steps of first order.
     *
     * @param timeScale the time that the dynamics take to change a disturbance
     * @param longest the longest step to take
     */
    AdamsStepper(Frame frame, Workers workers, double timeScale, double longest) {
        this.frame = frame;
        this.workers = workers;
        this.timeScale = timeScale;
        this.longest = longest;
        y = frame.start();
        int n = y.size();
        Arrays.setAll(history, unused -> new Amplitudes(n));
        expected = new Amplitudes(n);
        remainder = new Amplitudes(n);
        next = new Amplitudes(n);
        frame.remainder(y, history[0]);
        history[1].set(history[0], 0, n);
        largestNorm = norm();
        wanted = Math.sqrt(TOLERANCE * ORDINARY) * timeScale;
        step = wanted;
    }

    @Override
    public Amplitudes state() {
        return frame.amplitudes(y);
    }

    private double norm() {
        Amplitudes state = state();
        return state.rootOfSum(workers, state::square);
    }

    @Override
    public double advance(double remaining) {
        for (int failures = 0; wanted > SHORTEST * timeScale; failures++) {
            fit(remaining);
            double excess = attempt();
            if (excess <= 1) {
                accept();
                return step;
            }
            wanted = step * (Double.isFinite(excess) ? growth(excess, order) : 1 / MOST_CHANGE);
            // A second failure means that the history itself is rough.
            order = failures > 0 ? Math.max(1, order - 1) : order;
        }
        return Double.NaN;
    }

    /** Makes the step the longest that is wanted and divides the time that remains. */
    private void fit(double remaining) {
        double length = remaining / Math.max(1, Math.ceil(remaining / Math.min(wanted, longest) - SAME));
        double count = remaining / step;
        boolean divides = Math.abs(count - Math.rint(count)) < SAME * count;
        boolean serves = divides && step <= (1 + SAME) * length && LEAST_GROWTH * step > length;
        if (serves && order == tabulatedOrder) {
            return;
        }
        if (!serves) {
            rescale(length / step);
            step = length;
        }
        frame.prepare(step, order);
        tabulatedOrder = order;
        equalSteps = 0;
    }

    /** Samples the history's polynomial at another step, by way of its differences, which add no round-off. */
    private void rescale(double ratio) {
        double[][] weights = AdamsFormulas.rescaledDifferences(order, ratio);
        y.forEachBlock(workers, (from, to, worker) -> {
            exchangeWithDifferences(from, to);
            for (int i = 1; i <= order; i++) {
                history[i].set(weights[i][i], history[i], 0, history[i], from, to);
                for (int j = i + 1; j <= order; j++) {
                    history[i].add(weights[i][j], history[j], from, to);
                }
            }
            exchangeWithDifferences(from, to);
        });
    }

    /** Turns the history into its backward differences. Done again, it turns them back. */
    private void exchangeWithDifferences(int from, int to) {
        for (int j = 1; j <= order; j++) {
            for (int back = order; back >= j; back--) {
                history[back].set(1, history[back - 1], -1, history[back], from, to);
            }
        }
    }

    /** Predicts and corrects {@code next}, and returns its error as a part of what is allowed. */
    private double attempt() {
        double[] extrapolating = new double[order];
        Arrays.setAll(extrapolating, back -> -AdamsFormulas.inDifference(order, back + 1));
        double change = y.rootOfSum(workers, (from, to) -> {
            frame.predict(y, history, next, from, to);
            expected.clear(from, to);
            expected.add(extrapolating, history, from, to);
            remainder.set(1, next, -1, y, from, to);
            return remainder.square(from, to);
        });
        frame.attempt();
        frame.remainder(next, remainder);
        double correction = y.rootOfSum(workers, (from, to) -> {
            remainder.add(-1, expected, from, to);
            frame.correct(remainder, expected, from, to);
            next.add(1, expected, from, to);
            return expected.square(from, to);
        });
        double ordinary = BUSY * largestNorm * Math.max(ORDINARY, step / timeScale);
        allowed = TOLERANCE * Math.min(LENIENT * change, Math.max(change, ordinary)) + ROUND_OFF * largestNorm;
        return AdamsFormulas.errorConstant(order, order) * correction / allowed;
    }

    private void accept() {
        Amplitudes before = y;
        y = next;
        next = before;
        Amplitudes oldest = history[order + 1];
        System.arraycopy(history, 0, history, 1, order + 1);
        history[0] = oldest;
        frame.keep();
        frame.remainder(y, oldest);
        if (++equalSteps % (order + 1) == 0) {
            adapt();
        }
    }

    /**
     * Chooses the next order and length. Differences that do not fall with their order come from a mode at the limit of
     * stability, which a lower order extends (Shampine and Gordon, 1975).
     */
    private void adapt() {
        largestNorm = Math.max(largestNorm, norm());
        double excess = excess(order);
        double lower = order > 1 ? excess(order - 1) : Double.POSITIVE_INFINITY;
        double higher = order < HIGHEST_ORDER ? excess(order + 1) : Double.POSITIVE_INFINITY;
        if (order >= STARTED && lower * FALLING < excess) {
            order--;
            excess = lower;
        } else if (order + 1 < STARTED || higher < FALLING * excess) {
            order++;
            excess = higher;
        }
        double growth = growth(excess, order);
        wanted = step * (growth > 1 || growth * LEAST_GROWTH < 1 ? growth : 1);
    }

    /** Returns the error that the last step would have had at some order, as a part of what is allowed. */
    private double excess(int other) {
        double[] difference = new double[other + 1];
        Arrays.setAll(difference, back -> AdamsFormulas.inDifference(other, back));
        double size = y.rootOfSum(workers, (from, to) -> {
            remainder.clear(from, to);
            remainder.add(difference, history, from, to);
            frame.correct(remainder, expected, from, to);
            return expected.square(from, to);
        });
        return AdamsFormulas.errorConstant(other, order) * size / allowed;
    }

    /** Returns the factor on the step that takes its error to the aim. */
    private static double growth(double excess, int order) {
        return Math.max(1 / MOST_CHANGE, Math.min(MOST_CHANGE, Math.pow(AIM / excess, 1.0 / (order + 1))));
    }
}
