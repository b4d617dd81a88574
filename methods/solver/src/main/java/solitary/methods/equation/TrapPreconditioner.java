package solitary.methods.equation;

import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Preconditioner;
import solitary.spi.Space;

/**
 * The preconditioner {@code S (c + D) S}, where {@code S} grows with the trap (X. Antoine, A. Levitt and Q. Tang call it
 * the combined preconditioner). Inverting it costs four transforms.
 */
final class TrapPreconditioner implements Preconditioner {
    private final PreparedEquation problem;
    private final Preconditioner diagonal;
    private final double[][] wall;
    private final double[] product;
    private final Field first;
    private final Field second;

    TrapPreconditioner(PreparedEquation problem, Preconditioner diagonal, double[][] wall) {
        this.problem = problem;
        this.diagonal = diagonal;
        this.wall = wall;
        this.product = new double[problem.space().size()];
        this.first = problem.space().newField();
        this.second = problem.space().newField();
    }

    private Field multiply(Field v, boolean invert, Field out) {
        Space space = problem.space();
        for (int c = 0; c < space.components(); c++) {
            double[] values = v.values(c);
            double[] s = wall[c / Fields.parts(space)];
            space.forEachRange((from, to, worker) -> {
                for (int i = from; i < to; i++) {
                    product[i] = invert ? values[i] / s[i] : values[i] * s[i];
                }
            });
            out.setValues(c, product);
        }
        return out;
    }

    @Override
    public void apply(Field v, Field out) {
        diagonal.apply(multiply(v, false, first), second);
        multiply(second, false, out);
    }

    @Override
    public void solve(Field v, Field out) {
        diagonal.solve(multiply(v, true, first), second);
        problem.equation().restrict(multiply(second, true, out));
    }

    @Override
    public double form(Field a, Field b) {
        multiply(a, false, first);
        return diagonal.form(first, a == b ? first : multiply(b, false, second));
    }
}
