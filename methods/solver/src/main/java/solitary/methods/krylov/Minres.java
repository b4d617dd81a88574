package solitary.methods.krylov;

import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Space;

/**
 * Paige and Saunders' minimal residual method, for a self-adjoint operator that may be indefinite. It copes with the
 * null modes of translation and phase, since a residual has no part along them. Keeps its work space between solves.
 */
public final class Minres implements Krylov {
    private Field lanczos;
    private Field previousLanczos;
    private Field image;
    private Field search;
    private Field direction;
    private Field previousDirection;

    /** Allocates the work space. */
    public Minres(Space space) {
        lanczos = space.newField();
        previousLanczos = space.newField();
        image = space.newField();
        search = space.newField();
        direction = space.newField();
        previousDirection = space.newField();
    }

    @Override
    public double solve(LinearOperator a, LinearOperator precondition, Field b, Field x, Target target) {
        x.clear();
        direction.clear();
        previousDirection.clear();
        previousLanczos.clear();
        precondition.apply(lanczos.set(b), search);
        // The Lanczos vectors are kept unscaled: the unit ones are lanczos/beta and search/beta.
        double beta = Math.sqrt(lanczos.dot(search));
        double previousBeta = 1;
        double initial = beta;
        double remainder = beta;
        double cosine = 1;
        double sine = 0;
        double previousCosine = 1;
        double previousSine = 0;
        for (int taken = 0; beta > 0 && !target.ends(taken, Math.abs(remainder) / initial); taken++) {
            a.apply(search, image);
            double alpha = search.dot(image) / (beta * beta);
            previousLanczos.combine(
                    new double[] {-beta / previousBeta, 1 / beta, -alpha / beta}, previousLanczos, image, lanczos);
            Field swap = lanczos;
            lanczos = previousLanczos;
            previousLanczos = swap;
            precondition.apply(lanczos, image);
            double nextBeta = Math.sqrt(Math.max(0, lanczos.dot(image)));

            // Two earlier Givens rotations act on the new column of the tridiagonal matrix, and a third ends it.
            double coupling = taken == 0 ? 0 : beta;
            double unrotated = cosine * alpha - previousCosine * sine * coupling;
            double diagonal = Math.hypot(unrotated, nextBeta);
            double above = sine * alpha + previousCosine * cosine * coupling;
            double farAbove = previousSine * coupling;
            if (!(diagonal > 0)) {
                break;
            }
            previousCosine = cosine;
            previousSine = sine;
            cosine = unrotated / diagonal;
            sine = nextBeta / diagonal;
            previousDirection.combine(
                    new double[] {-farAbove / diagonal, 1 / (beta * diagonal), -above / diagonal},
                    previousDirection,
                    search,
                    direction);
            swap = direction;
            direction = previousDirection;
            previousDirection = swap;
            x.add(cosine * remainder, direction);
            remainder *= -sine;
            swap = search;
            search = image;
            image = swap;
            previousBeta = beta;
            beta = nextBeta;
        }
        return initial > 0 ? Math.abs(remainder) / initial : 0;
    }
}
