package solitary.equations.catalogue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitary.spi.Model;
import solitary.spi.Problem;
import solitary.spi.Value;

/** A model whose equations are formulas. It builds its example only when asked, so listing the models is cheap. */
abstract class FormulaModel implements Model {
    private final String name;
    private final String description;

    /** A parameter with its default and its meaning. */
    record Parameter(String name, Value value, String meaning) {}

    FormulaModel(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** Returns the example without its parameters. */
    abstract Problem.Builder problem();

    abstract List<Parameter> parameters();

    static Parameter parameter(String name, double value, String meaning) {
        return new Parameter(name, new Value.Constant(value), meaning);
    }

    static Parameter parameter(String name, String formula, String meaning) {
        return new Parameter(name, new Value.Formula(formula), meaning);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Problem example() {
        Problem.Builder example = problem();
        for (Parameter parameter : parameters()) {
            example.parameter(parameter.name(), parameter.value());
        }
        return example.build();
    }

    @Override
    public final Map<String, String> parameterDescriptions() {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (Parameter parameter : parameters()) {
            meanings.put(parameter.name(), parameter.meaning());
        }
        return Collections.unmodifiableMap(meanings);
    }
}
