/** The library's front door: {@link solitary.methods.Solver}. */
package solitary.methods;
