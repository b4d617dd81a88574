package solitary.analysis;

import java.util.Locale;

/** The names that results give to constants. */
final class Labels {
    private Labels() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
