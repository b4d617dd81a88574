package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.List;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.methods.krylov.Projection;
import solitary.spi.Field;
import solitary.spi.LinearOperator;

/**
 * A projection that removes the symmetry modes from the dynamics. They form Jordan blocks at zero, which an error
 * {@code ε} would split into false growth of about {@code √ε}, so they must go before any eigenvalue is computed.
 */
final class SymmetryProjection {
    /** A direction that loses less than this part of its norm with the modes that never change has no part in them. */
    private static final double UNRESTRICTED = 1e-4;

    private final LinearizedDynamics dynamics;
    private final List<Field> tests;
    private final Projection projection;

    /** Projects along some directions onto the fields that are orthogonal to as many tests. */
    SymmetryProjection(LinearizedDynamics dynamics, List<Field> directions, List<Field> tests) {
        this.dynamics = dynamics;
        this.tests = tests;
        this.projection = new Projection(directions, tests);
    }

    /** Removes only the modes that never change. */
    static SymmetryProjection none(LinearizedDynamics dynamics) {
        return new SymmetryProjection(dynamics, List.of(), List.of());
    }

    /** Takes the quotient by the symmetry directions. What is left of their Jordan blocks is off by only {@code ε}. */
    static SymmetryProjection quotient(LinearizedDynamics dynamics) {
        List<Field> directions = movingSymmetries(dynamics);
        return new SymmetryProjection(dynamics, directions, directions);
    }

    /** Returns the symmetry directions along which the dynamics can move the wave. */
    static List<Field> movingSymmetries(LinearizedDynamics dynamics) {
        List<Field> moving = new ArrayList<>();
        for (Field direction : dynamics.symmetries().directions()) {
            Field reached = direction.copy();
            dynamics.restrict(reached);
            if (reached.norm() > 1 - UNRESTRICTED) {
                moving.add(reached);
            }
        }
        return moving;
    }

    /** Returns the fields to which the projection's range is orthogonal. */
    List<Field> tests() {
        return tests;
    }

    /** Projects a field in place, and returns it. */
    Field project(Field v) {
        dynamics.restrict(v);
        return projection.apply(v);
    }

    /** Returns an operator followed by this projection. */
    LinearOperator after(LinearOperator operator) {
        return (v, out) -> {
            operator.apply(v, out);
            project(out);
        };
    }
}
