package solitary.methods.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import solitary.methods.engine.Ledger;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.Setup;
import solitary.methods.verdict.Shape;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Space;

/** The starting field of a problem that gives none. */
final class DefaultGuess {
    private static final int PHASES = 8;

    private DefaultGuess() {}

    /** Returns a Gaussian hump that suits the equation, on its background if it is driven. */
    static Sketch of(Ledger ledger) {
        Setup setup = ledger.setup();
        int dimensions = setup.grid().dimensions();
        Sketch forcing = Sketch.fitting(ledger, space -> forcing(setup, space));
        Space space = ledger.space(Grid.cube(dimensions, 9, new int[] {48, 24, 20}[dimensions - 1]));
        Field driven = forcing.on(ledger.space(forcing.grid()));
        if (driven.norm() > 0 && !new Shape(driven).isFlat()) {
            return Sketch.of(driven.clear());
        }
        Field background = driven.norm() > 0 ? background(ledger, space) : null;
        double[] gaussian = space.tabulate((x, y, z) -> Math.exp(-(x * x + y * y + z * z)));
        Field hump = space.newField();
        for (int field = 0; field < space.fields(); field++) {
            hump.setValues(Fields.parts(space) * field, gaussian);
        }
        Ansatz.Trial best = null;
        for (List<Complex> factors : orientations(space, background != null)) {
            Ansatz.Trial trial = new Ansatz(ledger, Fields.scale(hump, factors, space.newField()), background).fit();
            // The plain positive hump stays unless another is clearly better.
            best = best == null || trial.score() < (background == null ? 0.5 : 1) * best.score() ? trial : best;
            if (best.stationary && background == null && space.fields() == 1) {
                break;
            }
        }
        return Sketch.of(Objects.requireNonNull(best).field);
    }

    /** Returns the residual at zero, which is not zero for a driven equation. */
    private static Field forcing(Setup setup, Space space) {
        Field forcing = space.newField();
        try {
            setup.equation().discretize(space, setup.parameters()).residual(space.newField(), forcing);
        } catch (InvalidInputException undefinedAtThisScale) {
            forcing.clear();
        }
        return Double.isFinite(forcing.norm()) ? forcing : forcing.clear();
    }

    /** Returns the flat state of a driven equation that Newton's method reaches from zero. */
    private static Field background(Ledger ledger, Space space) {
        PreparedEquation problem =
                new PreparedEquation(ledger.setup(), space, ledger.setup().parameters());
        Field flat = space.newField();
        int n = space.components();
        Field[] constants = new Field[n];
        for (int c = 0; c < n; c++) {
            constants[c] = space.newField();
            constants[c].editCoefficients(c)[0] = 1;
        }
        for (int step = 0; step < 50; step++) {
            Field residual = problem.residual(flat);
            double[] right = Arrays.stream(constants).mapToDouble(residual::dot).toArray();
            double[] shift =
                    SmallMatrices.solve(problem.equation().linearize(flat).project(constants), right);
            if (!(Math.sqrt(SmallMatrices.dot(shift, shift)) > 1e-12 * flat.norm())) {
                break;
            }
            flat.add(-1, residual.combine(shift, constants));
        }
        return flat;
    }

    /** Returns the signs of the fields to try; a driven complex field also has a phase to find. */
    private static List<List<Complex>> orientations(Space space, boolean driven) {
        List<List<Complex>> all = new ArrayList<>();
        if (driven && space.isComplex()) {
            for (int j = 0; j < PHASES; j++) {
                double angle = 2 * Math.PI * j / PHASES;
                all.add(Collections.nCopies(space.fields(), new Complex(Math.cos(angle), Math.sin(angle))));
            }
            return all;
        }
        for (int signs = 0; signs < 1 << Math.min(space.fields(), 3); signs++) {
            List<Complex> factors = new ArrayList<>();
            for (int field = 0; field < space.fields(); field++) {
                factors.add(Complex.ONE.times(field < 3 && (signs >> field & 1) == 1 ? -1 : 1));
            }
            all.add(factors);
        }
        return all;
    }
}
