package solitary.equations.catalogue;

import java.util.List;
import solitary.spi.Problem;
import solitary.spi.Value;

/** Travelling waves of KdV type, in the frame that moves with them. */
public final class WaterWaves {
    private WaterWaves() {}

    /** The model {@code kdv}. */
    public static final class Kdv extends FormulaModel {
        /** Makes the provider. */
        public Kdv() {
            super("kdv", "Generalized Korteweg-de Vries equation");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder().equation("u_xx + u^p = c*u").dimensions(1).dynamics("-R_x");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(parameter("p", 2, "the power: 2 is KdV, 3 modified KdV"), parameter("c", 1, "the speed"));
        }
    }

    /** The model {@code kawahara}. */
    public static final class Kawahara extends FormulaModel {
        /** Makes the provider. */
        public Kawahara() {
            super("kawahara", "KdV with fifth-order dispersion");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("u_xx - beta*u_xxxx + u^2/2 = c*u")
                    .dimensions(1)
                    .dynamics("-R_x");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("beta", 1, "the strength of the fifth-order dispersion"),
                    parameter("c", "36/169", "the speed; the tails oscillate above 1/(4 beta)"));
        }
    }

    /** The model {@code benjamin-ono}. */
    public static final class BenjaminOno extends FormulaModel {
        /** Makes the provider. */
        public BenjaminOno() {
            super("benjamin-ono", "Internal waves in deep water, with algebraic tails");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("u^2 - fourier(k, u) = c*u")
                    .dimensions(1)
                    .guess("2*c*exp(-(c*x)^2)")
                    .length(List.of(new Value.Formula("200/c")))
                    .points(2048)
                    .dynamics("-R_x");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(parameter("c", 1, "the speed"));
        }
    }

    /** The model {@code whitham}. */
    public static final class Whitham extends FormulaModel {
        /** Makes the provider. */
        public Whitham() {
            super("whitham", "Shallow-water waves with the full linear dispersion");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("fourier(sqrt(tanh(k)/k), u) + 3*u^2/4 = c*u")
                    .dimensions(1)
                    .guess("2*(c - 1)*sech(sqrt(1.5*(c - 1))*x)^2")
                    .dynamics("-R_x");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(parameter("c", 1.1, "the speed, from 1 to about 1.2"));
        }
    }

    /** The model {@code kp-i}. */
    public static final class KpI extends FormulaModel {
        /** Makes the provider. */
        public KpI() {
            super("kp-i", "The lump of the Kadomtsev-Petviashvili I equation");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("u_xx - fourier(ky^2/kx^2, u) + u^2/2 = c*u")
                    .dimensions(2)
                    .guess("8*c*exp(-(c*x^2 + c^2*y^2)/2)")
                    .length(List.of(new Value.Formula("100/sqrt(c)"), new Value.Formula("100/c")))
                    .points(512)
                    .dynamics("-R_x");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(parameter("c", 1, "the speed"));
        }
    }
}
