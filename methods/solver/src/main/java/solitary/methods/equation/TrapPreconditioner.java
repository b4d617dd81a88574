package solitary.methods.equation;

import solitary.operators.CosineTaper;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Preconditioner;
import solitary.spi.Space;

/**
 * The preconditioner {@code S (c + D) S}, where {@code S} grows with the trap (X. Antoine, A. Levitt and Q. Tang call it
 * the combined preconditioner).
 */
final class TrapPreconditioner implements Preconditioner {
    private final PreparedEquation problem;
    private final Preconditioner diagonal;
    private final Wall wall;
    private final Field first;
    private final Field second;

    /** The factor {@code S}, or its inverse, on one component. */
    private interface Wall {
        void multiply(Field v, int component, boolean invert, Field out);
    }

    private TrapPreconditioner(PreparedEquation problem, Preconditioner diagonal, Wall wall) {
        this.problem = problem;
        this.diagonal = diagonal;
        this.wall = wall;
        this.first = problem.space().newField();
        this.second = problem.space().newField();
    }

    /** Takes each field's {@code S} at every point. Inverting the result costs four transforms. */
    static Preconditioner tabulated(PreparedEquation problem, Preconditioner diagonal, double[][] walls) {
        Space space = problem.space();
        double[] product = new double[space.size()];
        return new TrapPreconditioner(problem, diagonal, (v, component, invert, out) -> {
            double[] values = v.values(component);
            double[] s = walls[component / Fields.parts(space)];
            space.forEachRange((from, to, worker) -> {
                for (int i = from; i < to; i++) {
                    product[i] = invert ? values[i] / s[i] : values[i] * s[i];
                }
            });
            out.setValues(component, product);
        });
    }

    /** Takes each field's {@code 1/S} as a taper, which costs no transform. */
    static Preconditioner tapered(PreparedEquation problem, Preconditioner diagonal, CosineTaper[] tapers) {
        return new TrapPreconditioner(problem, diagonal, (v, component, invert, out) -> {
            CosineTaper taper = tapers[component / Fields.parts(problem.space())];
            if (invert) {
                taper.multiply(v, component, out);
            } else {
                taper.divide(v, component, out);
            }
        });
    }

    private Field multiply(Field v, boolean invert, Field out) {
        for (int c = 0; c < problem.space().components(); c++) {
            wall.multiply(v, c, invert, out);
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
