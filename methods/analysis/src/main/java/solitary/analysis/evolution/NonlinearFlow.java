package solitary.analysis.evolution;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitary.analysis.wave.ConstantPart;
import solitary.analysis.wave.Disturbance;
import solitary.analysis.wave.Dynamics;
import solitary.methods.equation.PreparedEquation;
import solitary.operators.Fields;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.InvalidInputException;
import solitary.spi.Space;
import solitary.spi.Symbol;

/**
 * The dynamics on one grid, as {@code y' = A y + N(y)} for the amplitudes of modes in which {@code A} is diagonal. It is the
 * constant part of the dynamics of radiation, which a step therefore advances all but exactly. Not thread-safe.
 */
final class NonlinearFlow {
    private final Dynamics dynamics;
    private final PreparedEquation problem;
    private final DiscreteEquation equation;
    private final NormalModes modes;
    private final Amplitudes constantPart;
    private final Amplitudes minusConstantPart;
    private final Amplitudes factor;
    private final boolean imaginary;
    private final Amplitudes scratch;
    private final Field u;
    private final Field residual;
    private @Nullable Damping damping;

    /** Puts the dynamics on a field's grid. */
    NonlinearFlow(Dynamics dynamics, Surroundings surroundings, Field near) {
        this.dynamics = dynamics;
        Space space = near.space();
        problem = prepare(dynamics, surroundings, near);
        equation = problem.raw();
        u = near.copy();
        equation.impose(u);
        List<Symbol> constant = ConstantPart.of(problem, equation.linearize(surroundings.faint(u)), dynamics.symbols());
        modes = NormalModes.of(problem, u, List.of(constant, dynamics.symbols()));
        constantPart = modes.diagonal(constant);
        minusConstantPart = new Amplitudes(modes.size());
        minusConstantPart.add(-1, constantPart, 0, modes.size());
        factor = modes.diagonal(dynamics.symbols());
        imaginary = factor.isImaginary() && constantPart.isImaginary();
        scratch = new Amplitudes(modes.size());
        residual = space.newField();
    }

    /** Returns the equation under the conditions of an evolution: a background that is at rest is held at the open ends. */
    static PreparedEquation prepare(Dynamics dynamics, Surroundings surroundings, Field u) {
        PreparedEquation problem = surroundings.isAtRest()
                ? PreparedEquation.withEndsHeld(dynamics.setup(), u, dynamics.parameters())
                : new PreparedEquation(dynamics.setup(), u.space(), dynamics.parameters());
        if (!problem.hasExactModes()) {
            throw InvalidInputException.atKey(
                    "boundary",
                    "the time steps treat the stiff terms exactly, which they cannot do at a wall"
                            + " for an equation above second order, or under a condition that couples components");
        }
        return problem;
    }

    /** Returns a smooth random change of a field, of unit norm, that keeps its boundary conditions. */
    static Field disturbance(DiscreteEquation equation, Field u, long seed) {
        // Projecting alone would leave a corner at a wall, which changes far faster than the rest.
        Field v = Disturbance.of(u, seed);
        equation.impose(v.set(u.norm(), v, 1, u));
        equation.restrict(v.add(-1, u));
        return v.scale(1 / v.norm());
    }

    /** Returns how fast a smooth disturbance of a field changes: the scale of all rates, whatever the units. */
    double rate(Field at) {
        equation.linearize(at).apply(disturbance(equation, at, 0), residual);
        return dynamics.factor(space()).times(residual).norm();
    }

    /** Returns a typical rate at which the variable coefficients of the far field change radiation, beyond their mean. */
    double scatteringRate(Field faint) {
        Field noise = Fields.noise(space(), 0);
        equation.restrict(noise);
        equation.linearize(faint).apply(noise, residual);
        Amplitudes y = modes.of(noise);
        scratch.setProduct(factor, modes.of(residual), 0, y.size());
        scratch.addProduct(minusConstantPart, y, 0, y.size());
        return Math.sqrt(scratch.square(0, y.size()) / y.square(0, y.size()));
    }

    /** Adds the term {@code -σ (u - target)}, given {@code σ} at each point. */
    void damp(double[] rates, Field target) {
        damping = new Damping(rates, target);
    }

    private final class Damping {
        private final double[] rates;
        private final Field target;
        private final double[] product;

        Damping(double[] rates, Field target) {
            this.rates = rates;
            this.target = target;
            this.product = new double[rates.length];
        }

        void addTo(Amplitudes out) {
            for (int c = 0; c < space().components(); c++) {
                double[] values = u.values(c);
                double[] wanted = target.values(c);
                for (int i = 0; i < product.length; i++) {
                    product[i] = rates[i] * (values[i] - wanted[i]);
                }
                space().forward(product, residual.editCoefficients(c));
            }
            equation.restrict(residual);
            modes.analyse(residual, scratch);
            out.add(-1, scratch, 0, out.size());
        }
    }

    /** Sets {@code out} to {@code N(y)}. */
    void remainder(Amplitudes y, Amplitudes out) {
        remainder(y, minusConstantPart, out);
    }

    /** Sets {@code out} to {@code y'} plus a table times {@code y}. The table is imaginary if {@code A} is. */
    void remainder(Amplitudes y, Amplitudes table, Amplitudes out) {
        modes.synthesize(y, u);
        equation.residual(u, residual);
        modes.analyse(residual, scratch);
        out.forEachBlock(space().workers(), (from, to, worker) -> {
            if (imaginary) {
                out.setImaginaryProducts(factor, scratch, table, y, from, to);
            } else {
                out.setProduct(factor, scratch, from, to);
                out.addProduct(table, y, from, to);
            }
        });
        if (damping != null) {
            damping.addTo(out);
        }
    }

    /** Returns the diagonal of {@code A}. */
    Amplitudes constantPart() {
        return constantPart;
    }

    /** Returns the field of some amplitudes. */
    Field field(Amplitudes y) {
        Field field = space().newField();
        modes.synthesize(y, field);
        return field;
    }

    /** Returns the amplitudes of a field, once it is made to meet the conditions. */
    Amplitudes amplitudes(Field field) {
        equation.impose(u.set(field));
        return modes.of(u);
    }

    NormalModes modes() {
        return modes;
    }

    PreparedEquation problem() {
        return problem;
    }

    Space space() {
        return problem.space();
    }
}
