package solitary.spi;

import java.util.List;

/**
 * A method with its accelerators. Immutable.
 *
 * @param method the method
 * @param accelerators the accelerators, in the order in which they act on a step
 */
public record Scheme(Choice method, List<Choice> accelerators) {
    /** Copies the list. */
    public Scheme {
        accelerators = List.copyOf(accelerators);
    }

    /** Returns a scheme of this method and these accelerators. */
    public static Scheme of(Choice method, Choice... accelerators) {
        return new Scheme(method, List.of(accelerators));
    }

    /** Returns the names, such as {@code petviashvili + mode-elimination}. */
    public String name() {
        StringBuilder name = new StringBuilder(method.name());
        accelerators.forEach(accelerator -> name.append(" + ").append(accelerator.name()));
        return name.toString();
    }
}
