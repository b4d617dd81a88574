package solitary.equations.catalogue;

import java.util.List;
import solitary.spi.Constraint;
import solitary.spi.Problem;

/** Bose-Einstein condensates of a fixed power. Those in a trap are in oscillator units. */
public final class Condensates {
    private Condensates() {}

    /** The model {@code gross-pitaevskii}. */
    public static final class GrossPitaevskii extends FormulaModel {
        /** Makes the provider. */
        public GrossPitaevskii() {
            super("gross-pitaevskii", "The ground state of a condensate in a harmonic trap");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("-laplacian(u)/2 + V*u + g*abs(u)^2*u = mu*u")
                    .dimensions(1)
                    .guess("exp(-r^2/2)")
                    .constraint(Constraint.power(1, "mu"))
                    .dynamics("-i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("g", 400, "the strength of the contact interaction"),
                    parameter("V", "r^2/2", "the trap"),
                    parameter("mu", 1, "the chemical potential, found from the power"));
        }
    }

    /** The model {@code rotating-gross-pitaevskii}. */
    public static final class RotatingGrossPitaevskii extends FormulaModel {
        /** Makes the provider. */
        public RotatingGrossPitaevskii() {
            super("rotating-gross-pitaevskii", "One vortex in a rotating condensate");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("-laplacian(u)/2 + V*u + g*abs(u)^2*u + i*omega*(x*u_y - y*u_x) = mu*u")
                    .dimensions(2)
                    .guess("(x + i*y)*exp(-r^2/2)")
                    .constraint(Constraint.power(1, "mu"))
                    .dynamics("-i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("g", 100, "the strength of the contact interaction"),
                    parameter("omega", 0.5, "the rate of rotation about z, below 1"),
                    parameter("V", "r^2/2", "the trap"),
                    parameter("mu", 1, "the chemical potential, found from the power"));
        }
    }

    /** The model {@code dipolar-gross-pitaevskii}. */
    public static final class DipolarGrossPitaevskii extends FormulaModel {
        /** Makes the provider. */
        public DipolarGrossPitaevskii() {
            super("dipolar-gross-pitaevskii", "A condensate of dipoles that point along z");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("-laplacian(u)/2 + V*u + g*abs(u)^2*u + gd*u*fourier(3*kz^2/k^2 - 1, abs(u)^2) = mu*u")
                    .dimensions(3)
                    .guess("exp(-r^2/2)")
                    .length(16)
                    .points(64)
                    .constraint(Constraint.power(1, "mu"))
                    .dynamics("-i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("g", 100, "the strength of the contact interaction"),
                    parameter("gd", 50, "the strength of the dipolar interaction"),
                    parameter("V", "r^2/2", "the trap"),
                    parameter("mu", 1, "the chemical potential, found from the power"));
        }
    }

    /** The model {@code quantum-droplet}. */
    public static final class QuantumDroplet extends FormulaModel {
        /** Makes the provider. */
        public QuantumDroplet() {
            super("quantum-droplet", "A droplet that quantum fluctuations hold against collapse");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("-laplacian(u)/2 - 3*abs(u)^2*u + 2.5*abs(u)^3*u = mu*u")
                    .dimensions(3)
                    .basis("radial")
                    .constraint(Constraint.power(1000, "mu"))
                    .dynamics("-i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(parameter("mu", -0.4, "the chemical potential, found from the power"));
        }
    }

    /** The model {@code schroedinger-newton}. */
    public static final class SchroedingerNewton extends FormulaModel {
        /** Makes the provider. */
        public SchroedingerNewton() {
            super("schroedinger-newton", "A soliton that its own gravity binds, in free space");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .equation("-laplacian(u)/2 - G*u*fourier(4*pi/k^2, abs(u)^2) = mu*u")
                    .dimensions(3)
                    .basis("radial")
                    .constraint(Constraint.power(1, "mu"))
                    .dynamics("-i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("G", 1, "the strength of gravity"),
                    parameter("mu", -0.1, "the chemical potential, found from the power"));
        }
    }

    /** The model {@code spin-orbit}. */
    public static final class SpinOrbit extends FormulaModel {
        /** Makes the provider. */
        public SpinOrbit() {
            super("spin-orbit", "The ground state of a trapped condensate with Raman spin-orbit coupling");
        }

        @Override
        Problem.Builder problem() {
            return Problem.builder()
                    .fields("u", "v")
                    .equation(
                            "-laplacian(u)/2 - i*k0*u_x + V*u + omega/2*v + (g*abs(u)^2 + g12*abs(v)^2)*u = mu*u",
                            "-laplacian(v)/2 + i*k0*v_x + V*v + omega/2*u + (g12*abs(u)^2 + g*abs(v)^2)*v = mu*v")
                    .dimensions(1)
                    .constraint(Constraint.power(1, "mu"))
                    .measure("polarisation", "abs(integral(abs(u)^2 - abs(v)^2))")
                    .dynamics("-i*R", "-i*R");
        }

        @Override
        List<Parameter> parameters() {
            return List.of(
                    parameter("k0", 3, "the recoil wave number"),
                    parameter("omega", 4, "the Raman coupling; a weak one gives stripes"),
                    parameter("g", 10, "the interaction within each spin state"),
                    parameter("g12", 7, "the interaction between them"),
                    parameter("V", "r^2/2", "the trap"),
                    parameter("mu", 1, "the chemical potential, found from the power"));
        }
    }
}
