package solitary.methods.verdict;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import solitary.methods.equation.Preconditioners;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.text.Text;
import solitary.operators.Fields;
import solitary.operators.LeadingModes;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Parity;
import solitary.spi.Preconditioner;
import solitary.spi.Space;
import solitary.spi.Value;

/**
 * What the linear spectrum and the sign of the nonlinearity say against a wave that decays to zero. A fundamental wave needs
 * the two opposed: focusing above the spectrum, or defocusing within a trap's.
 *
 * @param explanation the cause, and what to change
 * @param certain whether it rules out every such wave, and not just the fundamental one
 */
public record Obstacle(String explanation, boolean certain) {
    private static final int MOST_SWEEPS = 40;
    private static final double NEGLIGIBLE = 1e-9;

    /** Examines an equation; only a self-adjoint one that zero solves can be judged. */
    public static Optional<Obstacle> of(PreparedEquation problem) {
        Space space = problem.space();
        Field zero = space.newField();
        if (!problem.isSelfAdjoint() || problem.residual(zero).norm() != 0) {
            return Optional.empty();
        }
        Field hump = hump(problem);
        Linearization linear = problem.equation().linearize(zero);
        double quadratic = linear.project(hump)[0][0];
        OptionalDouble edge = continuumEdge(problem, linear);
        double found = topEigenvalue(problem, linear, hump);
        double top = Math.abs(found) < NEGLIGIBLE * Math.abs(quadratic) ? 0 : found;
        boolean focusing = false;
        boolean defocusing = false;
        for (int decade = -12; decade <= 12; decade++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double scale = sign * Math.pow(10, decade);
                double nonlinear = hump.dot(problem.residual(hump.copy().scale(scale))) / scale - quadratic;
                focusing |= nonlinear > NEGLIGIBLE * Math.abs(quadratic);
                defocusing |= nonlinear < -NEGLIGIBLE * Math.abs(quadratic);
            }
        }
        boolean constrained = problem.setup().problem().constraint().isPresent();
        boolean radiates = !constrained && edge.orElse(-1) > 0;
        if (!Double.isFinite(top) || (constrained && (focusing || !defocusing || edge.isEmpty()))) {
            return Optional.empty();
        }
        if (!focusing && !defocusing) {
            return Optional.of(new Obstacle(
                    "The equation is linear, so it has waves only at an eigenvalue; fix the power in a [constraint], with"
                            + " that eigenvalue as the unknown.",
                    true));
        }
        if (!focusing && (top < 0 || radiates || constrained)) {
            boolean trapped = !constrained && (edge.isEmpty() || top > edge.getAsDouble() + 1e-3 * Math.abs(top));
            return Optional.of(new Obstacle(
                    "The nonlinearity is defocusing, so only a trap or a band gap can hold a bright wave: check its sign."
                            + (trapped && top < 0 ? " " + move(problem, hump, top, false) : ""),
                    !constrained));
        }
        if (focusing && (radiates || top >= 0)) {
            return Optional.of(new Obstacle(
                    move(problem, hump, top, true)
                            + (radiates ? "" : " An excited or gap state needs a guess of its shape."),
                    radiates));
        }
        return Optional.empty();
    }

    /** Returns a smooth hump of unit norm, odd where the space is. */
    private static Field hump(PreparedEquation problem) {
        Space space = problem.space();
        Field hump = space.newField();
        double[] values = space.tabulate((x, y, z) -> lobe(space, 0, x) * lobe(space, 1, y) * lobe(space, 2, z));
        for (int field = 0; field < space.fields(); field++) {
            hump.setValues(Fields.parts(space) * field, values);
        }
        problem.equation().restrict(hump);
        return hump.scale(1 / hump.norm());
    }

    private static double lobe(Space space, int axis, double x) {
        if (axis >= space.grid().dimensions()) {
            return 1;
        }
        double scaled = 10 * x / space.grid().length().get(axis);
        return (space.parity(axis) == Parity.ODD ? scaled : 1) * Math.exp(-scaled * scaled);
    }

    /** Returns the top of the continuous spectrum, if there is one field and its coefficients are constant far away. */
    private static OptionalDouble continuumEdge(PreparedEquation problem, Linearization linear) {
        if (problem.space().fields() > 1) {
            return OptionalDouble.empty();
        }
        double[] local = Preconditioners.localPart(problem, linear, 0);
        // The first tenth of the stored points is a slab along one side of the box.
        for (int i = 0; i < Math.max(2, local.length / 10); i++) {
            if (!(Math.abs(local[i] - local[0]) <= 1e-4 * Math.abs(local[0]))) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(-local[0]);
    }

    private static double topEigenvalue(PreparedEquation problem, Linearization linear, Field hump) {
        Preconditioner preconditioner = Preconditioners.choose(problem, hump, linear);
        LeadingModes modes = new LeadingModes();
        modes.add(hump.copy());
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (modes.improve(linear, (v, out) -> out.set(v), preconditioner::solve)
                    < 1e-6 * Math.abs(modes.value(0))) {
                break;
            }
        }
        return modes.value(0);
    }

    /** Says which way to move the parameter that shifts the whole spectrum, as a propagation constant does. */
    private static String move(PreparedEquation problem, Field hump, double top, boolean inside) {
        Field derivative = problem.space().newField();
        for (Map.Entry<String, Value> entry : problem.parameters().definitions().entrySet()) {
            String name = entry.getKey();
            if (entry.getValue() instanceof Value.Constant constant
                    && problem.setup().equation().uses(name)) {
                problem.equation().parameterDerivative(name, hump, derivative);
                double slope = derivative.dot(hump);
                if (derivative.add(-slope, hump).norm() < 1e-6 * Math.abs(slope)) {
                    double end = constant.number() - top / slope;
                    return name + " = " + Text.number(constant.number(), 6) + " lies " + (inside ? "inside" : "outside")
                            + " the linear spectrum, which ends near "
                            + Text.number(Math.abs(end) < 5e-3 * Math.abs(constant.number()) ? 0 : end, 4)
                            + ": a fundamental wave needs " + name + ((slope < 0) == inside ? " above" : " below")
                            + " that.";
                }
            }
        }
        return "The term that is linear in the field puts the wave " + (inside ? "inside" : "outside")
                + " the linear spectrum, where this nonlinearity has no fundamental wave: check its sign and size.";
    }
}
