package solitary.methods.krylov;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import solitary.operators.Fields;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Multiplier;
import solitary.spi.Run;
import solitary.spi.Space;
import solitary.spi.Symbol;

/**
 * The inverse of each field's constant-coefficient part, as a preconditioner for GMRES. Where odd and even derivatives compete,
 * as in a drifting pulse, no positive operator resembles that part, and GMRES would need hundreds of steps with one.
 */
final class LinearPartInverse implements LinearOperator {
    /** The symbol is kept from zero by this part of its size under the wave, where the other terms take over. */
    private static final double FLOOR = 0.05;

    private final List<Multiplier> real = new ArrayList<>();
    private final List<Multiplier> imaginary = new ArrayList<>();

    private LinearPartInverse(DiscreteEquation equation, Field u) {
        Space space = u.space();
        double[] terms = equation.largestTerms(u);
        for (int field = 0; field < space.fields(); field++) {
            Symbol inverse =
                    inverse(equation.linearPart(field), FLOOR * terms[field] / Math.sqrt(Fields.dot(u, u, field)));
            real.add(space.multiplier(inverse));
            imaginary.add(space.multiplier(inverse.times(0, -1)));
        }
    }

    /** Returns it at a run's iterate, for an equation with constant coefficients that is not self-adjoint. */
    static Optional<LinearOperator> of(Run run) {
        Field u = run.field();
        boolean suits = !run.isSelfAdjoint()
                && run.space().domain().isUniform()
                && run.equation().coefficients().filter(List::isEmpty).isPresent()
                && IntStream.range(0, run.space().fields()).allMatch(field -> Fields.dot(u, u, field) > 0);
        return suits ? Optional.of(new LinearPartInverse(run.equation(), u)) : Optional.empty();
    }

    /** The sign is that of a positive preconditioner for a negative dispersion. */
    private static Symbol inverse(Symbol symbol, double floor) {
        return (waveNumbers, re, im) -> {
            symbol.tabulate(waveNumbers, re, im);
            for (int i = 0; i < re.length; i++) {
                double size = Math.hypot(re[i], im[i]);
                double inverse = 1 / Math.max(size, floor);
                re[i] = size == 0 ? inverse : -re[i] / size * inverse;
                im[i] = size == 0 ? 0 : im[i] / size * inverse;
            }
        };
    }

    @Override
    public void apply(Field v, Field out) {
        int parts = Fields.parts(v.space());
        for (int c = 0; c < v.space().components(); c++) {
            real.get(c / parts).apply(v.coefficients(c), out.editCoefficients(c));
            if (parts == 2) {
                imaginary
                        .get(c / parts)
                        .accumulate(c % 2 == 0 ? -1 : 1, v.coefficients(c ^ 1), out.editCoefficients(c));
            }
        }
    }
}
