package solitary.operators.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The vectors on which some rows vanish, held as an orthonormal basis of those rows. Immutable. */
public final class Subspace {
    /** A row that keeps less than this part of its norm beside the earlier ones repeats them. */
    private static final double DEPENDENT = 1e-10;

    private final List<double[]> normals = new ArrayList<>();

    /** Takes the rows, of which any may depend on the others. */
    public Subspace(List<double[]> rows) {
        for (double[] row : rows) {
            double[] normal = row.clone();
            // Twice is enough to make Gram and Schmidt's vectors orthogonal to round-off.
            project(normal);
            project(normal);
            double norm = Math.sqrt(AxisMatrix.dot(normal, normal));
            if (norm > DEPENDENT * Math.sqrt(AxisMatrix.dot(row, row))) {
                normals.add(Arrays.stream(normal).map(entry -> entry / norm).toArray());
            }
        }
    }

    /** Returns the number of independent rows. */
    public int codimension() {
        return normals.size();
    }

    /** Replaces a vector by the nearest one in the subspace. */
    public void project(double[] vector) {
        for (double[] normal : normals) {
            AxisMatrix.addMultiple(-AxisMatrix.dot(normal, vector), normal, vector);
        }
    }

    /**
     * Returns an orthonormal basis, one vector to a row. Each reflection takes a normal to the coordinate in which it is
     * largest, which lies at a wall, so the other coordinates stay nearly unmixed and small entries stay small.
     */
    double[][] basis(int size) {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            rows.add(new double[size]);
            rows.get(i)[i] = 1;
        }
        for (double[] normal : normals) {
            double[] mirror = rows.stream()
                    .mapToDouble(row -> AxisMatrix.dot(row, normal))
                    .toArray();
            int pivot = 0;
            for (int i = 1; i < mirror.length; i++) {
                pivot = Math.abs(mirror[i]) > Math.abs(mirror[pivot]) ? i : pivot;
            }
            mirror[pivot] += Math.copySign(1, mirror[pivot]);
            double[] image = new AxisMatrix(rows.toArray(new double[0][])).leftProduct(mirror);
            double factor = -2 / AxisMatrix.dot(mirror, mirror);
            for (int i = 0; i < mirror.length; i++) {
                AxisMatrix.addMultiple(factor * mirror[i], image, rows.get(i));
            }
            rows.remove(pivot);
        }
        return rows.toArray(new double[0][]);
    }
}
