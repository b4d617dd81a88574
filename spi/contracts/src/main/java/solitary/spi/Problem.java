package solitary.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a problem file says. Immutable. An empty list stands for something that was left for the model or the solver
 * to choose.
 */
public final class Problem {
    /** The sides that a boundary condition may name: two for each of x, y and z, the rim of a radial axis, and all. */
    public static final List<String> SIDES = List.of("left", "right", "bottom", "top", "back", "front", "rim", "all");

    /** In more dimensions than this, the weights of a radial axis span more decades than a solve can keep apart. */
    private static final int MOST_DIMENSIONS = 12;

    private final Builder given;

    private Problem(Builder given) {
        this.given = given;
    }

    /** Starts an empty problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a problem that equals this one. */
    public Builder toBuilder() {
        return new Builder(given);
    }

    /** Returns the names of the fields; none means those of the model or Java equation, or else {@code u}. */
    public List<String> fields() {
        return given.fields;
    }

    /** Returns the equations as text, one for each field, if they were given so. */
    public List<String> formulas() {
        return given.formulas;
    }

    /** Returns the equation written in Java, if it was given so. */
    public Optional<Equation> equation() {
        return Optional.ofNullable(given.equation);
    }

    /** Returns the name of the model, if the equation was given so. */
    public Optional<String> model() {
        return Optional.ofNullable(given.model);
    }

    /** Returns the number of dimensions, if it was stated. */
    public OptionalInt dimensions() {
        return given.dimensions == 0 ? OptionalInt.empty() : OptionalInt.of(given.dimensions);
    }

    /** Returns the guess for each field. */
    public List<Value> guess() {
        return given.guess;
    }

    /** Returns each field's time derivative, as a formula of its residual {@code R}. */
    public List<String> dynamics() {
        return given.dynamics;
    }

    /** Returns the parameters in the order given. */
    public Map<String, Value> parameters() {
        return Collections.unmodifiableMap(given.parameters);
    }

    /** Returns the formula of each measure, by name and in the order given. */
    public Map<String, String> measures() {
        return Collections.unmodifiableMap(given.measures);
    }

    /** Returns the constraint, if there is one. */
    public Optional<Constraint> constraint() {
        return Optional.ofNullable(given.constraint);
    }

    /** Returns all the parameters that a solve must find: those of the constraint, and then any further ones. */
    public List<String> unknowns() {
        return Stream.concat(constraint().stream().flatMap(fixed -> fixed.unknowns().stream()), given.unknowns.stream())
                .distinct()
                .toList();
    }

    /** Returns the integral conditions, such as {@code integral(p^2 - m^2) = 0.2}. */
    public List<String> conditions() {
        return given.conditions;
    }

    /** Tells whether it has integral conditions, or unknowns besides those of its constraint. */
    public boolean hasSideConditions() {
        return !given.conditions.isEmpty()
                || unknowns().size()
                        > constraint().map(fixed -> fixed.unknowns().size()).orElse(0);
    }

    /** Returns which wave is wanted, if that was stated. */
    public Optional<Seek> seek() {
        return Optional.ofNullable(given.seek);
    }

    /** Returns the side of the box for each axis, or one for all: numbers, or formulas of the parameters. */
    public List<Value> length() {
        return given.length;
    }

    /** Returns the number of points for each axis, or one for all. */
    public List<Integer> points() {
        return given.points;
    }

    /** Returns the name of the basis for each axis, or one for all. */
    public List<String> basis() {
        return given.basis;
    }

    /** Returns the lower end of each axis, or one for all that have ends: numbers, or formulas of the parameters. */
    public List<Value> from() {
        return given.from;
    }

    /** Returns the upper ends likewise. */
    public List<Value> to() {
        return given.to;
    }

    /** Returns the conditions on each of the {@link #SIDES} that has any. */
    public Map<String, List<String>> boundary() {
        return Collections.unmodifiableMap(given.boundary);
    }

    /** Returns the {@code m} of {@code u = f(r) exp(i m θ)} for each field, or one for all. */
    public List<Integer> winding() {
        return given.winding;
    }

    /** Returns the number of nodes that the first field must have along the radius or along x, if it was stated. */
    public OptionalInt nodes() {
        return given.nodes;
    }

    /** Returns the method. */
    public Choice method() {
        return given.method;
    }

    /** Returns the accelerators, in the order in which they act on a step. */
    public List<Choice> accelerators() {
        return given.accelerators;
    }

