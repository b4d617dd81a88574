/** The built-in bases, which are reached as services. */
package solitary.operators.basis;
