package solitary.equations.formula;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.Space;

/** A linearisation at a random field, tested between two random vectors {@code p} and {@code q} of each field. */
final class AdjointProbe {
    /** Factors within round-off of a multiple of this are given exactly. */
    private static final double ROUND_UNIT = 0x1p-16;

    private final Space space;
    private final double tolerance;
    private final SplittableRandom random;
    private final int fields;
    private final Field p;
    private final Field q;

    /** The images of each field of {@code p}, of {@code q} and of {@code i q}. */
    private final Field[] ofP;

    private final Field[] ofQ;
    private final Field[] ofTurnedQ;

    AdjointProbe(Workspace workspace, List<Node> tangent, double amplitude, double tolerance) {
        // A phase can be fitted to any one probe, so the next must not be a multiple of it.
        this.random = new SplittableRandom(Double.doubleToLongBits(amplitude));
        this.space = workspace.space;
        this.tolerance = tolerance;
        this.fields = space.fields();
        this.p = noise(-1, 1);
        this.q = noise(-1, 1);
        this.ofP = new Field[fields];
        this.ofQ = new Field[fields];
        this.ofTurnedQ = new Field[fields];
        Evaluation evaluation = new Evaluation(workspace);
        evaluation.setField(noise(0.2 * amplitude, amplitude));
        for (int f = 0; f < fields; f++) {
            ofP[f] = image(evaluation, tangent, only(f, p, false));
            ofQ[f] = image(evaluation, tangent, only(f, q, false));
            ofTurnedQ[f] = space.isComplex() ? image(evaluation, tangent, only(f, q, true)) : space.newField();
        }
    }

    private Field noise(double least, double most) {
        Field noise = space.newField();
        double[] values = new double[space.size()];
        for (int c = 0; c < space.components(); c++) {
            Arrays.setAll(values, i -> random.nextDouble(least, most));
            noise.setValues(c, values);
        }
        return noise;
    }

    /** Returns one field of a vector, times {@code i} if it is turned, with the others zero. */
    private Field only(int field, Field vector, boolean turned) {
        Field part = space.newField();
        int parts = space.components() / fields;
        for (int c = parts * field; c < parts * (field + 1); c++) {
            double sign = turned && c % 2 == 0 ? -1 : 1;
            Loops.affine(sign, vector.coefficients(turned ? c ^ 1 : c), 0, part.editCoefficients(c), 0, space.size());
        }
        return part;
    }

    private Field image(Evaluation evaluation, List<Node> tangent, Field direction) {
        Field image = space.newField();
        evaluation.setDirection(direction);
        for (int c = 0; c < tangent.size(); c++) {
            evaluation.writeCoefficients(tangent.get(c), image.editCoefficients(c));
        }
        return image;
    }

    /** Returns {@code ∫ conj(test) image} over one field. */
    private Complex inner(int field, Field test, Field image) {
        return new Complex(
                only(field, test, false).dot(image),
                space.isComplex() ? only(field, test, true).dot(image) : 0);
    }

    /** Returns the largest that {@link #inner} could be. */
    private double bound(int field, Field test, Field image) {
        return only(field, test, false).norm() * only(field, image, false).norm();
    }

    boolean isFinite() {
        double sum = 0;
        for (int f = 0; f < fields; f++) {
            sum += ofP[f].norm() + ofQ[f].norm();
        }
        return Double.isFinite(sum);
    }

    /** Takes a phase from the first of each group of coupled fields, and the other factors from the couplings. */
    List<Complex> proposeFactors() {
        Complex[] factors = new Complex[fields];
        for (int first = 0; first < fields; first++) {
            if (factors[first] == null) {
                factors[first] = phase(first);
                propagate(first, factors);
            }
        }
        return List.of(factors);
    }

    /** Solves {@code Re(s (⟨p, Lq⟩ - ⟨q, Lp⟩)) = 0} for {@code s} of modulus 1. */
    private Complex phase(int f) {
        Complex skew = inner(f, p, ofQ[f]).minus(inner(f, q, ofP[f]));
        if (!space.isComplex() || skew.abs() <= tolerance * bound(f, p, ofQ[f])) {
            return Complex.ONE;
        }
        Complex phase = rounded(new Complex(skew.im(), skew.re()).times(1 / skew.abs()));
        return phase.re() > 0 || (phase.re() == 0 && phase.im() < 0) ? phase : rounded(phase.times(-1));
    }

    private void propagate(int f, Complex[] factors) {
        for (int g = 0; g < fields; g++) {
            Complex back = inner(g, q, ofP[f]);
            if (factors[g] == null && back.abs() > 0) {
                Complex forth = new Complex(
                        factors[f].times(inner(f, p, ofQ[g])).re(),
                        factors[f].times(inner(f, p, ofTurnedQ[g])).re());
                factors[g] = rounded(forth.times(back.conjugate()).times(1 / back.abs() / back.abs()));
                propagate(g, factors);
            }
        }
    }

    private Complex rounded(Complex factor) {
        double[] parts = {factor.re(), factor.im()};
        for (int i = 0; i < parts.length; i++) {
            double round = Math.rint(parts[i] / ROUND_UNIT) * ROUND_UNIT + 0.0;
            parts[i] = Math.abs(round - parts[i]) <= tolerance * factor.abs() ? round : parts[i];
        }
        return new Complex(parts[0], parts[1]);
    }

    boolean isSelfAdjointWith(List<Complex> factors) {
        for (int f = 0; f < fields; f++) {
            for (int g = 0; g < fields; g++) {
                Complex s = factors.get(f);
                Complex t = factors.get(g);
                double difference = s.times(inner(f, p, ofQ[g])).re()
                        - t.times(inner(g, q, ofP[f])).re();
                double size = s.abs() * bound(f, p, ofQ[g]) + t.abs() * bound(g, q, ofP[f]);
                if (!(s.abs() > 0 && Math.abs(difference) <= tolerance * size)) {
                    return false;
                }
            }
        }
        return true;
    }
}
