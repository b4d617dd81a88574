package solitary.methods.energy;

import java.util.List;
import java.util.Optional;
import solitary.methods.krylov.Projection;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Outcome;
import solitary.spi.Parameters;
import solitary.spi.SideConditions;

/**
 * The functional that a ground state minimises. It is minus the action of the equation that methods see. Under a constraint
 * it differs from the Hamiltonian by a constant and a positive factor.
 */
public final class Energy {
    /** A term lies along the conditions' gradients if less than this part of it is left over. */
    private static final double ALONG = 1e-6;

    private Energy() {}

    /** Says why a problem has no such functional, if it has none. */
    public static Optional<String> obstacle(Outcome state) {
        DiscreteProblem problem = state.problem();
        Field u = state.field();
        problem.setUnknowns(state.parameters());
        if (!problem.isSelfAdjoint() || problem.equation().action(u).isEmpty()) {
            return Optional.of("this equation has no energy");
        }
        if (!problem.isDefinite()) {
            return Optional.of("this equation's dispersion has both signs, so its energy has no minimum");
        }
        SideConditions conditions = problem.sideConditions();
        List<Field> gradients = conditions.at(u).stream()
                .map(SideConditions.Condition::gradient)
                .toList();
        List<Field> terms = conditions.sensitivities(u);
        Projection across = new Projection(gradients, gradients);
        boolean multipliers = terms.size() == gradients.size()
                && terms.stream().allMatch(term -> across.apply(term.copy()).norm() <= ALONG * term.norm());
        return multipliers
                ? Optional.empty()
                : Optional.of(
                        "a minimum needs each unknown to be the Lagrange multiplier of a condition, as mu is of the power");
    }

    /** Returns its value for a state, with the unknowns at values that all the states to be compared share. */
    public static double of(Outcome state, Parameters shared) {
        state.problem().setUnknowns(shared);
        double energy = -state.problem().equation().action(state.field()).orElse(Double.NaN);
        state.problem().setUnknowns(state.parameters());
        return energy;
    }

    /**
     * Tells whether a wave at fixed parameters lies above the zero state, as that of a focusing equation does. It then sits on a
     * pass: the action falls if it grows or shrinks as a whole, and that one direction is not counted against it.
     */
    public static boolean isOnPass(Outcome wave) {
        DiscreteProblem problem = wave.problem();
        return problem.sideConditions().at(wave.field()).isEmpty()
                && of(wave, wave.parameters()) > 0
                && problem.residual(problem.space().newField()).norm() == 0;
    }
}
