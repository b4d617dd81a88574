package solitary.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import solitary.analysis.wave.Disturbance;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.methods.grid.Profiles;
import solitary.operators.Fields;
import solitary.operators.Peak;
import solitary.spi.Field;
import solitary.spi.Samples;

/** Collects the history of an evolution, and hands over each moment as it comes. */
final class EvolutionRecorder {
    private final LinearizedDynamics dynamics;
    private final Consumer<Evolution.Moment> listener;
    private final Field wave;
    private final double height;
    private final List<Evolution.Moment> history = new ArrayList<>();

    /** By moment, field and x. */
    private final List<double[][]> outlines = new ArrayList<>();

    EvolutionRecorder(LinearizedDynamics dynamics, Consumer<Evolution.Moment> listener) {
        this.dynamics = dynamics;
        this.listener = listener;
        this.wave = dynamics.wave().field();
        this.height = Peak.of(wave).height();
    }

    /** Records the field at a time, unless that time is recorded already. */
    void record(double time, Field u) {
        if (!history.isEmpty() && history.get(history.size() - 1).time() == time) {
            return;
        }
        Evolution.Moment moment = new Evolution.Moment(
                time,
                u.dot(u),
                dynamics.problem().energy(u).orElse(Double.NaN),
                Peak.of(u).height(),
                u.copy().add(-1, wave).norm() / wave.norm(),
                shapeChange(u) / height);
        history.add(moment);
        double[][] outline = new double[u.space().fields()][];
        Arrays.setAll(outline, field -> Profiles.of(u, field, 0, 0)[0]);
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

    List<Evolution.Moment> history() {
        return Collections.unmodifiableList(history);
    }

    /** Returns each field's outline over x and time. */
    Map<String, Samples> outlines() {
        double[] x = dynamics.space().coordinates()[0];
        double[] times = history.stream().mapToDouble(Evolution.Moment::time).toArray();
        Map<String, Samples> pictures = new LinkedHashMap<>();
        for (String name : dynamics.wave().setup().equation().fields()) {
            int field = pictures.size();
            double[] values = new double[x.length * times.length];
            Arrays.setAll(values, i -> outlines.get(i % times.length)[field][i / times.length]);
            pictures.put(
                    name, Samples.of(List.of(x.length, times.length), values).at(x, times));
        }
        return Collections.unmodifiableMap(pictures);
    }
}
