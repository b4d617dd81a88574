package solitary.equations.catalogue;

import java.util.List;
import solitary.spi.Problem;

/** Pulses of media with gain and loss, which select their own frequency or speed. */
public final class Pulses {
    private Pulses() {}

    /** The model {@code ginzburg-landau}. */
    public static final class GinzburgLandau extends FormulaModel {
        /** Makes the provider. */
        public GinzburgLandau() {
            super("ginzburg-landau", "A pulse of the cubic-quintic complex Ginzburg-Landau equation");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation(
                            "(beta + i/2)*laplacian(u) - delta*u + (eps + i)*abs(u)^2*u - (m + i*nu)*abs(u)^4*u = i*w*u")
                    .dimensions(1)
                    .guess("1.3*sech(r)")
                    .unknowns("w")
                    .dynamics("R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("beta", 0.5, "the spectral filtering"),
                    parameter("delta", 0.5, "the linear loss"),
                    parameter("eps", 2, "the cubic gain"),
                    parameter("m", 1, "the quintic loss"),
                    parameter("nu", 0.1, "the saturation of the Kerr effect"),
                    parameter("w", 0.9, "the frequency, which the pulse selects"));
        }
    }

    /** The model {@code fitzhugh-nagumo}. */
    public static final class FitzHughNagumo extends FormulaModel {
        /** Makes the provider. */
        public FitzHughNagumo() {
            super("fitzhugh-nagumo", "The fast pulse of an excitable medium, in the frame that moves with it");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .fields("u", "w")
                    .equation("u_xx - c*u_x + u*(u - a)*(1 - u) - w = 0", "-c*w_x + eps*(u - gamma*w) = 0")
                    .dimensions(1)
                    .guess("(tanh(x/3) - tanh((x - 25)/3))/2", "0.12*exp(-((x - 30)/20)^2)")
                    .unknowns("c")
                    .dynamics("R", "R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("a", 0.1, "the threshold of excitation"),
                    parameter("eps", 0.004, "the rate of recovery"),
                    parameter("gamma", 1, "the decay of the recovery field"),
                    parameter("c", 0.45, "the speed towards negative x, which the pulse selects"));
        }
    }
}
