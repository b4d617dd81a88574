package solitary.methods.engine;

import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.ParameterSet;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Status;

/**
 * How a run ended.
 *
 * @param problem the equation on the run's space
 * @param field the solution, or else the best iterate
 * @param parameters the parameters that go with that field
 * @param status the ending, before any verdict
 * @param residual the relative residual of that field
 */
public record Outcome(PreparedEquation problem, Field field, ParameterSet parameters, Status status, double residual) {
    /** Tells whether the run reached its goal. */
    public boolean converged() {
        return status == Status.CONVERGED;
    }

    /** Returns the grid of the field. */
    public Grid grid() {
        return field.space().grid();
    }

    /** Returns this outcome with another ending. */
    public Outcome as(Status ending) {
        return new Outcome(problem, field, parameters, ending, residual);
    }
}
