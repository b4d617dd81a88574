package solitary.equations.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Equation;
import solitary.spi.InvalidInputException;
import solitary.spi.Parameters;
import solitary.spi.Space;
import solitary.spi.Value;

/** Equations that were given as text. All symbolic work is done once, for real and for complex fields. */
final class FormulaEquation implements Equation {
    private final List<String> fields;
    private final Scope scope;
    private final List<Syntax> equations = new ArrayList<>();
    private final List<Complex> background;
    private final Residuals natural;
    private @Nullable Residuals complexified;

    FormulaEquation(List<String> fields, List<String> texts, Map<String, Value> parameters) {
        if (texts.isEmpty() || texts.size() != fields.size()) {
            throw InvalidInputException.atKey(
                    "equation",
                    "each field needs one equation, but the fields are " + fields + " and the equations number "
                            + texts.size());
        }
        this.fields = List.copyOf(fields);
        this.scope = new Scope(fields, parameters);
        this.background = List.of();
        for (String text : texts) {
            equations.add(Reading.equation(text, scope));
        }
        Lowering real = lower(false);
        boolean complex = real.holdsImaginary();
        for (Syntax equation : equations) {
            complex |= !real.lower(equation).isReal();
        }
        this.natural = complex ? new Residuals(lower(true), equations, true) : new Residuals(real, equations, false);
        for (Syntax equation : equations) {
            if (natural.lowering.lower(equation).level() < Node.FIELD) {
                throw new Place(equation.place.formula(), 0)
                        .error("the equation does not depend on any field; the fields are " + fields);
            }
        }
    }

    private FormulaEquation(FormulaEquation original, List<Complex> background) {
        this.fields = original.fields;
        this.scope = original.scope;
        this.equations.addAll(original.equations);
        this.background = List.copyOf(background);
        boolean complex = original.isComplex() || background.stream().anyMatch(value -> value.im() != 0);
        this.natural = new Residuals(lower(complex), equations, complex);
    }

    /** Writes the background into the formulas, so that the linear part is the one about it. */
    @Override
    public Equation about(List<Complex> constants) {
        return background.isEmpty() ? new FormulaEquation(this, constants) : Equation.super.about(constants);
    }

    private Lowering lower(boolean complex) {
        Lowering lowering = new Lowering(scope, complex, background);
        for (Syntax equation : equations) {
            lowering.formula(equation);
            lowering.requirePosition(equation);
        }
        return lowering;
    }

    private synchronized Residuals complexified() {
        if (complexified == null) {
            complexified = new Residuals(lower(true), equations, true);
        }
        return complexified;
    }

    @Override
    public DiscreteEquation discretize(Space space, Parameters parameters) {
        if (space.fields() != fields.size() || (natural.complex && !space.isComplex())) {
            throw new IllegalArgumentException(
                    "the equation needs a space of " + fields.size() + (natural.complex ? " complex" : "") + " fields");
        }
        Residuals residuals = space.isComplex() == natural.complex ? natural : complexified();
        int dimensions = space.grid().dimensions();
        residuals.lowering.requireAxes(dimensions);
        return new DiscreteFormula(residuals, space, residuals.lowering.scalars(parameters.numbers(), dimensions));
    }

    @Override
    public List<String> fields() {
        return fields;
    }

    @Override
    public boolean isComplex() {
        return natural.complex;
    }

    @Override
    public int dimensions() {
        return Math.max(1, natural.lowering.dimensions());
    }

    @Override
    public boolean usesAxis(int axis) {
        return natural.lowering.usesAxis(axis);
    }

    @Override
    public boolean uses(String parameter) {
        return natural.lowering.uses(parameter);
    }
}
