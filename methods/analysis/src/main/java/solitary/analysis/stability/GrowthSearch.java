package solitary.analysis.stability;

import java.util.List;
import java.util.function.Supplier;
import solitary.analysis.linear.Phasor;
import solitary.analysis.wave.Deadline;
import solitary.analysis.wave.LinearizedDynamics;

/** A first look for the modes of fastest growth, where no count applies. What it proposes is refined afterwards. */
sealed interface GrowthSearch permits DenseSearch, CayleySearch {
    /** A mode that may be an eigenmode; if it is suspect, it seems to grow, and no verdict can pass it over. */
    record Candidate(Supplier<Phasor> mode, boolean suspect) {}

    /**
     * What a search proposes.
     *
     * @param candidates the most dangerous first
     * @param resolution the growth rate below which the search was blind
     */
    record Proposal(List<Candidate> candidates, double resolution) {}

    /** Returns the search that suits the size of the problem. */
    static GrowthSearch of(LinearizedDynamics dynamics, SymmetryProjection projection, Deadline deadline) {
        int unknowns = dynamics.space().components() * dynamics.space().size();
        return unknowns <= DenseSearch.MOST_UNKNOWNS
                ? new DenseSearch(dynamics, projection, deadline, unknowns)
                : new CayleySearch(dynamics, projection, deadline, unknowns);
    }

    /** Returns the name that results use. */
    String name();

    /** Runs the search. A real part counts as growth above the threshold. */
    Proposal run(double threshold);
}
