package solitary.analysis.spectrum;

import java.util.ArrayList;
import java.util.List;
import solitary.analysis.linear.Ritz;
import solitary.spi.Complex;

/**
 * Which eigenvalues decide how an iteration converges: all that are not negative, the next few, the least few, and the one
 * that lies furthest from the real axis for its decay.
 *
 * @param leading how many of the greatest negative ones
 * @param trailing how many of the least
 * @param counted whether those that are not negative must be found as often as they occur
 */
record WantedEigenvalues(int leading, int trailing, boolean counted) {
    /** A method with more growing modes than this is hopeless, and each costs a field of memory. */
    static final int MOST_POSITIVE = 16;

    /** The neighbours that a restart keeps too. The spectrum is denser at its slow end than at its fast one. */
    private static final int LEADING_NEIGHBOURS = 5;

    private static final int TRAILING_NEIGHBOURS = 3;

    /** An eigenvalue within this part of the spectrum's radius may be a symmetry's. */
    private static final double NEAR_ZERO = 2e-4;

    /** The residual to reach, relative to the eigenvalue. A well separated eigenvalue is good to about its square. */
    private static final double TOLERANCE = 1e-3;

    /** Returns the pairs that are wanted, from a list that runs from the greatest real part down. */
    List<Ritz> among(List<Ritz> pairs) {
        int top = isFull(pairs) ? MOST_POSITIVE : notNegative(pairs).size() + leading;
        List<Ritz> decaying = pairs.subList(Math.min(top, pairs.size()), pairs.size());
        double steepest = decaying.stream()
                .mapToDouble(WantedEigenvalues::stiffness)
                .max()
                .orElse(0);
        List<Ritz> wanted = new ArrayList<>();
        for (int j = 0; j < pairs.size(); j++) {
            if (j < top || j >= pairs.size() - trailing || (steepest > 0 && stiffness(pairs.get(j)) == steepest)) {
                wanted.add(pairs.get(j));
            }
        }
        return wanted;
    }

    /** Returns 2 over the longest step at which a decaying mode is stable, and 0 for any other mode. */
    private static double stiffness(Ritz pair) {
        Complex value = pair.value();
        return value.re() < 0 ? value.abs() * value.abs() / -value.re() : 0;
    }

    /** Returns ends with some neighbours, which speed up the convergence of these. */
    WantedEigenvalues widened() {
        return new WantedEigenvalues(leading + LEADING_NEIGHBOURS, trailing + TRAILING_NEIGHBOURS, counted);
    }

    static List<Ritz> notNegative(List<Ritz> pairs) {
        double least = -NEAR_ZERO * radius(pairs);
        return pairs.stream()
                .filter(pair -> pair.value().re() > least)
                .limit(MOST_POSITIVE)
                .toList();
    }

    static boolean isFull(List<Ritz> pairs) {
        return notNegative(pairs).size() == MOST_POSITIVE;
    }

    /** Tells whether all the wanted pairs are accurate. */
    boolean areSettled(List<Ritz> pairs) {
        double floor = NEAR_ZERO * radius(pairs);
        return among(pairs).stream()
                .allMatch(pair -> pair.residual()
                        <= TOLERANCE * Math.max(floor, pair.value().abs()));
    }

    private static double radius(List<Ritz> pairs) {
        return pairs.stream().mapToDouble(pair -> pair.value().abs()).max().orElse(0);
    }
}
