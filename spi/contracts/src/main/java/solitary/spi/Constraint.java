package solitary.spi;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A fixed size of the wave, for which as many parameters become unknowns. Immutable.
 *
 * @param quantity what is fixed
 * @param targets one value for all the fields together, or a power for each field
 * @param unknowns one parameter for each target
 */
public record Constraint(Quantity quantity, List<Double> targets, List<String> unknowns) {
    /** What a constraint fixes. */
    public enum Quantity {
        /** The integral of {@code |u|²}. */
        POWER,
        /** The interpolated maximum of {@code |u|}. */
        PEAK
    }

    /** Checks that the targets are positive, and that each has an unknown of its own. */
    public Constraint {
        targets = List.copyOf(targets);
        unknowns = List.copyOf(unknowns);
        String name = quantity.name().toLowerCase(Locale.ROOT);
        if (targets.isEmpty() || !targets.stream().allMatch(target -> target > 0 && Double.isFinite(target))) {
            throw InvalidInputException.atKey("constraint." + name, "a fixed " + name + " must be a positive number");
        }
        if (quantity == Quantity.PEAK && targets.size() > 1) {
            throw InvalidInputException.atKey("constraint.peak", "a fixed peak is one number, for all the fields");
        }
        if (unknowns.size() != targets.size() || Set.copyOf(unknowns).size() != targets.size()) {
            throw InvalidInputException.atKey(
                    "constraint.unknown",
                    "each fixed " + name + " needs an unknown parameter of its own: " + targets + " has " + unknowns);
        }
    }

    /** Fixes the total power and finds a parameter. */
    public static Constraint power(double power, String unknown) {
        return new Constraint(Quantity.POWER, List.of(power), List.of(unknown));
    }

    /** Fixes the peak and finds a parameter. */
    public static Constraint peak(double peak, String unknown) {
        return new Constraint(Quantity.PEAK, List.of(peak), List.of(unknown));
    }
}
