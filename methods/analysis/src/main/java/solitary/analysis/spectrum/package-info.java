/** The spectrum of a method's linearised iteration: Section 2 of the paper as a tool. */
package solitary.analysis.spectrum;
