package solitary.formats.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import solitary.spi.Choice;
import solitary.spi.Constraint;
import solitary.spi.FormulaLanguage;
import solitary.spi.Model;
import solitary.spi.Names;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Samples;
import solitary.spi.Seek;
import solitary.spi.Stop;
import solitary.spi.Value;

/** Turns a parsed file into a problem. It checks keys and types; what they mean is for the solver to check. */
final class ProblemReader {
    private final Node.Table root;
    private final Providers providers;
    private final Problem.Builder builder = Problem.builder();
    private final Map<String, Value> typedParameters = new LinkedHashMap<>();

    ProblemReader(Node.Table root, Providers providers) {
        this.root = root;
        this.providers = providers;
    }

    Problem read() {
        Schema.check(root, Schema.TOP);
        Node.Table parameters = table("parameters");
        for (Map.Entry<String, Node> entry : parameters.entries().entrySet()) {
            Schema.rejectMisplaced(parameters.key(entry.getKey()));
            if (!DataReference.isOne(entry.getValue())) {
                typedParameters.put(entry.getKey(), typed(entry.getValue(), "parameter '" + entry.getKey() + "'"));
            }
        }
        for (Map.Entry<String, Node> entry : root.entries().entrySet()) {
            Node node = entry.getValue();
            switch (entry.getKey()) {
                case "fields" -> builder.fields(names(node, "fields"));
                case "equation" -> builder.equation(formulas(node, "equation"));
                case "model" -> builder.model(text(node, "model"));
                case "dynamics" -> builder.dynamics(formulas(node, "dynamics"));
                case "method" -> builder.method(Choices.method(node));
                case "accelerator" -> readAccelerators(node);
                case "measure" -> readMeasures(table("measure"));
                case "boundary" -> readBoundary(table("boundary"));
                case "grid" -> Schema.check(table("grid"), Schema.GRID);
                case "stop" -> Schema.check(table("stop"), Schema.STOP);
                case "constraint" -> Schema.check(table("constraint"), Schema.CONSTRAINT);
                default -> {}
            }
        }
        Node dimensions = root.get("dimensions");
        if (dimensions != null) {
            builder.dimensions(wholeNumber(dimensions, "dimensions"));
        }
        Node winding = root.get("winding");
        if (winding != null) {
            builder.winding(wholeNumbers(winding, "winding"));
        }
        Node nodes = root.get("nodes");
        if (nodes != null) {
            builder.nodes(wholeNumber(nodes, "nodes"));
        }
        Node seek = root.get("seek");
        if (seek != null) {
            builder.seek(seek(seek));
        }
        readConstraint(table("constraint"));
        readGrid(table("grid"));
        readStop(table("stop"));
        // Data comes last, because the grid says how to read it.
        readParameters(parameters);
        Node guess = root.get("guess");
        if (guess != null) {
            readGuess(guess, builder.build());
        }
        return builder.build();
    }

    private void readParameters(Node.Table table) {
        for (Map.Entry<String, Node> entry : table.entries().entrySet()) {
            String name = entry.getKey();
            Value typed = typedParameters.get(name);
            builder.parameter(name, typed != null ? typed : data(entry.getValue(), name));
        }
    }

    private void readMeasures(Node.Table table) {
        table.entries().forEach((name, formula) -> {
            Schema.rejectMisplaced(table.key(name));
            builder.measure(name, formula(formula, name));
        });
    }

    private void readBoundary(Node.Table table) {
        Schema.check(table, Problem.SIDES);
        table.entries().forEach((side, conditions) -> builder.boundary(side, formulas(conditions, side)));
    }

    private void readAccelerators(Node node) {
        List<Node> items = node.items();
        Choice[] choices = new Choice[items.size()];
        for (int index = 0; index < choices.length; index++) {
            choices[index] = Choices.accelerator(items.get(index));
        }
        builder.accelerators(choices);
    }

