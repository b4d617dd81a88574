/**
 * Solves a problem at every point of a grid of parameter values. Start with {@link solitary.sweep.Sweep}; {@link
 * solitary.sweep.SweepFolder} adds shards, other engines and merging.
 */
package solitary.sweep;
