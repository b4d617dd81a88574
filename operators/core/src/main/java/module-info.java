import org.jspecify.annotations.NullMarked;

/** Fourier transforms, spectral operators, resampling and field arithmetic. */
@NullMarked
module solitary.operators {
    requires transitive solitary.spi;
    requires JTransforms;
    requires commons.math3;

    exports solitary.operators;

    provides solitary.spi.FourierBackend with
            solitary.operators.fourier.JTransformsBackend;
}
