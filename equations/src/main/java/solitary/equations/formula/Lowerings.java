package solitary.equations.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import solitary.spi.Domain;

/**
 * What is made from a formula for each kind of space, once. Thread-safe.
 *
 * @param <T> what is made
 */
final class Lowerings<T> {
    private final BiFunction<Domain, Boolean, T> maker;
    private final Map<List<Object>, T> made = new HashMap<>();

    /** The maker takes a domain, and whether the fields are complex. */
    Lowerings(BiFunction<Domain, Boolean, T> maker) {
        this.maker = maker;
    }

    synchronized T on(Domain domain, boolean complex) {
        boolean box = domain.isPeriodicBox();
        return made.computeIfAbsent(
                box ? List.of(complex) : List.of(complex, domain),
                key -> maker.apply(box ? Lowering.BOX : domain, complex));
    }
}
