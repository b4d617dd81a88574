package solitary.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Progress;
import solitary.spi.Result;
import solitary.spi.Stop;

/** The search for all states, against censuses by shooting and against Sturm's theorem. */
class StatesTest {
    private static final Solver SOLVER = Solver.create();
    private static final Problem TRAP =
            Problem.builder().equation("-u_xx/2 + x^2/2*u + u^3 = 5*u").build();

    private static void assertPowers(States states, double... powers) {
        double[] found =
                states.waves().stream().mapToDouble(Result::power).sorted().toArray();
        assertArrayEquals(powers, found, 1e-5, Arrays.toString(found));
        assertEquals(States.Ending.EXHAUSTED, states.ending());
    }

    private static List<Integer> indices(States states) {
        return states.waves().stream()
                .sorted(Comparator.comparingDouble(Result::power).reversed())
                .map(wave -> wave.index().orElseThrow())
                .toList();
    }

    @Test
    void aTrapHasOneStateForEachNumberOfNodesAndThatIsItsIndex() {
        States states = SOLVER.states(TRAP);
        assertPowers(states, 2.427302830, 7.130106723, 11.726756226, 16.282412712, 20.800410633);
        assertEquals(List.of(0, 1, 2, 3, 4), indices(states));
    }

    @Test
    void aDoubleWellHasAsymmetricStatesTooWhateverTheThreads() {
        Problem wells = Problem.builder()
                .equation("-u_xx/2 + (x^2/2 + 4*exp(-x^2))*u + u^3 = 5*u")
                .build();
        States alone = SOLVER.withThreads(1).states(wells);
        States together = SOLVER.withThreads(3).states(wells);
        assertPowers(alone, 2.861621132, 3.046432781, 5.651957768, 9.719177743, 11.570776677, 13.751880336);
        assertEquals(alone.starts(), together.starts());
        for (int state = 0; state < alone.waves().size(); state++) {
            assertArrayEquals(
                    alone.waves().get(state).field("u").real(),
                    together.waves().get(state).field("u").real());
        }
    }

    @Test
    void solitonsThatLieFarApartAreNoNewState() {
        assertPowers(SOLVER.states(Problem.builder().equation("u_xx + u^3 = u").build()), 4);
    }

    @Test
    void betweenWallsThereIsAStateForEachUnstableModeOfZero() {
        Problem.Builder box = Problem.builder()
                .equation("u_xx + 100*u - u^3 = 0")
                .basis("interval")
                .from(0)
                .to(1)
                .boundary("all", "u = 0");
        assertEquals(List.of(0, 1, 2), indices(SOLVER.states(box.build())));
    }

    @Test
    void itEndsAtTheMostOrWhenCancelledAndKeepsWhatItHas() {
        List<Result> handed = new ArrayList<>();
        States two = SOLVER.states(TRAP, 2, Monitor.NONE, handed::add);
        assertEquals(States.Ending.MOST, two.ending());
        assertEquals(handed, two.waves());
        assertEquals(2, handed.size());

        AtomicBoolean cancelled = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public void observe(Progress progress) {}

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };
        States one = SOLVER.states(TRAP, 5, monitor, wave -> cancelled.set(true));
        assertEquals(States.Ending.INTERRUPTED, one.ending());
        assertEquals(1, one.waves().size());
        assertEquals(
                States.Ending.TIME_LIMIT,
                SOLVER.states(TRAP.toBuilder()
                                .stop(Stop.DEFAULT.withSeconds(1e-9))
                                .build())
                        .ending());
    }
}
