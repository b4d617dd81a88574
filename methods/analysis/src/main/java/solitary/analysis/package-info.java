/** The stability of a wave, its family, and its evolution in time. */
package solitary.analysis;
