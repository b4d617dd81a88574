package solitary.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitary.analysis.Examples.SEPTIC_GROWTH;
import static solitary.analysis.Examples.SEPTIC_KDV_GROWTH;
import static solitary.analysis.Examples.SOLVER;
import static solitary.analysis.Examples.septic;
import static solitary.analysis.Examples.septicKdv;
import static solitary.analysis.Examples.soliton;
import static solitary.analysis.Examples.wave;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitary.spi.Problem;
import solitary.spi.Result;

class PropagationTest {
    private static Evolution run(Problem.Builder builder, Propagation plan) {
        Problem problem = builder.build();
        return plan.run(SOLVER, problem, wave(problem));
    }

    @Test
    void aStableSolitonKeepsItsShape() {
        Evolution evolution = run(soliton(), Propagation.until(50));
        assertEquals(Evolution.Ending.COMPLETED, evolution.ending());
        assertEquals(50, evolution.last().time());
        assertTrue(evolution.shapeChange() < 1e-6);
    }

    @Test
    void aDisturbedSolitonKeepsItsPowerAndEnergyAndShowsNoGrowth() {
        Evolution evolution = run(soliton(), Propagation.until(50).withNoise(1e-2));
        assertEquals(1e-2, evolution.history().get(0).distance(), 1e-12);
        assertTrue(evolution.powerDrift() < 1e-7 && evolution.energyDrift() < 1e-7);
        assertEquals(OptionalDouble.empty(), evolution.growthRate());
    }

    @Test
    void noiseGrowsAtTheComputedRate() {
        Propagation plan = Propagation.until(6).withNoise(1e-8);
        assertEquals(1, run(septic(), plan).growthRate().orElseThrow() / SEPTIC_GROWTH, 0.02);
        Evolution kdv = run(septicKdv(), Propagation.until(7).withNoise(1e-8));
        assertEquals(1, kdv.growthRate().orElseThrow() / SEPTIC_KDV_GROWTH, 0.02);
    }

    @Test
    void theSchemeIsOfFourthOrder() {
        Problem problem = soliton().build();
        Result wave = wave(problem);
        List<double[]> ends = DoubleStream.of(0.02, 0.01, 0.005)
                .mapToObj(step ->
                        Propagation.until(1).withNoise(0.2).withStep(step).run(SOLVER, problem, wave))
                .map(evolution -> evolution.fields().get("u").real())
                .toList();
        assertEquals(16, distance(ends.get(0), ends.get(1)) / distance(ends.get(1), ends.get(2)), 2);
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElseThrow();
    }

    @Test
    void theSeedSelectsTheNoise() {
        Propagation plan = Propagation.until(0.1).withNoise(1e-3);
        assertEquals(run(soliton(), plan).history(), run(soliton(), plan).history());
        assertNotEquals(
                run(soliton(), plan).last(), run(soliton(), plan.withSeed(2)).last());
    }

    @ParameterizedTest
    @ValueSource(strings = {"i*R", "R"})
    void aSupercriticalWaveBlowsUpUnderSomeNoise(String dynamics) {
        Problem problem = septic().length(30).points(512).dynamics(dynamics).build();
        Result wave = wave(problem);
        Evolution collapse = IntStream.rangeClosed(1, 20)
                .mapToObj(seed ->
                        Propagation.until(3).withNoise(1e-2).withSeed(seed).run(SOLVER, problem, wave))
                .filter(evolution -> evolution.ending() != Evolution.Ending.COMPLETED)
                .findFirst()
                .orElseThrow();
        assertEquals(Evolution.Ending.BLOW_UP, collapse.ending());
        assertTrue(collapse.last().time() < 3 && collapse.last().peak() > 1.5 * wave.peak());
    }

    @Test
    void stopsWhenTheResolutionIsLost() {
        // Diffusion backwards in time makes the shortest waves grow long before the peak does.
        Evolution evolution = run(soliton().dynamics("-R"), Propagation.until(5).withNoise(1e-6));
        assertEquals(Evolution.Ending.UNDER_RESOLVED, evolution.ending());
    }
}
