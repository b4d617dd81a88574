package solitary.methods.equation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import solitary.spi.DiscreteEquation;
import solitary.spi.Field;
import solitary.spi.Linearization;
import solitary.spi.PointFunction;
import solitary.spi.Symbol;

/** An equation of real fields, in which some fields' equations have been integrated by an {@link Antiderivative}. */
final class IntegratedEquation implements DiscreteEquation {
    private final DiscreteEquation raw;
    private final Map<Integer, Antiderivative> integrated;

    IntegratedEquation(DiscreteEquation raw, Map<Integer, Antiderivative> integrated) {
        this.raw = raw;
        this.integrated = integrated;
    }

    private void integrate(Field v, Field image) {
        integrated.forEach((field, anti) -> anti.integrate(v.coefficients(field), image.editCoefficients(field)));
    }

    @Override
    public void residual(Field u, Field out) {
        raw.residual(u, out);
        integrate(u, out);
        integrated.forEach((field, anti) -> anti.levelAtBackground(out.editCoefficients(field)));
    }

    @Override
    public double[] largestTerms(Field u) {
        return raw.largestTerms(u);
    }

    @Override
    public Linearization linearize(Field u) {
        Linearization inner = raw.linearize(u);
        return new Linearization() {
            @Override
            public void apply(Field v, Field out) {
                inner.apply(v, out);
                integrate(v, out);
            }

            @Override
            public void applyAdjoint(Field v, Field out) {
                Field source = v.copy();
                Field rest = v.space().newField();
                integrated.forEach((field, anti) -> anti.integrateAdjoint(
                        v.coefficients(field), source.editCoefficients(field), rest.editCoefficients(field)));
                inner.applyAdjoint(source, out);
                restrict(out.add(1, rest));
            }
        };
    }

    @Override
    public Symbol linearPart(int field) {
        Antiderivative anti = integrated.get(field);
        return anti == null ? raw.linearPart(field) : anti.integrated(raw.linearPart(field));
    }

    @Override
    public Optional<Symbol> linearCoupling(int row, int column) {
        Antiderivative anti = integrated.get(row);
        return raw.linearCoupling(row, column).map(symbol -> anti == null ? symbol : anti.integrated(symbol));
    }

    @Override
    public void setParameter(String name, double value) {
        raw.setParameter(name, value);
        integrated.forEach((field, anti) -> anti.update(raw.linearPart(field)));
    }

    /** Exact but for a constant as small as the wave is at the box's edge. */
    @Override
    public void parameterDerivative(String name, Field u, Field out) {
        raw.parameterDerivative(name, u, out);
        integrated.forEach((field, anti) -> anti.integrate(null, out.editCoefficients(field)));
    }

    @Override
    public void restrict(Field u) {
        raw.restrict(u);
        integrated.forEach((field, anti) -> anti.restrict(u.editCoefficients(field)));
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
