package solitary.equations.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import solitary.operators.Spaces;
import solitary.spi.Complex;
import solitary.spi.Grid;
import solitary.spi.Space;

/**
 * Finds the factors that make a linearisation self-adjoint. Thread-safe.
 *
 * <p>Unless the adjoint is the very same formula, it is tried on a tiny grid with seeded random fields. A grid so coarse
 * would miss a narrow patch of gain, so each coefficient and symbol is first replaced by a generic function with the same
 * axes and parity. What is found then holds on every grid.
 */
final class Symmetrizer {
    private static final int POINTS = 8;
    private static final double LENGTH = 5;

    /** The second shows terms that set in at a threshold, if the formula is defined there. */
    private static final double[] AMPLITUDES = {0.25, 8};

    private static final double TOLERANCE = 1e-12;

    private final Lowering lowering;
    private final List<Node> tangent;
    private final boolean complex;
    private final boolean evident;
    private final int fields;
    private final List<Node> generic = new ArrayList<>();
    private @Nullable Scalars probed;
    private Optional<List<Complex>> found = Optional.empty();

    Symmetrizer(Lowering lowering, List<Node> tangent, boolean complex, boolean evident) {
        this.lowering = lowering;
        this.tangent = tangent;
        this.complex = complex;
        this.evident = evident;
        this.fields = tangent.size() / (complex ? 2 : 1);
    }

    /** Tells whether the linearisation is self-adjoint by its form, whatever the parameters. */
    boolean isEvident() {
        return evident;
    }

    synchronized Optional<List<Complex>> factors(Scalars scalars) {
        if (evident) {
            return Optional.of(Collections.nCopies(fields, Complex.ONE));
        }
        if (probed == null || !probed.hasSameValues(scalars)) {
            found = probe(scalars);
            probed = scalars;
        }
        return found;
    }

    private Optional<List<Complex>> probe(Scalars scalars) {
        if (generic.isEmpty()) {
            Map<Node, Node> standIns = new HashMap<>();
            for (Node component : tangent) {
                generic.add(Algebra.substitute(component, node -> standIn(node, standIns)));
            }
        }
        Grid grid = Grid.cube(scalars.dimensions(), LENGTH, POINTS);
        Space space = complex ? Spaces.complex(grid, fields) : Spaces.real(grid, fields);
        Workspace workspace = new Workspace(lowering, space, scalars);
        workspace.tolerateNonFinite();
        List<Complex> factors = null;
        for (double amplitude : AMPLITUDES) {
            AdjointProbe probe = new AdjointProbe(workspace, generic, amplitude, TOLERANCE);
            if (probe.isFinite()) {
                factors = factors == null ? probe.proposeFactors() : factors;
                if (!probe.isSelfAdjointWith(factors)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.ofNullable(factors);
    }

    /** Returns what replaces a node, or null to keep its operation. Polynomials in other nodes keep their form. */
    private static @Nullable Node standIn(Node node, Map<Node, Node> standIns) {
        if (node.isScalar() || node.op == Op.WAVE_NUMBER) {
            return node;
        }
        if (node.level >= Node.FIELD || node.op == Op.SYMBOL || Nonlocal.isPolynomialStep(node)) {
            return null;
        }
        return standIns.computeIfAbsent(node, original -> genericLike(original, new SplittableRandom(standIns.size())));
    }

    private static Node genericLike(Node node, SplittableRandom random) {
        Graph graph = node.graph;
        Node phase = graph.zero;
        for (int axis = 0; axis < Grid.AXES.size(); axis++) {
            if ((node.axes >> axis & 1) == 1) {
                Node variable = graph.leaf(node.hasWaveNumbers ? Op.WAVE_NUMBER : Op.COORDINATE, axis);
                phase = phase.plus(variable.times(random.nextDouble(1, 2)));
            }
        }
        Node even = phase.apply(Op.COS).times(0.1).plus(0.3);
        Node odd = phase.apply(Op.SIN).times(0.1);
        Node image = node.hasWaveNumbers ? Nonlocal.reflect(node, Node.ALL_AXES) : graph.zero;
        return image == node ? even : image == node.negated() ? odd : even.plus(odd);
    }
}
