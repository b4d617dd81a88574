package example.waves;

import solitary.operators.SemilinearEquation;
import solitary.spi.Parameters;
import solitary.spi.PointFunction;
import solitary.spi.Space;

/** The KdV equation for a wave of speed c, {@code u'' + 3u² = c u}. Its peak is c/2. */
final class Kdv extends SemilinearEquation {
    @Override
    protected PointFunction symbol(Parameters parameters) {
        double c = parameters.number("c");
        return (kx, ky, kz) -> c + kx * kx;
    }

    @Override
    protected Nonlinearity nonlinearity(Space space, Parameters parameters) {
        return new Nonlinearity() {
            @Override
            public double value(int point, double u) {
                return 3 * u * u;
            }

            @Override
            public double derivative(int point, double u) {
                return 6 * u;
            }
        };
    }
}
