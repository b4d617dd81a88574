import org.jspecify.annotations.NullMarked;

/** Fourier transforms, spectral operators, resampling and field arithmetic. */
@NullMarked
module solitary.operators {
    requires transitive solitary.spi;
    requires JTransforms;
    requires commons.math3;
}