    private void readGuess(Node guess, Problem problem) {
        List<Node> items = nonEmpty(guess, "guess");
        List<String> fields = problem.fields();
        boolean hasData = false;
        for (Node item : items) {
            hasData |= DataReference.isOne(item);
        }
        if (fields.isEmpty() && hasData) {
            fields = modelExample(problem).map(Problem::fields).orElse(fields);
        }
        if (fields.isEmpty()) {
            fields = List.of("u");
        }
        List<Value> values = new ArrayList<>();
        if (items.size() == 1 && fields.size() > 1 && hasData) {
            for (Samples samples : new DataReference(items.get(0), problem).readEach(fields)) {
                values.add(new Value.Data(samples));
            }
        } else {
            for (Node item : items) {
                String field = fields.get(Math.min(values.size(), fields.size() - 1));
                values.add(DataReference.isOne(item) ? data(item, field) : typed(item, "a guess"));
            }
        }
        builder.guess(values);
    }

    private void readConstraint(Node.Table table) {
        if (table.entries().isEmpty()) {
            return;
        }
        String quantity = table.has("peak") ? "peak" : "power";
        Node fixed = table.get(quantity);
        Node unknown = table.get("unknown");
        Node conditions = table.get("conditions");
        if (unknown == null || unknown.items().isEmpty()) {
            throw table.mistake("a constraint needs the parameter to find, such as power = 2 and unknown = \"mu\"");
        }
        List<String> unknowns = List.of(names(unknown, "unknown"));
        if (Set.copyOf(unknowns).size() < unknowns.size()) {
            throw unknown.mistake(
                    "each condition needs an unknown parameter of its own, but one is named twice in " + unknowns);
        }
        List<Double> targets = new ArrayList<>();
        for (Node item : fixed == null ? List.<Node>of() : fixed.items()) {
            targets.add(number(item, quantity));
        }
        int paired = Math.min(targets.size(), unknowns.size());
        if (fixed != null) {
            builder.constraint(new Constraint(
                    table.has("peak") ? Constraint.Quantity.PEAK : Constraint.Quantity.POWER,
                    targets,
                    unknowns.subList(0, paired)));
        }
        builder.unknowns(unknowns.stream().skip(paired).toArray(String[]::new));
        if (conditions != null) {
            builder.conditions(texts(conditions, "conditions"));
        }
    }

