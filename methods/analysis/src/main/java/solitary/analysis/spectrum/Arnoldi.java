package solitary.analysis.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Preconditioner;
import solitary.spi.Space;

/**
 * Finds the ends of a real operator's spectrum by Arnoldi's method with thick restarts, in the inner product of a
 * preconditioner, where the iterations are symmetric or nearly so. Commons Math has no matrix-free eigensolver; it solves
 * the projected problems. Not thread-safe.
 */
final class Arnoldi {
    private static final int STEPS_PER_RESTART = 30;
    private static final int MOST_RESTARTS = 100;

    /** A vector of which orthogonalisation leaves less than this part lies in the basis. */
    private static final double DEPENDENT = 1e-9;

    private final Space space;
    private final LinearOperator operator;
    private final Preconditioner metric;
    private final Consumer<Field> confine;
    private final Field scratch;

    /** With {@code V} the basis, {@code A V = V H + next spillᵀ}; {@code H} is the projection. */
    private List<Field> basis = new ArrayList<>();

    private RealMatrix projection = MatrixUtils.createRealMatrix(1, 1);
    private RealVector spill = new ArrayRealVector();
    private @Nullable Field next;
    private List<Ritz> pairs = List.of();
    private long seed;

    /** Prepares to search the invariant subspace on which {@code confine} projects a field. */
    Arnoldi(Space space, LinearOperator operator, Preconditioner metric, Consumer<Field> confine) {
        this.space = space;
        this.operator = operator;
        this.metric = metric;
        this.confine = confine;
        this.scratch = space.newField();
    }

    /** Works until the ends have settled, and tells whether they did. */
    boolean converge(Ends ends, BooleanSupplier cancelled) {
        int known = 0;
        for (int restart = 1; ; restart++) {
            boolean exhausted = !extend();
            pairs = basis.isEmpty() ? List.of() : Ritz.of(projection, spill);
            List<Ritz> upper = Ends.notNegative(pairs);
            int count = upper.stream().mapToInt(pair -> pair.parts().size()).sum();
            boolean settled = ends.areSettled(pairs);
            if (exhausted || (settled && (!ends.counted() || count <= known || Ends.isFull(pairs)))) {
                return true;
            }
            if (restart == MOST_RESTARTS || cancelled.getAsBoolean()) {
                return false;
            }
            shrinkTo(settled ? upper : ends.widened().among(pairs));
            if (settled) {
                // One start vector sees a multiple eigenvalue once, so keep these modes and start from another.
                known = count;
                spill.set(0);
                next = null;
            }
        }
    }

    /** Returns the pairs of the last projection, from the greatest real part down. */
    List<Ritz> ritzPairs() {
        return pairs;
    }

    /** Returns the real part of a pair's mode, and its imaginary part if it has one. */
    List<Field> mode(Ritz pair) {
        return pair.parts().stream().map(this::combination).toList();
    }

    /** Returns the residual of a pair with its mode, from the operator itself. */
    double residual(Ritz pair, List<Field> mode) {
        double sum = 0;
        for (int part = 0; part < mode.size(); part++) {
            operator.apply(mode.get(part), scratch);
            scratch.add(-pair.value().re(), mode.get(part));
            scratch.add((part == 0 ? 1 : -1) * pair.value().im(), mode.get(mode.size() - 1 - part));
            sum += metric.form(scratch, scratch);
        }
        return Math.sqrt(sum);
    }

    /** Adds vectors to the basis, and tells whether the subspace had room for them all. */
    private boolean extend() {
        int most = basis.size() + STEPS_PER_RESTART;
        RealMatrix grown = MatrixUtils.createRealMatrix(most, most);
        if (!basis.isEmpty()) {
            grown.setSubMatrix(projection.getData(), 0, 0);
        }
        for (int j = basis.size(); j < most; j++) {
            Field vector = next == null ? fresh() : next;
            if (vector == null) {
                break;
            }
            for (int i = 0; i < j; i++) {
                grown.setEntry(j, i, spill.getEntry(i));
            }
            basis.add(vector);
            Field image = space.newField();
            // The copy takes the values that the operator needs, which would double the basis's memory.
            operator.apply(scratch.set(vector), image);
            double[] column = orthonormalize(image);
            for (int i = 0; i <= j; i++) {
                grown.setEntry(i, j, column[i]);
            }
            spill = new ArrayRealVector(j + 1);
            spill.setEntry(j, column[j + 1]);
            next = column[j + 1] > 0 ? image : null;
        }
        int last = Math.max(0, basis.size() - 1);
        projection = grown.getSubMatrix(0, last, 0, last);
        return basis.size() == most;
    }

    /** Returns smoothed noise that is orthogonal to the basis, unless the basis spans the subspace. */
    private @Nullable Field fresh() {
        Field vector = space.newField();
        metric.solve(Fields.noise(space, seed++), vector);
        return orthonormalize(vector)[basis.size()] > 0 ? vector : null;
    }

    /** Returns a vector's weights in the basis and then the norm of the rest, to whose direction it sets the vector. */
    private double[] orthonormalize(Field vector) {
        int size = basis.size();
        Field[] terms = basis.toArray(new Field[size + 1]);
        terms[size] = vector;
        double[] column = new double[size + 1];
        double before = Math.sqrt(metric.form(vector, vector));
        for (int pass = 0; pass < 2; pass++) {
            confine.accept(vector);
            metric.apply(vector, scratch);
            double[] weights = new double[size + 1];
            for (int i = 0; i < size; i++) {
                weights[i] = -terms[i].dot(scratch);
                column[i] -= weights[i];
            }
            weights[size] = 1;
            vector.combine(weights, terms);
        }
        double rest = Math.sqrt(metric.form(vector, vector));
        if (rest > DEPENDENT * before) {
            column[size] = rest;
            vector.scale(1 / rest);
        }
        return column;
    }

    /** Replaces the basis by one of the span of some pairs, which the projection leaves invariant. */
    private void shrinkTo(List<Ritz> kept) {
        List<RealVector> columns = new ArrayList<>();
        for (Ritz pair : kept) {
            for (RealVector part : pair.parts()) {
                RealVector rest = part.copy();
                for (int pass = 0; pass < 2; pass++) {
                    columns.forEach(earlier -> rest.combineToSelf(1, -earlier.dotProduct(rest), earlier));
                }
                if (rest.getNorm() > DEPENDENT * part.getNorm()) {
                    columns.add(rest.unitVector());
                }
            }
        }
        RealMatrix rows = MatrixUtils.createRealMatrix(
                columns.stream().map(RealVector::toArray).toArray(double[][]::new));
        basis = new ArrayList<>(columns.stream().map(this::combination).toList());
        projection = rows.multiply(projection).multiply(rows.transpose());
        spill = rows.operate(spill);
    }

    private Field combination(RealVector weights) {
        return space.newField().combine(weights.toArray(), basis.toArray(new Field[0]));
    }
}
