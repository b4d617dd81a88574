package solitary.app.command.propagate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import solitary.analysis.Evolution;
import solitary.analysis.Evolution.Moment;
import solitary.analysis.Propagation;
import solitary.app.command.wave.Subject;
import solitary.app.shell.Summary;
import solitary.app.shell.Table;
import solitary.formats.array.Csv;
import solitary.formats.array.Npz;
import solitary.formats.result.OutputFolder.Content;
import solitary.formats.result.ResultFolder;
import solitary.formats.result.ResultJson;
import solitary.report.Axis;
import solitary.report.Chart;
import solitary.report.ColourMap;
import solitary.report.Page;
import solitary.report.Plot;
import solitary.report.Profile;
import solitary.spi.Samples;
import solitary.spi.Warning;
import solitary.spi.internal.Numbers;

/** A wave's evolution as text, JSON, files and a page. */
public record EvolutionOutput(Subject subject, Propagation plan, Evolution evolution) {
    /** Prints and stores everything. */
    public void deliver() {
        List<Warning> warnings = subject.warningsAnd(evolution.warnings());
        Map<String, Object> json = json(warnings);
        subject.conclude(summary(), warnings, json, folder -> {
            Map<String, Content> files = subject.report(() -> page(warnings));
            Map<String, Samples> history = history();
            files.put("evolution.csv", out -> Csv.write(out, history));
            files.put("evolution.npz", out -> Npz.write(out, withOutlines(history)));
            files.put("final.npz", out -> Npz.write(out, evolution.fields()));
            ResultFolder.write(folder, subject.problem(), subject.wave(), files, json);
        });
    }

    private Map<String, Object> json(List<Warning> warnings) {
        Map<String, Object> json = ResultJson.of(subject.wave());
        json.put("warnings", ResultJson.warnings(warnings));
        json.put("ending", evolution.ending().label());
        json.put("message", evolution.message());
        json.put("time", evolution.last().time());
        json.put("noise", plan.noise());
        json.put("seed", plan.seed());
        json.put("steps", evolution.steps());
        json.put("step", evolution.step());
        json.put("power_drift", evolution.powerDrift());
        json.put("energy_drift", evolution.energyDrift());
        json.put("shape_change", evolution.shapeChange());
        json.put("growth_rate", evolution.growthRate().orElse(Double.NaN));
        return json;
    }

    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("steps", evolution.steps() + ", the last of " + Numbers.format(evolution.step(), 2));
        facts.put("power drift", Numbers.format(evolution.powerDrift(), 2) + " of the power");
        if (!Double.isNaN(evolution.energyDrift())) {
            facts.put("energy drift", Numbers.format(evolution.energyDrift(), 2));
        }
        facts.put("shape change", Numbers.format(evolution.shapeChange(), 2) + " of the peak");
        evolution.growthRate().ifPresent(rate -> facts.put("growth rate", Numbers.format(rate, 4)));
        return facts;
    }

    private String summary() {
        Table table = new Table();
        facts().forEach((name, value) -> table.row("  " + name, value));
        return Summary.of(subject.wave()) + evolution.ending().label() + ": " + evolution.message() + "\n"
                + table.text();
    }

    private double[] series(ToDoubleFunction<Moment> quantity) {
        return evolution.history().stream().mapToDouble(quantity).toArray();
    }

    private Map<String, Samples> history() {
        Map<String, Samples> columns = new LinkedHashMap<>();
        BiConsumer<String, ToDoubleFunction<Moment>> add = (name, quantity) ->
                columns.put(name, Samples.of(List.of(evolution.history().size()), series(quantity)));
        add.accept("t", Moment::time);
        add.accept("power", Moment::power);
        add.accept("energy", Moment::energy);
        add.accept("peak", Moment::peak);
        add.accept("distance", Moment::distance);
        add.accept("shape_change", Moment::shapeChange);
        return columns;
    }

    private Map<String, Samples> withOutlines(Map<String, Samples> history) {
        Map<String, Samples> arrays = new LinkedHashMap<>(history);
        // An outline's second axis is time, which would be stored as y if it kept its coordinates.
        evolution.outlines().forEach((field, outline) -> {
            arrays.put(
                    subject.wave().domain().name(0), Samples.of(outline.shape().subList(0, 1), outline.coordinates(0)));
            arrays.put("abs_" + field, Samples.of(outline.shape(), outline.real()));
        });
        return arrays;
    }

    private Page page(List<Warning> warnings) {
        Page page = subject.page("Propagation");
        boolean completed = evolution.ending() == Evolution.Ending.COMPLETED;
        page.notice(
                completed ? Page.Tone.SUCCESS : Page.Tone.FAILURE,
                evolution.ending().label(),
                evolution.message());
        Subject.addWarnings(page, warnings);
        List<Plot> maps = new ArrayList<>();
        boolean line = subject.wave().grid().dimensions() == 1;
        evolution.outlines().forEach((field, outline) -> {
            String label = "|" + field + "|";
            String title = line
                    ? label
                    : "Largest " + label + " at each " + subject.wave().domain().name(0);
            maps.add(
                    new ColourMap(title, Axis.linear(subject.wave().domain().name(0)), Axis.linear("t"), label, outline)
                            .smooth());
        });
        double[] t = series(Moment::time);
        maps.add(new Chart("Peak", Axis.linear("t"), Axis.linear("peak"))
                .add("peak", Chart.Style.SOLID, t, series(Moment::peak)));
        Moment first = evolution.history().get(0);
        Chart drift = new Chart("Drift", Axis.linear("t"), Axis.log("change"))
                .add("power, relative", Chart.Style.SOLID, t, series(at -> Math.abs(at.power() / first.power() - 1)));
        if (!Double.isNaN(first.energy())) {
            drift.add("energy", Chart.Style.SOLID, t, series(at -> Math.abs(at.energy() - first.energy())));
        }
        Chart departure = new Chart("Departure from the wave", Axis.linear("t"), Axis.log("relative size"))
                .add("distance", Chart.Style.SOLID, t, series(Moment::distance))
                .add("change of shape", Chart.Style.SOLID, t, series(Moment::shapeChange));
        page.facts(facts()).heading("Evolution").plots(maps).plots(departure, drift);
        Profile.addTo(page.heading("At t = " + Numbers.format(evolution.last().time(), 6)), evolution.fields());
        return page;
    }
}
