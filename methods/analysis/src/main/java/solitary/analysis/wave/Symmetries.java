package solitary.analysis.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import solitary.analysis.linear.Basis;
import solitary.analysis.linear.SymbolOperator;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.verdict.Shape;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.operators.Spectra;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Linearization;
import solitary.spi.PointFunction;
import solitary.spi.Preconditioner;
import solitary.spi.Space;
import solitary.spi.Symbol;

/**
 * The directions in which continuous symmetries of the equation move a wave: null vectors of its linearisation. Each is
 * found by a test of the equation, so typed and Java equations are alike. Immutable.
 */
public final class Symmetries {
    /** The defect below which a symmetry that the grid does not break is taken to hold. */
    private static final double EXACT = 3e-7;

    /** A rotation is broken by the box and by the grid, but never by more than this. */
    private static final double WORST_ROTATION = 1e-2;

    /** A direction that is this small beside the wave, or beside the part of it already known, is noise. */
    private static final double NOISE = 1e-6;

    private final Field u;
    private final Linearization linearization;
    private final Preconditioner preconditioner;
    private final Basis basis = new Basis();
    private final List<Kind> kinds = new ArrayList<>();

    /** What a symmetry does. */
    public enum Kind {
        /** It turns the phases of the fields. */
        PHASE,
        /** It shifts the wave along an axis. */
        TRANSLATION,
        /** It turns the wave in space, or the fields into each other. */
        ROTATION
    }

