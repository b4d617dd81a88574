package solitary.methods.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import solitary.methods.problem.GuessBackground;
import solitary.methods.problem.ParameterSet;
import solitary.methods.problem.Setup;
import solitary.operators.DiagonalPreconditioner;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.Parameters;
import solitary.spi.Preconditioner;
import solitary.spi.Space;

/** A problem's equation on one space, oriented so that methods need not care how it was typed. Not thread-safe. */
public final class PreparedEquation {
    private final Setup setup;
    private final Space space;
    private final DiscreteEquation raw;
    private final Map<Integer, Antiderivative> antiderivatives = new TreeMap<>();
    private final DiscreteEquation integrated;
    private final DiscreteEquation equation;
    private final List<Dispersion> dispersions = new ArrayList<>();
    private final List<Complex> factors = new ArrayList<>();
    private final double[] weights;
    private final boolean selfAdjoint;
    private final boolean definite;
    private double[][] tables = {};
    private ParameterSet parameters;

    /** Puts the equation on a space. */
    public PreparedEquation(Setup setup, Space space, ParameterSet parameters) {
        this.setup = setup;
        this.space = space;
        this.parameters = parameters;
        this.raw = setup.equation().discretize(space, parameters);
        for (int field = 0; field < space.fields(); field++) {
            int order = Antiderivative.order(setup, space, parameters, raw.linearPart(field), field);
            if (order > 0) {
                antiderivatives.put(
                        field,
                        new Antiderivative(
                                space,
                                order,
                                raw.linearPart(field),
                                GuessBackground.of(setup).get(field).re()));
            }
        }
        this.integrated = antiderivatives.isEmpty() ? raw : new IntegratedEquation(raw, antiderivatives);
        for (int field = 0; field < space.fields(); field++) {
            dispersions.add(visibleDispersion(field));
        }
        this.weights = new double[space.fields()];
        List<Complex> symmetric = integrated.symmetrizer().orElse(List.of());
        boolean usable = !symmetric.isEmpty();
        boolean oneSign = true;
        double scale = 1;
        for (int field = 0; field < symmetric.size(); field++) {
            // Symmetric factors serve if they give every dispersion that has a sign the same one.
            Dispersion dispersion = dispersions.get(field);
            Complex unit = dispersion.unit();
            double ratio = symmetric.get(field).times(unit.conjugate()).re() / (unit.abs() * unit.abs());
            scale = field == 0 ? rounded(1 / ratio) : scale;
            weights[field] = dispersion.hasSign() ? scale * ratio : Math.abs(scale * ratio);
            usable &= weights[field] > 0 && Double.isFinite(weights[field]);
            oneSign &= dispersion.hasSign();
        }
        for (int field = 0; field < weights.length; field++) {
            factors.add(
                    usable
                            ? symmetric.get(field).times(scale)
                            : dispersions.get(field).unit());
            weights[field] = usable ? weights[field] : 1;
        }
        this.selfAdjoint = usable;
        this.definite = usable && oneSign;
        this.equation = new OrientedEquation(integrated, factors, usable);
    }

    /** Spares a pass over every residual where the equation is already monic but for round-off. */
    private static double rounded(double factor) {
        return Math.abs(factor - 1) < 1e-12 ? 1 : factor;
    }

    /** Returns the problem. */
    public Setup setup() {
        return setup;
    }

    /** Returns the space. */
    public Space space() {
        return space;
    }

    /** Returns the equation as the user wrote it: left side minus right side. */
    public DiscreteEquation raw() {
        return raw;
    }

    /** Returns the equation as the user wrote it, with any outer derivative integrated away. */
    public DiscreteEquation integrated() {
        return integrated;
    }

    /** Returns the factor on each field's residual that turns {@link #integrated()} into {@link #equation()}. */
    public List<Complex> factors() {
        return List.copyOf(factors);
    }

    /** Returns the equation with a negative dispersion, and self-adjoint if it can be. */
    public DiscreteEquation equation() {
        return equation;
    }

    /** Tells whether the linearisation of {@link #equation()} is self-adjoint. */
    public boolean isSelfAdjoint() {
        return selfAdjoint;
    }

    /** Tells whether it is self-adjoint, and every field's dispersion has one sign. */
    public boolean isDefinite() {
        return definite;
    }

    /** Tells whether a field's dispersion has one sign, as one of first order does not. */
    boolean hasSign(int field) {
        return dispersions.get(field).hasSign();
    }

    /** Returns the parameters at their present values. */
    public ParameterSet parameters() {
        return parameters;
    }

    /** Changes a parameter that is a plain number. */
    public void setParameter(String name, double value) {
        parameters = parameters.with(name, value);
        equation.setParameter(name, value);
    }

