package solitary.spi;

import java.util.List;

/**
 * Something that users choose by name, found by {@link java.util.ServiceLoader}. A provider is stateless and cheap to
 * construct, and several threads may use it at once; history lives in the object that it makes for one solve.
 */
public interface Provider {
    /** Returns the name that problem files use, unique among providers of one kind. */
    String name();

    /** Returns one line that says what it does. */
    String description();

    /** Returns the options that it accepts. */
    default List<Option> options() {
        return List.of();
    }
}
