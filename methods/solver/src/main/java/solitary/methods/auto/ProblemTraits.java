package solitary.methods.auto;

import solitary.methods.problem.Vortex;
import solitary.spi.Domain;
import solitary.spi.Problem;
import solitary.spi.Traits;

/**
 * What is known of the equation and the first guess before any step, computed once.
 *
 * @param problem the problem
 * @param domain its domain
 * @param dimensions the number of axes
 * @param fields the number of named fields
 * @param isComplex whether the fields are complex
 * @param isSelfAdjoint whether the linearisation is
 * @param isDefinite whether it is, and has a dispersion of one sign
 * @param hasNodes whether the guess has nodes besides those that its parity forces
 * @param guess where the guess comes from, and what kind of field it is
 * @param isFocusing whether the nonlinear terms win above some height of the guess, as they are taken to under a constraint
 */
record ProblemTraits(
        Problem problem,
        Domain domain,
        int dimensions,
        int fields,
        boolean isComplex,
        boolean isSelfAdjoint,
        boolean isDefinite,
        boolean hasNodes,
        GuessKind guess,
        boolean isFocusing)
        implements Traits {
    /** What kind of field the search starts from. */
    enum GuessKind {
        /** The solver's own hump. */
        DEFAULT,
        /** The user's, which decays. */
        ROUGH,
        /** The user's, which nearly solves the problem or stands on a background: its height is to be trusted. */
        CLOSE,
        /** The user's, which fills the box. */
        EXTENDED,
        /** One whose height means nothing apart from the equation: zero, or any guess for a forced equation. */
        UNSCALABLE
    }

    /** Tells whether the problem asks for nodes or a winding, which the solver's own guess then has. */
    boolean isShaped() {
        return problem.nodes().orElse(0) > 0 || Vortex.isWanted(problem);
    }

    boolean isConstrained() {
        return problem.constraint().isPresent();
    }
}
