package solitary.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;

/** Runs a contract outside JUnit. */
final class Failures {
    private Failures() {}

    /** Asserts that some check whose name holds a phrase fails, or with an empty phrase that none fails. */
    static void assertFails(String phrase, Contract contract) {
        Map<String, Throwable> failed = new LinkedHashMap<>();
        for (DynamicTest check : contract.checks()) {
            try {
                if (check.getDisplayName().contains(phrase)) {
                    check.getExecutable().execute();
                }
            } catch (Throwable failure) {
                failed.put(check.getDisplayName(), failure);
            }
        }
        assertEquals(phrase.isEmpty(), failed.isEmpty(), "failed: " + failed);
    }
}
