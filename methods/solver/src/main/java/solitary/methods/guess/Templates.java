package solitary.methods.guess;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import solitary.methods.problem.Vortex;
import solitary.operators.Fields;
import solitary.spi.DiscreteProblem;
import solitary.spi.Domain;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Problem;
import solitary.spi.Space;
import solitary.spi.Span;

/** The shapes from which the solver makes a guess, on a small grid and before their widths and heights are fitted. */
final class Templates {
    private Templates() {}

    /**
     * Returns a Gaussian in each field, times the polynomial that gives it the problem's nodes and winding: a state of the
     * harmonic oscillator. Beside a wall it stands one width away.
     */
    static Field hump(Problem problem, Space space, double[] centre, double[] width) {
        Domain domain = space.domain();
        int nodes = problem.nodes().orElse(0);
        boolean line = domain.dimensions() == 1 && !domain.isRadial();
        // More nodes reach further out, and must still fit the box.
        double narrowing = Math.sqrt(1 + (line ? 0.25 : 0.5) * nodes);
        DoubleUnaryOperator[] scaled = new DoubleUnaryOperator[Grid.AXES.size()];
        Arrays.setAll(
                scaled,
                axis -> axis < centre.length ? scaled(domain.axes().get(axis), centre[axis], width[axis]) : x -> 0);
        Field hump = space.newField();
        for (int field = 0; field < space.fields(); field++) {
            int winding = Vortex.winding(problem, field);
            int degree = field == 0 ? nodes : 0;
            double order =
                    Math.abs(winding) + 0.5 * (domain.isRadial() ? domain.dimensions(0) : domain.dimensions()) - 1;

            hump.setValues(Fields.parts(space) * field, space.tabulate((x, y, z) -> {
                double a = narrowing * scaled[0].applyAsDouble(x);
                double b = narrowing * scaled[1].applyAsDouble(y);
                double c = narrowing * scaled[2].applyAsDouble(z);
                double square = a * a + b * b + c * c;
                double polynomial = line
                        ? Math.pow(a, degree % 2) * laguerre(degree / 2, degree % 2 - 0.5, 2 * square)
                        : laguerre(degree, order, 2 * (domain.isRadial() ? a * a : square));
                return Math.pow(domain.isRadial() ? a : Math.hypot(a, b), Math.abs(winding))
                        * polynomial
                        * Math.exp(-square);
            }));
            if (winding != 0) {
                Vortex.wind(hump, field, winding);
            }
        }
        return hump;
    }

    /** Returns the coordinate along an axis in widths of the hump, from its centre. */
    private static DoubleUnaryOperator scaled(Span span, double centre, double width) {
        int inwards = (span.lower() == Span.End.WALL ? 1 : 0)
                - (span.upper() == Span.End.WALL && span.lower() != Span.End.CENTRE ? 1 : 0);
        return x -> (x - centre) / width - inwards;
    }

    private static double laguerre(int degree, double order, double t) {
        double previous = 0;
        double value = 1;
        for (int k = 0; k < degree; k++) {
            double next = ((2 * k + 1 + order - t) * value - (k + order) * previous) / (k + 1);
            previous = value;
            value = next;
        }
        return value;
    }

    /**
     * Returns a smooth step between the values that the boundary conditions give at the two ends of the first axis, or from
     * the core of a vortex to the rim. It is zero if zero meets the conditions.
     */
    static Field step(Problem problem, DiscreteProblem discrete) {
        Space space = discrete.space();
        Field u = space.newField();
        discrete.equation().impose(u);
        int row = space.size() / space.grid().points().get(0);
        boolean radial = space.domain().isRadial();
        Span span = space.domain().axes().get(0);
        DoubleUnaryOperator scaled =
                scaled(span, span.anchor(), space.grid().length().get(0) / Hump.BOX);
        double[] rise = space.tabulate((x, y, z) -> radial ? 1 : (1 + Math.tanh(scaled.applyAsDouble(x))) / 2);
        double[] values = new double[space.size()];
        for (int c = 0; c < space.components(); c++) {
            double[] ends = u.values(c);
            Arrays.setAll(values, i -> (1 - rise[i]) * ends[i % row] + rise[i] * ends[values.length - row + i % row]);
            u.setValues(c, values);
        }
        for (int field = 0; field < space.fields() && radial; field++) {
            if (Vortex.winding(problem, field) != 0 && Fields.dot(u, u, field) > 0) {
                Vortex.wind(u, field, Vortex.winding(problem, field));
            }
        }
        discrete.equation().impose(u);
        return u;
    }
}
