package solitary.methods.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Samples;
import solitary.spi.Value;

/**
 * What a problem says of its grid. Immutable.
 *
 * @param dimensions the number of axes
 * @param length the side along each axis, or none if the solver chooses
 * @param points the points along each axis, or none if the solver chooses
 */
public record GridRequest(int dimensions, List<Double> length, List<Integer> points) {
    /** Reads the request; {@code needed} is the last axis that a formula names, and {@code data} has each array by key. */
    static GridRequest of(Problem problem, ParameterSet parameters, int needed, Map<String, Samples> data) {
        int listed = Math.max(problem.length().size(), problem.points().size());
        int fromData = data.values().stream()
                .mapToInt(samples -> samples.shape().size())
                .max()
                .orElse(1);
        int dimensions = problem.dimensions().orElse(listed > 1 ? listed : Math.max(needed, fromData));
        if (dimensions > Grid.AXES.size()) {
            throw InvalidInputException.atKey("grid", "a grid has at most 3 axes, not " + dimensions);
        }
        if (dimensions < needed) {
            throw InvalidInputException.atKey(
                    problem.dimensions().isPresent() ? "dimensions" : "grid",
                    "the formulas use the axis " + Grid.AXES.get(needed - 1) + ", but the problem has only "
                            + dimensions + (dimensions == 1 ? " dimension" : " dimensions"));
        }
        List<Double> length = new ArrayList<>();
        for (Value side : perAxis(problem.length(), dimensions, "length")) {
            length.add(parameters
                    .constant(side)
                    .orElseThrow(() -> InvalidInputException.atKey("grid.length", "a length must be a real number")));
        }
        GridRequest request = new GridRequest(dimensions, length, perAxis(problem.points(), dimensions, "points"));
        for (Map.Entry<String, Samples> entry : data.entrySet()) {
            request = request.fitting(entry.getKey(), entry.getValue());
        }
        request.completed(Grid.cube(dimensions, 1, 2));
        return request;
    }

    private static <T> List<T> perAxis(List<T> given, int dimensions, String key) {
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
        if (shape.size() != dimensions) {
            throw InvalidInputException.atKey(
                    key, key + " has the shape " + shape + ", but the problem is in " + dimensions + "D");
        }
        if (data.hasCoordinates()) {
            return this;
        }
        if (length.isEmpty()) {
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
        return new GridRequest(dimensions, length, shape);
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