    /** Sets a constraint's unknowns to their values in another set of parameters. */
    public void setUnknowns(Parameters values) {
        for (String name : setup.unknowns()) {
            setParameter(name, values.number(name));
        }
    }

    /** Returns the residual of {@link #equation()} as a new field. */
    public Field residual(Field u) {
        Field residual = space.newField();
        equation.residual(u, residual);
        return residual;
    }

    /** Returns the largest, over the fields, of a residual's norm relative to that equation's largest term. */
    public double relative(Field residual, double[] largestTerms) {
        return relative(residual, largestTerms, antiderivatives);
    }

    /** Returns the relative residual of a field, computed from nothing else, in the equation as typed too. */
    public double relativeResidual(Field u) {
        double[] largestTerms = equation.largestTerms(u);
        Field residual = residual(u);
        double relative = relative(residual, largestTerms);
        if (antiderivatives.isEmpty()) {
            return relative;
        }
        raw.residual(u, residual);
        return Math.max(relative, relative(Fields.scale(residual, factors, residual), largestTerms, Map.of()));
    }

    private static double relative(Field residual, double[] largestTerms, Map<Integer, Antiderivative> undone) {
        double worst = 0;
        for (int field = 0; field < largestTerms.length; field++) {
            Antiderivative anti = undone.get(field);
            double norm = anti == null
                    ? Math.sqrt(Fields.dot(residual, residual, field))
                    : anti.norm(residual.coefficients(field));
            // A term that has overflowed would make any residual look small.
            double scale = Double.isFinite(largestTerms[field]) ? largestTerms[field] : Double.NaN;
            worst = Math.max(worst, norm == 0 ? 0 : norm / scale);
        }
        return worst;
    }

    /** Returns the relative residual that rounding the values of {@code u} would cause, with a margin. */
    public double roundOffFloor(Field u) {
        Field noise = Fields.noise(space, 0).scale(8 * Math.ulp(1.0) * u.norm());
        Field image = space.newField();
        equation.restrict(noise);
        equation.linearize(u).apply(noise, image);
        return relative(image, equation.largestTerms(u));
    }

    /** In small units, an unknown's starting value may drown the dispersion in round-off; it is then left out. */
    private Dispersion visibleDispersion(int field) {
        Dispersion dispersion = dispersion(field);
        if (dispersion.isConstant()) {
            for (int other = 0; other < space.fields(); other++) {
                Optional<Dispersion> shared =
                        other != field && dispersion(other).isConstant()
                                ? Dispersion.between(integrated, space, field, other)
                                : Optional.empty();
                if (shared.isPresent()) {
                    return shared.get();
                }
            }
        }
        List<String> unknowns = setup.unknowns();
        if (unknowns.isEmpty() || !dispersion.isDrowned()) {
            return dispersion;
        }
        unknowns.forEach(name -> integrated.setParameter(name, 0));
        Dispersion without = dispersion(field);
        unknowns.forEach(name -> integrated.setParameter(name, parameters.number(name)));
        return without.isDrowned() ? dispersion : without;
    }

    /** Returns a field's constant-coefficient part at the present parameters. */
    Dispersion dispersion(int field) {
        return new Dispersion(integrated.linearPart(field), space.grid(), space.isComplex());
    }

    /** Returns the factor of a field's monic dispersion in {@link #equation()}. */
    public double weight(int field) {
        return weights[field];
    }

    /** Returns {@code c + D}, with one {@code c} for each field or one for all. */
    public Preconditioner preconditioner(double... c) {
        if (tables.length == 0) {
            tables = new double[space.fields()][];
            Arrays.setAll(tables, field -> dispersions.get(field).table(space));
        }
        double[] shifts = new double[space.fields()];
        Arrays.setAll(shifts, field -> c[c.length == 1 ? 0 : field]);
        return new DiagonalPreconditioner(space, tables, shifts, weights);
    }

    /**
     * Returns the Hamiltonian, in the scale of the first equation as typed: twice the functional whose gradient is the
     * residual, signed so that dispersion costs energy, and without the constant linear term such as {@code μu}.
     */
    public OptionalDouble energy(Field u) {
        OptionalDouble action = equation.action(u);
        if (action.isEmpty()) {
            return action;
        }
        double energy = -2 * action.getAsDouble();
        for (int field = 0; field < weights.length; field++) {
            energy += dispersion(field).constant().times(factors.get(field)).re() * Fields.dot(u, u, field);
        }
        energy /= factors.get(0).abs();
        return Double.isFinite(energy) ? OptionalDouble.of(energy) : OptionalDouble.empty();
    }
}
