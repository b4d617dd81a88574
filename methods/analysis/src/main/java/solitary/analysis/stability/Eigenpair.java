package solitary.analysis.stability;

import solitary.analysis.linear.Phasor;
import solitary.spi.Complex;

/**
 * An approximate eigenvalue with its mode, of unit norm.
 *
 * @param residual the norm of {@code A v - λ v}, over the larger of {@code |λ|} and the dynamics' own rate
 */
public record Eigenpair(Complex value, Phasor mode, double residual) {}
