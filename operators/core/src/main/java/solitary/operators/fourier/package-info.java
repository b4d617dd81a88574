/** The built-in Fourier back ends. */
package solitary.operators.fourier;
