package solitary.app.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.ArgSpec;
import solitary.app.shell.Arguments;
import solitary.app.shell.Command;
import solitary.app.shell.Exit;
import solitary.app.shell.Invocation;
import solitary.formats.problem.ProblemWriter;
import solitary.formats.result.ResultJson;
import solitary.spi.InvalidInputException;
import solitary.spi.Model;
import solitary.spi.Names;
import solitary.spi.Problem;
import solitary.spi.Value;

/** {@code solitary new MODEL}. */
public final class NewCommand implements Command {
    @Override
    public String name() {
        return "new";
    }

    @Override
    public String description() {
        return "Print a commented problem file that solves as it stands.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(Arguments.positional("MODEL", "One of the models that 'solitary list' shows."));
    }

    @Override
    public Exit run(Invocation call) {
        String name = call.positional();
        Model model = call.providers()
                .find(Model.class, name)
                .orElseThrow(() -> new InvalidInputException(
                        Names.unknown("model", name, call.providers().names(Model.class))));
        String heading = (name + ": " + model.description() + "\nSolve it with: solitary solve FILE --out out")
                .replaceAll("(?m)^", "# ");
        String toml = heading + "\n\n"
                + ProblemWriter.write(template(model), comments(model)).toml();
        Map<String, Object> json = ResultJson.start();
        json.put("model", name);
        json.put("problem", toml);
        call.print(json, toml);
        return Exit.DONE;
    }

    /** Returns the example in full, so that its equation can be edited, or else the model's name and what is text. */
    private static Problem template(Model model) {
        Problem example = model.example();
        boolean hasOnlyText = ProblemWriter.canWrite(example)
                && ProblemWriter.write(example, Map.of()).arrays().isEmpty();
        if (hasOnlyText) {
            return example;
        }
        Problem.Builder named = Problem.builder().model(model.name());
        example.parameters().forEach((name, value) -> {
            if (value instanceof Value.Constant || value instanceof Value.Formula) {
                named.parameter(name, value);
            }
        });
        return named.build();
    }

    private static Map<String, String> comments(Model model) {
        Map<String, String> comments = new HashMap<>();
        comments.put("guess", "the wave found is the one that this resembles");
        comments.put("dynamics", "u_t in terms of R = left side - right side; for stability and propagate");
        comments.put("parameters", "numbers, or formulas of x, y, z and each other");
        comments.put("measure", "figures of the wave, each a formula that gives a real number");
        comments.put("constraint", "the parameter to find: at a fixed size of the wave, or as the wave selects it");
        comments.put("grid", "a periodic box unless a basis is named; what is left out is chosen");
        comments.put("method", "'solitary list' shows the methods and accelerators");
        comments.put("stop.residual", "relative to the equation's largest term");
        model.parameterDescriptions().forEach((name, description) -> comments.put("parameters." + name, description));
        return comments;
    }
}
