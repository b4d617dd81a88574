package solitary.analysis.wave;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import solitary.analysis.linear.SymbolOperator;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Space;
import solitary.spi.Symbol;

/** The constant-coefficient operator {@code A₀} nearest to linearised dynamics {@code J L}: potentials count at their mean. */
final class ConstantPart {
    private ConstantPart() {}

    /** Returns its symbol for each field, given the symbols of {@code J}. */
    static List<Symbol> of(Space space, DiscreteEquation equation, Linearization linearization, List<Symbol> flow) {
        List<Symbol> symbols = new ArrayList<>();
        for (int field = 0; field < space.fields(); field++) {
            Symbol linear = equation.linearPart(field);
            Complex offset = meanPotential(space, linearization, linear, field).times(-1);
            symbols.add(SymbolOperator.combine(flow.get(field), linear, (j, part) -> j.times(part.minus(offset))));
        }
        return List.copyOf(symbols);
    }

    /** Returns the mean over the box of what the linearisation adds to a field's linear part. */
    private static Complex meanPotential(Space space, Linearization linearization, Symbol linear, int field) {
        SymbolOperator constant = new SymbolOperator(space, Collections.nCopies(space.fields(), linear));
        int parts = Fields.parts(space);
        Field image = space.newField();
        double[] mean = new double[2];
        for (int from = 0; from < parts; from++) {
            Field flat = space.newField();
            flat.editCoefficients(parts * field + from)[0] = 1;
            linearization.apply(flat, image);
            image.add(-1, constant.times(flat));
            for (int to = 0; to < parts; to++) {
                mean[from ^ to] += (from > to ? -1 : 1) * image.coefficients(parts * field + to)[0] / parts;
            }
        }
        return new Complex(mean[0], mean[1]);
    }
}
