package solitary.analysis.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Parity;
import solitary.spi.Space;

/** The parity of each component of a field along each axis. Immutable. */
final class Parities {
    /** The share of a wave's power that may have the other parity. */
    static final double EXACT = 1e-12;

    /** The same for a computed mode. */
    static final double ROUGH = 1e-2;

    /** By component and axis. A component that is zero has no axes. */
    private final List<List<Parity>> parities = new ArrayList<>();

    Parities(Field u, double share) {
        Space space = u.space();
        double negligible = share * u.dot(u);
        for (int c = 0; c < space.components(); c++) {
            List<Parity> axes = new ArrayList<>();
            boolean zero = Spectra.dot(space, u.coefficients(c), u.coefficients(c)) <= negligible;
            for (int axis = 0; !zero && axis < space.grid().dimensions(); axis++) {
                axes.add(parity(u, c, axis, negligible));
            }
            parities.add(axes);
        }
    }

    private static Parity parity(Field u, int component, int axis, double negligible) {
        for (Parity parity : List.of(Parity.EVEN, Parity.ODD)) {
            Field rest = u.copy();
            Spectra.keepParity(rest, component, axis, parity);
            if (rest.add(-1, u).dot(rest) <= negligible) {
                return parity;
            }
        }
        return Parity.NONE;
    }

    /** Keeps the part of a field that has these parities. */
    void keep(Field v) {
        for (int c = 0; c < parities.size(); c++) {
            List<Parity> axes = parities.get(c);
            if (axes.isEmpty()) {
                Arrays.fill(v.editCoefficients(c), 0);
            }
            for (int axis = 0; axis < axes.size(); axis++) {
                Spectra.keepParity(v, c, axis, axes.get(axis));
            }
        }
    }

    /** Returns words such as {@code odd in x, even in y}, by component where they differ; nothing if there is no parity. */
    String label() {
        List<String> labels = parities.stream()
                .filter(axes -> !axes.isEmpty())
                .map(Parities::label)
                .toList();
        if (labels.isEmpty() || labels.contains("")) {
            return "";
        }
        return Set.copyOf(labels).size() == 1 ? labels.get(0) : String.join(" / ", labels);
    }

    private static String label(List<Parity> axes) {
        return IntStream.range(0, axes.size())
                .filter(axis -> axes.get(axis) != Parity.NONE)
                .mapToObj(axis -> axes.get(axis).name().toLowerCase(Locale.ROOT) + " in " + Grid.AXES.get(axis))
                .collect(Collectors.joining(", "));
    }
}
