package solitary.methods.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import solitary.methods.equation.PreparedEquation;
import solitary.methods.grid.Parities;
import solitary.spi.Field;

/**
 * Which symmetries need an unknown. Each symmetry leaves the wave one free number, so that the equations are one too many.
 * They still agree if the equation has an action, or if a reflection keeps the wave from drifting. Otherwise the wave exists
 * only at one value of some parameter, such as its speed. Immutable.
 */
public final class SymmetryBalance {
    /** A cosine below this between a symmetry's direction and another field is the error of a rough grid. */
    private static final double ORTHOGONAL = 1e-3;

    /** A part with less than this share of a component's power is the cut at the box's edge, and breaks no reflection. */
    private static final double MIRRORED = 1e-10;

    /** The residual of a solution is round-off, so its parity is read at this multiple of the field. */
    private static final double OFF_SOLUTION = 0.5;

    private final List<Generator> unbalanced = new ArrayList<>();
    private final List<Generator> balanced = new ArrayList<>();

    /**
     * Sorts the symmetries at a field.
     *
     * @param sensitivities the derivative of the residual by each unknown
     * @param gradients those of the conditions; a symmetry that changes a condition is fixed by it, and is left out
     */
    public SymmetryBalance(
            PreparedEquation problem,
            Field u,
            Symmetries symmetries,
            List<Field> sensitivities,
            List<Field> gradients) {
        Predicate<Field> isDriven = problem.isSelfAdjoint()
                ? drivenDespiteAction(problem, u, sensitivities)
                : drivenDespiteReflection(problem, u, sensitivities);
        Map<Generator, Double> overlaps = new HashMap<>();
        for (int j = 0; j < symmetries.directions().size(); j++) {
            Field direction = symmetries.directions().get(j);
            Generator generator = symmetries.generators().get(j);
            if (overlap(direction, gradients) < ORTHOGONAL) {
                (isDriven.test(direction) ? unbalanced : balanced).add(generator);
                overlaps.put(generator, overlap(direction, sensitivities));
            }
        }
        unbalanced.sort(Comparator.comparingDouble(generator -> -overlaps.getOrDefault(generator, 0.0)));
    }

    /** The gradient of an invariant action is orthogonal to every symmetry, unless the flat states at the ends differ in it. */
    private static Predicate<Field> drivenDespiteAction(PreparedEquation problem, Field u, List<Field> sensitivities) {
        Field residual = problem.residual(u);
        double terms = Arrays.stream(problem.equation().largestTerms(u)).max().orElseThrow();
        return direction -> overlap(direction, sensitivities) > ORTHOGONAL
                || Math.abs(direction.dot(residual)) > ORTHOGONAL * terms;
    }

    private static Predicate<Field> drivenDespiteReflection(
            PreparedEquation problem, Field u, List<Field> sensitivities) {
        Parities shared = Stream.concat(
                        Stream.of(u, problem.residual(u.copy().scale(OFF_SOLUTION))), sensitivities.stream())
                .map(field -> Parities.of(field, MIRRORED))
                .reduce(Parities::sharedWith)
                .orElseThrow();
        return direction -> {
            Field kept = direction.copy();
            shared.keep(kept);
            return kept.norm() > ORTHOGONAL;
        };
    }

    /** Returns the largest cosine between a direction of norm 1 and some fields. */
    private static double overlap(Field direction, List<Field> fields) {
        return fields.stream()
                .filter(field -> field.norm() > 0)
                .mapToDouble(field -> Math.abs(direction.dot(field)) / field.norm())
                .max()
                .orElse(0);
    }

    /** Returns the symmetries that an unknown can balance, from the one that the unknowns act on most. */
    public List<Generator> unbalanced() {
        return Collections.unmodifiableList(unbalanced);
    }

    /** Returns those, and then the rest. */
    public List<Generator> all() {
        return Stream.concat(unbalanced.stream(), balanced.stream()).toList();
    }
}
