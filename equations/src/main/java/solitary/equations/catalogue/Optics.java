package solitary.equations.catalogue;

import java.util.List;
import solitary.spi.Problem;
import solitary.spi.Value;

/** Beams and pulses of light: equations of Schrödinger type. */
public final class Optics {
    private Optics() {}

    /** The model {@code nls}. */
    public static final class Nls extends FormulaModel {
        /** Makes the provider. */
        public Nls() {
            super("nls", "Nonlinear Schrödinger equation of any power");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("laplacian(u) + abs(u)^(2*sigma)*u = mu*u")
                    .dimensions(1)
                    .dynamics("i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("sigma", 1, "half the power of the nonlinearity: 1 is cubic"),
                    parameter("mu", 1, "the propagation constant"));
        }
    }

    /** The model {@code cubic-quintic}. */
    public static final class CubicQuintic extends FormulaModel {
        /** Makes the provider. */
        public CubicQuintic() {
            super("cubic-quintic", "Focusing cubic and defocusing quintic nonlinearity");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("laplacian(u) + abs(u)^2*u - q*abs(u)^4*u = mu*u")
                    .dimensions(1)
                    .dynamics("i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("q", 1, "the strength of the quintic term"),
                    parameter("mu", 0.15, "the propagation constant, below 3/(16 q)"));
        }
    }

    /** The model {@code saturable}. */
    public static final class Saturable extends FormulaModel {
        /** Makes the provider. */
        public Saturable() {
            super("saturable", "Kerr nonlinearity that saturates at high intensity");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("laplacian(u) + abs(u)^2*u/(1 + s*abs(u)^2) = mu*u")
                    .dimensions(1)
                    .dynamics("i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("s", 1, "the inverse of the saturation intensity"),
                    parameter("mu", 0.5, "the propagation constant, below 1/s"));
        }
    }

    /** The model {@code photonic-lattice}. */
    public static final class PhotonicLattice extends FormulaModel {
        /** Makes the provider. */
        public PhotonicLattice() {
            super("photonic-lattice", "A beam in a square lattice");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("laplacian(u) + V*u + abs(u)^2*u = mu*u")
                    .dimensions(2)
                    .guess("1.5*exp(-r^2)")
                    .length(List.of(new Value.Formula("10*pi")))
                    .points(128)
                    .dynamics("i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("V0", 4, "the depth of the lattice"),
                    parameter("V", "V0*(cos(x)^2 + cos(y)^2)", "the lattice"),
                    parameter("mu", 4.95, "the propagation constant, above the first band"));
        }
    }

    /** The model {@code double-well}. */
    public static final class DoubleWell extends FormulaModel {
        /** Makes the provider. */
        public DoubleWell() {
            super("double-well", "The odd state of a double well with a defocusing nonlinearity");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("laplacian(u) + V*u - abs(u)^2*u = mu*u")
                    .dimensions(1)
                    .guess("sech(x - a) - sech(x + a)")
                    .dynamics("i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("V0", 6, "the depth of each well"),
                    parameter("a", 1, "half the distance between the wells"),
                    parameter("V", "V0*(sech(x - a)^2 + sech(x + a)^2)", "the wells"),
                    parameter("mu", 1.43, "the propagation constant"));
        }
    }

    /** The model {@code nonlocal}. */
    public static final class Nonlocal extends FormulaModel {
        /** Makes the provider. */
        public Nonlocal() {
            super("nonlocal", "A beam in a medium with a diffusive response, such as a nematic");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("laplacian(u) + u*fourier(1/(1 + d*k^2), abs(u)^2) = mu*u")
                    .dimensions(2)
                    .dynamics("i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("d", 2, "the square of the range of the response"),
                    parameter("mu", 1, "the propagation constant"));
        }
    }

    /** The model {@code coupled-nls}. */
    public static final class CoupledNls extends FormulaModel {
        /** Makes the provider. */
        public CoupledNls() {
            super("coupled-nls", "Two beams coupled by cross-phase modulation");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation(
                            "laplacian(u) + (abs(u)^2 + beta*abs(v)^2)*u = mu1*u",
                            "laplacian(v) + (beta*abs(u)^2 + abs(v)^2)*v = mu2*v")
                    .fields("u", "v")
                    .dimensions(1)
                    .guess("sqrt(mu1)*sech(sqrt(mu1)*r)", "sqrt(mu2)*sech(sqrt(mu2)*r)")
                    .dynamics("i*R", "i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("beta", 2, "the strength of the coupling"),
                    parameter("mu1", 1, "the propagation constant of u"),
                    parameter("mu2", 1, "the propagation constant of v"));
        }
    }

    /** The model {@code second-harmonic}. */
    public static final class SecondHarmonic extends FormulaModel {
        /** Makes the provider. */
        public SecondHarmonic() {
            super("second-harmonic", "A beam and its second harmonic in a quadratic medium");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("laplacian(u) + conj(u)*v = u", "laplacian(v) + u^2/2 = alpha*v")
                    .fields("u", "v")
                    .dimensions(1)
                    .guess("2*sqrt(alpha)*exp(-r^2/4)", "exp(-r^2/4)")
                    .dynamics("i*R", "i*R/2");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(parameter("alpha", 1, "the phase mismatch"));
        }
    }

    /** The model {@code lugiato-lefever}. */
    public static final class LugiatoLefever extends FormulaModel {
        /** Makes the provider. */
        public LugiatoLefever() {
            super("lugiato-lefever", "A soliton of a driven, damped Kerr cavity, on its background");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("i*laplacian(u) + i*abs(u)^2*u - (1 + i*zeta)*u + f = 0")
                    .dimensions(1)
                    .guess("f/(1 + i*zeta) + sqrt(2*zeta)*sech(sqrt(zeta)*r)"
                            + "*exp(i*atan(sqrt(max(0, (pi*f)^2/(8*zeta) - 1))))")
                    .length(20)
                    .points(512)
                    .dynamics("R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("zeta", 8, "the detuning, below about (pi f)^2/8"),
                    parameter("f", 4, "the amplitude of the pump"));
        }
    }

    /** The model {@code discrete-nls}. */
    public static final class DiscreteNls extends FormulaModel {
        /** Makes the provider. */
        public DiscreteNls() {
            super("discrete-nls", "A beam in an array of coupled waveguides");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("C*laplacian(u) + abs(u)^2*u = mu*u")
                    .dimensions(1)
                    .basis("lattice")
                    .dynamics("i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("C", 1, "the coupling of neighbours"), parameter("mu", 1, "the propagation constant"));
        }
    }
}
