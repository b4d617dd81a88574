package solitary.equations.formula;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import solitary.spi.Expression;
import solitary.spi.Space;
import solitary.spi.Value;

/** A formula of coordinates, parameters and fields. */
final class FormulaExpression implements Expression {
    private final Scope scope;
    private final Syntax tree;
    private final Lowering real;
    private final Pair value;
    private @Nullable Lowering complex;

    FormulaExpression(String text, List<String> fields, Map<String, Value> parameters) {
        this.scope = new Scope(fields, parameters);
        this.tree = Parser.expression(text, scope::declares);
        this.real = new Lowering(scope, false);
        this.value = real.formula(tree);
    }

    @Override
    public boolean isComplex() {
        return real.holdsImaginary() || !value.isReal();
    }

    @Override
    public int dimensions() {
        return real.dimensions();
    }

    @Override
    public boolean uses(String parameter) {
        return real.uses(parameter);
    }

    @Override
    public OptionalDouble constant() {
        if (value.level() > Node.SCALAR || !value.isReal()) {
            return OptionalDouble.empty();
        }
        Scalars scalars = real.scalars(Map.of(), Math.max(1, dimensions()));
        scalars.requireFinite(value.re());
        return OptionalDouble.of(scalars.of(value.re()));
    }

    private synchronized Lowering withComplexFields() {
        if (complex == null) {
            Lowering lowering = new Lowering(scope, true);
            lowering.formula(tree);
            complex = lowering;
        }
        return complex;
    }

    @Override
    public Evaluator on(Space space) {
        Lowering lowering = space.isComplex() && !scope.fields().isEmpty() ? withComplexFields() : real;
        int dimensions = space.grid().dimensions();
        // Checked only now, since a parameter may be a symbol that only fourier() uses.
        lowering.requirePosition(tree);
        lowering.requireAxes(dimensions);
        Pair parts = lowering.lower(tree);
        Scalars scalars = lowering.scalars(Map.of(), dimensions);
        scalars.requireFinite(parts.re());
        scalars.requireFinite(parts.im());
        Evaluation evaluation = new Evaluation(new Workspace(lowering, space, scalars));
        return (u, re, im) -> {
            evaluation.setField(u);
            evaluation.write(parts.re(), re);
            if (im != null) {
                evaluation.write(parts.im(), im);
            }
        };
    }
}
