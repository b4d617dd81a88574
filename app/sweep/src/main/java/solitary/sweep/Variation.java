package solitary.sweep;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import solitary.spi.Constraint;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;
import solitary.spi.Problem;

/** Puts the values of a point into the problem. */
final class Variation {

    private static final String POWER = "constraint.power";
    private static final String PEAK = "constraint.peak";

    private final Problem problem;
    private final Problem complete;
    private final List<String> unknowns;

    /** Checks the names against the complete problem, which has its model's defaults. */
    Variation(Problem problem, Problem complete, List<Range> ranges) {
        this.problem = problem;
        this.unknowns = complete.unknowns();
        this.complete = complete;
        List<String> names = ranges.stream().map(Range::name).toList();
        if (names.containsAll(List.of(POWER, PEAK))) {
            throw new InvalidInputException("a sweep can vary " + POWER + " or " + PEAK + ", but not both");
        }
        for (Range range : ranges) {
            String name = range.name();
            if (Collections.frequency(names, name) > 1) {
                throw new InvalidInputException("'" + name + "' is varied twice");
            } else if (name.equals(POWER) || name.equals(PEAK)) {
                checkConstraint(range);
            } else if (unknowns.contains(name)) {
                throw new InvalidInputException("'" + name + "' cannot be varied, since the constraint finds it; vary "
                        + POWER + " or " + PEAK + ", or remove the constraint");
            } else if (!name.matches("[\\p{L}_][\\p{L}\\p{N}_]*")) {
                throw new InvalidInputException(
                        "'" + name + "' cannot be varied; a sweep varies parameters, " + POWER + " and " + PEAK);
            } else if (complete.equation().isPresent() && !complete.parameters().containsKey(name)) {
                // An equation in Java need not say which names it uses, so a misspelt one would pass unseen.
                throw new InvalidInputException(
                        Names.unknown("parameter", name, complete.parameters().keySet()));
            }
        }
    }

    private void checkConstraint(Range range) {
        if (complete.constraint().filter(fixed -> fixed.unknowns().size() == 1).isEmpty()) {
            throw new InvalidInputException("to vary " + range.name()
                    + ", the problem needs a [constraint] with one unknown parameter for its power or peak");
        }
        if (Collections.min(range.values()) <= 0) {
            throw new InvalidInputException("the values of " + range.name() + " must be positive");
        }
    }

    /** Returns the problem as it was given. */
    Problem problem() {
        return problem;
    }

    /** Returns the problem with these values. */
    Problem at(Map<String, Double> values) {
        Problem.Builder varied = problem.toBuilder();
        values.forEach((name, value) -> {
            switch (name) {
                case POWER -> constrain(varied, Constraint.power(value, unknowns.get(0)));
                case PEAK -> constrain(varied, Constraint.peak(value, unknowns.get(0)));
                default -> varied.parameter(name, value);
            }
        });
        return varied.build();
    }

    /** A constraint replaces all that a model says under that heading, so the rest is stated again. */
    private void constrain(Problem.Builder varied, Constraint fixed) {
        varied.constraint(fixed)
                .unknowns(unknowns.stream().skip(1).toArray(String[]::new))
                .conditions(complete.conditions().toArray(new String[0]));
    }
}
