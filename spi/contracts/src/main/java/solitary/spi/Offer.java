package solitary.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A method's or an accelerator's offer to serve the default strategy. The strategy pairs each method that wants an
 * accelerator with each accelerator of the same role, and adds their priorities. Immutable.
 */
public final class Offer {
    /** What a scheme does, which tells a strategy when to run it. */
    public enum Role {
        /** It lowers the action, or the energy under a constraint, and so finds the lowest wave of a symmetry. */
        MINIMISE,
        /** It goes to the nearest wave of any kind in a few steps, as Newton's method does. */
        NEAREST,
        /** It iterates towards a fixed point, with no need of an action. */
        FIXED_POINT,
        /** It lowers the norm of the residual. */
        LEAST_SQUARES
    }

    private final Role role;
    private final Map<String, Object> options;
    private final int priority;
    private final boolean accelerated;

    private Offer(Role role, Map<String, Object> options, int priority, boolean accelerated) {
        this.role = role;
        this.options = Collections.unmodifiableMap(options);
        this.priority = priority;
        this.accelerated = accelerated;
    }

    /** Returns an offer with the provider's default options and the priority of the built-in providers, 0. */
    public static Offer of(Role role) {
        return new Offer(role, Map.of(), 0, false);
    }

    /** Returns this offer with one option set. */
    public Offer with(String option, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(options);
        changed.put(option, value);
        return new Offer(role, changed, priority, accelerated);
    }

    /**
     * Returns this offer with another priority. A scheme above 0 runs before the built-in one of its role. One below 0
     * runs only when those have failed.
     */
    public Offer withPriority(int rank) {
        return new Offer(role, options, rank, accelerated);
    }

    /** Returns a method's offer to play its role together with an accelerator. */
    public Offer accelerated() {
        return new Offer(role, options, priority, true);
    }

    /** Returns the role. */
    public Role role() {
        return role;
    }

    /** Returns the options to run with. */
    public Map<String, Object> options() {
        return options;
    }

    /** Returns the priority. */
    public int priority() {
        return priority;
    }

    /** Tells whether the method wants an accelerator. */
    public boolean isAccelerated() {
        return accelerated;
    }
}
