package solitary.analysis.evolution;

import java.util.ArrayList;
import java.util.List;

/**
 * The amplitudes themselves, with the weights of exponential time differencing. Fast modes that the wave drives are then
 * followed however long the step, and a stationary wave stays where it is.
 */
final class FixedFrame implements Frame {
    private final NonlinearFlow flow;
    private final Amplitudes start;
    private final PhiFunctions phi;
    private final List<Amplitudes> store = new ArrayList<>();

    /** The {@link AdamsFormulas#weights} of the present step and order. */
    private Amplitudes[] tables = {};

    FixedFrame(NonlinearFlow flow, Amplitudes start) {
        this.flow = flow;
        this.start = start;
        this.phi = new PhiFunctions(flow.constantPart());
    }

    @Override
    public Amplitudes start() {
        return start;
    }

    @Override
    public void prepare(double step, int order) {
        while (store.size() < order + 2) {
            store.add(new Amplitudes(start.size()));
        }
        tables = store.subList(0, order + 2).toArray(new Amplitudes[0]);
        phi.tabulate(step, AdamsFormulas.weights(order, step), tables);
    }

    @Override
    public void predict(Amplitudes y, Amplitudes[] history, Amplitudes next, int from, int to) {
        next.setProduct(tables[0], y, from, to);
        for (int row = 1; row < tables.length - 1; row++) {
            next.addProduct(tables[row], history[row - 1], from, to);
        }
    }

    @Override
    public void correct(Amplitudes difference, Amplitudes out, int from, int to) {
        out.setProduct(tables[tables.length - 1], difference, from, to);
    }

    @Override
    public void remainder(Amplitudes y, Amplitudes out) {
        flow.remainder(y, out);
    }

    @Override
    public Amplitudes amplitudes(Amplitudes y) {
        return y;
    }
}
