package solitary.app.command.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import solitary.analysis.Branch;
import solitary.app.command.wave.Subject;
import solitary.app.shell.Table;
import solitary.report.Axis;
import solitary.report.Chart;
import solitary.report.Page;
import solitary.report.Plot;
import solitary.report.Profile;
import solitary.spi.internal.Numbers;

/** A branch for people to read: as text, and as a page. */
public record BranchReport(Branch branch, PointMeasures measures) {
    private static final int DIGITS = 9;

    private double varied(Branch.Point point) {
        return point.parameters().getOrDefault(branch.parameter(), Double.NaN);
    }

    private static String stability(Branch.Point point) {
        return point.stable().map(stable -> stable ? "stable" : "unstable").orElse("");
    }

    /** Returns a table of the points with the events between them, and the ending. */
    public String summary() {
        List<String> header = new ArrayList<>(List.of("  point", branch.parameter(), "power", "peak"));
        header.addAll(moving());
        header.addAll(measures.at(branch.points().get(0)).keySet());
        header.add("");
        Table table = new Table().row(header.toArray(String[]::new));
        for (int index = 0; index < branch.points().size(); index++) {
            Branch.Point point = branch.points().get(index);
            String growth = point.growthRate() > 0 ? ", growth rate " + Numbers.format(point.growthRate(), 4) : "";
            addRow(table, String.valueOf(index + 1), point, stability(point) + growth);
            eventsAfter(index)
                    .forEach(event ->
                            addRow(table, "", event.point(), "* " + event.kind().label()));
        }
        return table.text() + branch.ending().label() + ": " + branch.message() + "\n";
    }

    private void addRow(Table table, String number, Branch.Point point, String remark) {
        List<String> cells = new ArrayList<>(List.of(
                "  " + number,
                Numbers.format(varied(point), DIGITS),
                Numbers.format(point.power(), DIGITS),
                Numbers.format(point.peak(), 6)));
        moving().forEach(name -> cells.add(Numbers.format(point.parameters().getOrDefault(name, Double.NaN), DIGITS)));
        measures.at(point).values().forEach(value -> cells.add(Numbers.format(value, 6)));
        cells.add(remark);
        table.row(cells.toArray(String[]::new));
    }

    /** Returns the other parameters that change along the branch, such as a speed that the wave selects. */
    private List<String> moving() {
        Map<String, Double> first = branch.points().get(0).parameters();
        Map<String, Double> last =
                branch.points().get(branch.points().size() - 1).parameters();
        return first.keySet().stream()
                .filter(name -> !name.equals(branch.parameter()) && !Objects.equals(first.get(name), last.get(name)))
                .toList();
    }

    private List<Branch.Event> eventsAfter(int index) {
        return branch.events().stream().filter(event -> event.after() == index).toList();
    }

    /** Fills a page. */
    public Page addTo(Page page) {
        boolean reached = branch.ending() == Branch.Ending.TARGET;
        page.notice(
                reached ? Page.Tone.SUCCESS : Page.Tone.WARNING, branch.ending().label(), branch.message());
        Subject.addWarnings(page, branch.warnings());
        List<Plot> plots = new ArrayList<>();
        List<Branch.Point> points = branch.points();
        if (points.stream().anyMatch(point -> Double.isFinite(point.power()))) {
            plots.add(diagram("Power", "power", Branch.Point::power));
        }
        plots.add(diagram("Peak", "peak", Branch.Point::peak));
        Branch.Point last = points.get(points.size() - 1);
        for (String name : moving()) {
            plots.add(diagram(name, name, point -> point.parameters().getOrDefault(name, Double.NaN)));
        }
        for (String name : measures.at(last).keySet()) {
            plots.add(diagram(name, name, point -> measures.at(point).getOrDefault(name, Double.NaN)));
        }
        if (points.stream().anyMatch(point -> point.growthRate() > 0)) {
            Chart growth = new Chart("Growth rate", Axis.linear(branch.parameter()), Axis.linear("growth rate"));
            plots.add(add(growth, "growth rate", Chart.Style.MARKERS, points, Branch.Point::growthRate));
        }
        page.heading("Family").plots(plots);
        if (!branch.events().isEmpty()) {
            page.heading("Events")
                    .table(
                            List.of("Kind", branch.parameter(), "Power", "After point"),
                            branch.events().stream()
                                    .map(event -> List.<Object>of(
                                            event.kind().label(),
                                            varied(event.point()),
                                            event.point().power(),
                                            event.after() + 1))
                                    .toList());
        }
        addWave(page, "First", points.get(0));
        if (points.size() > 1) {
            addWave(page, "Last", last);
        }
        return page;
    }

    private void addWave(Page page, String which, Branch.Point point) {
        page.heading(which + " wave, " + branch.parameter() + " = " + Numbers.format(varied(point), 7));
        Profile.addTo(page, point.fields());
    }

    /** Draws stable parts solid and unstable ones dashed, each up to the event at which the stability changes. */
    private Chart diagram(String title, String label, ToDoubleFunction<Branch.Point> height) {
        Chart chart = new Chart(title, Axis.linear(branch.parameter()), Axis.linear(label));
        List<Branch.Point> points = branch.points();
        List<Branch.Point> part = new ArrayList<>();
        for (int index = 0; index < points.size(); index++) {
            String state = stability(points.get(index));
            boolean isLast = index + 1 == points.size();
            int end = -1;
            part.add(points.get(index));
            for (Branch.Event event : eventsAfter(index)) {
                part.add(event.point());
                end = event.kind() == Branch.Event.Kind.STABILITY_CHANGE ? part.size() : end;
            }
            if (isLast || !state.equals(stability(points.get(index + 1)))) {
                end = end < 0 ? part.size() : end;
                Chart.Style unless = state.equals("stable") ? Chart.Style.SOLID : Chart.Style.MARKED_LINE;
                Chart.Style style = state.equals("unstable") ? Chart.Style.DASHED : unless;
                add(chart, state.isEmpty() ? "stability not known" : state, style, part.subList(0, end), height);
                part = new ArrayList<>(part.subList(end - 1, part.size()));
            }
        }
        for (Branch.Event.Kind kind : Branch.Event.Kind.values()) {
            List<Branch.Point> marked = branch.events().stream()
                    .filter(event -> event.kind() == kind)
                    .map(Branch.Event::point)
                    .toList();
            if (!marked.isEmpty() && kind != Branch.Event.Kind.STABILITY_CHANGE) {
                add(chart, kind.label(), Chart.Style.MARKERS, marked, height);
            }
        }
        return chart;
    }

    private Chart add(
            Chart chart, String name, Chart.Style style, List<Branch.Point> points, ToDoubleFunction<Branch.Point> y) {
        return chart.add(
                name,
                style,
                points.stream().mapToDouble(this::varied).toArray(),
                points.stream().mapToDouble(y).toArray());
    }
}
