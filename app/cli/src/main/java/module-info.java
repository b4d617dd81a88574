import org.jspecify.annotations.NullMarked;

/** The {@code solitary} command. It exports nothing, and finds equations and accelerators only as services. */
@NullMarked
module solitary.app {
    requires info.picocli;
    requires org.objectweb.asm;
    requires solitary.analysis;
    requires solitary.formats;
    requires solitary.methods;
    requires solitary.report;
    requires solitary.sweep;
}
