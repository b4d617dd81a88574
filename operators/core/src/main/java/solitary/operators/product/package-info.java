/** Operators on products of axes of any basis: dense matrices along one axis, and the modes of the Laplacian. */
package solitary.operators.product;
