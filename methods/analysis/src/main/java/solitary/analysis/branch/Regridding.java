package solitary.analysis.branch;

import java.util.Optional;
import solitary.methods.engine.SolverSearch;
import solitary.methods.grid.CoefficientPeriod;
import solitary.methods.grid.GridFit;
import solitary.methods.grid.GridPolicy;
import solitary.methods.problem.GridRequest;
import solitary.operators.Fields;
import solitary.operators.Spaces;
import solitary.operators.Spectra;
import solitary.spi.Field;
import solitary.spi.Monitor;
import solitary.spi.Search;
import solitary.spi.Space;

/** Keeps what a problem leaves open of its grid fitted to a wave that narrows or spreads. */
final class Regridding {
    /** Without a fast transform, a branch affords only a grid on which one solve could afford so many times the work. */
    private static final int DENSE_SOLVES = 8;

    /**
     * By the number of axes, a tail a few times that at which a branch asks for more points. Polynomials hide a narrow
     * spike behind so small a tail, and the spike brings branch points that only the grid has.
     */
    private static final double[] SPIKE = {3e-7, 3e-6, 1e-4};

    private final Family family;
    private final GridPolicy policy;
    private final double firstEdge;
    private final double firstTail;

    /** Takes the standard from the first wave, whose tails may be too slow to decay as far as others. */
    Regridding(Family family, BranchState start) {
        this.family = family;
        GridRequest request = family.setup().grid();
        this.policy = new GridPolicy(request.domain(), request.length(), request.points());
        GridFit fit = GridFit.of(start.field());
        this.firstEdge = fit.edge();
        this.firstTail = fit.tail();
    }

    /** Returns a space on a better grid, if the wave has outgrown its own and one can be afforded. */
    Optional<Space> better(BranchState state) {
        Space space = state.field().space();
        GridFit fit = GridFit.of(state.field());
        if (policy.following(fit, firstEdge, firstTail).isEmpty()) {
            return Optional.empty();
        }
        // The varied parameter may be the period of a lattice, so that is measured anew.
        Spaces spaces = family.wave(state).spaces();
        Search search = new SolverSearch(family.setupAt(state), spaces, Monitor.NONE);
        double share = space.domain().isUniform() ? 1 : DENSE_SOLVES;
        return policy.withPeriods(axis -> new CoefficientPeriod(search, space.grid(), axis).period())
                .following(fit, firstEdge, firstTail)
                .filter(next -> next.size() <= space.grid().size() || policy.affords(next, share))
                .map(next -> spaces.space(next, space.fields(), space.isComplex()));
    }

    /** Tells whether a wave is too narrow for its grid, with no better one to move to. */
    boolean isOutgrown(BranchState state) {
        Space space = state.field().space();
        double tail = GridFit.of(state.field()).tail();
        if (tail > GridPolicy.SUSPECT || space.domain().isUniform()) {
            return tail > GridPolicy.SUSPECT;
        }
        double level = policy.choosesPoints() ? SPIKE[space.grid().dimensions() - 1] : GridPolicy.NOTICEABLE;
        return tail > GridPolicy.limit(level, firstTail) && better(state).isEmpty();
    }

    /** Returns a state or a direction on another grid. */
    static BranchState resample(BranchState state, Space space) {
        if (!space.domain().isUniform()) {
            return state.with(Spectra.transfer(state.field(), space));
        }
        Field moved = space.newField();
        for (int field = 0; field < space.fields(); field++) {
            Fields.assign(moved, field, Fields.samples(state.field(), field));
        }
        return state.with(moved);
    }
}
