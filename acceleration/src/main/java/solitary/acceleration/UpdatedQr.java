package solitary.acceleration;

import java.util.Arrays;
import solitary.spi.Field;
import solitary.spi.Space;

/** The QR factors of a list of fields that grows at one end and shrinks at the other. */
final class UpdatedQr {
    private final Field[] q;
    private final double[][] r;
    private final Field scratch;
    private int size;

    UpdatedQr(Space space, int capacity) {
        this.q = new Field[capacity];
        Arrays.setAll(q, j -> space.newField());
        this.r = new double[capacity][capacity];
        this.scratch = space.newField();
    }

    int size() {
        return size;
    }

    /** Appends the column {@code a - b}, by modified Gram-Schmidt. */
    void appendDifference(Field a, Field b) {
        Field column = q[size].set(1, a, -1, b);
        for (int i = 0; i < size; i++) {
            r[i][size] = q[i].dot(column);
            column.add(-r[i][size], q[i]);
        }
        Arrays.fill(r[size], 0);
        r[size][size] = column.norm();
        column.scale(r[size][size] > 0 ? 1 / r[size][size] : 0);
        size++;
    }

    /** Drops the first column, and makes R triangular again by Givens rotations. */
    void dropOldest() {
        size--;
        for (int i = 0; i <= size; i++) {
            System.arraycopy(r[i], 1, r[i], 0, size);
        }
        for (int i = 0; i < size; i++) {
            double length = Math.hypot(r[i][i], r[i + 1][i]);
            double cosine = length > 0 ? r[i][i] / length : 1;
            double sine = length > 0 ? r[i + 1][i] / length : 0;
            for (int j = i; j < size; j++) {
                double upper = r[i][j];
                r[i][j] = cosine * upper + sine * r[i + 1][j];
                r[i + 1][j] = cosine * r[i + 1][j] - sine * upper;
            }
            scratch.set(q[i]);
            q[i].set(cosine, q[i], sine, q[i + 1]);
            q[i + 1].set(cosine, q[i + 1], -sine, scratch);
        }
    }

    /** Returns the least sine of the angle between a column and those before it: 0 if they are dependent. */
    double independence() {
        double least = 1;
        for (int j = 0; j < size; j++) {
            double square = 0;
            for (int i = 0; i <= j; i++) {
                square += r[i][j] * r[i][j];
            }
            least = Math.min(least, square > 0 ? Math.abs(r[j][j]) / Math.sqrt(square) : 0);
        }
        return least;
    }

    /** Returns the combination of the columns that is nearest to a field. */
    double[] leastSquares(Field target) {
        double[] weights = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            double sum = q[i].dot(target);
            for (int j = i + 1; j < size; j++) {
                sum -= r[i][j] * weights[j];
            }
            weights[i] = sum / r[i][i];
        }
        return weights;
    }
}
