package solitary.methods.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import solitary.spi.Domain;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Samples;
import solitary.spi.Span;
import solitary.spi.Value;

/**
 * What a problem says of its grid. Immutable.
 *
 * @param domain the region that it lies in
 * @param length the side along each axis, or none if the solver chooses
 * @param points the points along each axis, or none if the solver chooses
 */
public record GridRequest(Domain domain, List<Double> length, List<Integer> points) {
    /** An axis with ends needs this many points to hold its conditions and a wave between them. */
    public static final int FEWEST_POINTS = 8;

    /** Reads the request; {@code needed} is the last axis that a formula names, and {@code data} has each array by key. */
    static GridRequest of(
            Problem problem, ParameterSet parameters, Domain domain, int needed, Map<String, Samples> data) {
        int dimensions = domain.dimensions();
        if (dimensions < needed) {
            throw InvalidInputException.atKey(
                    problem.dimensions().isPresent() ? "dimensions" : "grid",
                    "the formulas use the axis " + Grid.AXES.get(needed - 1) + ", but the problem has only "
                            + dimensions + (dimensions == 1 ? " dimension" : " dimensions"));
        }
        int axes = domain.axes().size();
        GridRequest request =
                new GridRequest(domain, lengths(problem, parameters, axes), perAxis(problem.points(), axes, "points"));
        request = request.withinEnds(problem.length().size() > 1);
        for (Map.Entry<String, Samples> entry : data.entrySet()) {
            request = request.fitting(entry.getKey(), entry.getValue());
        }
        request = request.withSites();
        request.completed(Grid.cube(axes, 1, 2));
        for (int axis = 0; axis < request.points.size(); axis++) {
            if (domain.axes().get(axis).lower() != Span.End.JOINED
                    && !domain.isLattice(axis)
                    && request.points.get(axis) < FEWEST_POINTS) {
                throw InvalidInputException.atKey(
                        "grid.points", "an axis with ends needs at least " + FEWEST_POINTS + " points");
            }
        }
        return request;
    }

    static List<Double> lengths(Problem problem, ParameterSet parameters, int axes) {
        List<Double> length = new ArrayList<>();
        for (Value side : perAxis(problem.length(), axes, "length")) {
            length.add(parameters
                    .constant(side)
                    .orElseThrow(() -> InvalidInputException.atKey("grid.length", "a length must be a real number")));
        }
        return length;
    }

    /** Gives each axis with two finite ends the length between them. One length for all is meant for the other axes. */
    private GridRequest withinEnds(boolean listed) {
        boolean closed = domain.axes().stream().allMatch(span -> Double.isFinite(span.length()));
        boolean period = domain.axes().stream().anyMatch(span -> span.lower() == Span.End.JOINED);
        List<Double> sides = new ArrayList<>();
        for (int axis = 0; axis < dimensions() && (closed || !length.isEmpty()); axis++) {
            double between = domain.axes().get(axis).gridLength();
            if (Double.isFinite(between)
                    && !length.isEmpty()
                    && (listed || (closed && !period))
                    && Math.abs(length.get(axis) / between - 1) > 1e-9) {
                throw InvalidInputException.atKey(
                        "grid.length",
                        "grid.length contradicts grid.from and grid.to along " + domain.name(axis) + "; leave it out");
            }
            sides.add(Double.isFinite(between) ? between : length.get(axis));
        }
        return new GridRequest(domain, sides, points);
    }

    /** On a lattice the length is the number of sites, so either gives the other. */
    private GridRequest withSites() {
        for (int axis = 0; axis < length.size(); axis++) {
            double sites = points.isEmpty() ? Math.rint(length.get(axis)) : points.get(axis);
            if (domain.isLattice(axis) && length.get(axis) != sites) {
                throw InvalidInputException.atKey(
                        "grid", "a lattice has a site at each integer, so its length is its number of points");
            }
        }
        if (!IntStream.range(0, dimensions()).allMatch(domain::isLattice)) {
            return this;
        }
        return length.isEmpty()
                ? new GridRequest(
                        domain, points.stream().map(Integer::doubleValue).toList(), points)
                : new GridRequest(
                        domain, length, length.stream().map(Double::intValue).toList());
    }

    /** Returns the number of axes. */
    public int dimensions() {
        return domain.axes().size();
    }

    static <T> List<T> perAxis(List<T> given, int dimensions, String key) {
        if (given.size() > 1 && given.size() != dimensions) {
            throw InvalidInputException.atKey(
                    "grid." + key,
                    "grid." + key + " has " + given.size() + " values, but the problem has " + dimensions
                            + (dimensions == 1 ? " axis" : " axes"));
        }
        return given.size() == 1 ? Collections.nCopies(dimensions, given.get(0)) : given;
    }

    /** Checks an array against the request. One without coordinates fixes the points. */
    private GridRequest fitting(String key, Samples data) {
        List<Integer> shape = data.shape();
        int dimensions = dimensions();
        boolean fits = data.isRadial()
                ? shape.size() == 1 || domain.dimensions() == 3
                : shape.size() == dimensions || (data.hasCoordinates() && shape.size() == domain.dimensions());
        if (!fits) {
            throw InvalidInputException.atKey(
                    key, key + " has the shape " + shape + ", but the problem is in " + domain.dimensions() + "D");
        }
        if (data.hasCoordinates()) {
            return this;
        }
        if (!domain.isUniform()) {
            throw InvalidInputException.atKey(
                    key, key + " has no coordinates, which it needs on a grid that is not periodic");
        }
        if (length.isEmpty() && !IntStream.range(0, dimensions).allMatch(domain::isLattice)) {
            throw InvalidInputException.atKey(
                    key, key + " has no coordinates, so the problem must give grid.length, the box that it fills");
        }
        if (!points.isEmpty() && !points.equals(shape)) {
            boolean transposed = dimensions > 1
                    && shape.stream()
                            .sorted()
                            .toList()
                            .equals(points.stream().sorted().toList());
            throw InvalidInputException.atKey(
                    key,
                    key + " has the shape " + shape + " and no coordinates, but the grid has " + points + " points"
                            + (transposed ? "; it looks transposed: for a meshgrid array add axes = \"yx\"" : ""));
        }
        return new GridRequest(domain, length, shape);
    }

    /** Returns the grid, if the problem gives all of it. */
    public Optional<Grid> whole() {
        return length.isEmpty() || points.isEmpty() ? Optional.empty() : Optional.of(new Grid(length, points));
    }

    /** Returns a chosen grid with whatever the problem gives put in its place. */
    public Grid completed(Grid chosen) {
        return new Grid(length.isEmpty() ? chosen.length() : length, points.isEmpty() ? chosen.points() : points);
    }
}
