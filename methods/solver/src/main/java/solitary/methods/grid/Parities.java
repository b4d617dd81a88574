package solitary.methods.grid;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.operators.Spectra;
import solitary.operators.product.AxisOperators;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Parity;

/** The parity of each real component of a field along each axis, in a space that stores its axes whole. Immutable. */
public final class Parities {
    /** By component and axis; null where the component is zero, which fits either parity. */
    private final @Nullable Parity[][] parities;

    private Parities(@Nullable Parity[][] parities) {
        this.parities = parities;
    }

    /** Finds them, where a share of the whole field's power counts as nothing. */
    public static Parities of(Field u, double share) {
        double negligible = share * u.dot(u);
        return find(u, c -> negligible);
    }

    /** Finds them, where a share of each component's own power counts as nothing, so that a faint one keeps its parity. */
    public static Parities ofEachComponent(Field u, double share) {
        return find(u, c -> share * Spectra.dot(u.space(), u.coefficients(c), u.coefficients(c)));
    }

    private static Parities find(Field u, IntToDoubleFunction negligible) {
        @Nullable
        Parity[][] parities =
                new @Nullable Parity[u.space().components()][u.space().grid().dimensions()];
        for (int c = 0; c < parities.length; c++) {
            double least = negligible.applyAsDouble(c);
            for (int axis = 0; axis < parities[c].length; axis++) {
                parities[c][axis] = u.space().domain().isUniform()
                        ? parity(Spectra.powers(u, c, axis), least)
                        : byReflection(u, c, axis, least);
            }
        }
        return new Parities(parities);
    }

    private static @Nullable Parity parity(double[] powers, double negligible) {
        double even = 0;
        double odd = 0;
        for (int index = 0; index < powers.length; index++) {
            even += Parity.NONE.isSine(index) ? 0 : powers[index];
            odd += Parity.NONE.isSine(index) ? powers[index] : 0;
        }
        return parity(even, odd, negligible);
    }

    private static @Nullable Parity byReflection(Field u, int component, int axis, double negligible) {
        double whole = Spectra.dot(u.space(), u.coefficients(component), u.coefficients(component));
        if (AxisOperators.of(u.space(), axis).mirror().length == 0) {
            return parity(whole, whole, negligible);
        }
        ToDoubleFunction<Parity> power = parity -> {
            Field part = u.copy();
            Spectra.keepParity(part, component, axis, parity);
            return Spectra.dot(u.space(), part.coefficients(component), part.coefficients(component));
        };
        return parity(power.applyAsDouble(Parity.EVEN), power.applyAsDouble(Parity.ODD), negligible);
    }

    private static @Nullable Parity parity(double even, double odd, double negligible) {
        if (even + odd <= negligible) {
            return null;
        }
        return odd <= negligible ? Parity.EVEN : even <= negligible ? Parity.ODD : Parity.NONE;
    }

    /** Returns the parities that this field shares with another. */
    public Parities sharedWith(Parities other) {
        @Nullable Parity[][] shared = new @Nullable Parity[parities.length][parities[0].length];
        for (int c = 0; c < shared.length; c++) {
            for (int axis = 0; axis < shared[c].length; axis++) {
                shared[c][axis] = shared(parities[c][axis], other.parities[c][axis]);
            }
        }
        return new Parities(shared);
    }

    private static @Nullable Parity shared(@Nullable Parity a, @Nullable Parity b) {
        return a == null ? b : b == null || a == b ? a : Parity.NONE;
    }

    /** Returns the parity that all the components share along an axis; none if they are all zero. */
    public Parity common(int axis) {
        Parity common = null;
        for (@Nullable Parity[] component : parities) {
            common = shared(common, component[axis]);
        }
        return common == null ? Parity.NONE : common;
    }

    /** Tells whether a component has a parity along an axis. One that is zero is not said to have any. */
    public boolean has(int component, int axis, Parity parity) {
        return parities[component][axis] == parity;
    }

    /** Tells whether some component has a parity along an axis. */
    public boolean anyHas(int axis, Parity parity) {
        return IntStream.range(0, parities.length).anyMatch(c -> has(c, axis, parity));
    }

    /** Tells whether a component is zero. */
    public boolean isZero(int component) {
        return parities[component][0] == null;
    }

    /** Removes the parts of another field that break these parities, along the axes that its space stores whole. */
    public void keep(Field v) {
        for (int c = 0; c < parities.length; c++) {
            for (int axis = 0; axis < parities[c].length; axis++) {
                Parity parity = parities[c][axis];
                if (parity != null && parity != Parity.NONE && v.space().parity(axis) == Parity.NONE) {
                    Spectra.keepParity(v, c, axis, parity);
                }
            }
        }
    }

    /** Returns words such as {@code odd in x, even in y}, by component where they differ; nothing if there is no parity. */
    public String label() {
        List<String> labels = IntStream.range(0, parities.length)
                .filter(c -> !isZero(c))
                .mapToObj(this::label)
                .toList();
        if (labels.isEmpty() || labels.contains("")) {
            return "";
        }
        return Set.copyOf(labels).size() == 1 ? labels.get(0) : String.join(" / ", labels);
    }

    private String label(int component) {
        return IntStream.range(0, parities[component].length)
                .filter(axis -> !has(component, axis, Parity.NONE))
                .mapToObj(axis -> (has(component, axis, Parity.ODD) ? "odd in " : "even in ") + Grid.AXES.get(axis))
                .collect(Collectors.joining(", "));
    }
}
