package solitary.methods.problem;

import solitary.spi.Basis;
import solitary.spi.Choice;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Model;
import solitary.spi.Names;
import solitary.spi.Problem;
import solitary.spi.Providers;

/** Fills in what a problem leaves to its model. */
public final class ModelDefaults {
    private ModelDefaults() {}

    /** Returns the problem with the model's equation in place of its name, and the model's defaults for the rest. */
    public static Problem apply(Problem problem, Providers providers) {
        if (problem.model().isEmpty()) {
            return problem;
        }
        String name = problem.model().get();
        Problem example = providers
                .find(Model.class, name)
                .orElseThrow(() -> InvalidInputException.atKey(
                        "model", Names.unknown("model", name, providers.names(Model.class))))
                .example();
        Problem.Builder merged = example.toBuilder()
                .method(problem.method())
                .accelerators(problem.accelerators().toArray(new Choice[0]))
                .stop(problem.stop());
        problem.parameters().forEach(merged::parameter);
        problem.measures().forEach(merged::measure);
        if (problem.constraint().isPresent() || problem.hasSideConditions()) {
            int paired =
                    problem.constraint().map(fixed -> fixed.unknowns().size()).orElse(0);
            merged.constraint(problem.constraint().orElse(null))
                    .unknowns(problem.unknowns().stream().skip(paired).toArray(String[]::new))
                    .conditions(problem.conditions().toArray(new String[0]));
        }
        problem.seek().ifPresent(merged::seek);
        problem.dimensions().ifPresent(merged::dimensions);
        problem.boundary().forEach((side, conditions) -> merged.boundary(side, conditions.toArray(new String[0])));
        problem.nodes().ifPresent(merged::nodes);
        if (!problem.winding().isEmpty()) {
            merged.winding(
                    problem.winding().stream().mapToInt(Integer::intValue).toArray());
        }
        if (!problem.basis().isEmpty()
                && !problem.basis().equals(example.basis())
                && !(example.basis().isEmpty() && problem.basis().stream().allMatch(Basis.FOURIER::equals))) {
            // The model's grid was meant for its own basis.
            merged.basis(problem.basis().toArray(new String[0]))
                    .length()
                    .points()
                    .from()
                    .to();
        }
        if (!problem.from().isEmpty()) {
            merged.from(problem.from());
        }
        if (!problem.to().isEmpty()) {
            merged.to(problem.to());
        }
        boolean axial = problem.basis().size() == 2
                && providers
                        .find(Basis.class, problem.basis().get(0))
                        .filter(basis -> basis.kind() == Basis.Kind.RADIAL)
                        .isPresent();
        int axes = axial
                ? 3
                : Math.max(
                        problem.basis().size(),
                        Math.max(problem.length().size(), problem.points().size()));
        if (problem.dimensions().isEmpty() && axes > 1) {
            merged.dimensions(Math.min(axes, Grid.AXES.size()));
        }
        if (!problem.fields().isEmpty()) {
            merged.fields(problem.fields().toArray(new String[0]));
        }
        if (!problem.guess().isEmpty()) {
            merged.guess(problem.guess());
        }
        if (!problem.dynamics().isEmpty()) {
            merged.dynamics(problem.dynamics().toArray(new String[0]));
        }
        if (!problem.length().isEmpty()) {
            merged.length(problem.length());
        }
        if (!problem.points().isEmpty()) {
            merged.points(problem.points().stream().mapToInt(Integer::intValue).toArray());
        }
        return merged.build();
    }
}
