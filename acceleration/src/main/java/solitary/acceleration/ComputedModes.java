package solitary.acceleration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitary.operators.Fields;
import solitary.operators.LeadingModes;
import solitary.spi.Acceleration;
import solitary.spi.Field;
import solitary.spi.Flow;
import solitary.spi.Preconditioner;
import solitary.spi.Run;
import solitary.spi.Step;

/**
 * Finds a flow's unstable modes, follows them as the iterate moves, and eliminates them. It tracks the leading eigenmodes
 * of {@code N⁻¹G}, adding more until the last two are stable; those are the slowest, and go too. They are not orthogonal to the modes that the method
 * eliminates itself, so the step is corrected along all of these together, by one Galerkin system.
 */
final class ComputedModes implements Acceleration {

    /** A wave with more unstable modes than this is better left to a method that needs none. */
    private static final int MOST_MODES = 40;

    /** Elimination needs the modes to a few digits only, which so many sweeps give. */
    private static final int MOST_SWEEPS = 40;
    /** An eigenvalue within this of zero belongs to a symmetry, and is left alone. */
    private static final double NEUTRAL = 1e-3;
    /** The modes are refreshed when the relative changes since the last time add up to this. */
    private static final double STALE = 0.01;

    private final Run run;
    private final Flow flow;
    private final LeadingModes leading = new LeadingModes();
    private final Field scratch;
    private final List<Field> active = new ArrayList<>();
    private double drift;

    ComputedModes(Run run, Flow flow) {
        this.run = run;
        this.flow = flow;
        this.scratch = run.space().newField();
    }

    @Override
    public void improve(Step step) {
        drift += run.relativeChange();
        if (drift > STALE) {
            refresh();
            drift = 0;
        }
        List<Field> directions = new ArrayList<>(step.eliminated());
        for (Field mode : active) {
            Field rest = mode.copy();
            run.normalization().ifPresent(fixed -> fixed.makeTangent(rest));
            for (Field earlier : directions) {
                rest.add(-earlier.dot(rest) / earlier.dot(earlier), earlier);
            }
            if (rest.norm() > 0.1 * mode.norm()) {
                directions.add(rest);
                step.markEliminated(rest);
            }
        }
        int count = directions.size();
        directions.add(step.change());
        Galerkin system = new Galerkin(run, flow, directions);
        double[] left = new double[count];
        Arrays.setAll(left, i -> system.force[i] + system.matrix[i][count]);
        double[] weights = Arrays.copyOf(system.cancel(count, left), count + 1);
        weights[count] = 1;
        system.limit(step.change().combine(weights, system.basis));
    }

    private void refresh() {
        Preconditioner metric = flow.preconditioner();
        int tracked = leading.modes().size();
        for (int sweep = 0; sweep < MOST_SWEEPS && !run.mustStop(); sweep++) {
            if (tracked < 2 || (tracked < MOST_MODES && leading.value(tracked - 2) > -NEUTRAL)) {
                leading.add(seed(2L * sweep + 2L * MOST_SWEEPS * run.steps()));
                leading.add(seed(2L * sweep + 2L * MOST_SWEEPS * run.steps() + 1));
            }
            double movement = leading.improve(flow.forceLinearization(), metric, metric::solve);
            tracked = leading.modes().size();
            if (movement < NEUTRAL && (tracked < 2 || leading.value(tracked - 2) <= -NEUTRAL)) {
                break;
            }
        }
        int unstable = 0;
        active.clear();
        for (int j = 0; j < tracked; j++) {
            unstable += leading.value(j) > NEUTRAL ? 1 : 0;
            if (Math.abs(leading.value(j)) > NEUTRAL) {
                active.add(leading.modes().get(j));
            }
        }
        run.report("unstable-modes", unstable);
    }

    /** Returns smoothed noise that lies where the wave does, as the unstable modes do. */
    private Field seed(long index) {
        Field seed = Fields.noise(run.space(), index);
        for (int c = 0; c < run.space().components(); c++) {
            double[] noise = seed.values(c).clone();
            double[] wave = run.field().values(c - c % Fields.parts(run.space()));
            Arrays.setAll(noise, i -> noise[i] * wave[i]);
            scratch.setValues(c, noise);
        }
        flow.preconditioner().solve(scratch, seed);
        run.equation().restrict(seed);
        return seed;
    }
}
