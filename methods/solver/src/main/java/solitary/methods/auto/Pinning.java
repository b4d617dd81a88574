package solitary.methods.auto;

import java.util.Arrays;
import solitary.operators.Spectra;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.PointFunction;
import solitary.spi.Space;
import solitary.spi.Symbol;

/**
 * A wave that could lie anywhere feels the grid's points as a weak periodic force, and solves the discrete equation only
 * where that vanishes, as it does by symmetry at the points and between them. Iterations crawl along so flat a valley, so the wave is moved there in one exact translation.
 */
final class Pinning {

    /** A force below this part of the tolerance does not keep a wave from converging where it is. */
    private static final double HARMLESS = 0.1;

    /** A wave is free if moving it by one point raises its residual by less than this factor. */
    private static final double SAME_RESIDUAL = 1.01;

    private Pinning() {}

    /** Returns a nearly converged field, centred on a grid point or midway between two along each axis where it is free. */
    static Field settle(DiscreteProblem problem, Field wave, Symmetry symmetry, double tolerance) {
        Grid grid = problem.space().grid();
        Field u = wave;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double h = grid.spacing(axis);
            if (problem.space().domain().isUniform()
                    && !problem.space().domain().isLattice(axis)
                    && symmetry.isFree(axis)
                    && Math.abs(force(problem, u, axis)) > HARMLESS * tolerance
                    && problem.residual(shifted(u, axis, h)).norm()
                            < SAME_RESIDUAL * problem.residual(u).norm()) {
                u = shifted(
                        u,
                        axis,
                        Math.IEEEremainder(centre(u, axis) + grid.length().get(axis) / 2, h / 2));
            }
        }
        return u;
    }

    /** Returns the centre of the power along a periodic axis. */
    private static double centre(Field u, int axis) {
        Space space = u.space();
        double k = 2 * Math.PI / space.grid().length().get(axis);
        double[] cosine = space.tabulate((x, y, z) -> Math.cos(k * (axis == 0 ? x : axis == 1 ? y : z)));
        double[] sine = space.tabulate((x, y, z) -> Math.sin(k * (axis == 0 ? x : axis == 1 ? y : z)));
        double re = 0;
        double im = 0;
        for (int c = 0; c < space.components(); c++) {
            re += space.integral(u.values(c), cosine, u.values(c));
            im += space.integral(u.values(c), sine, u.values(c));
        }
        return Math.atan2(im, re) / k;
    }

    /** Returns the part of the relative residual that lies along a translation. */
    private static double force(DiscreteProblem problem, Field u, int axis) {
        Field slope = Spectra.derivative(u, axis);
        double scale = Arrays.stream(problem.equation().largestTerms(u)).max().orElseThrow();
        return slope.dot(problem.residual(u)) / (slope.norm() * scale);
    }

    /** Returns {@code u(x + distance)}. */
    private static Field shifted(Field u, int axis, double distance) {
        PointFunction angle = (kx, ky, kz) -> distance * (axis == 0 ? kx : axis == 1 ? ky : kz);
        return Spectra.apply(
                Symbol.of(
                        (kx, ky, kz) -> Math.cos(angle.at(kx, ky, kz)), (kx, ky, kz) -> Math.sin(angle.at(kx, ky, kz))),
                u);
    }
}
