package solitary.methods.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import solitary.operators.Fields;
import solitary.operators.Spaces;
import solitary.spi.DiscreteEquation;
import solitary.spi.Domain;
import solitary.spi.Equation;
import solitary.spi.Field;
import solitary.spi.Grid;
import solitary.spi.InvalidInputException;
import solitary.spi.Parameters;
import solitary.spi.Providers;
import solitary.spi.SideConditions;
import solitary.spi.Space;

/**
 * A problem's conditions between numbers, such as {@code integral(p^2 - m^2) = 0.2}. Each is compiled as an equation whose
 * residual is the same at every point, which gives its exact derivatives. Immutable.
 */
public final class IntegralConditions {
    /** An odd number leaves out the origin, where coefficients may be singular. */
    private static final int TRIAL_POINTS = 7;

    /** Values that differ by less than this part of the terms are equal but for round-off. */
    private static final double EQUAL = 1e-9;

    private final List<String> texts;
    private final int fields;
    private final ParameterSet parameters;
    private final List<Equation> compiled;

    IntegralConditions(List<String> texts, List<String> fields, ParameterSet parameters) {
        this.texts = texts;
        this.fields = fields.size();
        this.parameters = parameters;
        this.compiled = texts.stream()
                .map(text -> parameters.language().condition(text, fields, parameters.definitions()))
                .toList();
    }

    /** Checks that each condition is one real number for a random field. */
    void check(Providers providers, Domain domain, boolean complex) {
        for (int j = 0; j < compiled.size(); j++) {
            Space space = new Spaces(providers, 1)
                    .space(
                            Grid.cube(Math.min(Grid.AXES.size(), domain.dimensions()), 1, TRIAL_POINTS),
                            fields,
                            complex);
            DiscreteEquation condition = compiled.get(j).discretize(space, parameters);
            Field u = Fields.noise(space, 1);
            Field gap = space.newField();
            condition.residual(u, gap);
            double allowed = EQUAL * condition.largestTerms(u)[0];
            DoubleSummaryStatistics range = Arrays.stream(gap.values(0)).summaryStatistics();
            Field image = space.newField();
            condition.linearize(u).apply(Fields.noise(space, 2), image);
            String fault = image.norm() == 0
                    ? "does not depend on the fields" + (complex ? "" : ", which are real")
                    : range.getMax() - range.getMin() > allowed
                            ? "varies from point to point; take its integral()"
                            : complex && Math.abs(gap.values(1)[0]) > allowed
                                    ? "is not real; take its real(), imag() or abs()"
                                    : "";
            if (!fault.isEmpty()) {
                throw InvalidInputException.atKey(
                        "constraint.conditions", "the condition '" + texts.get(j) + "' " + fault);
            }
        }
    }

    /** Tells whether there are none. */
    public boolean isEmpty() {
        return compiled.isEmpty();
    }

    boolean isComplex() {
        return compiled.stream().anyMatch(Equation::isComplex);
    }

    /** Tells whether some condition depends on a parameter. */
    public boolean uses(String parameter) {
        return compiled.stream().anyMatch(condition -> condition.uses(parameter));
    }

    /** Puts the conditions on a space, for some parameters that are going to move. */
    public Discrete on(Space space, Parameters values, List<String> moving) {
        return new Discrete(
                compiled.stream()
                        .map(condition -> condition.discretize(space, values))
                        .toList(),
                moving);
    }

    /** The conditions on one space. Not thread-safe. */
    public static final class Discrete {
        private final List<DiscreteEquation> conditions;
        private final List<String> moving;

        private Discrete(List<DiscreteEquation> conditions, List<String> moving) {
            this.conditions = conditions;
            this.moving = moving;
        }

        /** Returns each condition at a field, among those that an equation allows, with a slope for each moving parameter. */
        public List<SideConditions.Condition> at(Field u, Parameters values, DiscreteEquation equation) {
            Space space = u.space();
            List<SideConditions.Condition> linearised = new ArrayList<>();
            for (DiscreteEquation condition : conditions) {
                moving.forEach(name -> condition.setParameter(name, values.number(name)));
                Field mean = space.newField();
                mean.setValues(0, space.tabulate((x, y, z) -> 1));
                mean.scale(1 / mean.dot(mean));
                Field gradient = space.newField();
                condition.linearize(u).applyAdjoint(mean, gradient);
                equation.restrict(gradient);
                double scale = 1 / gradient.norm();
                Field image = space.newField();
                List<Double> slopes = new ArrayList<>();
                for (String name : moving) {
                    condition.parameterDerivative(name, u, image);
                    slopes.add(scale * mean.dot(image));
                }
                condition.residual(u, image);
                linearised.add(new SideConditions.Condition(scale * mean.dot(image), gradient.scale(scale), slopes));
            }
            return linearised;
        }
    }
}
