package solitary.analysis.evolution;

import java.util.HashMap;
import java.util.Map;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.spi.Field;

/**
 * Advances a field in bursts of equal steps. It repeats the last two steps of a burst as one, and by their difference
 * halves or doubles the step; a burst that fails is taken again. Mutable.
 */
public final class Integrator {
    /** The error allowed, relative to the field, in the time that the dynamics take to change a disturbance. */
    private static final double TOLERANCE = 2e-8;

    /** The same for a small disturbance, relative to itself, which the control of the whole field would not see. */
    private static final double DISTURBANCE_TOLERANCE = 1e-4;

    /** That disturbance's norm beside the wave's: small enough to be linear, and far above round-off. */
    private static final double DISTURBANCE = 1e-4;

    /** No step is asked for a smaller relative error, which it could not show. */
    private static final double ROUND_OFF = 1e-14;

    /** Checking the error costs one step in this many. */
    private static final int BURST = 12;

    /** A step a million times shorter than the first means that the field is singular. */
    private static final int MOST_HALVINGS = 20;

    /** A fourth-order step twice as long has 32 times the error, and two short steps have twice. */
    private static final double RICHARDSON = 32 - 2;

    /** Doubling the step multiplies the error in unit time by 16; below this part of the tolerance, it then still passes. */
    private static final double DOUBLING = 1.0 / 40;

    private final LinearizedDynamics dynamics;
    private final double interval;
    private final boolean adaptive;
    private final Map<Integer, ExponentialStep> tables = new HashMap<>();
    private Field field;
    private long intervals;
    private long stepsInInterval;
    private int halvings;
    private long steps;

    /**
     * Starts at time 0. If it adapts, an interval is two steps or a greater power of two; if not, it is one step.
     */
    public Integrator(LinearizedDynamics dynamics, Field start, double interval, boolean adaptive) {
        this.dynamics = dynamics;
        this.field = start;
        this.interval = interval;
        this.adaptive = adaptive;
        this.halvings = adaptive ? 1 : 0;
    }

    /** Returns the longest step that follows a small disturbance of the wave closely. */
    public static double longestStep(LinearizedDynamics dynamics) {
        Field wave = dynamics.wave().field();
        Field disturbance = dynamics.disturbance(0).scale(DISTURBANCE * wave.norm());
        Field u = disturbance.copy().add(1, wave);
        double step = 2 / dynamics.rate();
        Field once = new ExponentialStep(dynamics, 2 * step).from(u);
        for (int halving = 0; halving < MOST_HALVINGS; halving++, step /= 2) {
            ExponentialStep table = new ExponentialStep(dynamics, step);
            Field middle = table.from(u);
            if (error(once, table.from(middle)) < DISTURBANCE_TOLERANCE * step * dynamics.rate() * disturbance.norm()) {
                break;
            }
            once = middle;
        }
        return step;
    }

    /** Returns Richardson's estimate of the error of one short step, given one long step and two short ones. */
    private static double error(Field once, Field twice) {
        return once.add(-1, twice).norm() / RICHARDSON;
    }

    /** Returns the present field, which is never changed. */
    public Field field() {
        return field;
    }

    /** Returns the time reached, in intervals. */
    public double intervals() {
        return (double) intervals + Math.scalb((double) stepsInInterval, -halvings);
    }

    /** Returns the present length of a step. */
    public double step() {
        return Math.scalb(interval, -halvings);
    }

    /** Returns the number of steps that were kept. */
    public long steps() {
        return steps;
    }

    private ExponentialStep table(int level) {
        tables.keySet().removeIf(other -> Math.abs(other - halvings) > 1);
        return tables.computeIfAbsent(level, unused -> new ExponentialStep(dynamics, Math.scalb(interval, -level)));
    }

    /** Takes a burst, which ends no later than its interval, and tells whether it could. */
    public boolean advance() {
        if (!adaptive) {
            Field next = table(0).from(field);
            return Double.isFinite(next.norm()) && accept(next, 1);
        }
        for (; halvings <= MOST_HALVINGS; halvings++, stepsInInterval *= 2) {
            int count = (int) Math.min(BURST, (1L << halvings) - stepsInInterval);
            Field before = field;
            for (int step = 2; step < count; step++) {
                before = table(halvings).from(before);
            }
            Field after = table(halvings).from(table(halvings).from(before));
            double excess = error(table(halvings - 1).from(before), after)
                    / (Math.max(TOLERANCE * step() * dynamics.rate(), ROUND_OFF) * field.norm());
            if (excess <= 1) {
                accept(after, count);
                if (excess < DOUBLING && halvings > 1 && stepsInInterval % 4 == 0) {
                    halvings--;
                    stepsInInterval /= 2;
                }
                return true;
            }
        }
        return false;
    }

    private boolean accept(Field next, int count) {
        field = next;
        steps += count;
        stepsInInterval += count;
        if (stepsInInterval == 1L << halvings) {
            intervals++;
            stepsInInterval = 0;
        }
        return true;
    }
}
