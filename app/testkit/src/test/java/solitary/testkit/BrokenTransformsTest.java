package solitary.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import solitary.spi.FourierBackend;
import solitary.spi.Parity;
import solitary.spi.Providers;
import solitary.spi.Transform;
import solitary.spi.Workers;

/** Each check of a Fourier back end fails on the mistake that it is there for, and none fails without one. */
class BrokenTransformsTest {
    enum Fault {
        NONE(""),
        SUPPORTS_NOTHING("direct sums"),
        MISSTATES_ITS_AXES("direct sums"),
        INVERSE_IGNORES_SCALE("inverse undoes"),
        DOUBLES_THE_LAST_COEFFICIENT("Parseval"),
        WORKS_IN_ITS_INPUT("inputs"),
        DEPENDS_ON_WORKERS("workers");

        final String check;

        Fault(String check) {
            this.check = check;
        }
    }

    private record Faulty(String name, String description, int priority, Fault fault) implements FourierBackend {
        @Override
        public boolean supports(List<Integer> points, List<Parity> parities) {
            return fault != Fault.SUPPORTS_NOTHING && points.get(0) < 10;
        }

        @Override
        public Transform plan(List<Integer> points, List<Parity> parities, Workers workers) {
            Transform sound = Providers.installed()
                    .find(FourierBackend.class, "jtransforms")
                    .orElseThrow()
                    .plan(points, parities, workers);
            return new Transform() {
                @Override
                public List<Integer> axisOrder() {
                    List<Integer> order = new ArrayList<>(sound.axisOrder());
                    Collections.rotate(order, fault == Fault.MISSTATES_ITS_AXES ? 1 : 0);
                    return order;
                }

                @Override
                public void forward(double[] values, double[] coefficients, double scale) {
                    sound.forward(values, coefficients, scale);
                    switch (fault) {
                        case DOUBLES_THE_LAST_COEFFICIENT -> coefficients[coefficients.length - 1] *= 2;
                        case WORKS_IN_ITS_INPUT -> values[0] = 0;
                        case DEPENDS_ON_WORKERS -> coefficients[0] += workers.count() * Math.ulp(coefficients[0]);
                        default -> {}
                    }
                }

                @Override
                public void inverse(double[] coefficients, double[] values, double scale) {
                    sound.inverse(coefficients, values, fault == Fault.INVERSE_IGNORES_SCALE ? 1 : scale);
                }
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBackEnd(Fault fault) {
        Failures.assertFails(fault.check, new TransformContract(new Faulty("faulty", fault.name(), 1, fault)) {});
    }
}
