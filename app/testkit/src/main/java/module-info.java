import org.jspecify.annotations.NullMarked;

/** Contract tests that plugin authors extend, on JUnit 5. */
@NullMarked
module solitary.testkit {
    requires transitive org.junit.jupiter.api;
    requires transitive solitary.spi;
    requires solitary.methods;
    requires solitary.operators;

    exports solitary.testkit;
}
