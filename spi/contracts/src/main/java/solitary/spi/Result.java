package solitary.spi;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What a solve found. Immutable. Unless it converged, the fields are the best iterate, to restart from. */
public interface Result {
    /** Returns how the solve ended. */
    Status status();

    /** Tells whether the fields are a solution. */
    default boolean converged() {
        return status() == Status.CONVERGED;
    }

    /** Returns the cause of a failure and what to try; empty if it converged. */
    String message();

    /** Returns the residual relative to the equation's largest term, computed afresh from the returned fields. */
    double residual();

    /** Returns the tolerance that the residual was held to, raised to the grid's round-off floor where need be. */
    double tolerance();

    /** Returns the number of steps taken. */
    int iterations();

    /** Returns the number of Fourier transforms of one field, each weighted by its size over the result grid's. */
    double transforms();

    /** Returns the time from the guess to the verdict. */
    double seconds();

    /** Returns the integral of {@code |u|²} for each field; infinite for one that has a background at an open end. */
    List<Double> powers();

    /** Returns the total power. */
    default double power() {
        return powers().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Returns the interpolated maximum of {@code |u|}, the largest over the fields. */
    double peak();

    /** Returns the Hamiltonian, where there is one. */
    OptionalDouble energy();

    /** Returns the value of each of the problem's measures, by name and in order. */
    default Map<String, Double> measures() {
        return Map.of();
    }

    /**
     * Returns an estimate of the relative error of the power, the peak and the unknowns, against the problem on an
     * unbounded domain. The true error is at most ten times this. There is one only for a wave on a grid that the solver
     * chose.
     */
    default OptionalDouble error() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the power, the peak and any unknowns in the limit of a large box, by name. There are some only for a wave whose
     * tails decay as a power of the distance, in a box that the solver chose.
     */
    default Map<String, Double> extrapolated() {
        return Map.of();
    }

    /**
     * Returns the number of directions in which the energy falls, on the constraint and apart from symmetries. It is counted
     * when a minimum or the ground state is sought, and for each wave of a search for all states.
     */
    default OptionalInt index() {
        return OptionalInt.empty();
    }

    /** Returns the number of distinct minima that a search for the ground state met. */
    default OptionalInt minima() {
        return OptionalInt.empty();
    }

    /** Returns every numeric parameter, with a constraint's unknowns at the values found. */
    Map<String, Double> parameters();

    /** Returns the grid of the fields. */
    Grid grid();

    /** Returns the region that the grid lies in. Unless it is the periodic box, take the coordinates from the fields. */
    default Domain domain() {
        return Domain.periodic(grid().dimensions());
    }

    /** Returns each field by name, in order, with its coordinates. */
    Map<String, Samples> fields();

    /**
     * Returns one field.
     *
     * @throws InvalidInputException if there is none of that name
     */
    default Samples field(String name) {
        Samples field = fields().get(name);
        if (field == null) {
            throw new InvalidInputException(Names.unknown("field", name, fields().keySet()));
        }
        return field;
    }

    /** Returns the reasons to doubt the result. */
    List<Warning> warnings();

    /** Returns the state at each iterate. */
    List<Progress> history();

    /** Returns what the solver did, a line for each stage. */
    List<String> stages();

    /** Returns what the method chose for itself by the last step, such as {@code c}, {@code alpha} and {@code step}. */
    Map<String, Double> settings();
}
