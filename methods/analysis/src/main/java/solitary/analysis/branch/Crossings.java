package solitary.analysis.branch;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import solitary.analysis.linear.Arnoldi;
import solitary.analysis.linear.Ritz;
import solitary.analysis.wave.Disturbance;
import solitary.operators.Fields;
import solitary.spi.Field;

/**
 * Watches for branch points without a determinant. With {@code M} the bordered Jacobian, the eigenvalues of {@code M(s)
 * M(0)⁻¹} start at 1 and stay near it over a step, but for one that passes through zero at each branch point. Arnoldi's
 * method sees that one in a few steps from an unsymmetric start, whatever the Jacobian's inertia, whether or not it is
 * self-adjoint, and even if symmetry makes the eigenvalue double.
 */
final class Crossings {
    private static final int FEWEST_STEPS = 6;
    private static final int MOST_STEPS = 30;

    /** An eigenvalue below this has left the cluster around 1, and must be known well. */
    private static final double ASTRAY = 0.4;

    private final Station station;
    private final Place direction;
    private final Jacobian base;
    private final double[] homogeneous;

    Crossings(Station station, Place direction) {
        this.station = station;
        this.direction = direction;
        this.base = station.jacobian(direction);
        this.homogeneous = new double[direction.parameters()];
    }

    /** Returns the real eigenvalues at a place from the least up, those that have strayed to about this accuracy. */
    List<Ritz> at(Place place, double accuracy) {
        Jacobian there = station.jacobian(place, direction);
        Field u = station.place().field();
        Field start = Disturbance.of(u, 0).add(0.3, Fields.noise(u.space(), 0));
        Arnoldi arnoldi = new Arnoldi(
                (v, out) -> {
                    // Only the change of the Jacobian acts on the solve's error.
                    Place step = base.solve(v, homogeneous, accuracy / 100);
                    Field before = v.space().newField();
                    base.apply(step, before);
                    there.apply(there.meet(step, homogeneous), out);
                    out.combine(new double[] {1, -1, 1}, out, before, v);
                },
                station.gauge(start));
        while (arnoldi.extend() && arnoldi.size() < MOST_STEPS) {
            if (arnoldi.size() >= FEWEST_STEPS
                    && arnoldi.ritz().stream()
                            .allMatch(pair -> pair.value().re() > ASTRAY || pair.residual() < accuracy)) {
                break;
            }
        }
        return arnoldi.ritz().stream()
                .filter(pair -> pair.value().im() < 10 * accuracy)
                .sorted(Comparator.comparingDouble(pair -> pair.value().re()))
                .toList();
    }

    /** Returns the unit null vector of the bordered Jacobian at a branch point. */
    Place nullVector(Place branchPoint) {
        Ritz least = Collections.min(
                at(branchPoint, 1e-5),
                Comparator.comparingDouble(pair -> pair.value().abs()));
        return station.metric().unit(base.solve(least.vector().get().re(), homogeneous, 1e-6));
    }
}
