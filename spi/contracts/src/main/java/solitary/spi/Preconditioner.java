package solitary.spi;

/** A self-adjoint, positive definite operator that is cheap to invert: the paper's {@code N} or {@code K}. */
public interface Preconditioner extends LinearOperator {
    /** Sets {@code out}, which is not {@code v}, to the inverse applied to {@code v}. */
    void solve(Field v, Field out);

    /** Returns {@code ⟨a, N b⟩}. */
    double form(Field a, Field b);
}
