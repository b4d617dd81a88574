package solitary.methods.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Parity;
import solitary.spi.Space;

/** The parity that a guess and its residual share, for each component along each axis. Immutable. */
final class Symmetry {
    /** A part with less than this share of a component's power is round-off, or the cut at the box's edge. */
    private static final double NEGLIGIBLE = 1e-14;

    /** By component and axis; null where the component is zero, which fits either parity. */
    private final @Nullable Parity[][] parities;

    private final int dimensions;

    Symmetry(Field guess, Field residual) {
        Space space = guess.space();
        dimensions = space.grid().dimensions();
        parities = new @Nullable Parity[space.components()][dimensions];
        for (int c = 0; c < parities.length; c++) {
            for (int axis = 0; axis < dimensions; axis++) {
                Parity own = parity(Spectra.powers(guess, c, axis));
                Parity forced = own == Parity.NONE ? own : parity(Spectra.powers(residual, c, axis));
                parities[c][axis] = merge(own, forced);
            }
        }
    }

    private static @Nullable Parity parity(double[] powers) {
        double even = 0;
        double odd = 0;
        for (int index = 0; index < powers.length; index++) {
            even += Parity.NONE.isSine(index) ? 0 : powers[index];
            odd += Parity.NONE.isSine(index) ? powers[index] : 0;
        }
        if (even + odd == 0) {
            return null;
        }
        return odd <= NEGLIGIBLE * even ? Parity.EVEN : even <= NEGLIGIBLE * odd ? Parity.ODD : Parity.NONE;
    }

    private static @Nullable Parity merge(@Nullable Parity a, @Nullable Parity b) {
        return a == null ? b : b == null || a == b ? a : Parity.NONE;
    }

    /** Returns, for each axis, the parity by which a grid can be halved: one that all the components share. */
    List<Parity> halves(Grid grid) {
        List<Parity> halves = new ArrayList<>();
        for (int axis = 0; axis < dimensions; axis++) {
            Parity shared = null;
            for (@Nullable Parity[] component : parities) {
                shared = merge(shared, component[axis]);
            }
            int n = grid.points().get(axis);
            halves.add(shared == null || n % 2 == 1 || n < 8 ? Parity.NONE : shared);
        }
        return halves;
    }

    /** Tells whether a component is odd along an axis. */
    boolean isOdd(int component, int axis) {
        return parities[component][axis] == Parity.ODD;
    }

    /** Tells whether there is an axis along which no symmetry holds the wave in place. */
    boolean isFree() {
        return IntStream.range(0, dimensions).anyMatch(this::isFree);
    }

    /** Tells whether no symmetry holds the wave in place along an axis. */
    boolean isFree(int axis) {
        for (@Nullable Parity[] component : parities) {
            if (component[axis] == Parity.NONE) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the symmetry forces a node on some component. */
    boolean hasNodes() {
        return Arrays.stream(parities).flatMap(Arrays::stream).anyMatch(parity -> parity == Parity.ODD);
    }

    /** Tells whether {@link #keep} has anything to do in a space. */
    boolean isImposedOn(Space space) {
        for (@Nullable Parity[] component : parities) {
            for (int axis = 0; axis < dimensions; axis++) {
                if (component[axis] == Parity.ODD && space.parity(axis) == Parity.NONE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Removes the round-off that would let a wave with nodes slide to one without, along axes that are stored whole. */
    void keep(Field u) {
        for (int axis = 0; axis < dimensions && isImposedOn(u.space()); axis++) {
            for (int c = 0; c < parities.length && u.space().parity(axis) == Parity.NONE; c++) {
                Parity parity = parities[c][axis];
                if (parity == Parity.EVEN || parity == Parity.ODD) {
                    Spectra.keepParity(u, c, axis, parity);
                }
            }
        }
    }
}
