package solitary.methods.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.Constraint;
import solitary.spi.DiscreteEquation;
import solitary.spi.Equation;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Parameters;
import solitary.spi.PointFunction;
import solitary.spi.Search;
import solitary.spi.Space;
import solitary.spi.Symbol;

/**
 * {@code R(u) - λ b u}: a problem's equation with its linear spectrum moved by a new parameter {@code λ}, and a constant
 * {@code b} for each field. It keeps the equation's symmetries, and is the equation itself at {@code λ = 0}.
 */
final class ShiftedEquation implements Equation {
    /** The name of {@code λ}. */
    static final String SHIFT = "homotopy_shift";

    private final Search search;
    private final List<Complex> factors;

    private ShiftedEquation(Search search, List<Complex> factors) {
        this.search = search;
        this.factors = factors;
    }

    /** Returns the search for the shifted problem, with {@code λ} at a value, and under a constraint or none. */
    static Search of(Search search, List<Complex> factors, double shift, @Nullable Constraint constraint) {
        return search.related(new ShiftedEquation(search, factors), Map.of(SHIFT, shift), constraint);
    }

    @Override
    public DiscreteEquation discretize(Space space, Parameters parameters) {
        return new Discrete(search.discretize(space, parameters).unscaled(), space, parameters.number(SHIFT));
    }

    @Override
    public List<String> fields() {
        return search.equation().fields();
    }

    private final class Discrete implements DiscreteEquation {
        private final DiscreteEquation inner;
        private final Field scratch;
        private double shift;

        Discrete(DiscreteEquation inner, Space space, double shift) {
            this.inner = inner;
            this.scratch = space.newField();
            this.shift = shift;
        }

        @Override
        public void residual(Field u, Field out) {
            inner.residual(u, out);
            out.add(-shift, Fields.scale(u, factors, scratch));
        }

        /** An equation that was integrated has its terms in other units, and no symmetrizer. The new term then stands in. */
        @Override
        public double[] largestTerms(Field u) {
            if (symmetrizer().isPresent()) {
                return inner.largestTerms(u);
            }
            return IntStream.range(0, factors.size())
                    .mapToDouble(field -> factors.get(field).abs() * Math.sqrt(Fields.dot(u, u, field)))
                    .toArray();
        }

        @Override
        public Linearization linearize(Field u) {
            Linearization unshifted = inner.linearize(u);
            List<Complex> conjugates = factors.stream().map(Complex::conjugate).toList();
            return new Linearization() {
                @Override
                public void apply(Field v, Field out) {
                    unshifted.apply(v, out);
                    out.add(-shift, Fields.scale(v, factors, scratch));
                }

                @Override
                public void applyAdjoint(Field v, Field out) {
                    unshifted.applyAdjoint(v, out);
                    out.add(-shift, Fields.scale(v, conjugates, scratch));
                }

                @Override
                public double[][] project(Field... basis) {
                    double[][] matrix = unshifted.project(basis);
                    for (int j = 0; j < basis.length; j++) {
                        Fields.scale(basis[j], factors, scratch);
                        for (int i = 0; i < basis.length; i++) {
                            matrix[i][j] -= shift * basis[i].dot(scratch);
                        }
                    }
                    return matrix;
                }
            };
        }

        @Override
        public Symbol linearPart(int field) {
            Symbol unshifted = inner.linearPart(field);
            Complex constant = factors.get(field).times(shift);
            return (waveNumbers, real, imaginary) -> {
                unshifted.tabulate(waveNumbers, real, imaginary);
                Arrays.setAll(real, i -> real[i] - constant.re());
                Arrays.setAll(imaginary, i -> imaginary[i] - constant.im());
            };
        }

        @Override
        public void setParameter(String name, double value) {
            shift = value;
        }

        @Override
        public void parameterDerivative(String name, Field u, Field out) {
            Fields.scale(u, factors, out).scale(-1);
        }

        @Override
        public Optional<List<Complex>> symmetrizer() {
            return inner.symmetrizer();
        }

        @Override
        public void restrict(Field u) {
            inner.restrict(u);
        }

        @Override
        public Optional<List<PointFunction>> coefficients() {
            return inner.coefficients();
        }

        @Override
        public Optional<String> singularity(Field u) {
            return inner.singularity(u);
        }
    }
}
