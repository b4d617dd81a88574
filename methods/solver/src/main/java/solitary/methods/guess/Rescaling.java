package solitary.methods.guess;

import java.util.Arrays;
import java.util.Optional;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.spi.DiscreteProblem;
import solitary.spi.Field;
import solitary.spi.Parameters;
import solitary.spi.Search;

/**
 * A shape at the height at which it balances the equation.
 *
 * @param field the shape with each field rescaled, or the shape itself if no height balances it
 * @param focusing whether the nonlinearity wins above that height, as it is taken to under a constraint
 */
public record Rescaling(Field field, boolean focusing) {
    /** Each field needs its height to about 1% only. */
    private static final double CLOSE = 0.01;

    /** Newton's method on the logarithms is exact for powers, and gets there in a few steps or not at all. */
    private static final int MOST_STEPS = 12;

    /** A step by more than this power of e means that the system is singular. */
    private static final double LONGEST = 100;

    /** A factor for each field replaces a common one if it lowers the residual to this part. */
    private static final double BETTER = 0.7;

    /** Rescales a shape, which it leaves as it is. Under a constraint the solver does that, so only empty fields are filled. */
    public static Rescaling of(Search search, DiscreteProblem problem, Field given) {
        Field shape = filled(problem, given);
        if (search.problem().constraint().isPresent()) {
            return new Rescaling(shape, true);
        }
        Optional<Amplitude> amplitude = Amplitude.near(problem, shape, 1).or(() -> Amplitude.near(problem, shape, -1));
        Field common =
                amplitude.map(found -> shape.copy().scale(found.factor())).orElse(shape);
        Field best = fieldByField(problem, shape)
                .filter(each -> misfit(problem, each) < BETTER * misfit(problem, common))
                .orElse(common);
        return new Rescaling(best, amplitude.filter(Amplitude::focusing).isPresent());
    }

    private static double misfit(DiscreteProblem problem, Field u) {
        return problem.at(u.copy()).relativeResidual();
    }

    /** Gives a field that a shape leaves at zero, but that the others drive, the shape that they drive. */
    private static Field filled(DiscreteProblem problem, Field shape) {
        double[] empty = new double[problem.space().fields()];
        Arrays.setAll(empty, field -> Fields.dot(shape, shape, field) == 0 ? 1 : 0);
        if (SmallMatrices.dot(empty, empty) == 0) {
            return shape;
        }
        Parameters before = problem.parameters();
        Field response = problem.space().newField();
        problem.at(shape.copy()).preconditioner().solve(problem.residual(shape), response);
        problem.setUnknowns(before);
        return Double.isFinite(response.norm())
                ? Fields.scale(response, empty, response).add(1, shape)
                : shape;
    }

    /**
     * Returns a shape with each field scaled to balance its own equation, if there are such scales. Newton's method acts on
     * the logarithm of the ratio of the other terms to the field's own linear ones.
     */
    static Optional<Field> fieldByField(DiscreteProblem problem, Field shape) {
        int n = problem.space().fields();
        if (n == 1) {
            return Optional.empty();
        }
        Field u = shape.copy();
        Field[] parts = new Field[n];
        for (int step = 0; step < MOST_STEPS; step++) {
            Arrays.setAll(
                    parts, field -> Fields.isolate(u, field, problem.space().newField()));
            double[][] linear =
                    problem.equation().linearize(problem.space().newField()).project(parts);
            double[][] jacobian = problem.equation().linearize(u).project(parts);
            Field residual = problem.residual(u);
            double[] imbalance = new double[n];
            for (int f = 0; f < n; f++) {
                double others = parts[f].dot(residual) - linear[f][f];
                imbalance[f] = Math.log(-others / linear[f][f]);
                jacobian[f][f] -= linear[f][f] + others;
                for (int g = 0; g < n; g++) {
                    jacobian[f][g] /= others;
                }
            }
            if (SmallMatrices.dot(imbalance, imbalance) < CLOSE * CLOSE) {
                return Optional.of(u);
            }
            double[] shifts = SmallMatrices.solve(jacobian, imbalance);
            if (!(SmallMatrices.dot(shifts, shifts) < LONGEST * LONGEST)) {
                break;
            }
            Fields.scale(u, Arrays.stream(shifts).map(shift -> Math.exp(-shift)).toArray(), u);
        }
        return Optional.empty();
    }
}
