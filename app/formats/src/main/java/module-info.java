import org.jspecify.annotations.NullMarked;

/** Reads and writes problem files, arrays and results. */
@NullMarked
module solitary.formats {
    requires transitive solitary.spi;
    requires com.fasterxml.jackson.core;
    requires io.jhdf;
    requires org.apache.commons.lang3;

    // jHDF needs these, and has no descriptor in which to say so.
    requires com.ning.compress.lzf;
    requires org.slf4j;

    exports solitary.formats.array;
    exports solitary.formats.internal to
            solitary.sweep;
    exports solitary.formats.ownership to
            solitary.sweep;
    exports solitary.formats.problem;
    exports solitary.formats.result;
}
