package solitary.analysis.linear;

import java.util.List;
import java.util.function.Supplier;
import solitary.spi.Complex;

/**
 * An eigenpair of an operator's projection on a basis. A complex one stands for its conjugate too.
 *
 * @param value the eigenvalue, whose imaginary part is not negative
 * @param weights the weights of the basis in the unit vector's real part, and in its imaginary part if it has one
 * @param residual the norm of that vector's residual, as the Arnoldi relation gives it
 * @param vector makes the vector, until the basis is shrunk
 */
public record Ritz(Complex value, List<double[]> weights, double residual, Supplier<Phasor> vector) {}
