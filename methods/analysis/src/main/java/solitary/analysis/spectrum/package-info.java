/** The spectrum of a method's linearised iteration: Section 2 of the paper as a tool. */
@NullMarked
package solitary.analysis.spectrum;

import org.jspecify.annotations.NullMarked;
