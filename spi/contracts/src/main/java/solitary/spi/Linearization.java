package solitary.spi;

/** The exact derivative {@code L} of a residual at one field. */
public interface Linearization extends LinearOperator {
    /** Sets {@code out}, which is not {@code v}, to the adjoint under {@link Field#dot} applied to {@code v}. */
    void applyAdjoint(Field v, Field out);

    /**
     * Returns the matrix of {@code ⟨basis[i], L basis[j]⟩}. Override it where it can be had without transforms, from the
     * values and coefficients of the basis: mode elimination then costs none.
     */
    default double[][] project(Field... basis) {
        double[][] matrix = new double[basis.length][basis.length];
        Field image = basis[0].space().newField();
        for (int j = 0; j < basis.length; j++) {
            apply(basis[j], image);
            for (int i = 0; i < basis.length; i++) {
                matrix[i][j] = basis[i].dot(image);
            }
        }
        return matrix;
    }
}
