package solitary.testkit;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A list of named checks, which JUnit runs for any test class that extends it. */
public abstract class Contract {
    Contract() {}

    /** Returns the checks. */
    @TestFactory
    public final List<DynamicTest> checks() {
        return list();
    }

    abstract List<DynamicTest> list();
}
