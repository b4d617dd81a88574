package solitary.methods.equation;

import java.util.Arrays;
import solitary.operators.CosineTaper;
import solitary.operators.Fields;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Preconditioner;
import solitary.spi.Space;

/**
 * Chooses a preconditioner from the equation. Minus the linearisation is about {@code D + q(x)}, with a dispersion {@code
 * D} and a local part {@code q}. If {@code q} is of moderate size, {@code c + D} serves, with {@code c} a typical {@code
 * q}. In a stiff trap it is not, and {@code c + D} is wrapped in the square root of {@code 1 + q/c}. In a mild trap a {@link
 * CosineTaper} stands in for that root. It speeds up the wave's own modes and slows those in the corners of the box, so it
 * pays only where the former are soft.
 */
public final class Preconditioners {
    /** The ratio of the box's typical {@code q} to the wave's at which the wrapping repays its extra transforms. */
    private static final double STIFF = 25;

    /** A taper adds up to half to the cost of a step, and saves steps by about the root of the factor by which it lowers that {@code q}. */
    private static final double CONFINING = 3;

    /** Where a probe is below this part of its height, its image is round-off. */
    private static final double RELIABLE = 1e-4;

    private Preconditioners() {}

    /** Returns the preconditioner for a field, given the linearisation there. */
    public static Preconditioner choose(PreparedEquation problem, Field u, Linearization linearization) {
        return CondensatePreconditioner.of(problem, u, linearization)
                .orElseGet(() -> byLocalPart(problem, u, linearization, false));
    }

    /** Returns one for a linear solve that modes within the wave make slow. */
    public static Preconditioner forSoftModes(PreparedEquation problem, Field u, Linearization linearization) {
        return CondensatePreconditioner.of(problem, u, linearization)
                .orElseGet(() -> byLocalPart(
                        problem, u, linearization, problem.space().domain().isPeriodicBox()));
    }

    private static Preconditioner byLocalPart(
            PreparedEquation problem, Field u, Linearization linearization, boolean mayTaper) {
        Field dispersed = problem.space().newField();
        problem.preconditioner(0).apply(u, dispersed);
        int fields = problem.space().fields();
        LocalPart[] parts = new LocalPart[fields];
        double[] overBox = new double[fields];
        double[] underWave = new double[fields];
        for (int field = 0; field < fields; field++) {
            double[] q = problem.isBounded() ? localPart(problem, u, field) : localPart(problem, linearization, field);
            parts[field] = new LocalPart(problem, q, u, dispersed, field);
            overBox[field] = parts[field].overBox();
            underWave[field] = parts[field].underWave();
        }
        if (exceeds(overBox, STIFF, underWave)) {
            return TrapPreconditioner.tabulated(
                    problem,
                    problem.preconditioner(underWave),
                    Arrays.stream(parts).map(LocalPart::rootOfWall).toArray(double[][]::new));
        }
        if (mayTaper && exceeds(overBox, CONFINING, underWave)) {
            CosineTaper[] tapers = Arrays.stream(parts).map(LocalPart::taper).toArray(CosineTaper[]::new);
            double[] left = new double[fields];
            Arrays.setAll(left, field -> parts[field].under(tapers[field]));
            if (exceeds(overBox, CONFINING, left)) {
                return TrapPreconditioner.tapered(problem, problem.preconditioner(left), tapers);
            }
        }
        return problem.preconditioner(overBox);
    }

    /** Tells whether some field's size is above a multiple of its other one. */
    private static boolean exceeds(double[] sizes, double multiple, double[] others) {
        for (int field = 0; field < sizes.length; field++) {
            if (sizes[field] > multiple * others[field]) {
                return true;
            }
        }
        return false;
    }

    /** Returns one field's {@code q} at each point, from what the linearisation does to the space's longest wave. */
    public static double[] localPart(PreparedEquation problem, Linearization linearization, int field) {
        Space space = problem.space();
        int component = Fields.parts(space) * field;
        Field probe = space.newField();
        Field image = space.newField();
        Field dispersed = space.newField();
        probe.editCoefficients(component)[0] = 1;
        linearization.apply(probe, image);
        if (image.norm() == 0) {
            // A singular symbol holds the longest wave at zero; the constant part is then all that can be known.
            double[] constant = new double[space.size()];
            Arrays.fill(constant, -problem.dispersion(field).top());
            return constant;
        }
        problem.preconditioner(0).apply(probe, dispersed);
        double[] q = image.add(1, dispersed).values(component);
        double[] wave = probe.values(component);
        double factor = -1 / problem.weight(field);
        double[] local = new double[q.length];
        for (int i = 0; i < q.length; i++) {
            local[i] = factor * q[i] / wave[i];
        }
        return local;
    }

    /**
     * Returns the same where the longest wave vanishes at a wall: from what the linearisation, without its conditions, does
     * to a harmonic function. That is a constant, or {@code r^m} for a field that winds.
     */
    private static double[] localPart(PreparedEquation problem, Field u, int field) {
        Space space = problem.space();
        int component = Fields.parts(space) * field;
        int winding = Math.abs(space.domain().winding(field));
        double rim = space.grid().length().get(0);
        double[] harmonic = space.tabulate((r, y, z) -> Math.pow(r / rim, winding));
        Field probe = space.newField();
        Field image = space.newField();
        probe.setValues(component, harmonic);
        problem.free().linearize(u).apply(probe, image);
        int row = space.size() / space.grid().points().get(0);
        double[] local = new double[harmonic.length];
        for (int i = local.length - 1; i >= 0; i--) {
            local[i] = harmonic[i] < RELIABLE
                    ? local[i + row]
                    : -image.values(component)[i] / harmonic[i] / problem.weight(field);
        }
        return local;
    }
}
