package solitary.spi;

/** A real-linear map on the fields of one space. */
@FunctionalInterface
public interface LinearOperator {
    /** Sets {@code out}, which is not {@code v}, to the operator applied to {@code v}. */
    void apply(Field v, Field out);
}
