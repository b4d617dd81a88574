package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import solitary.analysis.linear.Phasor;
import solitary.analysis.linear.SymbolOperator;
import solitary.analysis.wave.Disturbance;
import solitary.analysis.wave.LinearizedDynamics;
import solitary.methods.symmetry.Generators;
import solitary.operators.Fields;
import solitary.operators.SmallMatrices;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Space;
import solitary.spi.Symbol;

/**
 * Linearised dynamics in the form {@code Ω v_t = H v}, with a skew {@code Ω} and a symmetric {@code H}, the second
 * variation of the energy, which is positive on short waves.
 */
final class Hamiltonian {
    /** An identity holds if probes find it true to this part of its terms. */
    private static final double HOLDS = 1e-11;

    /** The squared brackets of unit symmetries are of order 1 or are round-off; below this, a symmetry keeps every charge. */
    private static final double COMMUTING = 1e-6;

    private final LinearizedDynamics dynamics;
    private final List<Complex> factors;
    private final SymbolOperator poisson;
    private final SymbolOperator symplectic;

    private Hamiltonian(LinearizedDynamics dynamics, List<Complex> factors) {
        this.dynamics = dynamics;
        this.factors = factors;
        List<Symbol> symbols = new ArrayList<>();
        for (Symbol flow : dynamics.flow()) {
            Complex inverse = Complex.ONE.over(factors.get(symbols.size()));
            symbols.add(flow.times(inverse.re(), inverse.im()));
        }
        poisson = new SymbolOperator(dynamics.space(), symbols);
        symplectic = new SymbolOperator(dynamics.space(), SymbolOperator.map(symbols, Complex.ONE::over));
    }

    /** Returns the form, if probes show that the dynamics have it; an equation need not declare anything. */
    static Optional<Hamiltonian> of(LinearizedDynamics dynamics) {
        Space space = dynamics.space();
        Field u = dynamics.wave().field();
        Field a = Disturbance.of(u, 1);
        Field b = Disturbance.of(u, 2);
        dynamics.restrict(a);
        dynamics.restrict(b);
        // The solver knows the factors that orient and balance the fields' equations.
        Field oriented = space.newField();
        Field typed = space.newField();
        dynamics.problem().equation().linearize(u).apply(a, oriented);
        dynamics.linearization().apply(a, typed);
        Field turned = space.isComplex() ? Generators.timesI(typed.copy()) : space.newField();
        List<Complex> factors = new ArrayList<>();
        for (int field = 0; field < space.fields(); field++) {
            Complex factor = new Complex(Fields.dot(typed, oriented, field), Fields.dot(turned, oriented, field))
                    .times(-1 / Fields.dot(typed, typed, field));
            if (!(factor.abs() > 0 && Double.isFinite(factor.abs()))) {
                return Optional.empty();
            }
            factors.add(Math.abs(factor.im()) < HOLDS * factor.abs() ? new Complex(factor.re(), 0) : factor);
        }
        Hamiltonian form = new Hamiltonian(dynamics, factors);
        boolean holds = Fields.scale(typed, factors, typed).add(1, oriented).norm() < HOLDS * oriented.norm()
                && hasParity(form::energy, 1, a, b)
                && hasParity(form.poisson, -1, a, b);
        return holds ? Optional.of(form) : Optional.empty();
    }

    private static boolean hasParity(LinearOperator operator, int sign, Field a, Field b) {
        Phasor images = new Phasor(a, b).map(operator);
        return Math.abs(b.dot(images.re()) - sign * a.dot(images.im())) < HOLDS * images.norm();
    }

    /** Sets {@code out} to {@code H v}. */
    void energy(Field v, Field out) {
        dynamics.linearization().apply(v, out);
        Fields.scale(out, factors, out);
    }

    /** Returns {@code Ω}. */
    SymbolOperator symplectic() {
        return symplectic;
    }

    /** Returns the inverse of {@code Ω}. */
    SymbolOperator poisson() {
        return poisson;
    }

    /**
     * Returns the symplectic reduction: the disturbances that keep each symmetry's conserved quantity, modulo the
     * symmetries that keep them all. It removes whole Jordan blocks, and what remains is Hamiltonian.
     */
    SymmetryProjection reduction() {
        List<Field> symmetries = SymmetryProjection.movingSymmetries(dynamics);
        int n = symmetries.size();
        List<Field> tests = new ArrayList<>();
        for (Field direction : symmetries) {
            Field charge = symplectic.times(direction);
            tests.add(charge.scale(1 / charge.norm()));
        }
        double[][] brackets = new double[n][n];
        for (Field charge : tests) {
            double[] row = symmetries.stream().mapToDouble(charge::dot).toArray();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    brackets[i][j] += row[i] * row[j];
                }
            }
        }
        for (SmallMatrices.Eigenpair pair : SmallMatrices.eigenpairs(brackets)) {
            if (pair.value() < COMMUTING) {
                tests.add(dynamics.space().newField().combine(pair.vector(), symmetries.toArray(new Field[0])));
            }
        }
        return new SymmetryProjection(
                dynamics, tests.stream().map(poisson::times).toList(), tests);
    }
}
