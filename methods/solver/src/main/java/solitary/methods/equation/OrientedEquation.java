package solitary.methods.equation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.PointFunction;
import solitary.spi.Symbol;

/** An equation with each field's residual multiplied by a constant. */
final class OrientedEquation implements DiscreteEquation {
    private final DiscreteEquation raw;
    private final List<Complex> factors;
    private final boolean selfAdjoint;
    /** The one real factor of all the fields, or NaN if there is none. */
    private final double common;

    private @Nullable Field scratch;

    OrientedEquation(DiscreteEquation raw, List<Complex> factors, boolean selfAdjoint) {
        this.raw = raw;
        this.factors = factors;
        this.selfAdjoint = selfAdjoint;
        Complex first = factors.get(0);
        boolean same = first.im() == 0 && Collections.frequency(factors, first) == factors.size();
        this.common = same ? first.re() : Double.NaN;
    }

    private void orient(Field residual) {
        if (common != 1) {
            Fields.scale(residual, factors, residual);
        }
    }

    @Override
    public void residual(Field u, Field out) {
        raw.residual(u, out);
        orient(out);
    }

    @Override
    public double[] largestTerms(Field u) {
        double[] terms = raw.largestTerms(u).clone();
        Arrays.setAll(terms, field -> terms[field] * factors.get(field).abs());
        return terms;
    }

    @Override
    public Linearization linearize(Field u) {
        Linearization inner = raw.linearize(u);
        return common == 1 ? inner : new Derivative(inner);
    }

    private final class Derivative implements Linearization {
        private final Linearization inner;

        Derivative(Linearization inner) {
            this.inner = inner;
        }

        @Override
        public void apply(Field v, Field out) {
            inner.apply(v, out);
            orient(out);
        }

        @Override
        public void applyAdjoint(Field v, Field out) {
            scratch = scratch == null ? v.space().newField() : scratch;
            inner.applyAdjoint(
                    Fields.scale(v, factors.stream().map(Complex::conjugate).toList(), scratch), out);
        }

        @Override
        public double[][] project(Field... basis) {
            if (Double.isNaN(common)) {
                return Linearization.super.project(basis);
            }
            double[][] matrix = inner.project(basis);
            for (double[] row : matrix) {
                Arrays.setAll(row, j -> common * row[j]);
            }
            return matrix;
        }
    }

    @Override
    public Symbol linearPart(int field) {
        return raw.linearPart(field)
                .times(factors.get(field).re(), factors.get(field).im());
    }

    @Override
    public void setParameter(String name, double value) {
        raw.setParameter(name, value);
    }

    @Override
    public void parameterDerivative(String name, Field u, Field out) {
        raw.parameterDerivative(name, u, out);
        orient(out);
    }

    @Override
    public Optional<List<Complex>> symmetrizer() {
        return selfAdjoint ? Optional.of(Collections.nCopies(factors.size(), Complex.ONE)) : Optional.empty();
    }

    @Override
    public OptionalDouble action(Field u) {
        OptionalDouble action = selfAdjoint ? raw.action(u) : OptionalDouble.empty();
        if (action.isEmpty()) {
            return action;
        }
        Complex first = raw.symmetrizer().orElseThrow().get(0);
        double ratio = factors.get(0).times(first.conjugate()).re() / (first.abs() * first.abs());
        return OptionalDouble.of(ratio * action.getAsDouble());
    }

    @Override
    public void restrict(Field u) {
        raw.restrict(u);
    }

    @Override
    public Optional<List<PointFunction>> coefficients() {
        return raw.coefficients();
    }

    @Override
    public Optional<String> singularity(Field u) {
        return raw.singularity(u);
    }
}
