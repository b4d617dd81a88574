package solitary.methods.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import solitary.spi.Complex;
import solitary.spi.Domain;
import solitary.spi.Equation;
import solitary.spi.Names;
import solitary.spi.Problem;
import solitary.spi.Span;

/** A problem's boundary conditions, compiled. Immutable. */
public final class Boundary {
    private final List<Side> sides = new ArrayList<>();

    /**
     * One end of an axis that takes conditions.
     *
     * @param name what a problem calls it
     * @param axis the axis
     * @param upper whether it is the upper end
     * @param conditions those that the problem gives; an open end may have none
     * @param held by field, the value to take at an open end if no condition says otherwise and the equation cannot
     */
    public record Side(String name, int axis, boolean upper, List<Condition> conditions, Map<Integer, Complex> held) {}

    /**
     * One condition.
     *
     * @param key where the problem gives it
     * @param text what it says
     * @param equation its compiled form, whose first field's residual vanishes at the end
     */
    public record Condition(String key, String text, Equation equation) {}

    Boundary(
            Problem problem,
            Domain domain,
            List<String> fields,
            ParameterSet parameters,
            BiFunction<Integer, Boolean, Map<Integer, Complex>> held) {
        Map<String, Equation> compiled = new HashMap<>();
        for (int axis = 0; axis < domain.axes().size(); axis++) {
            for (boolean upper : List.of(false, true)) {
                if (DomainRequest.takesConditions(domain.axes().get(axis), upper)) {
                    String name = DomainRequest.side(domain.isRadial(), axis, upper);
                    String key = "boundary." + (problem.boundary().containsKey(name) ? name : "all");
                    List<Condition> conditions = new ArrayList<>();
                    for (String text : DomainRequest.conditions(problem, domain.isRadial(), axis, upper)) {
                        Equation equation = compiled.computeIfAbsent(
                                name.equals("rim") ? alongX(text, fields) : text,
                                spelt -> parameters.language().condition(spelt, fields, parameters.definitions()));
                        conditions.add(new Condition(key, text, equation));
                    }
                    sides.add(new Side(name, axis, upper, List.copyOf(conditions), held.apply(axis, upper)));
                }
            }
        }
    }

    /** A condition at the rim is read along the x axis, so {@code u_r} is {@code u_x} there. */
    private static String alongX(String text, List<String> fields) {
        return Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*)_(r+)\\b")
                .matcher(text)
                .replaceAll(name -> fields.contains(Names.plain(name.group(1)))
                        ? name.group(1) + "_" + "x".repeat(name.group(2).length())
                        : name.group());
    }

    /** Returns the ends that take conditions; none on a periodic domain. */
    public List<Side> sides() {
        return Collections.unmodifiableList(sides);
    }

    private Stream<Equation> equations() {
        return sides.stream().flatMap(side -> side.conditions().stream()).map(Condition::equation);
    }

    /** Returns the conditions at the ends that are no walls. */
    Stream<Equation> atOpenEnds(Domain domain) {
        return sides.stream()
                .filter(side -> domain.axes().get(side.axis()).end(side.upper()) == Span.End.OPEN)
                .flatMap(side -> side.conditions().stream())
                .map(Condition::equation);
    }

    boolean isComplex() {
        return equations().anyMatch(Equation::isComplex);
    }

    /** Tells whether a condition depends on a parameter. */
    public boolean uses(String parameter) {
        return equations().anyMatch(equation -> equation.uses(parameter));
    }
}
