package solitary.analysis.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitary.analysis.linear.Abandoned;
import solitary.analysis.linear.Phasor;
import solitary.analysis.wave.Deadline;
import solitary.methods.problem.Setup;
import solitary.methods.symmetry.Symmetries;
import solitary.spi.Complex;
import solitary.spi.internal.Numbers;

/** The stability in one sector, in the wave's own box and on the unbounded domain. Each count is made once. Not thread-safe. */
public final class SectorStability {
    /** Growth that is slower than this part of the dynamics' rate cannot be told from round-off. */
    private static final double SLOWEST = 1e-7;

    /** A well conditioned eigenvalue is wrong by about the wave's residual; this is the margin. */
    private static final double ERROR_MARGIN = 10;

    /** The resolution that a search aims at, as a part of that rate. Slower growth takes a thousand periods to show. */
    static final double GOAL = 1e-3;

    /** A search that is blind to growth above this part of that rate earns a warning. */
    private static final double BLUNT = 3 * GOAL;

    /** The {@link Disturbances#work()} that the search of one box may spend: about half a minute. */
    private static final double MOST_WORK = 2.5e9;

    private static final double MOST_WORK_TO_COMPARE = MOST_WORK / 4;

    private final Sector sector;
    private final Deadline deadline;
    private final Disturbances closed;
    private final double threshold;
    private final Supplier<Optional<EnergyCount>> count;
    private final Supplier<Optional<Assessment>> counted;
    private final Supplier<ContinuousSpectrum> continuum;

    /** The fastest mode of the box, once that is searched. The unbounded domain must confirm or refute it. */
    private @Nullable Eigenpair growingInBox;

    /** Prepares the searches. */
    public SectorStability(Sector sector, Deadline deadline) {
        this.sector = sector;
        this.deadline = deadline;
        this.closed = Disturbances.closed(sector);
        this.threshold = Math.max(SLOWEST, ERROR_MARGIN * sector.dynamics().residual()) * closed.rate();
        this.count = new Once<>(() -> EnergyCount.of(closed, deadline));
        this.counted = new Once<>(() -> count.get()
                .flatMap(found -> new KreinSearch(found, deadline)
                        .run(threshold)
                        .map(pairs -> found.assessment(pairs, threshold))));
        this.continuum = new Once<>(() -> new ContinuousSpectrum(sector));
    }

    /** Returns the verdict for one region. */
    public Assessment in(Region region) {
        try {
            deadline.check();
            return checked(region == Region.BOX || sector.openAxes().isEmpty() ? inBox() : unbounded(region));
        } catch (Abandoned abandoned) {
            return new Assessment(closed, List.of(), threshold, Double.NaN, "none").doubting(abandoned.reason());
        }
    }

    private Assessment checked(Assessment verdict) {
        return verdict.growthRate() != 0 || verdict.isMarginal() || verdict.resolution() <= BLUNT * closed.rate()
                ? verdict
                : verdict.warning(
                        "slow-growth-unseen",
                        "for this wave and grid the search cannot see growth slower than about "
                                + Numbers.format(verdict.resolution(), 1)
                                + "; propagate the wave with noise to look further");
    }

    private Assessment inBox() {
        Assessment verdict = counted.get().orElseGet(() -> {
            List<Phasor> suspects = continuum.get().fastestOnGrid().map(Eigenpair::mode).stream()
                    .toList();
            Assessment found = GeneralSearch.run(
                    closed,
                    new GeneralSearch.Request(threshold, GOAL * closed.rate(), MOST_WORK, List.of(), suspects, 0),
                    deadline);
            // Neutral modes account for two directions each, so an odd count means a real pair.
            return count.get()
                    .filter(odd -> odd.index() % 2 == 1 && found.growthRate() == 0)
                    .map(odd -> found.doubting(UnboundedSearch.unaccounted(odd.index())))
                    .orElse(found);
        });
        growingInBox = verdict.fastest().orElse(null);
        return verdict;
    }

    private Assessment unbounded(Region region) {
        Optional<EnergyCount> open =
                sector.dynamics().hasStillModes() ? EnergyCount.of(Disturbances.open(sector), deadline) : count.get();
        return new UnboundedSearch(
                        sector,
                        continuum.get(),
                        threshold,
                        region == Region.UNBOUNDED ? MOST_WORK : MOST_WORK_TO_COMPARE,
                        deadline)
                .run(open.orElse(null), counted, growingInBox);
    }

    /** Tells whether the energy is known to rise in every direction. */
    boolean isMinimum() {
        try {
            return count.get().filter(found -> found.index() == 0).isPresent();
        } catch (Abandoned outOfTime) {
            return false;
        }
    }

    /** Returns the mode of each symmetry, as users see it, with how far the grid breaks that symmetry as its residual. */
    public List<Map.Entry<Symmetries.Kind, Eigenpair>> symmetryModes() {
        List<Map.Entry<Symmetries.Kind, Eigenpair>> modes = new ArrayList<>();
        for (Sector.SymmetryMode symmetry : sector.symmetries()) {
            Phasor mode = Phasor.of(symmetry.direction());
            double residual = mode.map(closed).norm() / closed.rate();
            modes.add(Map.entry(symmetry.kind(), new Eigenpair(new Complex(0, 0), sector.profile(mode), residual)));
        }
        return modes;
    }

    /** Where a verdict holds. */
    public enum Region {
        /** In the wave's own box, with its ends. */
        BOX,
        /** On the whole domain, of which the box is a part. */
        UNBOUNDED,
        /** The same, for comparison with a box, which is worth less work. */
        AROUND_BOX;

        /** Returns the region that a problem asks about: its box, if it gives one. */
        public static Region of(Setup setup) {
            return setup.grid().length().isEmpty() ? UNBOUNDED : BOX;
        }
    }

    /** A value that is computed when it is first needed. */
    private static final class Once<T> implements Supplier<T> {
        private final Supplier<T> source;
        private @Nullable T value;

        Once(Supplier<T> source) {
            this.source = source;
        }

        @Override
        public T get() {
            if (value == null) {
                value = source.get();
            }
            return value;
        }
    }
}
