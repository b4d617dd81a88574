package solitary.operators.product;

import java.util.function.UnaryOperator;
import solitary.spi.Multiplier;

/**
 * A {@link Multiplier} that is known by its action and that of its adjoint, each of which returns a new array.
 *
 * @param action the operator
 * @param adjointAction its adjoint
 * @param isZero whether it maps everything to zero
 */
public record MatrixFreeMultiplier(
        UnaryOperator<double[]> action, UnaryOperator<double[]> adjointAction, boolean isZero) implements Multiplier {
    /** Returns a self-adjoint one. */
    static MatrixFreeMultiplier symmetric(UnaryOperator<double[]> action, boolean isZero) {
        return new MatrixFreeMultiplier(action, action, isZero);
    }

    /** Returns one that tells a listener of each use. */
    public MatrixFreeMultiplier calling(Runnable listener) {
        return new MatrixFreeMultiplier(after(listener, action), after(listener, adjointAction), isZero);
    }

    private static UnaryOperator<double[]> after(Runnable listener, UnaryOperator<double[]> operator) {
        return in -> {
            listener.run();
            return operator.apply(in);
        };
    }

    @Override
    public void apply(double[] in, double[] out) {
        System.arraycopy(action.apply(in), 0, out, 0, out.length);
    }

    @Override
    public void accumulate(double factor, double[] in, double[] out) {
        if (!isZero) {
            AxisMatrix.addMultiple(factor, action.apply(in), out);
        }
    }

    @Override
    public double form(double[] a, double[] b) {
        return AxisMatrix.dot(a, action.apply(b));
    }

    @Override
    public Multiplier adjoint() {
        return new MatrixFreeMultiplier(adjointAction, action, isZero);
    }

    @Override
    public void clearSingularModes(double[] coefficients) {}

    @Override
    public boolean isSingular() {
        return false;
    }
}
