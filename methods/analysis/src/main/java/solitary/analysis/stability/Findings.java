package solitary.analysis.stability;

import java.util.List;

/**
 * What a search found.
 *
 * @param pairs eigenpairs of the deflated operator, with one of each conjugate two
 * @param doubt why they may not hold the fastest growth; empty if they do
 * @param method the name of the search
 * @param resolution the growth rate below which the search is blind
 */
record Findings(List<Eigenpair> pairs, String doubt, String method, double resolution) {}
