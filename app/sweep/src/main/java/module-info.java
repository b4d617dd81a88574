import org.jspecify.annotations.NullMarked;

/** Parameter sweeps that can be resumed, sharded and merged. */
@NullMarked
module solitary.sweep {
    requires transitive solitary.methods;
    requires solitary.analysis;
    requires solitary.formats;
    requires solitary.report;

    exports solitary.sweep;
}
