package solitary.analysis.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.LinearOperator;

/** Arnoldi's process, whose Ritz pairs approach the outer eigenpairs of an operator. Mutable. */
public final class Arnoldi {
    private final LinearOperator operator;
    private final Basis basis = new Basis();
    private final List<double[]> columns = new ArrayList<>();

    /** An approximate eigenvalue, with the norm of its unit vector's residual and a way to make that vector. */
    public record Ritz(Complex value, double residual, Supplier<Phasor> vector) {}

    /** Starts from a field, which it takes over. */
    public Arnoldi(LinearOperator operator, Field start) {
        this.operator = operator;
        basis.append(start);
    }

    /** Returns the number of steps taken. */
    public int steps() {
        return columns.size();
    }

    /** Takes a step, and tells whether another can follow: none can once the subspace is invariant. */
    public boolean extend() {
        Field last = basis.fields().get(steps());
        Field next = last.space().newField();
        operator.apply(last, next);
        double size = next.norm();
        double[] column = Arrays.copyOf(basis.remove(next), steps() + 2);
        column[steps() + 1] = next.norm();
        columns.add(column);
        boolean open = next.norm() > 1e-13 * size;
        if (open) {
            basis.append(next);
        }
        return open;
    }

    /** Returns the Ritz pairs, with one of each conjugate two. */
    public List<Ritz> ritz() {
        int n = steps();
        double[][] hessenberg = new double[n][n];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < Math.min(n, j + 2); i++) {
                hessenberg[i][j] = columns.get(j)[i];
            }
        }
        DenseSpectrum spectrum = new DenseSpectrum(hessenberg);
        List<Ritz> pairs = new ArrayList<>();
        for (Complex value : spectrum.values()) {
            double[][] y = spectrum.vector(value);
            double residual = columns.get(n - 1)[n] * Math.hypot(y[0][n - 1], y[1][n - 1]);
            pairs.add(new Ritz(value, residual, () -> Phasor.of(basis.fields(), y)));
        }
        return pairs;
    }
}
