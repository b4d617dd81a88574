package solitary.methods.iteration;

import java.util.List;
import solitary.spi.Offer;
import solitary.spi.Option;

/** What the paper's two plain methods offer to the default strategy. */
final class PlainOffers {
    /** With the solver's preconditioner, a step of 1 is about the limit of stability, and half of it is safe. */
    private static final double SAFE_STEP = 0.5;

    private PlainOffers() {}

    /** Returns an offer to iterate, and one to minimise if the wave is the minimum of something. */
    static List<Offer> of(boolean hasMinimum) {
        Offer iterate = offer(Offer.Role.FIXED_POINT, SAFE_STEP);
        return hasMinimum ? List.of(offer(Offer.Role.MINIMISE, 1), iterate) : List.of(iterate);
    }

    private static Offer offer(Offer.Role role, double step) {
        return Offer.of(role).with("c", Option.AUTO).with("step", step).accelerated();
    }
}
