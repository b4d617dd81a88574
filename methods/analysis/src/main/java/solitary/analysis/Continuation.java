package solitary.analysis;

import java.util.function.Consumer;
import solitary.analysis.branch.Family;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.Wave;
import solitary.methods.Solver;
import solitary.methods.problem.Setup;
import solitary.operators.Spaces;
import solitary.spi.InvalidInputException;
import solitary.spi.Monitor;
import solitary.spi.Problem;
import solitary.spi.Result;

/**
 * How to follow a wave as a parameter changes, by pseudo-arclength continuation. Immutable.
 *
 * <pre>{@code
 * Branch branch = Continuation.of("mu", 3).follow(solver, problem, solver.solve(problem));
 * }</pre>
 *
 * <p>A constraint stays in force and its unknown moves along the branch, unless that unknown is what is varied. The
 * constraint's own {@code power} or {@code peak} can be varied too.
 *
 * @param parameter the name of what is varied
 * @param target the value at which to end
 * @param maxPoints the number of points at which to end if nothing else does
 * @param switchAt the branch point, counted from 1, at which to take the other branch; 0 for none
 * @param stability whether to find the stability of each point, if the problem has dynamics
 */
public record Continuation(String parameter, double target, int maxPoints, int switchAt, boolean stability) {
    /** The limit on the points unless another is given. */
    public static final int DEFAULT_MAX_POINTS = 400;

    /** Checks the numbers. */
    public Continuation {
        if (!Double.isFinite(target)) {
            throw new InvalidInputException("the target of a branch must be finite, not " + target);
        }
        if (maxPoints < 1) {
            throw new InvalidInputException("a branch has at least 1 point, not " + maxPoints);
        }
        if (switchAt < 0) {
            throw new InvalidInputException("branch points are counted from 1, not from " + switchAt);
        }
    }

    /** Follows a parameter to a target, on the same branch throughout and with its stability. */
    public static Continuation of(String parameter, double target) {
        return new Continuation(parameter, target, DEFAULT_MAX_POINTS, 0, true);
    }

    /** Returns this with another limit on the points. */
    public Continuation withMaxPoints(int count) {
        return new Continuation(parameter, target, count, switchAt, stability);
    }

    /** Returns this with a switch onto the other branch at a branch point, counted from 1. */
    public Continuation withSwitchAt(int branchPoint) {
        return new Continuation(parameter, target, maxPoints, branchPoint, stability);
    }

    /** Returns this with or without the stability of each point. */
    public Continuation withStability(boolean wanted) {
        return new Continuation(parameter, target, maxPoints, switchAt, wanted);
    }

    /**
     * Checks, before any work is spent on a wave, that a problem has this parameter.
     *
     * @throws InvalidInputException unless it is a real number on which the equation depends
     */
    public void check(Solver solver, Problem problem) {
        Family.requireVariable(new Setup(problem, solver.providers()), parameter);
    }

    /**
     * Follows a problem's wave. A branch that cannot be followed to the target is a result, whose ending says why.
     *
     * @throws InvalidInputException if the parameter cannot be varied, or the result is not the problem's solution
     */
    public Branch follow(Solver solver, Problem problem, Result wave) {
        return follow(solver, problem, wave, Monitor.NONE, soFar -> {});
    }

    /**
     * Follows a problem's wave within its limit on time, and hands over the branch so far after each new point.
     *
     * @throws InvalidInputException if the parameter cannot be varied, or the result is not the problem's solution
     */
    public Branch follow(Solver solver, Problem problem, Result wave, Monitor monitor, Consumer<Branch> soFar) {
        Setup setup = new Setup(problem, solver.providers());
        try (Spaces spaces = setup.spaces(solver.threads())) {
            Family family = new Family(Wave.of(setup, spaces, wave), parameter);
            return new BranchRun(this, family, wave, new Deadline(problem, monitor), soFar).run();
        }
    }
}
