import org.jspecify.annotations.NullMarked;

/** What to ask of a wave once it is found: its stability, its family, its evolution, and how fast methods reach it. */
@NullMarked
module solitary.analysis {
    requires transitive solitary.methods;
    requires solitary.operators;
    requires commons.math3;

    exports solitary.analysis;
    exports solitary.analysis.spectrum;
}
