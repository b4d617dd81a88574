package solitary.methods.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import solitary.methods.energy.Envelope;
import solitary.methods.grid.GridFit;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Outcome;
import solitary.spi.Space;

/**
 * Figures of a state that no symmetry changes: not a translation, a rotation, a reflection, a change of phase or sign, or a
 * mixing of the fields. Two states that share them all are taken for one. Immutable.
 */
final class Invariants {
    /** The figures that are quadratic in a state's error agree to this between working grids. */
    private static final double EQUAL = 2e-4;

    /** The mean is linear in the error. It tells apart an even and an odd state of two distant wells. */
    private static final double EQUAL_MEAN = 0.03;

    private final List<Double> sizes = new ArrayList<>();
    private final List<Double> unknowns = new ArrayList<>();
    private final List<Double> scales = new ArrayList<>();
    private final double mean;

    /** Measures a state on a whole grid. */
    Invariants(Outcome state, List<String> names) {
        Field u = state.field();
        Space space = u.space();
        // On a background the power grows with the box, but these differences from it do not.
        double[] density = Envelope.density(u);
        boolean decays = !GridFit.of(u).farField().hasBackground();
        double concentration = space.integral(density, density);
        if (decays) {
            sizes.add(u.dot(u));
            sizes.add(concentration);
        }
        double slopes = 0;
        double weighted = 0;
        for (int axis = 0; axis < space.grid().dimensions(); axis++) {
            double[] steepness = Envelope.density(Spectra.derivative(u, axis));
            slopes += space.integral(steepness);
            weighted += space.integral(steepness, density);
        }
        if (!space.domain().hasLattice()) {
            sizes.add(slopes);
            sizes.add(weighted);
        }
        double sums = IntStream.range(0, space.components())
                .mapToDouble(c -> Math.pow(space.integral(u.values(c)), 2))
                .sum();
        this.mean = decays ? Math.sqrt(sums * concentration / Math.pow(u.dot(u), 3)) : 0;
        state.problem().setUnknowns(state.parameters());
        double terms =
                Arrays.stream(state.problem().equation().largestTerms(u)).max().orElseThrow();
        state.problem().sideConditions().sensitivities(u).forEach(term -> scales.add(terms / term.norm()));
        // A reflection reverses a speed.
        names.forEach(name -> unknowns.add(Math.abs(state.parameters().number(name))));
    }

    boolean matches(Invariants other) {
        return sizes.size() == other.sizes.size()
                && Math.abs(mean - other.mean) < EQUAL_MEAN * Math.max(1, mean)
                && IntStream.range(0, sizes.size())
                        .allMatch(j -> Math.abs(sizes.get(j) - other.sizes.get(j)) <= EQUAL * sizes.get(j))
                && IntStream.range(0, unknowns.size())
                        .allMatch(j -> Math.abs(unknowns.get(j) - other.unknowns.get(j)) <= EQUAL * scales.get(j));
    }
}
