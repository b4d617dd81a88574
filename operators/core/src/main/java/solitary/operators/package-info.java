/** Spaces and their fields, spectral operators, resampling, and a base class for equations written in Java. */
package solitary.operators;
