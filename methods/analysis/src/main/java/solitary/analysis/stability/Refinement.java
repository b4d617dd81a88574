package solitary.analysis.stability;

import java.util.function.UnaryOperator;
import solitary.analysis.linear.DenseSpectrum;
import solitary.analysis.linear.Phasor;
import solitary.analysis.linear.SymbolOperator;
import solitary.analysis.wave.Motion;
import solitary.analysis.wave.Watch;
import solitary.methods.krylov.Gmres;
import solitary.operators.Fields;
import solitary.spi.Complex;
import solitary.spi.Field;
import solitary.spi.LinearOperator;
import solitary.spi.Space;

/** Improves eigenpairs of deflated dynamics by Jacobi-Davidson corrections (Sleijpen and van der Vorst, 1996). */
final class Refinement {
    private static final double ACCURATE = 1e-9;
    private static final int MOST_CORRECTIONS = 12;
    private static final int MOST_LINEAR_STEPS = 250;

    /** The preconditioner keeps this part of the dynamics' rate from the imaginary axis, where its poles may lie. */
    private static final double CLEARANCE = 0.02;

    private final Motion motion;
    private final Deflation deflation;
    private final LinearOperator operator;
    private final Watch watch;
    private final double tolerance;

    /** GMRES works on fields, so a phasor is packed into one field of a space with twice as many. */
    private final Space doubled;

    Refinement(Motion motion, LinearOperator dynamics, Deflation deflation, Watch watch) {
        this.motion = motion;
        this.deflation = deflation;
        this.operator = deflation.after(dynamics);
        this.watch = watch;
        Space space = motion.space();
        doubled = motion.wave().spaces().space(space.grid(), 2 * space.fields(), space.isComplex());
        double stiffness = Phasor.of(Fields.noise(space, 0)).map(motion).norm() / motion.rate();
        tolerance = Math.max(ACCURATE, 100 * Math.ulp(stiffness));
    }

    /** Returns the residual that counts as converged, which round-off raises on stiff grids. */
    double tolerance() {
        return tolerance;
    }

    /** Returns a pair with its residual; the mode is scaled in place. */
    Eigenpair measure(Complex value, Phasor mode) {
        double residual = residual(value, mode.normalize()).norm();
        return new Eigenpair(value, mode, residual / Math.max(motion.rate(), value.abs()));
    }

    /** Returns a mode, projected in place, with its Rayleigh quotient. */
    Eigenpair measure(Phasor mode) {
        deflation.project(mode.re());
        deflation.project(mode.im());
        return measure(mode.normalize().dot(mode.map(operator)), mode);
    }

    private Phasor residual(Complex value, Phasor mode) {
        return mode.map(operator).add(value.times(-1), mode);
    }

    /** Corrects a pair until it converges, and returns the best that it met. */
    Eigenpair converge(Eigenpair start) {
        Eigenpair pair = start;
        Eigenpair best = start;
        for (int step = 0; step < MOST_CORRECTIONS && best.residual() > tolerance; step++) {
            double reduction = Math.min(0.01, Math.max(pair.residual(), 0.1 * tolerance / pair.residual()));
            pair = measure(correction(pair, reduction, MOST_LINEAR_STEPS).add(Complex.ONE, pair.mode()));
            best = pair.residual() < best.residual() ? pair : best;
            watch.report(step, pair.residual(), motion.wave().spaces().transforms(doubled.grid()));
        }
        return best;
    }

    /** Solves {@code (A - λ) t = -r} across the mode, roughly, with the resolvent of {@code A₀} as preconditioner. */
    Phasor correction(Eigenpair pair, double reduction, int steps) {
        Complex value = pair.value();
        Phasor mode = pair.mode();
        Space packed = value.im() == 0 && mode.im().norm() == 0 ? motion.space() : doubled;
        UnaryOperator<Phasor> across = v -> v.add(mode.dot(v).times(-1), mode);
        UnaryOperator<Phasor> resolvent = resolvent(value);
        Field right = packed.newField();
        Field solution = packed.newField();
        pack(across.apply(residual(value, mode)), right);
        new Gmres(packed)
                .solve(
                        (v, out) -> pack(across.apply(residual(value, unpack(v))), out),
                        (v, out) -> pack(across.apply(resolvent.apply(unpack(v))), out),
                        right.scale(-1),
                        solution,
                        watch.target(reduction, steps));
        watch.check();
        return unpack(solution);
    }

    /** Returns {@code (A₀ - α - jβ)⁻¹ = (A₀ - α + jβ) / ((A₀ - α)² + β²)}, projected. */
    private UnaryOperator<Phasor> resolvent(Complex value) {
        Complex alpha =
                new Complex(Math.copySign(Math.max(Math.abs(value.re()), CLEARANCE * motion.rate()), value.re()), 0);
        double beta = value.im();
        UnaryOperator<Complex> divisor =
                a -> a.minus(alpha).times(a.minus(alpha)).minus(new Complex(-beta * beta, 0));
        SymbolOperator real = SymbolOperator.of(
                motion.space(), motion.constantPart(), a -> DenseSpectrum.quotient(a.minus(alpha), divisor.apply(a)));
        SymbolOperator imaginary = SymbolOperator.of(
                motion.space(), motion.constantPart(), a -> DenseSpectrum.quotient(Complex.ONE, divisor.apply(a)));
        return v -> {
            Phasor image = v.map(real);
            if (beta != 0) {
                image.add(new Complex(0, beta), v.map(imaginary));
            }
            return new Phasor(deflation.project(image.re()), deflation.project(image.im()));
        };
    }

    private void pack(Phasor v, Field out) {
        int components = motion.space().components();
        for (int c = 0; c < out.space().components(); c++) {
            double[] source = (c < components ? v.re() : v.im()).coefficients(c % components);
            System.arraycopy(source, 0, out.editCoefficients(c), 0, source.length);
        }
    }

    private Phasor unpack(Field packed) {
        Phasor v = Phasor.of(motion.space().newField());
        int components = motion.space().components();
        for (int c = 0; c < packed.space().components(); c++) {
            double[] target = (c < components ? v.re() : v.im()).editCoefficients(c % components);
            System.arraycopy(packed.coefficients(c), 0, target, 0, target.length);
        }
        return v;
    }
}
