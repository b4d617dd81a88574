package solitary.methods.states;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import solitary.methods.auto.AutoStrategy;
import solitary.methods.auto.Completion;
import solitary.methods.energy.Curvature;
import solitary.methods.energy.Energy;
import solitary.methods.energy.WorkingGrid;
import solitary.methods.grid.GridFit;
import solitary.spi.Field;
import solitary.spi.Finding;
import solitary.spi.Grid;
import solitary.spi.Options;
import solitary.spi.Outcome;
import solitary.spi.Result;
import solitary.spi.Search;
import solitary.spi.Status;
import solitary.spi.Strategy;
import solitary.spi.Workers;

/**
 * The search for the distinct waves of a problem. It starts from the first wave, from the linear modes and random mixtures of
 * them, and from steps along the falling directions of every state that it finds. Starts run in rounds of a fixed size, and
 * are judged in order, so that the result does not depend on the threads.
 */
public final class StateSearch {
    /** The starts of one round. It keeps that many cores busy. */
    private static final int ROUND = 16;

    /** The search ends when so many random starts in a row have brought nothing new, by dimensions. */
    private static final int[] PATIENCE = {192, 128, 48};

    /** The steps from a state along a falling direction, as parts of its norm: to a near neighbour, and to a far one. */
    private static final double[] STEPS = {0.4, -0.4, 1, -1};

    /** So many steps of descent give a start the profile of a strongly nonlinear state, and leave it its nodes. */
    private static final int[] RELAXATIONS = {6, 15};

    /** So many take it to a minimum, or near enough. */
    private static final int DESCENT = 300;

    /** Steps are taken along so many falling directions at most. */
    private static final int MOST_DIRECTIONS = 6;

    /** The index is counted up to this. */
    private static final int MOST_COUNTED = 64;

    /** Excited states are wider and finer than the first by up to this factor, by dimensions, before their grid must grow. */
    private static final double[] ROOM = {2, 1.25, 1.25};

    private final Host host;
    private final Workers workers;
    private final Strategy auto;
    private final List<Invariants> met = new ArrayList<>();
    private final List<Invariants> kept = new ArrayList<>();
    private final List<Snapshot> states = new ArrayList<>();
    private final Deque<Start> planned = new ArrayDeque<>();
    private int starts;

    /** What the search needs of the solver. Any thread may call it. */
    public interface Host {
        /** Returns a new solve of the problem, on one thread and with steps of its own. */
        Search search();

        /** Returns the same for the problem's wave with so many nodes, and with no guess. */
        Search withNodes(int nodes);

        /** Runs a new solve, and gives the verdict on what it finds. */
        Result judge(Function<Search, Finding> finder);

        /** Tells whether the whole search is cancelled or out of time. */
        boolean mustStop();
    }

    /** One try at a state. */
    private interface Start extends Function<Search, Optional<Outcome>> {}

    /** A state on a working grid. */
    private record Met(Snapshot state, Invariants invariants) {}

    /** A finished wave, with the starts that lead on from it. */
    private record Finished(Result wave, Met state, List<Snapshot> neighbours) {}

    /** Prepares a search, whose first wave comes from a strategy. */
    public StateSearch(Host host, Workers workers, Strategy auto) {
        this.host = host;
        this.workers = workers;
        this.auto = auto;
    }

    /** Hands each new wave to a consumer, up to so many, and returns the number of starts. */
    public int run(int most, Consumer<Result> found) {
        Search search = host.search();
        Finding first = first(search);
        Outcome seed = first.outcome();
        if (!seed.converged()) {
            Field guess = AutoStrategy.guess(search);
            seed = new Outcome(
                    search.discretize(guess.space(), search.parameters()),
                    guess,
                    search.parameters(),
                    Status.STALLED,
                    1);
        }
        if (host.mustStop() || !(seed.field().norm() > 0)) {
            return 1;
        }
        WorkingGrid grids = new WorkingGrid(search, seed.field());
        Grid own = grids.around(seed.field());
        double room = ROOM[search.dimensions() - 1];
        Outcome origin = WorkingGrid.carry(
                search, seed, grids.grown(own, axis -> room, axis -> room).orElse(own));
        boolean hasEnergy = Energy.obstacle(origin).isEmpty();
        Tries tries =
                new Tries(grids, !GridFit.of(seed.field()).farField().hasBackground() && !search.standsOnBackground());
        Snapshot base = Snapshot.of(origin.field(), origin.parameters());
        if (first.outcome().converged()) {
            planned.add(solve -> tries.nearest(solve, base.in(solve)));
            round(tries, hasEnergy, most, found);
        }
        boolean hasWells = hasEnergy
                && origin.problem()
                        .equation()
                        .coefficients()
                        .filter(List::isEmpty)
                        .isEmpty();
        List<Snapshot> modes = (hasWells || (hasEnergy && search.domain().hasWalls())
                        ? LinearModes.of(search, origin, most)
                        : List.<Field>of())
                .stream().map(mode -> Snapshot.of(mode, origin.parameters())).toList();

        modes.forEach(mode -> planned.add(solve -> tries.balanced(solve, mode.in(solve))));
        for (int steps : RELAXATIONS) {
            modes.forEach(mode -> planned.add(solve -> tries.descended(solve, mode.in(solve), steps)));
        }
        for (int idle = 0; kept.size() < most && !host.mustStop() && idle < PATIENCE[search.dimensions() - 1]; ) {
            int random = Math.max(0, ROUND - planned.size());
            for (int j = 0; j < random; j++) {
                planned.add(randomStart(tries, starts + j, base, modes, hasEnergy));
            }
            idle = round(tries, hasEnergy, most, found) ? 0 : idle + random;
        }
        return starts;
    }

