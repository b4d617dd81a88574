package solitary.acceleration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import solitary.spi.Acceleration;
import solitary.spi.Accelerator;
import solitary.spi.Field;
import solitary.spi.Iteration;
import solitary.spi.Offer;
import solitary.spi.Option;
import solitary.spi.Options;
import solitary.spi.Run;
import solitary.spi.Step;
import solitary.spi.Traits;

/**
 * Anderson acceleration, in the form of H. F. Walker and P. Ni (SIAM J. Numer. Anal. 49, 2011). With the method's step
 * {@code f} and the differences {@code ΔF} and {@code ΔU} of recent steps and iterates,
 *
 * <pre>u += f - (ΔU + ΔF) w,    w minimises ‖f - ΔF w‖</pre>
 *
 * <p>The oldest differences are dropped while the rest are nearly dependent, and all of them after a wild extrapolation.
 */
public final class Anderson implements Accelerator {
    /** Creates the provider. */
    public Anderson() {}

    @Override
    public String name() {
        return "anderson";
    }

    @Override
    public String description() {
        return "extrapolates from the last few steps by least squares";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.of("depth", Option.Type.INTEGER, "the number of earlier steps to use")
                        .within(0, 100)
                        .withDefault(10),
                Requirements.start());
    }

    @Override
    public boolean replacesStep() {
        return true;
    }

    @Override
    public List<Offer> offersToAccelerate(Traits traits) {
        return List.of(Offer.of(Offer.Role.FIXED_POINT));
    }

    @Override
    public Acceleration start(Run run, Iteration method, Options options) {
        Requirements.stationary(this, method);
        return new Extrapolation(
                run, options.integer("depth"), options.number("start").orElse(Double.POSITIVE_INFINITY));
    }

    private static final class Extrapolation implements Acceleration {

        /** A difference with less than this part outside the earlier ones would make the least-squares problem singular. */
        private static final double LEAST_INDEPENDENCE = 1e-6;
        /** An extrapolation is wild if it moves the iterate further than this part of its norm. */
        private static final double WILD = 0.3;
        /** While the method's own step is longer than this part of the norm, the iteration is far from linear. */
        private static final double LINEAR = 0.03;

        private final Run run;
        private final double start;
        private final UpdatedQr stepDifferences;
        /** The columns of {@code ΔU + ΔF}, oldest first, and then the unused ones. */
        private final List<Field> imageDifferences = new ArrayList<>();

        private final Field lastStep;
        private boolean started;

        Extrapolation(Run run, int depth, double start) {
            this.run = run;
            this.start = start;
            this.stepDifferences = new UpdatedQr(run.space(), depth);
            for (int j = 0; j < depth; j++) {
                imageDifferences.add(run.space().newField());
            }
            this.lastStep = run.space().newField();
        }

        @Override
        public void improve(Step step) {
            Field change = step.change();
            if (started) {
                if (stepDifferences.size() == imageDifferences.size()) {
                    dropOldest();
                }
                imageDifferences
                        .get(stepDifferences.size())
                        .combine(new double[] {1, 1, -1}, run.lastChange(), change, lastStep);
                stepDifferences.appendDifference(change, lastStep);
                while (stepDifferences.independence() < LEAST_INDEPENDENCE) {
                    dropOldest();
                }
            }
            started |= run.relativeChange() <= start;
            lastStep.set(change);
            double[] weights = stepDifferences.leastSquares(change);
            change.combine(weights, imageDifferences.subList(0, weights.length).toArray(new Field[0]));
            double norm = run.field().norm();
            if (change.norm() <= WILD * norm && lastStep.norm() <= LINEAR * norm) {
                change.set(-1, change, 1, lastStep);
            } else {
                change.set(lastStep);
                while (stepDifferences.size() > 0) {
                    dropOldest();
                }
            }
        }

        private void dropOldest() {
            stepDifferences.dropOldest();
            Collections.rotate(imageDifferences, -1);
        }
    }
}
