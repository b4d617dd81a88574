package example.plugin;

import solitary.operators.SemilinearEquation;
import solitary.spi.Model;
import solitary.spi.Parameters;
import solitary.spi.PointFunction;
import solitary.spi.Problem;
import solitary.spi.Space;

/** Schamel's equation for a wave of speed c, {@code u'' + u^(3/2) = c u}, written as {@code -M u + F(u) = 0}. */
public final class Schamel extends SemilinearEquation implements Model {
    @Override
    protected PointFunction symbol(Parameters parameters) {
        double c = parameters.number("c");
        return (kx, ky, kz) -> c + kx * kx + ky * ky + kz * kz;
    }

    @Override
    protected Nonlinearity nonlinearity(Space space, Parameters parameters) {
        return new Nonlinearity() {
            @Override
            public double value(int point, double u) {
                return Math.sqrt(Math.abs(u)) * u;
            }

            @Override
            public double derivative(int point, double u) {
                return 1.5 * Math.sqrt(Math.abs(u));
            }
        };
    }

    @Override
    public Problem example() {
        return Problem.builder().equation(this).parameter("c", 1).build();
    }

    @Override
    public String name() {
        return "schamel";
    }

    @Override
    public String description() {
        return "ion-acoustic waves with trapped electrons: u_xx + u^(3/2) = c*u";
    }
}