    /** Takes turns between mixtures of modes, ripples under the first wave, a disturbed state and a descent. */
    private Start randomStart(Tries tries, int number, Snapshot base, List<Snapshot> modes, boolean hasEnergy) {
        List<Snapshot> known = states.isEmpty() ? List.of(base) : List.copyOf(states);
        return solve -> {
            SplittableRandom random = new SplittableRandom(number);
            int turn = number % ROUND;
            if (turn % 2 == 1 && !modes.isEmpty()) {
                Outcome mixture = Tries.symmetrised(Tries.mixture(solve, modes, random), random);
                return turn % 8 == 7
                        ? tries.descended(solve, mixture, RELAXATIONS[random.nextInt(RELAXATIONS.length)])
                        : tries.balanced(solve, mixture);
            }
            Outcome start = known.get(random.nextInt(known.size())).in(solve);
            if (turn == 0 && hasEnergy) {
                return tries.descended(solve, Tries.rippled(start, random, 0), DESCENT);
            }
            return turn % 4 == 0
                    ? tries.balanced(solve, Tries.symmetrised(Tries.rippled(start, random, 0), random))
                    : tries.nearest(solve, Tries.symmetrised(Tries.rippled(start, random, 1), random));
        };
    }

    /** Runs the next starts, finishes what is new among them, and tells whether that gave a new wave. */
    private boolean round(Tries tries, boolean hasEnergy, int most, Consumer<Result> found) {
        List<Start> batch = Stream.generate(planned::poll)
                .limit(Math.min(ROUND, planned.size()))
                .toList();
        starts += batch.size();
        List<Met> fresh = new ArrayList<>();
        for (Met state : inParallel(batch, start -> {
            Search solve = host.search();
            return start.apply(solve).map(outcome -> met(solve, outcome));
        })) {
            if (met.stream().noneMatch(state.invariants()::matches)) {
                met.add(state.invariants());
                fresh.add(state);
            }
        }
        int before = kept.size();
        // A few at a time, so that each is handed over soon after it is finished.
        for (int from = 0; from < fresh.size() && kept.size() < most; from += workers.count()) {
            for (Finished state : inParallel(
                    fresh.subList(from, Math.min(fresh.size(), from + workers.count())),
                    next -> finish(tries, next, hasEnergy))) {
                if (kept.size() < most && kept.stream().noneMatch(state.state().invariants()::matches)) {
                    kept.add(state.state().invariants());
                    states.add(state.state().state());
                    state.neighbours().forEach(near -> planned.add(solve -> tries.balanced(solve, near.in(solve))));
                    found.accept(state.wave());
                    planNodes(tries, state.wave());
                }
            }
        }
        return kept.size() > before;
    }

    /** The waves of one field on a radial axis differ in their nodes, and each is far larger than the last. */
    private void planNodes(Tries tries, Result wave) {
        int nodes = kept.size();
        if (wave.domain().isRadial()
                && wave.grid().dimensions() == 1
                && wave.fields().size() == 1) {
            planned.addFirst(solve -> Optional.of(first(host.withNodes(nodes)).outcome())
                    .filter(Outcome::converged)
                    .flatMap(nodal -> tries.nearest(solve, WorkingGrid.carry(solve, nodal, nodal.grid()))));
        }
    }

    private Finding first(Search search) {
        return auto.solve(search, Options.check(auto, search.problem().method().options(), "method"));
    }

    private static Met met(Search solve, Outcome state) {
        return new Met(
                Snapshot.of(state.field(), state.parameters()),
                new Invariants(state, solve.problem().unknowns()));
    }

    private Optional<Finished> finish(Tries tries, Met rough, boolean hasEnergy) {
        List<Snapshot> neighbours = new ArrayList<>();
        List<Invariants> invariants = new ArrayList<>();
        Result wave = host.judge(solve -> {
            Outcome state = rough.state().in(solve);
            Finding finding = tries.complete(solve, state);
            if (!finding.outcome().converged()) {
                return finding;
            }
            invariants.add(new Invariants(
                    WorkingGrid.carry(
                            solve, finding.outcome(), finding.outcome().grid()),
                    solve.problem().unknowns()));
            if (!hasEnergy) {
                return finding;
            }
            Curvature curvature = Curvature.ofWave(solve, tries.grids(), finding.outcome(), MOST_COUNTED);
            for (Field falling :
                    curvature.falling().stream().limit(MOST_DIRECTIONS).toList()) {
                Field direction = Completion.carried(falling, state.field().space());
                for (double step : STEPS) {
                    neighbours.add(Snapshot.of(
                            state.field().copy().add(step * state.field().norm() / direction.norm(), direction),
                            state.parameters()));
                }
            }
            return curvature.isComplete()
                    ? finding.withIndex(curvature.falling().size())
                    : finding;
        });
        return wave.converged()
                ? Optional.of(new Finished(wave, new Met(rough.state(), invariants.get(0)), neighbours))
                : Optional.empty();
    }

    private <T, R> List<R> inParallel(List<T> tasks, Function<T, Optional<R>> work) {
        List<Optional<R>> results = new ArrayList<>(Collections.nCopies(tasks.size(), Optional.empty()));
        workers.run(
                tasks.size(),
                (index, worker) ->
                        results.set(index, host.mustStop() ? Optional.empty() : work.apply(tasks.get(index))));
        return results.stream().flatMap(Optional::stream).toList();
    }
}