    /** Returns the stopping test and the limits. */
    public Stop stop() {
        return given.stop;
    }

    /** Collects the parts of a problem. Each call replaces what an earlier one said of the same part. */
    public static final class Builder {
        private List<String> fields = List.of();
        private List<String> formulas = List.of();
        private @Nullable Equation equation;
        private @Nullable String model;
        private int dimensions;
        private List<Value> guess = List.of();
        private List<String> dynamics = List.of();
        private final Map<String, Value> parameters = new LinkedHashMap<>();
        private final Map<String, String> measures = new LinkedHashMap<>();
        private @Nullable Constraint constraint;
        private List<String> unknowns = List.of();
        private List<String> conditions = List.of();
        private @Nullable Seek seek;
        private List<Value> length = List.of();
        private List<Integer> points = List.of();
        private List<String> basis = List.of();
        private List<Value> from = List.of();
        private List<Value> to = List.of();
        private final Map<String, List<String>> boundary = new LinkedHashMap<>();
        private List<Integer> winding = List.of();
        private OptionalInt nodes = OptionalInt.empty();
        private Choice method = Choice.of(Option.AUTO);
        private List<Choice> accelerators = List.of();
        private Stop stop = Stop.DEFAULT;

        private Builder() {}

        private Builder(Builder other) {
            fields = other.fields;
            formulas = other.formulas;
            equation = other.equation;
            model = other.model;
            dimensions = other.dimensions;
            guess = other.guess;
            dynamics = other.dynamics;
            parameters.putAll(other.parameters);
            measures.putAll(other.measures);
            constraint = other.constraint;
            unknowns = other.unknowns;
            conditions = other.conditions;
            seek = other.seek;
            length = other.length;
            points = other.points;
            basis = other.basis;
            from = other.from;
            to = other.to;
            boundary.putAll(other.boundary);
            winding = other.winding;
            nodes = other.nodes;
            method = other.method;
            accelerators = other.accelerators;
            stop = other.stop;
        }

        /** Names the fields. */
        public Builder fields(String... names) {
            fields = List.of(names);
            return this;
        }

        /** Gives the equation of each field as text. */
        public Builder equation(String... texts) {
            return source(List.of(texts), null, null);
        }

        /** Gives an equation written in Java. */
        public Builder equation(Equation written) {
            return source(List.of(), written, null);
        }

        /** Takes the equation, and defaults for the rest, from a named {@link Model}. */
        public Builder model(String name) {
            return source(List.of(), null, name);
        }

        private Builder source(List<String> texts, @Nullable Equation written, @Nullable String name) {
            formulas = texts;
            equation = written;
            model = name;
            return this;
        }

        /** States the number of dimensions. More than 3 need a radial axis. */
        public Builder dimensions(int count) {
            if (count < 1 || count > MOST_DIMENSIONS) {
                throw InvalidInputException.atKey(
                        "dimensions",
                        "dimensions must be 1, 2 or 3, or up to " + MOST_DIMENSIONS + " on a radial axis, not "
                                + count);
            }
            dimensions = count;
            return this;
        }

        /** Gives a formula as the guess for each field. */
        public Builder guess(String... texts) {
            return guess(Arrays.stream(texts).<Value>map(Value.Formula::new).toList());
        }

        /** Gives the guess for each field. */
        public Builder guess(List<? extends Value> values) {
            guess = List.copyOf(values);
            return this;
        }

        /** Takes the fields of an earlier result as the guess. */
        public Builder guess(Result earlier) {
            return guess(earlier.fields().values().stream().map(Value.Data::new).toList());
        }

        /** Gives each field's time derivative as a formula of its residual, such as {@code i*R}. */
        public Builder dynamics(String... texts) {
            dynamics = List.of(texts);
            return this;
        }

        /** Sets a parameter to a number. */
        public Builder parameter(String name, double number) {
            return parameter(name, new Value.Constant(number));
        }

        /** Sets a parameter to a formula of coordinates and other parameters. */
        public Builder parameter(String name, String formula) {
            return parameter(name, new Value.Formula(formula));
        }

        /** Sets a parameter. */
        public Builder parameter(String name, Value value) {
            if (value instanceof Value.Constant constant && !Double.isFinite(constant.number())) {
                throw InvalidInputException.atKey(
                        "parameters." + name, "parameter '" + name + "' must be finite, not " + constant.number());
            }
            parameters.put(name, value);
            return this;
        }

        /** Asks for a figure of the wave: a formula that gives one real number, such as {@code maximum(abs(u_x))}. */
        public Builder measure(String name, String formula) {
            measures.put(name, formula);
            return this;
        }

