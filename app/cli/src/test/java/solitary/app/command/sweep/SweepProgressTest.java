package solitary.app.command.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SweepProgressTest {

    @Test
    void theTimeLeftGoesByThePointsOfThisRun() {
        assertEquals("[###############---------------] 500/1000", SweepProgress.text(500, 500, 1000, 3));
        assertEquals(
                "[##################------------] 600/1000, 1:06:40 left", SweepProgress.text(500, 600, 1000, 1000));
    }
}
