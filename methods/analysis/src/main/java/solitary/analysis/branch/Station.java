package solitary.analysis.branch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import solitary.analysis.wave.Symmetries;
import solitary.analysis.wave.Watch;
import solitary.methods.equation.Preconditioners;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.krylov.Gmres;
import solitary.methods.krylov.Krylov;
import solitary.operators.SmallMatrices;
import solitary.spi.Field;
import solitary.spi.InvalidInputException;
import solitary.spi.Linearization;
import solitary.spi.Preconditioner;

/**
 * A point of a branch with its tangent, and the means to find the points near it. No symmetry of the wave is imposed.
 * Steps are only kept across the continuous symmetries, which would otherwise make every Jacobian singular.
 */
final class Station {
    private static final int MOST_CORRECTIONS = 9;

    private final Family family;
    private final Place place;
    private final Scales scales;
    private final Watch watch;
    private final PreparedEquation here;
    private final PreparedEquation nearby;
    private final Preconditioner preconditioner;
    private final List<Field> symmetries;
    private final Krylov krylov;
    private final Metric metric;
    private final double tolerance;

    /**
     * What counts as large and as small along a branch.
     *
     * @param size the norm of a change of unit length in the field
     * @param span the change of unit length in the varied parameter
     * @param tolerance the relative residual of a solution, unless round-off is larger
     */
    record Scales(double size, double span, double tolerance) {}

    Station(Family family, Place place, Scales scales, Watch watch) {
        this.family = family;
        this.place = place;
        this.scales = scales;
        this.watch = watch;
        Field u = place.field();
        here = family.wave(place).discretize();
        nearby = family.wave(place).discretize();
        tolerance = Math.max(scales.tolerance(), here.roundOffFloor(u));
        Linearization linearization = here.equation().linearize(u);
        preconditioner = Preconditioners.choose(here, u, linearization);
        symmetries = new Symmetries(here, u, linearization, preconditioner).directions();
        krylov = new Gmres(u.space());
        double[] lengths = new double[place.parameters()];
        lengths[0] = scales.span();
        List<Field> sensitivities = family.sensitivities(here, u);
        Field response = u.space().newField();
        for (int j = 1; j < lengths.length; j++) {
            // An unknown may pass through zero, so its scale is at least what would change the wave by its own size.
            preconditioner.solve(sensitivities.get(j), response);
            lengths[j] = Math.max(Math.abs(place.value(j)), scales.size() / response.norm());
        }
        metric = new Metric(scales.size(), lengths);
    }

    Family family() {
        return family;
    }

    Place place() {
        return place;
    }

    Metric metric() {
        return metric;
    }

    Watch watch() {
        return watch;
    }

    Krylov krylov() {
        return krylov;
    }

    /** Returns a station at another place, with the same scales. */
    Station movedTo(Place other) {
        return new Station(family, other, scales, watch);
    }

    /** Returns the unit vector of the varied parameter. */
    Place axis() {
        return metric.axis(place.field().space(), 0);
    }

    /** Removes from a field its parts along the symmetries and its held modes, and returns it. */
    Field gauge(Field v) {
        here.equation().restrict(v);
        for (Field direction : symmetries) {
            v.add(-direction.dot(v), direction);
        }
        return v;
    }

    void precondition(Field v, Field out) {
        preconditioner.solve(v, out);
        gauge(out);
    }

    /** Returns the Jacobian here. */
    Jacobian jacobian(Place direction) {
        return new Jacobian(this, here, place, direction);
    }

    /** Returns the Jacobian at a place nearby; it holds until the next one, or the next correction. */
    Jacobian jacobian(Place at, Place direction) {
        family.move(nearby, at);
        return new Jacobian(this, nearby, at, direction);
    }

    /** Finds by Newton's method the solution that lies across a direction from a prediction, if there is one near. */
    Optional<Place> correct(Place prediction, Place direction) {
        Place at = prediction;
        double before = Double.POSITIVE_INFINITY;
        try {
            for (int step = 0; step <= MOST_CORRECTIONS; step++) {
                family.move(nearby, at);
                double[] gaps = family.gaps(at);
                double[] values = new double[gaps.length + 1];
                Arrays.setAll(values, i -> i == 0 ? 0 : -gaps[i - 1]);
                double error = Math.max(nearby.relativeResidual(at.field()), Math.sqrt(SmallMatrices.dot(gaps, gaps)));
                if (error <= tolerance) {
                    return Optional.of(at);
                }
                if (!(error < (step < 2 ? 10 : 1) * before)) {
                    break;
                }
                before = error;
                double reduction = Math.min(1e-3, Math.max(error, 0.03 * tolerance / error));
                Field change = nearby.residual(at.field()).scale(-1);
                at = at.plus(1, jacobian(at, direction).solve(change, values, reduction));
            }
            return Optional.empty();
        } catch (InvalidInputException outsideTheEquationsDomain) {
            return Optional.empty();
        }
    }
}
