package solitary.acceleration;

import solitary.spi.Accelerator;
import solitary.spi.Constraint;
import solitary.spi.Flow;
import solitary.spi.InvalidInputException;
import solitary.spi.Iteration;
import solitary.spi.Option;
import solitary.spi.Run;

/** What accelerators ask of a method, with the reason for a refusal. */
final class Requirements {
    private Requirements() {}

    /** Returns the option that delays an accelerator. */
    static Option start() {
        return Option.of("start", Option.Type.NUMBER, "the change at which it begins; at once when absent")
                .positive();
    }

    static void stationary(Accelerator accelerator, Iteration method) {
        if (!method.isStationary()) {
            throw refusal(
                    accelerator,
                    "speeds up a linearly convergent iteration, but this method already converges faster than that");
        }
    }

    static Flow flow(Accelerator accelerator, Iteration method) {
        stationary(accelerator, method);
        if (method instanceof Flow flow) {
            return flow;
        }
        throw refusal(
                accelerator,
                "needs a method of the form u += step*N^-1*g that offers g, N and their linearisation,"
                        + " and this one does not; anderson works with any");
    }

    static Flow selfAdjointFlow(Accelerator accelerator, Run run, Iteration method) {
        Flow flow = flow(accelerator, method);
        if (!run.isSelfAdjoint() && !flow.isAlwaysSelfAdjoint()) {
            throw refusal(
                    accelerator,
                    "needs a self-adjoint linearisation, which this equation lacks;"
                            + " use it with squared-operator, or use anderson");
        }
        boolean peak = run.normalization()
                .filter(fixed -> fixed.constraint().quantity() == Constraint.Quantity.PEAK)
                .isPresent();
        if (peak && !flow.isAlwaysSelfAdjoint()) {
            throw refusal(
                    accelerator, "relies on an action, but a wave of fixed peak is no minimum of one; use anderson");
        }
        return flow;
    }

    static InvalidInputException refusal(Accelerator accelerator, String reason) {
        return InvalidInputException.atKey("accelerator", accelerator.name() + " " + reason);
    }
}
