package solitary.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import solitary.spi.Axis;
import solitary.spi.Basis;
import solitary.spi.Providers;
import solitary.spi.Span;

/** Each check of a basis fails on the mistake that it is there for, and none fails without one. */
class BrokenBasesTest {
    enum Fault {
        NONE(""),
        MISSES_THE_END("its points"),
        WEIGHS_TOO_MUCH("its weights"),
        MISSCALES_THE_DERIVATIVE("its derivative"),
        MISSCALES_THE_LAPLACIAN("Laplacian is that"),
        SKEWS_THE_LAPLACIAN("symmetric"),
        INTERPOLATES_ELSEWHERE("its interpolant"),
        HAS_NO_MODES("its spectrum"),
        SOLVES_ANOTHER_EQUATION("soliton");

        final String check;

        Fault(String check) {
            this.check = check;
        }
    }

    private record Faulty(String name, String description, Kind kind, Fault fault) implements Basis {
        @Override
        public Axis axis(Span span, int dimensions, int points) {
            return new FaultyAxis(
                    Providers.installed()
                            .find(Basis.class, "interval")
                            .orElseThrow()
                            .axis(span, dimensions, points),
                    fault);
        }
    }

    private record FaultyAxis(Axis sound, Fault fault) implements Axis {
        private double[] scaled(double[] values, Fault... when) {
            return Arrays.stream(values)
                    .map(value -> List.of(when).contains(fault) ? 0.99 * value : value)
                    .toArray();
        }

        private double[][] scaled(double[][] matrix, Fault... when) {
            return Arrays.stream(matrix).map(row -> scaled(row, when)).toArray(double[][]::new);
        }

        @Override
        public double[] points() {
            return scaled(sound.points(), Fault.MISSES_THE_END);
        }

        @Override
        public double[] weights() {
            return Arrays.stream(sound.weights())
                    .map(weight -> fault == Fault.WEIGHS_TOO_MUCH ? 2 * weight : weight)
                    .toArray();
        }

        @Override
        public double[][] derivative() {
            return scaled(sound.derivative(), Fault.MISSCALES_THE_DERIVATIVE);
        }

        @Override
        public double[][] laplacian() {
            double[][] matrix = scaled(sound.laplacian(), Fault.MISSCALES_THE_LAPLACIAN, Fault.SOLVES_ANOTHER_EQUATION);
            matrix[2] = scaled(matrix[2], Fault.SKEWS_THE_LAPLACIAN);
            return matrix;
        }

        @Override
        public double[] interpolation(double position) {
            return sound.interpolation(fault == Fault.INTERPOLATES_ELSEWHERE ? 0.99 * position : position);
        }

        @Override
        public double[][] spectrum() {
            double[][] matrix = sound.spectrum();
            Collections.reverse(fault == Fault.HAS_NO_MODES ? Arrays.asList(matrix) : new ArrayList<>());
            return matrix;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBasis(Fault fault) {
        Failures.assertFails(
                fault.check, new BasisContract(new Faulty("faulty", fault.name(), Basis.Kind.INTERVAL, fault)) {});
    }
}
