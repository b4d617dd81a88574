package solitary.methods.auto;

import java.util.List;
import java.util.Optional;
import solitary.methods.engine.Goal;
import solitary.methods.engine.Ledger;
import solitary.methods.engine.Outcome;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.Setup;
import solitary.methods.verdict.Shape;
import solitary.spi.Complex;
import solitary.spi.Constraint;
import solitary.spi.DiscreteEquation;
import solitary.spi.Equation;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.Parameters;
import solitary.spi.Problem;
import solitary.spi.Space;
import solitary.spi.Stop;
import solitary.spi.Symbol;

/**
 * Reaches a wave by way of its neighbours of fixed power. These solve {@code R(u) = λ u}, and minimising finds them even
 * where the wave's height is almost fixed and its width is not, as for a flat top; the secant method then moves the power
 * until {@code λ} is zero.
 */
final class PowerHomotopy {
    private static final String SHIFT = "homotopy_shift";
    private static final int MOST_ROUNDS = 16;
    private static final double LONGEST_STRIDE = Math.log(3);

    private PowerHomotopy() {}

    /** Returns a field near the wave, if the family of fixed power leads to one. */
    static Optional<Field> approach(Ledger ledger, PreparedEquation problem, Field guess, Symmetry symmetry) {
        ledger.note("approached the wave through its neighbours of fixed power");
        Field u = guess;
        double logPower = Math.log(guess.dot(guess));
        double lastLogPower = Double.NaN;
        double lastShift = Double.NaN;
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(logPower); round++) {
            Problem fixed = Problem.builder()
                    .equation(shifted(problem))
                    .parameter(SHIFT, 0)
                    .constraint(Constraint.power(Math.exp(logPower), SHIFT))
                    .dimensions(guess.space().grid().dimensions())
                    .build();
            Setup setup = new Setup(fixed, problem.setup().providers());
            PreparedEquation neighbour = new PreparedEquation(setup, problem.space(), setup.parameters());
            Goal goal = Goal.of(Stop.DEFAULT.atResidual(1e-7));
            Outcome outcome = Tactic.MINIMISE.run(ledger, neighbour, u.copy(), goal, symmetry, false);
            Shape shape = new Shape(outcome.field());
            if (!outcome.converged() || shape.tail() > Shape.SUSPECT) {
                break;
            }
            if (shape.isExtended()) {
                // Too little power to hold together, or, once a wave has been seen, too much for the box.
                if (!Double.isNaN(lastShift) || round > 4) {
                    return Double.isNaN(lastShift) ? Optional.empty() : Optional.of(outcome.field());
                }
                logPower += LONGEST_STRIDE;
                continue;
            }
            u = outcome.field();
            double shift = outcome.parameters().number(SHIFT);
            double stride = Double.isNaN(lastShift)
                    ? -Math.signum(shift) * 0.5
                    : -shift * (logPower - lastLogPower) / (shift - lastShift);
            if (Math.abs(stride) < 1e-3) {
                return Optional.of(u);
            }
            lastLogPower = logPower;
            lastShift = shift;
            logPower += Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, stride));
        }
        return Optional.empty();
    }

    private static Equation shifted(PreparedEquation problem) {
        return new Equation() {
            @Override
            public DiscreteEquation discretize(Space space, Parameters parameters) {
                return new Shifted((space == problem.space()
                                ? problem
                                : new PreparedEquation(problem.setup(), space, problem.parameters()))
                        .equation());
            }

            @Override
            public List<String> fields() {
                return problem.setup().equation().fields();
            }
        };
    }

    /** {@code R(u) - λ u} for a self-adjoint {@code R}. */
    private static final class Shifted implements DiscreteEquation {
        private final DiscreteEquation inner;
        private double shift;

        Shifted(DiscreteEquation inner) {
            this.inner = inner;
        }

        @Override
        public void residual(Field u, Field out) {
            inner.residual(u, out);
            out.add(-shift, u);
        }

        @Override
        public double[] largestTerms(Field u) {
            return inner.largestTerms(u);
        }

        @Override
        public Linearization linearize(Field u) {
            Linearization unshifted = inner.linearize(u);
            return new Linearization() {
                @Override
                public void apply(Field v, Field out) {
                    unshifted.apply(v, out);
                    out.add(-shift, v);
                }

                @Override
                public void applyAdjoint(Field v, Field out) {
                    apply(v, out);
                }
            };
        }

        @Override
        public Symbol linearPart(int field) {
            return inner.linearPart(field);
        }

        @Override
        public void setParameter(String name, double value) {
            shift = value;
        }

        @Override
        public void parameterDerivative(String name, Field u, Field out) {
            out.set(u).scale(-1);
        }

        @Override
        public Optional<List<Complex>> symmetrizer() {
            return inner.symmetrizer();
        }

        @Override
        public void restrict(Field u) {
            inner.restrict(u);
        }
    }
}
