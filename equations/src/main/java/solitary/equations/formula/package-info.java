/**
 * The formula language. {@code Parser} reads text into {@code Syntax}; {@code Lowering} turns that into real {@code
 * Node}s, which {@code Algebra} simplifies and {@code Calculus} differentiates; {@code Evaluation} computes them on a
 * space, the pointwise parts as {@code Program}s and the closed forms through {@code Tabulator}.
 */
package solitary.equations.formula;
