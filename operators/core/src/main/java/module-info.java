import org.jspecify.annotations.NullMarked;

/** Fourier transforms, spectral operators, resampling and field arithmetic. */
@NullMarked
module solitary.operators {
    requires transitive solitary.spi;
    requires JTransforms;
    requires commons.math3;

    exports solitary.operators;
    exports solitary.operators.fourier.rows to
            solitary.operators.vector;

    provides solitary.spi.FourierBackend with
            solitary.operators.fourier.JTransformsBackend,
            solitary.operators.fourier.VectorizedBackend;
}