    /** Finds the symmetries of a wave, given the linearisation of the oriented equation and its preconditioner. */
    public Symmetries(PreparedEquation problem, Field u, Linearization linearization, Preconditioner preconditioner) {
        this.u = u;
        this.linearization = linearization;
        this.preconditioner = preconditioner;
        double exact = Math.max(EXACT, 100 * problem.relativeResidual(u));
        addNullSpace(Kind.PHASE, phases(), exact);
        Grid grid = u.space().grid();
        List<Field> slopes = new ArrayList<>();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            Field slope = Spectra.derivative(u, axis);
            slopes.add(slope);
            if (slope.norm() * grid.length().get(axis) > NOISE * u.norm() && isUniform(problem, axis)) {
                add(Kind.TRANSLATION, slope.copy());
            }
        }
        addNullSpace(Kind.ROTATION, mixtures(), exact);
        if (grid.dimensions() > 1) {
            Shape shape = new Shape(u);
            addNullSpace(
                    Kind.ROTATION, turns(slopes), Math.min(WORST_ROTATION, exact + 30 * (shape.edge() + shape.tail())));
        }
    }

    /** Carries symmetries over to the same wave on another grid. */
    Symmetries(Symmetries known, Field u, Linearization linearization, Preconditioner preconditioner) {
        this.u = u;
        this.linearization = linearization;
        this.preconditioner = preconditioner;
        for (int j = 0; j < known.kinds.size(); j++) {
            add(known.kinds.get(j), Spectra.transfer(known.directions().get(j), u.space()));
        }
    }

    /** Returns the directions, orthonormal. */
    public List<Field> directions() {
        return basis.fields();
    }

    /** Returns the kind of each direction. */
    public List<Kind> kinds() {
        return Collections.unmodifiableList(kinds);
    }

    /** Returns how far the grid and the wave's residual leave the worst direction from being a null vector. */
    public double defect() {
        return directions().stream().mapToDouble(k -> defect(k).norm()).max().orElse(0);
    }

    /** Returns the largest Rayleigh quotient of a direction: the error that the grid causes in an eigenvalue. */
    public double pinning() {
        return directions().stream()
                .mapToDouble(k -> Math.abs(linearization.project(k)[0][0]) / preconditioner.form(k, k))
                .max()
                .orElse(0);
    }

    private Field defect(Field direction) {
        Field image = u.space().newField();
        Field defect = u.space().newField();
        linearization.apply(direction, image);
        preconditioner.solve(image, defect);
        return defect;
    }

    /** Tells whether the residual commutes with a shift by one point, as it does exactly however coarse the grid. */
    private boolean isUniform(PreparedEquation problem, int axis) {
        Space space = u.space();
        double cell = space.grid().spacing(axis);
        PointFunction angle = (x, y, z) -> cell * (axis == 0 ? x : axis == 1 ? y : z);
        Symbol turn = Symbol.of((x, y, z) -> Math.cos(angle.at(x, y, z)), (x, y, z) -> Math.sin(angle.at(x, y, z)));
        SymbolOperator shift = new SymbolOperator(space, Collections.nCopies(space.fields(), turn));
        return problem.relativeResidual(shift.times(u)) < 2 * problem.relativeResidual(u) + 1e-11;
    }

    private List<Field> phases() {
        List<Field> phases = new ArrayList<>();
        for (int field = 0; u.space().isComplex() && field < u.space().fields(); field++) {
            phases.add(timesI(moved(field, field)));
        }
        return phases;
    }

    /** Returns what the generators of the unitary mixing of the fields make of the wave. */
    private List<Field> mixtures() {
        List<Field> mixtures = new ArrayList<>();
        for (int a = 0; a < u.space().fields(); a++) {
            for (int b = 0; b < a; b++) {
                mixtures.add(moved(a, b).add(-1, moved(b, a)));
                if (u.space().isComplex()) {
                    mixtures.add(timesI(moved(a, b).add(1, moved(b, a))));
                }
            }
        }
        return mixtures;
    }

    /** Returns one named field of the wave in the place of another. */
    private Field moved(int from, int to) {
        Field moved = u.space().newField();
        int parts = Fields.parts(u.space());
        for (int part = 0; part < parts; part++) {
            double[] source = u.coefficients(parts * from + part);
            System.arraycopy(source, 0, moved.editCoefficients(parts * to + part), 0, source.length);
        }
        return moved;
    }

    private static Field timesI(Field v) {
        return Fields.scale(v, Collections.nCopies(v.space().fields(), new Complex(0, 1)), v);
    }

    /** Returns {@code x u_y - y u_x} for each pair of axes. */
    private List<Field> turns(List<Field> slopes) {
        Space space = u.space();
        List<PointFunction> axes = List.of((x, y, z) -> x, (x, y, z) -> y, (x, y, z) -> z);
        List<Field> turns = new ArrayList<>();
        double[] values = new double[space.size()];
        for (int a = 0; a < slopes.size(); a++) {
            for (int b = 0; b < a; b++) {
                double[] x = space.tabulate(axes.get(a));
                double[] y = space.tabulate(axes.get(b));
                Field turn = space.newField();
                for (int c = 0; c < space.components(); c++) {
                    double[] alongX = slopes.get(a).values(c);
                    double[] alongY = slopes.get(b).values(c);
                    Arrays.setAll(values, i -> x[i] * alongY[i] - y[i] * alongX[i]);
                    turn.setValues(c, values);
                }
                turns.add(turn);
            }
        }
        return turns;
    }

    /** Adds the combinations of some candidates whose defect is within a tolerance. */
    private void addNullSpace(Kind kind, List<Field> candidates, double tolerance) {
        Basis fresh = new Basis();
        for (Field candidate : candidates) {
            basis.remove(candidate);
            if (candidate.norm() > NOISE * u.norm()) {
                fresh.add(candidate, NOISE);
            }
        }
        List<Field> defects = fresh.fields().stream().map(this::defect).toList();
        double[][] gram = new double[defects.size()][defects.size()];
        for (int i = 0; i < gram.length; i++) {
            Field row = defects.get(i);
            Arrays.setAll(gram[i], j -> row.dot(defects.get(j)));
        }
        for (SmallMatrices.Eigenpair pair : SmallMatrices.eigenpairs(gram)) {
            if (pair.value() < tolerance * tolerance) {
                add(
                        kind,
                        u.space()
                                .newField()
                                .combine(pair.vector(), fresh.fields().toArray(new Field[0])));
            }
        }
    }

    private void add(Kind kind, Field direction) {
        if (basis.add(direction, NOISE)) {
            kinds.add(kind);
        }
    }
}
