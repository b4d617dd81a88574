package solitary.methods.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import solitary.operators.Resampling;
import solitary.spi.Expression;
import solitary.spi.FormulaLanguage;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;
import solitary.spi.Parameters;
import solitary.spi.Providers;
import solitary.spi.Samples;
import solitary.spi.Space;
import solitary.spi.Value;

/** A problem's parameters as they were defined. Immutable. */
public final class ParameterSet implements Parameters {
    private final Map<String, Value> definitions;
    private final Providers providers;

    ParameterSet(Map<String, Value> definitions, Providers providers) {
        this.definitions = Collections.unmodifiableMap(new LinkedHashMap<>(definitions));
        this.providers = providers;
    }

    /** Returns each parameter's definition. */
    public Map<String, Value> definitions() {
        return definitions;
    }

    /** Returns the language of the formulas. */
    public FormulaLanguage language() {
        return providers
                .find(FormulaLanguage.class, "formula")
                .orElseThrow(() -> new InvalidInputException(
                        "the problem holds a formula, which needs the module solitary.equations"));
    }

    /** Compiles a formula of coordinates and these parameters. */
    public Expression compile(String formula) {
        return language().expression(formula, List.of(), definitions);
    }

    /** Returns a value's number, if it is one real number. */
    OptionalDouble constant(Value value) {
        if (value instanceof Value.Constant constant) {
            return OptionalDouble.of(constant.number());
        }
        return value instanceof Value.Formula formula ? compile(formula.text()).constant() : OptionalDouble.empty();
    }

    boolean isComplex(Value value) {
        return value instanceof Value.Formula formula
                ? compile(formula.text()).isComplex()
                : value instanceof Value.Data data && data.samples().isComplex();
    }

    /** Returns a value's real part on a space, and its imaginary part too if asked. */
    double[][] tabulate(Value value, Space space, boolean complex) {
        double[][] parts = new double[complex ? 2 : 1][space.size()];
        if (value instanceof Value.Constant constant) {
            Arrays.fill(parts[0], constant.number());
        } else if (value instanceof Value.Computed computed) {
            computed.function().tabulate(space.coordinates(), parts[0]);
        } else if (value instanceof Value.Formula formula) {
            compile(formula.text()).on(space).evaluate(null, parts[0], complex ? parts[1] : null);
        } else if (value instanceof Value.Data data) {
            Samples here = Resampling.onto(data.samples(), space.coordinates());
            Arrays.setAll(parts, part -> part == 0 ? here.real() : here.imaginary());
        }
        return parts;
    }

    @Override
    public Map<String, Double> numbers() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        definitions.forEach((name, value) -> constant(value).ifPresent(number -> numbers.put(name, number)));
        return Collections.unmodifiableMap(numbers);
    }

    @Override
    public double number(String name) {
        return constant(definition(name))
                .orElseThrow(() -> InvalidInputException.atKey(
                        "parameters." + name, "parameter '" + name + "' must be a real number"));
    }

    @Override
    public double[] values(String name, Space space) {
        if (isComplex(definition(name))) {
            throw InvalidInputException.atKey("parameters." + name, "parameter '" + name + "' must be real");
        }
        return tabulate(definition(name), space, false)[0];
    }

    private Value definition(String name) {
        Value value = definitions.get(name);
        if (value == null) {
            throw InvalidInputException.atKey("parameters", Names.unknown("parameter", name, definitions.keySet()));
        }
        return value;
    }

    @Override
    public ParameterSet with(String name, double value) {
        Map<String, Value> changed = new LinkedHashMap<>(definitions);
        changed.put(name, new Value.Constant(value));
        return new ParameterSet(changed, providers);
    }
}
