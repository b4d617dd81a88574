package solitary.analysis.evolution;

import java.util.Arrays;
import solitary.spi.Workers;

/**
 * The interaction picture: {@code y = y₀ + exp(Ωt) v}, in which each mode turns with its own frequency (J. D. Lawson, SIAM J.
 * Numer. Anal. 4, 1967). It serves a trap. There the potential turns every mode, so in a {@link FixedFrame} the remainder is as
 * fast as the fastest mode, and a longer step than its period is unstable. Here only the potential's height limits the step.
 *
 * <p>{@code Ω} is {@code A}, shifted so that the field itself hardly turns. {@code y₀} is any stationary wave that the field
 * starts from, which therefore stays where it is.
 */
final class RotatingFrame implements Frame {
    private final NonlinearFlow flow;
    private final Workers workers;
    private final Amplitudes rest;
    private final Amplitudes start;
    private final Amplitudes minusRates;

    /** {@code Ω y₀}, which the remainder gains. */
    private final Amplitudes forcing;

    private final Amplitudes modes;
    private final Amplitudes plain;

    /** {@code exp(Ωt)} over one step, up to the last time that was kept, and up to the time of the clock. */
    private final Amplitudes stepTurn;

    private Amplitudes keptTurn;
    private Amplitudes turn;
    private boolean isKept = true;

    /** The weights of the past remainders, and that of the corrector. */
    private double[] weights = {};

    private double correcting;

    /** Takes a flow whose constant part is imaginary, its first amplitudes, and {@code y₀}, which may be zero. */
    RotatingFrame(NonlinearFlow flow, Amplitudes first, Amplitudes rest) {
        int n = first.size();
        this.flow = flow;
        this.workers = flow.space().workers();
        this.rest = rest;
        start = new Amplitudes(n);
        start.set(1, first, -1, rest, 0, n);
        modes = new Amplitudes(n);
        plain = new Amplitudes(n);
        flow.remainder(first, plain);
        modes.setConjugateProduct(first, plain, 0, n);
        double shift = Arrays.stream(modes.im).sum() / first.square(0, n);
        minusRates = new Amplitudes(n);
        Arrays.setAll(minusRates.im, i -> -flow.constantPart().im[i] - shift);
        forcing = new Amplitudes(n);
        plain.setProduct(minusRates, rest, 0, n);
        forcing.add(-1, plain, 0, n);
        stepTurn = new Amplitudes(n);
        turn = new Amplitudes(n);
        keptTurn = new Amplitudes(n);
        Arrays.fill(keptTurn.re, 1);
    }

    @Override
    public Amplitudes start() {
        return start;
    }

    @Override
    public void prepare(double step, int order) {
        for (int i = 0; i < stepTurn.size(); i++) {
            stepTurn.re[i] = Math.cos(step * minusRates.im[i]);
            stepTurn.im[i] = -Math.sin(step * minusRates.im[i]);
        }
        double[][] rows = AdamsFormulas.weights(order, step);
        weights = new double[order];
        Arrays.setAll(weights, back -> PhiFunctions.atZero(rows[back + 1]));
        correcting = PhiFunctions.atZero(rows[order + 1]);
    }

    @Override
    public void predict(Amplitudes y, Amplitudes[] history, Amplitudes next, int from, int to) {
        next.set(y, from, to);
        next.add(weights, history, from, to);
    }

    @Override
    public void correct(Amplitudes difference, Amplitudes out, int from, int to) {
        out.set(correcting, difference, 0, difference, from, to);
    }

    @Override
    public void attempt() {
        turn.forEachBlock(workers, (from, to, worker) -> turn.setProduct(stepTurn, keptTurn, from, to));
        isKept = false;
    }

    @Override
    public void keep() {
        Amplitudes spare = keptTurn;
        keptTurn = turn;
        turn = spare;
        isKept = true;
    }

    @Override
    public void remainder(Amplitudes y, Amplitudes out) {
        Amplitudes now = isKept ? keptTurn : turn;
        flow.remainder(turned(now, y), minusRates, plain);
        out.forEachBlock(workers, (from, to, worker) -> {
            plain.add(1, forcing, from, to);
            out.setConjugateProduct(now, plain, from, to);
        });
    }

    @Override
    public Amplitudes amplitudes(Amplitudes y) {
        return turned(keptTurn, y);
    }

    private Amplitudes turned(Amplitudes by, Amplitudes y) {
        modes.forEachBlock(workers, (from, to, worker) -> {
            modes.setProduct(by, y, from, to);
            modes.add(1, rest, from, to);
        });
        return modes;
    }
}
