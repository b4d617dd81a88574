package solitary.spi;

import java.util.List;

/** A {@link Constraint} at the current iterate of a {@link Run}. */
public interface Normalization {
    /** Returns what is fixed. */
    Constraint constraint();

    /** Rescales a field so that it meets the constraint. */
    void normalize(Field u);

    /** Returns the part of the iterate that each target rescales: all of it, or one field. Live. */
    List<Field> parts();

    /** Returns the gradient of each fixed quantity, up to a factor. Live. */
    List<Field> normals();

    /** Returns the derivative of the residual with respect to each unknown parameter. Live. */
    List<Field> sensitivities();

    /** Takes from a change the multiples of the {@link #parts()} that would break the constraint, to first order. */
    default void makeTangent(Field change) {
        for (int j = 0; j < parts().size(); j++) {
            Field normal = normals().get(j);
            change.add(-normal.dot(change) / normal.dot(parts().get(j)), parts().get(j));
        }
    }

    /** Moves the unknown parameters until {@link Run#residual()} is orthogonal to one test field for each. */
    void fitUnknowns(List<Field> tests);
}
