package solitary.operators;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Multiplier;
import solitary.spi.Parameters;
import solitary.spi.Space;
import solitary.spi.Symbol;

/** A {@link SemilinearEquation} on one space. */
final class DiscreteSemilinearEquation implements DiscreteEquation {
    private static final int QUADRATURE_POINTS = 16;

    private final SemilinearEquation equation;
    private final Space space;
    private final double[] scratch;
    private Parameters parameters;
    private Multiplier linear;
    private SemilinearEquation.Nonlinearity local;
    private double[] slope = {};

    DiscreteSemilinearEquation(SemilinearEquation equation, Space space, Parameters parameters) {
        this.equation = equation;
        this.space = space;
        this.scratch = new double[space.size()];
        this.parameters = parameters;
        this.linear = space.multiplier(Symbol.of(equation.symbol(parameters)));
        this.local = equation.nonlinearity(space, parameters);
    }

    @Override
    public void residual(Field u, Field out) {
        for (int c = 0; c < space.components(); c++) {
            evaluate(u, c, 1);
            assemble(u, c, out);
        }
    }

    /** Sets one component of {@code out} to the scratch values minus {@code M v}. */
    private void assemble(Field v, int c, Field out) {
        double[] result = out.editCoefficients(c);
        space.forward(scratch, result);
        linear.accumulate(-1, v.coefficients(c), result);
        linear.clearSingularModes(result);
    }

    /** Writes one component of {@code F(x, factor u)} to the scratch array. */
    private void evaluate(Field u, int c, double factor) {
        double[] own = u.values(c);
        double[] other = space.isComplex() ? u.values(1 - c) : null;
        SemilinearEquation.Nonlinearity f = local;
        space.forEachRange((from, to, worker) -> {
            if (other == null) {
                for (int i = from; i < to; i++) {
                    scratch[i] = f.value(i, factor * own[i]);
                }
            } else {
                for (int i = from; i < to; i++) {
                    scratch[i] = factor * own[i] * gain(i, factor * modulus(own[i], other[i]));
                }
            }
        });
    }

    private static double modulus(double re, double im) {
        return Math.sqrt(re * re + im * im);
    }

    /** Returns {@code F/|u|}, with its limit at zero. */
    private double gain(int point, double modulus) {
        return modulus == 0 ? local.derivative(point, 0) : local.value(point, modulus) / modulus;
    }

    @Override
    public double[] largestTerms(Field u) {
        double linearSquare = 0;
        double localSquare = 0;
        for (int c = 0; c < space.components(); c++) {
            linear.apply(u.coefficients(c), scratch);
            linearSquare += Spectra.dot(space, scratch, scratch);
            evaluate(u, c, 1);
            localSquare += space.integral(scratch, scratch);
        }
        return new double[] {Math.sqrt(Math.max(linearSquare, localSquare))};
    }

    @Override
    public Linearization linearize(Field u) {
        return new Derivative(u);
    }

    private final class Derivative implements Linearization {
        private final Field u;
        private boolean tabulated;

        Derivative(Field u) {
            this.u = u;
        }

        /** Returns {@code ∂F/∂u} at each point, or for a complex field the derivative along its modulus. */
        private double[] slope() {
            if (!tabulated) {
                double[] table = slope.length == 0 ? new double[space.size()] : slope;
                double[] re = u.values(0);
                double[] im = space.isComplex() ? u.values(1) : null;
                SemilinearEquation.Nonlinearity f = local;
                space.forEachRange((from, to, worker) -> {
                    for (int i = from; i < to; i++) {
                        table[i] = f.derivative(i, im == null ? re[i] : modulus(re[i], im[i]));
                    }
                });
                slope = table;
                tabulated = true;
            }
            return slope;
        }

        @Override
        public void apply(Field v, Field out) {
            double[] radial = slope();
            for (int c = 0; c < space.components(); c++) {
                double[] own = v.values(c);
                if (space.isComplex()) {
                    evaluateComplex(radial, u.values(c), u.values(1 - c), own, v.values(1 - c));
                } else {
                    space.forEachRange((from, to, worker) -> Kernels.multiply(radial, own, scratch, from, to));
                }
                assemble(v, c, out);
            }
        }

        private void evaluateComplex(double[] radial, double[] a, double[] b, double[] da, double[] db) {
            space.forEachRange((from, to, worker) -> {
                for (int i = from; i < to; i++) {
                    double modulus = modulus(a[i], b[i]);
                    double gain = gain(i, modulus);
                    double along = modulus == 0 ? 0 : a[i] / modulus * (a[i] * da[i] + b[i] * db[i]) / modulus;
                    scratch[i] = gain * da[i] + (radial[i] - gain) * along;
                }
            });
        }

        @Override
        public void applyAdjoint(Field v, Field out) {
            apply(v, out);
        }

        @Override
        public double[][] project(Field... basis) {
            if (space.isComplex()) {
                return Linearization.super.project(basis);
            }
            double[][] matrix = new double[basis.length][basis.length];
            for (int i = 0; i < basis.length; i++) {
                for (int j = 0; j <= i; j++) {
                    matrix[i][j] = space.integral(basis[i].values(0), slope(), basis[j].values(0))
                            - linear.form(basis[i].coefficients(0), basis[j].coefficients(0));
                    matrix[j][i] = matrix[i][j];
                }
            }
            return matrix;
        }
    }

    @Override
    public Symbol linearPart(int field) {
        return Symbol.of(equation.symbol(parameters)).times(-1, 0);
    }

    @Override
    public void setParameter(String name, double value) {
        parameters = parameters.with(name, value);
        linear = space.multiplier(Symbol.of(equation.symbol(parameters)));
        local = equation.nonlinearity(space, parameters);
    }

    /** Takes a central difference, since a subclass gives no such derivative. It is exact for a coefficient. */
    @Override
    public void parameterDerivative(String name, Field u, Field out) {
        double value = parameters.number(name);
        double h = 1e-5 * (value == 0 ? 1 : Math.abs(value));
        Field below = space.newField();
        equation.discretize(space, parameters.with(name, value + h)).residual(u, out);
        equation.discretize(space, parameters.with(name, value - h)).residual(u, below);
        out.set(0.5 / h, out, -0.5 / h, below);
    }

    @Override
    public Optional<List<Complex>> symmetrizer() {
        return Optional.of(List.of(Complex.ONE));
    }

    /** Integrates {@code ⟨u, R(t u)⟩} over {@code t} from 0 to 1, in {@code √t}, where fractional powers are smooth. */
    @Override
    public OptionalDouble action(Field u) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(QUADRATURE_POINTS, 0, 1);
        double action = 0;
        for (int c = 0; c < space.components(); c++) {
            action -= 0.5 * linear.form(u.coefficients(c), u.coefficients(c));
            for (int q = 0; q < QUADRATURE_POINTS; q++) {
                double root = rule.getPoint(q);
                evaluate(u, c, root * root);
                action += 2 * root * rule.getWeight(q) * space.integral(u.values(c), scratch);
            }
        }
        return OptionalDouble.of(action);
    }

    @Override
    public void restrict(Field u) {
        for (int c = 0; c < space.components() && linear.isSingular(); c++) {
            linear.clearSingularModes(u.editCoefficients(c));
        }
    }
}
