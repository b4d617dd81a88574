package solitary.methods.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.problem.ParameterSet;
import solitary.methods.problem.Setup;
import solitary.methods.text.Text;
import solitary.operators.Spaces;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Monitor;
import solitary.spi.Parity;
import solitary.spi.Progress;
import solitary.spi.Space;
import solitary.spi.Status;
import solitary.spi.Stop;

/** What all the runs of one solve share: its limits, spaces, clock, history and account of itself. Not thread-safe. */
public final class Ledger {
    /** The arrays of the grid's size, for each real component, without which no solve can finish. */
    private static final int FEWEST_ARRAYS = 12;

    private final Setup setup;
    private final Spaces spaces;
    private final Monitor monitor;
    private final long start = System.nanoTime();
    private final List<Progress> history = new ArrayList<>();
    private final List<String> stages = new ArrayList<>();
    private final Map<String, Double> settings = new LinkedHashMap<>();
    private @Nullable PreparedEquation whole;
    private Grid target;
    private int iterations;

    /** Opens the account, and starts the clock. */
    public Ledger(Setup setup, Spaces spaces, Monitor monitor) {
        this.setup = setup;
        this.spaces = spaces;
        this.monitor = monitor;
        this.target = setup.grid().completed(Grid.cube(setup.grid().dimensions(), 1, 2));
    }

    /** Returns the problem. */
    public Setup setup() {
        return setup;
    }

    /** Returns the equation on a whole grid. Asking twice running for one grid gives the same object. */
    public PreparedEquation whole(Grid grid) {
        if (whole == null || !whole.space().grid().equals(grid)) {
            whole = null;
            whole = new PreparedEquation(setup, space(grid), setup.parameters());
        }
        return whole;
    }

    /** Puts the equation on a grid of which it stores half along some axes. */
    public PreparedEquation discretize(Grid grid, List<Parity> parities, ParameterSet parameters) {
        return new PreparedEquation(setup, space(grid, parities), parameters);
    }

    /** Returns a space for the problem's fields on a whole grid. */
    public Space space(Grid grid) {
        return space(grid, Collections.nCopies(grid.dimensions(), Parity.NONE));
    }

    /** Returns a space for the problem's fields, which stores half of some axes. */
    public Space space(Grid grid, List<Parity> parities) {
        return spaces.space(grid, setup.equation().fields().size(), setup.isComplex(), parities);
    }

    /** Returns the least memory, in bytes, that a solve on a grid needs. */
    public double bytes(Grid grid) {
        int components = setup.equation().fields().size() * (setup.isComplex() ? 2 : 1);
        return (double) FEWEST_ARRAYS * Double.BYTES * components * grid.size();
    }

    /**
     * Makes a grid the one that transforms are weighed against.
     *
     * @throws InvalidInputException if a solve on it will not fit in memory
     */
    public void aimAt(Grid grid) {
        if (bytes(grid) > (double) Runtime.getRuntime().maxMemory()) {
            throw tooLarge(grid, "needs at least " + megabytes(bytes(grid)) + " of memory");
        }
        double ratio = (double) target.size() / grid.size();
        history.replaceAll(old ->
                new Progress(old.iteration(), old.residual(), old.change(), ratio * old.transforms(), old.seconds()));
        target = grid;
    }

    /** Returns the error for a solve that ran out of memory. */
    public InvalidInputException outOfMemory() {
        return tooLarge(target, "needs more memory, about " + megabytes(3 * bytes(target)) + ", with this method");
    }

    private static InvalidInputException tooLarge(Grid grid, String need) {
        return InvalidInputException.atKey(
                "grid.points",
                "a grid of " + Text.points(grid) + " points " + need + ", and the heap has "
                        + megabytes((double) Runtime.getRuntime().maxMemory())
                        + "; use fewer points, or give Java more with -Xmx");
    }

    private static String megabytes(double bytes) {
        return bytes < 1e9 ? Text.number(bytes / 1e6, 3) + " MB" : Text.number(bytes / 1e9, 3) + " GB";
    }

    /** Returns why the solve must end now, if it must. */
    public Optional<Status> exhausted() {
        Stop stop = setup.problem().stop();
        if (monitor.isCancelled() || Thread.currentThread().isInterrupted()) {
            return Optional.of(Status.INTERRUPTED);
        }
        if (seconds() > stop.seconds()) {
            return Optional.of(Status.TIME_LIMIT);
        }
        return iterations >= stop.iterations() ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
    }

    void countStep() {
        iterations++;
    }

    void record(double residual, double change) {
        Progress progress = new Progress(iterations, residual, change, transforms(), seconds());
        history.add(progress);
        monitor.observe(progress);
    }

    void report(String name, double value) {
        settings.put(name, value);
    }

    /** Forgets the steps so far, which only prepared the run that the user asked for. */
    public void restartCount() {
        iterations = 0;
        history.clear();
        settings.clear();
    }

    /** Adds a line to the account of what was done. */
    public void note(String stage) {
        stages.add(stage);
    }

    /** Returns the steps taken. */
    public int iterations() {
        return iterations;
    }

    /** Returns the transforms spent, weighed against the grid aimed at. */
    public double transforms() {
        return spaces.transforms(target);
    }

    /** Returns the number of points that all transforms have handled: a measure of work that does not vary. */
    public double transformedPoints() {
        return transforms() * target.size();
    }

    /** Returns the time spent. */
    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns the state at each iterate. */
    public List<Progress> history() {
        return List.copyOf(history);
    }

    /** Returns the account of what was done. */
    public List<String> stages() {
        return List.copyOf(stages);
    }

    /** Returns the values that methods have reported. */
    public Map<String, Double> settings() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }
}