    private static Seek seek(Node node) {
        List<String> known = Arrays.stream(Seek.values()).map(Seek::label).toList();
        if (!(node instanceof Node.Text text)) {
            throw node.mistake("'seek' must be one of " + known + ", in quotes");
        }
        if (!known.contains(text.value)) {
            throw node.mistake(Names.unknown("value of seek", text.value, known));
        }
        return Seek.valueOf(text.value.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private void readGrid(Node.Table table) {
        table.entries().forEach((key, node) -> {
            switch (key) {
                case "length" -> builder.length(distances(node, key));
                case "from" -> builder.from(distances(node, key));
                case "to" -> builder.to(distances(node, key));
                case "basis" -> builder.basis(texts(node, key));
                default -> builder.points(wholeNumbers(node, key));
            }
        });
    }

    /** Reads numbers or formulas. An end at infinity may stand in quotes, unless a parameter has that name. */
    private List<Value> distances(Node node, String key) {
        List<Value> distances = new ArrayList<>();
        for (Node item : nonEmpty(node, key)) {
            boolean infinite = item instanceof Node.Text text
                    && text.value.matches(" *[+-]?inf *")
                    && !typedParameters.containsKey("inf");
            distances.add(
                    item instanceof Node.Text text && !infinite
                            ? new Value.Formula(text.formula())
                            : new Value.Constant(number(item, key)));
        }
        return distances;
    }

    private int[] wholeNumbers(Node node, String key) {
        return nonEmpty(node, key).stream()
                .mapToInt(item -> wholeNumber(item, key))
                .toArray();
    }

    private void readStop(Node.Table table) {
        Stop stop = Stop.DEFAULT;
        for (Map.Entry<String, Node> entry : table.entries().entrySet()) {
            String key = entry.getKey();
            stop = switch (key) {
                case "residual" -> stop.atResidual(number(entry.getValue(), key));
                case "change" -> stop.atChange(number(entry.getValue(), key));
                case "iterations" -> stop.withIterations(wholeNumber(entry.getValue(), key));
                default -> stop.withSeconds(number(entry.getValue(), key));
            };
        }
        builder.stop(stop);
    }

    private Node.Table table(String key) {
        Node node = root.get(key);
        if (node == null) {
            return new Node.Table(root.source, 0);
        }
        if (node instanceof Node.Table table) {
            return table;
        }
        throw node.mistake("'" + key + "' must be one [" + key + "] table with keys, not " + node.describe());
    }

    private Value data(Node node, String usualName) {
        return new Value.Data(new DataReference(node, builder.build()).read(usualName));
    }

    private static Value typed(Node node, String what) {
        if (node instanceof Node.Text text) {
            return new Value.Formula(text.formula());
        }
        if (node instanceof Node.Literal literal && literal.value instanceof Number number) {
            if (!Double.isFinite(number.doubleValue())) {
                throw node.mistake(what + " must be finite, not " + number);
            }
            return new Value.Constant(number.doubleValue());
        }
        throw node.mistake(what + " must be a number, a formula or { file = \"...\" }, not " + node.describe());
    }

    /** Reads a number, which may be given as a formula of the parameters. */
    private double number(Node node, String key) {
        Object value = node instanceof Node.Literal literal
                ? literal.value
                : node instanceof Node.Text text ? Cursor.literal(text.value.strip()) : null;
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (node instanceof Node.Text text) {
            Problem problem = builder.build();
            Map<String, Value> parameters = new LinkedHashMap<>();
            modelExample(problem).ifPresent(example -> parameters.putAll(example.parameters()));
            parameters.putAll(typedParameters);
            for (FormulaLanguage language : providers.all(FormulaLanguage.class)) {
                OptionalDouble constant = language.expression(text.formula(), List.of(), parameters)
                        .constant();
                if (constant.isPresent()) {
                    return constant.getAsDouble();
                }
            }
        }
        throw node.mistake("'" + key + "' must be a real number, not " + node.describe());
    }

    private int wholeNumber(Node node, String key) {
        double number = number(node, key);
        if (number != Math.rint(number)) {
            throw node.mistake("'" + key + "' must be a whole number, not " + number);
        }
        if (Math.abs(number) > Integer.MAX_VALUE) {
            throw node.mistake("'" + key + "' is too large: the most is " + Integer.MAX_VALUE);
        }
        return (int) number;
    }

    private Optional<Problem> modelExample(Problem problem) {
        return problem.model()
                .flatMap(name -> providers.find(Model.class, name))
                .map(Model::example);
    }

    static String text(Node node, String key) {
        if (node instanceof Node.Text text) {
            return text.plain();
        }
        throw node.mistake("'" + key + "' must be text in quotes, not " + node.describe());
    }

    private static String formula(Node node, String key) {
        return node instanceof Node.Text text ? text.formula() : text(node, key);
    }

    private static String[] formulas(Node node, String key) {
        return nonEmpty(node, key).stream().map(item -> formula(item, key)).toArray(String[]::new);
    }

    static String[] texts(Node node, String key) {
        List<Node> items = nonEmpty(node, key);
        String[] texts = new String[items.size()];
        for (int index = 0; index < texts.length; index++) {
            texts[index] = text(items.get(index), key);
        }
        return texts;
    }

    private static String[] names(Node node, String key) {
        String[] names = texts(node, key);
        for (int index = 0; index < names.length; index++) {
            names[index] = Names.plain(names[index].strip());
        }
        return names;
    }

    private static List<Node> nonEmpty(Node node, String key) {
        if (node.items().isEmpty()) {
            throw node.mistake("'" + key + "' must not be an empty list");
        }
        return node.items();
    }
}
