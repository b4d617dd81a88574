package solitary.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Linearization;
import solitary.spi.Space;

/**
 * Tracks the eigenmodes of {@code A φ = λ B φ} with the largest eigenvalues, for a self-adjoint {@code A} and a positive
 * definite {@code B}, by Knyazev's locally optimal block preconditioned conjugate gradients. The operators may drift
 * between calls. Not thread-safe.
 */
public final class LeadingModes {
    private List<Field> modes = new ArrayList<>();
    private List<Field> directions = new ArrayList<>();
    private double[] values = {};

    /** Starts with no modes. */
    public LeadingModes() {}

    /** Tracks one more mode, starting from this field, which it keeps. */
    public void add(Field start) {
        modes.add(start);
    }

    /** Returns the modes, {@code B}-orthonormal, from the largest eigenvalue down. */
    public List<Field> modes() {
        return List.copyOf(modes);
    }

    /** Returns the eigenvalue of a mode, as of the last {@link #improve}. */
    public double value(int mode) {
        return values[mode];
    }

    /**
     * Takes one step, with {@code precondition} as an approximate inverse of {@code -A}.
     *
     * @return the largest movement of an eigenvalue in this step
     */
    public double improve(Linearization a, LinearOperator b, LinearOperator precondition) {
        Space space = modes.get(0).space();
        Field image = space.newField();
        Field weighted = space.newField();
        List<Field> basis = new ArrayList<>(modes);
        double[] before = new double[modes.size()];
        for (int j = 0; j < before.length; j++) {
            Field mode = modes.get(j);
            a.apply(mode, image);
            b.apply(mode, weighted);
            before[j] = mode.dot(image) / mode.dot(weighted);
            Field search = space.newField();
            precondition.apply(image.add(-before[j], weighted), search);
            basis.add(search);
        }
        basis.addAll(directions);
        Field[] all = basis.toArray(new Field[0]);
        double[][] metric = new double[all.length][all.length];
        for (int j = 0; j < all.length; j++) {
            b.apply(all[j], weighted);
            for (int i = 0; i <= j; i++) {
                metric[i][j] = all[i].dot(weighted);
                metric[j][i] = metric[i][j];
            }
        }
        List<SmallMatrices.Eigenpair> pairs = SmallMatrices.eigenpairs(a.project(all), metric);
        if (pairs.isEmpty()) {
            values = before;
            return 0;
        }
        int old = before.length;
        values = new double[Math.min(old, pairs.size())];
        modes = new ArrayList<>();
        directions = new ArrayList<>();
        double movement = 0;
        for (int j = 0; j < values.length; j++) {
            double[] weights = pairs.get(j).vector();
            values[j] = pairs.get(j).value();
            movement = Math.max(movement, Math.abs(values[j] - before[j]));
            modes.add(space.newField().combine(weights, all));
            directions.add(space.newField()
                    .combine(Arrays.copyOfRange(weights, old, all.length), Arrays.copyOfRange(all, old, all.length)));
        }
        return movement;
    }
}
