package solitary.methods.guess;

import java.util.Collections;
import java.util.Optional;
import solitary.methods.grid.GridPolicy;
import solitary.methods.linear.LinearWaves;
import solitary.spi.Search;

/**
 * The widths among which a wave is sought, as logarithms to base 2 of the half-width of a Gaussian.
 *
 * @param narrowest the least
 * @param widest the greatest
 * @param likeliest the one to take if nothing speaks for another
 */
record WidthRange(double narrowest, double widest, double likeliest) {
    /** Where nothing gives a scale, the widths span this many octaves either way, which covers any units. */
    private static final int ANY_SCALE = 60;

    /** A core may be this many octaves narrower than the tails, near a critical power, or wider, with a flat top. */
    private static final int ABOUT_DECAY_LENGTH = 5;

    /** In a given box with the points left open, the widths span as many octaves as the most points can resolve. */
    private static final int IN_A_BOX = 16;

    /** The Gaussian that fits {@code sech(κx)} best has about this half-width times {@code 1/κ}. */
    static final double PER_DECAY_LENGTH = 1.7;

    /** Takes the range from the decay rate, the dispersion and the given grid, as far as each is known. */
    static WidthRange of(Search search, GridPolicy policy, Optional<double[]> rates, boolean uniform) {
        double likeliest = rates.map(rate -> log2(PER_DECAY_LENGTH / rate[0])).orElse(0.0);
        // A well can hold a wave together far within its decay length.
        double narrowest = rates.isPresent() && uniform ? likeliest - ABOUT_DECAY_LENGTH : -ANY_SCALE;
        double widest = rates.isPresent() && uniform ? likeliest + ABOUT_DECAY_LENGTH : ANY_SCALE;
        narrowest = Math.max(narrowest, Math.min(widest - 2, log2(LinearWaves.narrowestWidth(search))));
        if (!policy.choosesLength()) {
            double box = log2(2 * Collections.max(search.length()) / Hump.BOX);
            double finest = box - (policy.choosesPoints() ? IN_A_BOX : log2(Collections.max(search.points())));
            boolean apart = narrowest > box - 2 || widest < finest + 2;
            narrowest = apart ? finest : Math.max(narrowest, finest);
            widest = apart ? box : Math.min(widest, box);
        }
        return new WidthRange(narrowest, widest, Math.max(narrowest, Math.min(widest - 2, likeliest)));
    }

    /** Returns the range for a shape whose half-width is not 1. */
    WidthRange relativeTo(double width) {
        return new WidthRange(narrowest - log2(width), widest - log2(width), likeliest - log2(width));
    }

    /** Tells whether nothing bounds it, so that it is worth skipping widths. */
    boolean isVast() {
        return widest - narrowest > ANY_SCALE;
    }

    static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}
