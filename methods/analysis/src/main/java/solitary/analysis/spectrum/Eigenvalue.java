package solitary.analysis.spectrum;

import solitary.spi.Complex;

/**
 * A computed eigenvalue.
 *
 * @param value the eigenvalue
 * @param residual the relative residual of its eigenmode
 */
public record Eigenvalue(Complex value, double residual) {}
