package solitary.analysis.evolution;

import java.util.Arrays;

/**
 * Chooses the {@link Frame} for one grid by the steps that each allows. Both keep the same tolerance. A run begins in the fixed
 * one, and tries the other only where a potential may be what keeps its steps short. Mutable.
 */
final class FrameChoice {
    /** A frame takes about so many steps to reach its pace. */
    private static final int STARTING = 60;

    /** It is then judged by the mean of each so many, since steps at the limit of stability rise and fall. */
    private static final int JUDGED = 150;

    /** The other frame must promise steps that are longer by this factor, which also ends any changing to and fro. */
    private static final double GAIN = 1.3;

    /** A potential matters if it scatters radiation at this part of the rate of the dynamics. */
    private static final double STRONG = 0.5;

    /** A rotating frame is stable up to a step of about this over that rate: the potential's height is a few times it. */
    private static final double STABLE = 0.15;

    /** A fixed frame whose step turns the fastest mode by more than this angle is not held back by that mode. */
    private static final double UNRESOLVED = Math.PI;

    private boolean rotates;
    private double otherStep;
    private int steps;
    private double since = Double.NaN;

    /** Takes the rate of the dynamics, and the flow's {@link NonlinearFlow#scatteringRate}. */
    FrameChoice(NonlinearFlow flow, double rate, double scattering) {
        Amplitudes constant = flow.constantPart();
        if (scattering > STRONG * rate && constant.isImaginary()) {
            double fastest = Arrays.stream(constant.im).map(Math::abs).max().orElseThrow();
            otherStep = Math.min(STABLE / scattering, UNRESOLVED / fastest);
        }
    }

    /** Tells whether the choice is the {@link RotatingFrame}. */
    boolean rotates() {
        return rotates;
    }

    /** Takes note of some steps that end at a time, and tells whether the choice has changed. */
    boolean changesAfter(int taken, double time) {
        steps += taken;
        if (steps < (Double.isNaN(since) ? STARTING : JUDGED)) {
            return false;
        }
        double step = (time - since) / steps;
        steps = 0;
        since = time;
        if (!(GAIN * step < otherStep)) {
            return false;
        }
        rotates = !rotates;
        otherStep = step;
        since = Double.NaN;
        return true;
    }
}
