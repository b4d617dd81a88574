import org.jspecify.annotations.NullMarked;

/** Self-contained HTML pages with plots. */
@NullMarked
module solitary.report {
    requires transitive solitary.spi;
    requires solitary.operators;

    exports solitary.report;
}
