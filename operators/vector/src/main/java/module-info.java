import org.jspecify.annotations.NullMarked;

/** A Fourier back end on the Vector API. Java prints an incubator warning whenever this module is resolved. */
@NullMarked
module solitary.operators.vector {
    requires solitary.operators;
    requires jdk.incubator.vector;

    provides solitary.spi.FourierBackend with
            solitary.operators.vector.VectorApiBackend;
}
