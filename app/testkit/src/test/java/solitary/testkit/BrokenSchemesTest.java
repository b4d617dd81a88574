package solitary.testkit;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import solitary.operators.Fields;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.InvalidInputException;
import solitary.spi.Iteration;
import solitary.spi.Linearization;
import solitary.spi.Method;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Preconditioner;
import solitary.spi.Providers;
import solitary.spi.Run;
import solitary.spi.Step;

/** Each check of a method or accelerator fails on the mistake that it is there for, and none fails without one. */
class BrokenSchemesTest {
    enum Fault {
        NONE(""),
        GOES_BACKWARDS("finds a known wave"),
        REFUSES_ALL("finds a known wave"),
        DRIFTS("stays fixed"),
        COUNTS_ITS_RUNS("second solve"),
        KEEPS_THE_RUN_IN_THE_PROVIDER("concurrent"),
        THROWS_ON_NAN("NaN"),
        BAD_DEFAULT("describes itself");

        final String check;

        Fault(String check) {
            this.check = check;
        }
    }

    /** Damps the steps of Petviashvili's method, as a method of its own or as an accelerator, with one fault. */
    private static final class Faulty implements Method, Accelerator {
        private final Fault fault;
        private int runs;
        private volatile Run latest;

        Faulty(Fault fault) {
            this.fault = fault;
        }

        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String description() {
            return fault.name();
        }

        @Override
        public List<Option> options() {
            return List.of(Option.of("unused", Option.Type.NUMBER, "nothing")
                    .positive()
                    .withDefault(fault == Fault.BAD_DEFAULT ? -1 : 1));
        }

        @Override
        public Iteration start(Run run, Options options) {
            Iteration sound = petviashvili(run);
            Acceleration damping = start(run, sound, options);
            return step -> {
                sound.propose(step);
                damping.improve(step);
            };
        }

        @Override
        public Acceleration start(Run run, Iteration method, Options options) {
            if (fault == Fault.REFUSES_ALL) {
                throw new InvalidInputException("never");
            }
            latest = run;
            double factor =
                    fault == Fault.GOES_BACKWARDS ? -1 : fault == Fault.COUNTS_ITS_RUNS ? 1 - 0.1 / ++runs : 0.9;
            return step -> {
                step.change().scale(factor);
                if (fault == Fault.DRIFTS) {
                    step.change().add(1e-5, run.field()).add(1e-5, Fields.noise(run.space(), 0));
                } else if (fault == Fault.KEEPS_THE_RUN_IN_THE_PROVIDER) {
                    step.change().scale(1 - latest.relativeResidual());
                } else if (fault == Fault.THROWS_ON_NAN
                        && Double.isNaN(run.linearization().project(step.change())[0][0])) {
                    throw new ArithmeticException("singular matrix");
                }
            };
        }
    }

    private static Flow petviashvili(Run run) {
        Method method = Providers.installed().find(Method.class, "petviashvili").orElseThrow();
        return (Flow) method.start(run, Options.check(method, Map.of(), "method"));
    }

    @ParameterizedTest
    @EnumSource
    void aMethod(Fault fault) {
        Failures.assertFails(fault.check, new MethodContract(new Faulty(fault)) {});
    }

    @ParameterizedTest
    @EnumSource
    void anAccelerator(Fault fault) {
        Failures.assertFails(fault.check, new AcceleratorContract(new Faulty(fault)) {});
    }

    /** Steps as Petviashvili's method does, but leaves the eliminated mode out of its response. */
    private record Misdescribed(Flow inner) implements Flow {
        @Override
        public void propose(Step step) {
            inner.propose(step);
        }

        @Override
        public double stepSize() {
            return inner.stepSize();
        }

        @Override
        public Preconditioner preconditioner() {
            return inner.preconditioner();
        }

        @Override
        public Field force() {
            return inner.force();
        }

        @Override
        public Linearization forceLinearization() {
            return inner.forceLinearization();
        }
    }

    private record Misdescribing(String name, String description) implements Method {
        @Override
        public Iteration start(Run run, Options options) {
            return new Misdescribed(petviashvili(run));
        }
    }

    @Test
    void aFlowThatMisdescribesItsStep() {
        Failures.assertFails("response", new MethodContract(new Misdescribing("misdescribed", "see the name")) {});
    }
}
