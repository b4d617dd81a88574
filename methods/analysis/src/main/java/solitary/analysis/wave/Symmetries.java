package solitary.analysis.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import solitary.analysis.linear.OrthonormalBasis;
import solitary.analysis.linear.SymbolOperator;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.grid.GridFit;
import solitary.operators.SmallMatrices;
import solitary.operators.Spectra;
import solitary.spi.Domain;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.Linearization;
import solitary.spi.PointFunction;
import solitary.spi.Preconditioner;
import solitary.spi.Space;
import solitary.spi.Span;
import solitary.spi.Symbol;

/**
 * The directions in which continuous symmetries of the equation move a wave: null vectors of its linearisation. Each is
 * found by a test of the equation, so typed and Java equations are alike. Immutable.
 */
public final class Symmetries {
    /** The defect below which a symmetry that the grid does not break is taken to hold. */
    private static final double EXACT = 3e-7;

    /** The defect is a derivative of the wave's error, and so may exceed its relative residual by this factor. */
    private static final double DEFECT_PER_RESIDUAL = 100;

    /** A rotation's generator holds a coordinate and a derivative, which magnify the wave's truncation by this factor. */
    private static final double DEFECT_PER_TRUNCATION = 30;

    /** What the round-off of shifting a wave may add to its relative residual. */
    private static final double SHIFT_ROUND_OFF = 1e-11;

    /** A rotation is broken by the box and by the grid, but never by more than this. */
    private static final double WORST_ROTATION = 1e-2;

    /** A direction that is this small beside the wave, or beside the part of it already known, is noise. */
    private static final double NOISE = 1e-6;

    private final Field u;
    private final Linearization linearization;
    private final Preconditioner preconditioner;
    private final OrthonormalBasis basis = new OrthonormalBasis();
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
        double exact = Math.max(EXACT, DEFECT_PER_RESIDUAL * problem.relativeResidual(u));
        List<Field> phases = Generators.phases(u);
        phases.forEach(problem.equation()::restrict);
        addNullSpace(Kind.PHASE, phases, exact);
        Grid grid = u.space().grid();
        List<Field> slopes = Generators.translations(u);
        Domain domain = u.space().domain();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            Field slope = slopes.get(axis).copy();
            Span span = domain.axes().get(axis);
            if (domain.isLattice(axis)
                    || span.hasWall()
                    || span.lower() == Span.End.CENTRE
                    || slope.norm() * grid.length().get(axis) <= NOISE * u.norm()) {
                continue;
            }
            if (!domain.isUniform()) {
                problem.equation().restrict(slope);
                addNullSpace(Kind.TRANSLATION, List.of(slope.scale(u.norm() / slope.norm())), broken(exact));
            } else if (isUniform(problem, axis)) {
                add(Kind.TRANSLATION, slope);
            }
        }
        addNullSpace(Kind.ROTATION, Generators.mixtures(u), exact);
        if (grid.dimensions() > 1 && !domain.isRadial() && !domain.hasLattice() && !domain.hasWalls()) {
            addNullSpace(Kind.ROTATION, Generators.rotations(slopes), broken(exact));
        }
    }

    /** Returns the defect that a symmetry may have if the ends and the points of the grid break it. */
    private double broken(double exact) {
        GridFit fit = GridFit.of(u);
        return Math.min(WORST_ROTATION, exact + DEFECT_PER_TRUNCATION * (fit.edge() + fit.tail()));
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
        return problem.relativeResidual(shift.times(u)) < 2 * problem.relativeResidual(u) + SHIFT_ROUND_OFF;
    }

    /** Adds the combinations of some candidates whose defect is within a tolerance. */
    private void addNullSpace(Kind kind, List<Field> candidates, double tolerance) {
        OrthonormalBasis fresh = new OrthonormalBasis();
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
