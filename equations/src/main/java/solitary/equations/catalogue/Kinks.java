package solitary.equations.catalogue;

import java.util.List;
import solitary.spi.Problem;

/** Waves that join two different flat states. */
public final class Kinks {
    private Kinks() {}

    /** The model {@code kink}. */
    public static final class Kink extends FormulaModel {
        /** Makes the provider. */
        public Kink() {
            super("kink", "The kink of the phi-4 and Allen-Cahn equations");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("u_xx + a*u - u^3 = 0")
                    .dimensions(1)
                    .guess("sqrt(a)*tanh(sqrt(a)*x)")
                    .basis("interval")
                    .measure("tension", "integral(abs(u_x)^2)")
                    .dynamics("R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(parameter("a", 1, "the square of the two flat states"));
        }
    }

    /** The model {@code dark-soliton}. */
    public static final class DarkSoliton extends FormulaModel {
        /** Makes the provider. */
        public DarkSoliton() {
            super("dark-soliton", "A black or grey soliton of the defocusing nonlinear Schrödinger equation");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("u_xx/2 - i*c*u_x + (1 - abs(u)^2)*u = 0")
                    .dimensions(1)
                    .guess("sqrt(1 - c^2)*tanh(x) + i*c")
                    .basis("interval")
                    .measure("depth", "minimum(abs(u))")
                    .dynamics("i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(parameter("c", 0.5, "the speed, from 0 up to that of sound, 1"));
        }
    }
}
