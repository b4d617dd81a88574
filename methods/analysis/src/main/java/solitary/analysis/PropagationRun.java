package solitary.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import solitary.analysis.evolution.Integrator;
import solitary.analysis.wave.Disturbance;
import solitary.analysis.wave.Motion;
import solitary.analysis.wave.Watch;
import solitary.methods.text.Text;
import solitary.methods.verdict.Shape;
import solitary.operators.Fields;
import solitary.operators.Peak;
import solitary.spi.Field;
import solitary.spi.Samples;

/** Evolves one wave: it records the history, and decides when the run can no longer be trusted. */
final class PropagationRun {
    private static final int FEWEST_MOMENTS = 20;
    private static final int MOST_MOMENTS = 400;

    /** A spectrum this high at the grid's limit has lost its resolution, unless the wave's own was near it. */
    private static final double LOST = 10 * Shape.NOTICEABLE;

    /** A peak that has risen by this factor, and is at its highest as the resolution goes, is collapsing. */
    private static final double COLLAPSING = 1.15;

    private static final double UNBOUNDED = 1e6;

    private final Propagation plan;
    private final Motion motion;
    private final Watch watch;
    private final Consumer<Evolution.Moment> listener;
    private final Field wave;
    private final double height;
    private final long intervals;
    private final Integrator integrator;
    private final List<Evolution.Moment> history = new ArrayList<>();

    /** By moment, field and x. */
    private final List<double[][]> outlines = new ArrayList<>();

    PropagationRun(Propagation plan, Motion motion, Watch watch, Consumer<Evolution.Moment> listener) {
        this.plan = plan;
        this.motion = motion;
        this.watch = watch;
        this.listener = listener;
        this.wave = motion.wave().field();
        this.height = Peak.of(wave).height();
        Field start = Disturbance.of(wave, plan.seed());
        motion.restrict(start);
        start.set(plan.noise() * wave.norm() / start.norm(), start, 1, wave);
        boolean adaptive = plan.step() == 0;
        double interval = adaptive ? 2 * Integrator.longestStep(motion) : plan.step();
        this.intervals = (long) Math.max(adaptive ? FEWEST_MOMENTS : 1, Math.ceil(plan.duration() / interval - 1e-9));
        this.integrator = new Integrator(motion, start, plan.duration() / (double) intervals, adaptive);
    }

    Evolution run() {
        double lost = Math.max(LOST, 3 * new Shape(integrator.field()).tail());
        double every = Math.ceil((double) intervals / MOST_MOMENTS);
        record();
        while (integrator.intervals() < (double) intervals) {
            if (watch.mustStop()) {
                return ended(
                        watch.isCancelled() ? Evolution.Ending.INTERRUPTED : Evolution.Ending.TIME_LIMIT,
                        "the run ends" + now() + ", since " + watch.reason());
            }
            if (!integrator.advance() || integrator.field().norm() > UNBOUNDED * wave.norm()) {
                return ended(Evolution.Ending.BLOW_UP, "the field blows up" + now() + orStep());
            }
            double tail = new Shape(integrator.field()).tail();
            if (tail > lost) {
                return unresolved(tail);
            }
            if (integrator.intervals() % every == 0) {
                record();
            }
        }
        return ended(Evolution.Ending.COMPLETED, "the run is complete" + now());
    }

    private Evolution unresolved(double tail) {
        record();
        double peak = history.get(history.size() - 1).peak();
        if (peak > COLLAPSING * history.get(0).peak() && history.stream().allMatch(moment -> moment.peak() <= peak)) {
            return ended(
                    Evolution.Ending.BLOW_UP,
                    "the wave seems to blow up:" + now() + " its peak has grown " + Text.number(peak / height, 3)
                            + " times and is still rising, and the grid no longer resolves it; more points would follow"
                            + " it further" + orStep());
        }
        return ended(
                Evolution.Ending.UNDER_RESOLVED,
                "the resolution is lost" + now() + ": at the grid's highest wave numbers the spectrum is "
                        + Text.number(tail, 2) + " of its peak; give the grid more points" + orStep());
    }

    private String orStep() {
        return plan.step() > 0 ? "; the fixed step may also be too long" : "";
    }

    private double time() {
        return plan.duration() * (integrator.intervals() / (double) intervals);
    }

    private String now() {
        return " at t = " + Text.number(time(), 6);
    }

    private void record() {
        if (!history.isEmpty() && history.get(history.size() - 1).time() == time()) {
            return;
        }
        Field u = integrator.field();
        Evolution.Moment moment = new Evolution.Moment(
                time(),
                u.dot(u),
                motion.problem().energy(u).orElse(Double.NaN),
                Peak.of(u).height(),
                u.copy().add(-1, wave).norm() / wave.norm(),
                shapeChange(u) / height);
        history.add(moment);
        double[][] outline = new double[u.space().fields()][];
        Arrays.setAll(outline, field -> Shape.profiles(u, field, 0, 0)[0]);
        outlines.add(outline);
        listener.accept(moment);
    }

    private double shapeChange(Field u) {
        double largest = 0;
        for (int field = 0; field < u.space().fields(); field++) {
            double[] now =
                    Disturbance.modulus(Fields.isolate(u, field, u.space().newField()));
            double[] before =
                    Disturbance.modulus(Fields.isolate(wave, field, u.space().newField()));
            for (int i = 0; i < now.length; i++) {
                largest = Math.max(largest, Math.abs(now[i] - before[i]));
            }
        }
        return largest;
    }

    private Evolution ended(Evolution.Ending ending, String message) {
        record();
        double[] x = motion.space().grid().coordinates(0);
        double[] times = history.stream().mapToDouble(Evolution.Moment::time).toArray();
        Map<String, Samples> fields = motion.wave().named(integrator.field());
        Map<String, Samples> pictures = new LinkedHashMap<>();
        for (String name : fields.keySet()) {
            int field = pictures.size();
            double[] values = new double[x.length * times.length];
            Arrays.setAll(values, i -> outlines.get(i % times.length)[field][i / times.length]);
            pictures.put(
                    name, Samples.of(List.of(x.length, times.length), values).at(x, times));
        }
        return new Evolution(
                ending,
                message,
                history,
                integrator.steps(),
                integrator.step(),
                fields,
                Collections.unmodifiableMap(pictures),
                motion.warnings());
    }
}
