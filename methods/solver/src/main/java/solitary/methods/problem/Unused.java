package solitary.methods.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import solitary.spi.Equation;
import solitary.spi.Expression;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;
import solitary.spi.Problem;
import solitary.spi.Value;
import solitary.spi.Warning;

/** Finds the axes and parameters of a problem that nothing uses, which are signs of a mistake. */
final class Unused {
    private final Problem problem;
    private final Equation equation;
    private final ParameterSet parameters;

    Unused(Problem problem, Equation equation, ParameterSet parameters) {
        this.problem = problem;
        this.equation = equation;
        this.parameters = parameters;
    }

    /** Refuses an axis that is there only because a formula names a later one. No wave could decay along it. */
    void refuseAxes(int dimensions) {
        if (problem.dimensions().isPresent()
                || !problem.length().isEmpty()
                || !problem.points().isEmpty()) {
            return;
        }
        List<String> idle = IntStream.range(0, dimensions - 1)
                .filter(axis -> !equation.usesAxis(axis) && !guessUses(axis))
                .mapToObj(Grid.AXES::get)
                .toList();
        if (!idle.isEmpty()) {
            String last = Grid.AXES.get(dimensions - 1);
            throw InvalidInputException.atKey(
                    "equation",
                    "the formulas use " + last + ", which makes the problem " + dimensions + "D, but nothing uses "
                            + String.join(" or ", idle) + ". If the wave evolves along " + last
                            + ", give the stationary equation: for a wave that turns as exp(i*mu*" + last
                            + "), put -mu*u for i*u_" + last
                            + "; for one that travels at the speed c, put -c*u_x for u_"
                            + last + ". Otherwise name the axes x, y, z in that order, or set dimensions = "
                            + dimensions);
        }
    }

    private boolean guessUses(int axis) {
        return problem.guess().stream()
                .anyMatch(value -> value instanceof Value.Formula formula
                        ? parameters.compile(formula.text()).usesAxis(axis)
                        : !(value instanceof Value.Constant));
    }

    /** Returns a warning for each parameter that nothing uses. */
    List<Warning> parameters(Measures measures, Boundary boundary, IntegralConditions conditions) {
        List<Expression> formulas = Stream.of(problem.guess(), problem.length(), problem.from(), problem.to())
                .flatMap(List::stream)
                .flatMap(value -> value instanceof Value.Formula formula
                        ? Stream.of(parameters.compile(formula.text()))
                        : Stream.empty())
                .toList();
        Set<String> words = new HashSet<>();
        problem.dynamics().forEach(text -> words.addAll(ParameterSet.words(text)));
        problem.accelerators()
                .forEach(choice -> words.addAll(
                        ParameterSet.words(choice.options().values().toString())));
        Optional<Set<String>> known = claimsEveryName() ? parameters.knownToModel() : Optional.empty();
        List<Warning> warnings = new ArrayList<>();
        for (String name : parameters.definitions().keySet()) {
            boolean inEquation = known.map(names -> inModel(name, names)).orElseGet(() -> equation.uses(name));
            if (!inEquation
                    && !measures.uses(name)
                    && !boundary.uses(name)
                    && !conditions.uses(name)
                    && !words.contains(Names.plain(name))
                    && formulas.stream().noneMatch(formula -> formula.uses(name))) {
                String advice = known.flatMap(names -> Names.nearest(name, names))
                        .map(near -> "did you mean '" + near + "'?")
                        .orElse("check its spelling");
                warnings.add(new Warning("unused-parameter", "nothing uses the parameter '" + name + "'; " + advice));
            }
        }
        return warnings;
    }

    /** An equation in Java does so, unless it overrides {@link Equation#uses}. */
    private boolean claimsEveryName() {
        return equation.uses("a name that no parameter has");
    }

    private boolean inModel(String name, Set<String> names) {
        return names.contains(name)
                || names.stream()
                        .anyMatch(other -> parameters.definitions().get(other) instanceof Value.Formula formula
                                && parameters.compile(formula.text()).uses(name));
    }
}
