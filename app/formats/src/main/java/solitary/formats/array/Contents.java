package solitary.formats.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;
import solitary.spi.Samples;

/** Picks the wanted array among a file's variables, turns it to {@code [x, y, z]}, and finds its coordinates. */
final class Contents {
    private static final int MOST_LISTED = 12;

    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Set<String> capitalFields = new HashSet<>();
    private final ArrayFile.Selection selection;

    /** Whether the coordinates are r, and z if there are two. */
    private final boolean radial;

    Contents(List<Variable> listed, ArrayFile.Selection selection) {
        this.selection = selection;
        for (Variable variable : listed) {
            if (variables.put(variable.name(), variable) != null) {
                throw new InvalidInputException("it holds " + Variable.label(variable.name()) + " twice");
            }
        }
        this.radial = variables.containsKey("r")
                && !variables.containsKey("x")
                && !selection.wanted().equals("r")
                && (selection.radial || variables.containsKey(NamedArrays.WEIGHTS));
    }

    Samples samples() throws IOException {
        findCapitalFields();
        Variable chosen = choose();
        String label = Variable.label(chosen.name());
        Block stored = chosen.loader().load().squeezed();
        if (!chosen.isArray()) {
            throw new InvalidInputException(label + (stored.rank() == 0 ? " is a single number" : " is empty"));
        }
        if (selection.dimensions == 1
                && stored.rank() == 2
                && variables.size() == 1
                && stored.shape().contains(2)) {
            return new Contents(Columns.list(Table.of(stored), selection.name("")), selection.name("")).samples();
        }
        if (!radial) {
            requireRank(label, stored);
        }
        boolean labelled = selection.axes.isEmpty() && chosen.axes().length() == stored.rank();
        Coordinates coordinates = new Coordinates(label, stored, labelled ? chosen.axes() : selection.axes);
        for (int axis = 0; axis < stored.rank(); axis++) {
            for (Variable variable : variables.values()) {
                if (!variable.name().equals(chosen.name()) && axisOf(variable) == axis) {
                    coordinates.add(
                            axis, variable.name(), variable.loader().load().squeezed());
                }
            }
        }
        Samples samples = coordinates.samples();
        samples = radial ? samples.asRadial() : samples;
        requireFinite(label, samples);
        if (!samples.hasCoordinates() && !selection.shape.isEmpty() && !selection.shape.equals(samples.shape())) {
            throw new InvalidInputException(label + " has the shape " + samples.shape() + ", but the grid has "
                    + selection.shape + " points; "
                    + coordinates.advice(selection.shape, "give it that shape, or store its coordinates with it"));
        }
        return samples;
    }

    private Variable choose() {
        Variable named = selection.wanted().isEmpty() ? null : variables.get(selection.wanted());
        if (named != null && (named.isArray() || !selection.name.isEmpty())) {
            return named;
        }
        if (!selection.name.isEmpty()) {
            throw new InvalidInputException(
                    variables.containsKey("")
                            ? "it holds one array without a name; remove name = \"" + selection.name + "\""
                            : Names.unknown("array", selection.name, variables.keySet()));
        }
        List<Variable> arrays =
                variables.values().stream().filter(Variable::isArray).toList();
        List<Variable> candidates =
                arrays.stream().filter(array -> axisOf(array) < 0).toList();
        if (candidates.size() > 1) {
            candidates = candidates.stream()
                    .filter(array -> !array.name().equals(NamedArrays.WEIGHTS))
                    .toList();
        }
        if (candidates.isEmpty()) {
            // Of x and y alone, y is the data.
            int last = arrays.stream().mapToInt(this::axisOf).max().orElse(0);
            candidates = arrays.stream().filter(array -> axisOf(array) == last).toList();
            if (last == 0 && !arrays.isEmpty()) {
                throw new InvalidInputException("its only array is the coordinate " + describe(arrays)
                        + "; if that is the data, say name = \"" + arrays.get(0).name() + "\"");
            }
        }
        if (candidates.size() > 1) {
            throw new InvalidInputException("it holds several arrays, " + describe(candidates)
                    + "; choose one, as with name = \"" + candidates.get(0).name() + "\"");
        }
        if (candidates.isEmpty() && variables.size() != 1) {
            throw new InvalidInputException("it holds no array of numbers"
                    + (variables.isEmpty() ? "" : ", only " + describe(List.copyOf(variables.values()))));
        }
        return candidates.isEmpty() ? variables.values().iterator().next() : candidates.get(0);
    }

    /** Returns the axis whose coordinates a variable holds, or -1. */
    private int axisOf(Variable variable) {
        if (radial) {
            return Samples.RADIAL_AXES.indexOf(variable.name());
        }
        return capitalFields.contains(variable.name()) ? -1 : variable.axis();
    }

    /** Beside {@code x}, an array {@code X} is a mesh if it has the same values, and otherwise a field. */
    private void findCapitalFields() throws IOException {
        for (Variable variable : variables.values()) {
            Variable small = variables.get(variable.name().toLowerCase(Locale.ROOT));
            if (variable.axis() >= 0 && small != null && small.isArray() && !small.equals(variable)) {
                double[] x = small.loader().load().real();
                Arrays.sort(x);
                if (Arrays.stream(variable.loader().load().real())
                        .anyMatch(value -> Arrays.binarySearch(x, value) < 0)) {
                    capitalFields.add(variable.name());
                }
            }
        }
    }

    private static String describe(List<Variable> listed) {
        return listed.stream()
                        .limit(MOST_LISTED)
                        .map(variable ->
                                "'" + variable.name() + "'" + (variable.isArray() ? " " + variable.shape() : ""))
                        .collect(Collectors.joining(", "))
                + (listed.size() > MOST_LISTED ? " and more" : "");
    }

    private void requireRank(String label, Block stored) {
        String has = label + " is " + stored.rank() + "-dimensional, of shape " + stored.shape() + ", but ";
        if (stored.rank() > Grid.AXES.size()) {
            throw new InvalidInputException(has + "a field has at most three dimensions");
        }
        if (selection.dimensions != 0 && stored.rank() != selection.dimensions) {
            throw new InvalidInputException(has + "the problem is " + selection.dimensions + "-dimensional");
        }
        if (!selection.axes.isEmpty() && stored.rank() != selection.axes.length()) {
            throw new InvalidInputException(has + "axes = \"" + selection.axes + "\"");
        }
    }

    private static void requireFinite(String label, Samples samples) {
        for (int i = 0; i < samples.size(); i++) {
            double value = Double.isFinite(samples.real(i)) ? samples.imaginary(i) : samples.real(i);
            if (!Double.isFinite(value)) {
                List<Integer> index = new ArrayList<>();
                for (int axis = samples.shape().size() - 1, rest = i; axis >= 0; axis--) {
                    index.add(0, rest % samples.shape().get(axis));
                    rest /= samples.shape().get(axis);
                }
                throw new InvalidInputException(label + " holds " + value + " at index " + index + ", counting from 0");
            }
        }
    }
}
