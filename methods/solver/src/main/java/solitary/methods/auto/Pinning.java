package solitary.methods.auto;

import java.util.Arrays;
import solitary.methods.engine.Discretization;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.PointFunction;
import solitary.spi.Symbol;

/**
 * A wave that could lie anywhere feels the grid's points as a weak periodic force, and solves the discrete equation only
 * where that vanishes. Iterations crawl along so flat a valley, so the wave is moved there in one exact translation.
 */
final class Pinning {
    private Pinning() {}

    /** Returns a nearly converged field moved, along each axis with no symmetry, to where the grid's force is zero. */
    static Field settle(Discretization problem, Field wave, Symmetry symmetry, double tolerance) {
        Grid grid = problem.space().grid();
        Field u = wave;
        for (int axis = 0; axis < grid.dimensions() && problem.isSelfAdjoint(); axis++) {
            if (symmetry.isFree(axis)) {
                double h = grid.spacing(axis);
                double here = force(problem, u, axis);
                if (Math.abs(here) > 0.1 * tolerance) {
                    // The force is a sine of period h. Any true potential makes the second value huge, and the move
                    // nil.
                    double quarter = force(problem, shifted(u, axis, h / 4), axis);
                    u = Math.abs(here) < 1e-4 ? shifted(u, axis, -h / (2 * Math.PI) * Math.atan(here / quarter)) : u;
                }
            }
        }
        return u;
    }

    /** Returns the part of the relative residual that lies along a translation. */
    private static double force(Discretization problem, Field u, int axis) {
        Field slope = Spectra.derivative(u, axis);
        double scale = Arrays.stream(problem.equation().largestTerms(u)).max().orElseThrow();
        return slope.dot(problem.residual(u)) / (slope.norm() * scale);
    }

    private static Field shifted(Field u, int axis, double distance) {
        PointFunction angle = (kx, ky, kz) -> distance * (axis == 0 ? kx : axis == 1 ? ky : kz);
        return Spectra.apply(
                Symbol.of(
                        (kx, ky, kz) -> Math.cos(angle.at(kx, ky, kz)), (kx, ky, kz) -> Math.sin(angle.at(kx, ky, kz))),
                u);
    }
}