        /** Fixes the power or the peak, or with null frees it. */
        public Builder constraint(@Nullable Constraint fixed) {
            constraint = fixed;
            return this;
        }

        /**
         * Names parameters to find, besides those of any constraint. The first go with the {@link #conditions}, and the wave
         * selects the rest, as a pulse selects its speed. Their values among the parameters are the start.
         */
        public Builder unknowns(String... names) {
            if (Arrays.stream(names).distinct().count() < names.length) {
                throw InvalidInputException.atKey(
                        "constraint.unknown", "an unknown is named twice in " + List.of(names));
            }
            unknowns = List.of(names);
            return this;
        }

        /** Gives conditions between numbers, such as {@code integral(p^2 - m^2) = 0.2}. Each needs an unknown. */
        public Builder conditions(String... texts) {
            conditions = List.of(texts);
            return this;
        }

        /** Says which wave is wanted, or with null leaves that to the default. */
        public Builder seek(@Nullable Seek which) {
            seek = which;
            return this;
        }

        /** Gives the side of the box for each axis, or one for all. */
        public Builder length(double... sides) {
            return length(Arrays.stream(sides).mapToObj(Value.Constant::new).toList());
        }

        /** Gives the side of the box for each axis, or one for all, as numbers or formulas of the parameters. */
        public Builder length(List<? extends Value> sides) {
            length = List.copyOf(sides);
            return this;
        }

        /** Gives the number of points for each axis, or one for all. */
        public Builder points(int... counts) {
            points = Arrays.stream(counts).boxed().toList();
            return this;
        }

        /** Gives the whole grid. */
        public Builder grid(Grid grid) {
            points = grid.points();
            return length(grid.length().stream().map(Value.Constant::new).toList());
        }

        /** Names the basis of each axis, or one for all. */
        public Builder basis(String... names) {
            basis = List.of(names);
            return this;
        }

        /** Gives the lower end of each axis, or one for all that have ends. It may be minus infinity. */
        public Builder from(double... ends) {
            return from(Arrays.stream(ends).mapToObj(Value.Constant::new).toList());
        }

        /** Gives the lower ends as numbers or formulas of the parameters. */
        public Builder from(List<? extends Value> ends) {
            from = List.copyOf(ends);
            return this;
        }

        /** Gives the upper end of each axis, or one for all that have ends. It may be infinite. */
        public Builder to(double... ends) {
            return to(Arrays.stream(ends).mapToObj(Value.Constant::new).toList());
        }

        /** Gives the upper ends as numbers or formulas of the parameters. */
        public Builder to(List<? extends Value> ends) {
            to = List.copyOf(ends);
            return this;
        }

        /** Gives the conditions on one of the {@link #SIDES}, such as {@code u_x = u/2}. With none it removes them. */
        public Builder boundary(String side, String... conditions) {
            if (!SIDES.contains(side)) {
                throw InvalidInputException.atKey("boundary." + side, Names.unknown("side", side, SIDES));
            }
            if (conditions.length == 0) {
                boundary.remove(side);
            } else {
                boundary.put(side, List.of(conditions));
            }
            return this;
        }

        /** Asks for a vortex: gives the winding of each field, or one for all. */
        public Builder winding(int... turns) {
            winding = Arrays.stream(turns).boxed().toList();
            return this;
        }

        /** Asks for a wave with this many nodes along the radius, or along x in one dimension. */
        public Builder nodes(int count) {
            if (count < 0) {
                throw InvalidInputException.atKey("nodes", "the number of nodes cannot be " + count);
            }
            nodes = OptionalInt.of(count);
            return this;
        }

        /** Chooses the method. */
        public Builder method(Choice choice) {
            method = choice;
            return this;
        }

        /** Chooses the accelerators, in the order in which they act on a step. */
        public Builder accelerators(Choice... choices) {
            accelerators = List.of(choices);
            return this;
        }

        /** Sets the stopping test and the limits. */
        public Builder stop(Stop when) {
            stop = when;
            return this;
        }

        /**
         * Returns the problem.
         *
         * @throws InvalidInputException if it has neither an equation nor a model
         */
        public Problem build() {
            if (formulas.isEmpty() && equation == null && model == null) {
                throw new InvalidInputException(
                        "a problem needs an equation, such as equation = \"u_xx + u^3 = u\", or a model");
            }
            return new Problem(new Builder(this));
        }
    }
}
