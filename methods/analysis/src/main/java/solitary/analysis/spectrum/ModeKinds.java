package solitary.analysis.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import solitary.analysis.spectrum.Eigenvalue.Kind;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.operators.Spectra;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Space;

/** Tells what a mode is, from its shape and from how little the linearised equation answers it. */
final class ModeKinds {
    /** The largest {@code N⁻¹L φ}, relative to {@code φ}, of a symmetry that only the grid or the box breaks. */
    private static final double BROKEN = 1e-4;

    /** The same for a mode of no known shape. */
    private static final double EXACT = 1e-5;

    private final Linearized at;
    private final List<Field> eliminated;

    ModeKinds(Linearized at, List<Field> eliminated) {
        this.at = at;
        this.eliminated = eliminated;
    }

    Kind of(Field mode) {
        Field image = mode.space().newField();
        at.preconditioned(mode, image);
        double answer = Math.sqrt(at.metric().form(image, image) / at.metric().form(mode, mode));
        if (answer > BROKEN) {
            return share(mode, eliminated) > 0.5 ? Kind.ELIMINATED : Kind.ORDINARY;
        }
        // Symmetries share the eigenvalue 0, so a mode may mix them; it is named for the largest part.
        List<Field> generators = new ArrayList<>();
        Kind kind = Kind.NEUTRAL;
        double explained = 0;
        double largest = 0;
        for (Kind candidate : List.of(Kind.TRANSLATION, Kind.PHASE, Kind.ROTATION)) {
            generators.addAll(generators(candidate));
            double part = share(mode, generators) - explained;
            explained += part;
            if (part > largest) {
                largest = part;
                kind = candidate;
            }
        }
        return explained > 0.99 ? kind : answer < EXACT ? Kind.NEUTRAL : Kind.ORDINARY;
    }

    /** Returns the part of a mode's squared norm that lies in the span of some fields. */
    private double share(Field mode, List<Field> span) {
        int n = span.size();
        double[] overlaps = new double[n];
        Arrays.setAll(overlaps, i -> at.metric().form(span.get(i), mode));
        double[][] gram = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                gram[i][j] = at.metric().form(span.get(i), span.get(j));
            }
        }
        double sum = 0;
        for (SmallMatrices.Eigenpair direction : SmallMatrices.eigenpairs(gram, gram)) {
            sum += Math.pow(SmallMatrices.dot(direction.vector(), overlaps), 2);
        }
        return sum / at.metric().form(mode, mode);
    }

    private List<Field> generators(Kind kind) {
        Field u = at.wave();
        Space space = u.space();
        int dimensions = space.grid().dimensions();
        List<Field> generators = new ArrayList<>();
        for (int axis = 0; axis < dimensions; axis++) {
            if (kind == Kind.TRANSLATION) {
                generators.add(Spectra.derivative(u, axis));
            }
            for (int other = 0; kind == Kind.ROTATION && other < axis; other++) {
                generators.add(shear(axis, other).add(-1, shear(other, axis)));
            }
        }
        for (int field = 0; kind == Kind.PHASE && space.isComplex() && field < space.fields(); field++) {
            List<Complex> factors = new ArrayList<>(Collections.nCopies(space.fields(), new Complex(0, 0)));
            factors.set(field, new Complex(0, 1));
            generators.add(Fields.scale(u, factors, space.newField()));
        }
        return generators;
    }

    /** Returns one coordinate times the wave's derivative along another. */
    private Field shear(int coordinate, int axis) {
        Field slope = Spectra.derivative(at.wave(), axis);
        double[] position = slope.space().tabulate((x, y, z) -> coordinate == 0 ? x : coordinate == 1 ? y : z);
        for (int c = 0; c < slope.space().components(); c++) {
            double[] values = slope.values(c).clone();
            Arrays.setAll(values, i -> values[i] * position[i]);
            slope.setValues(c, values);
        }
        return slope;
    }
}
