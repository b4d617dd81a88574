package solitary.spi;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The checked values of a provider's options, with defaults filled in. Immutable. */
public final class Options {
    private final Map<String, Object> values;

    private Options(Map<String, Object> values) {
        this.values = values;
    }

    /**
     * Checks what a user gave against a provider's options; {@code table}, such as {@code method}, locates mistakes.
     *
     * @throws InvalidInputException for an unknown option, a wrong type or a number out of bounds
     */
    public static Options check(Provider provider, Map<String, ?> given, String table) {
        Map<String, Option> declared = new LinkedHashMap<>();
        Map<String, Object> values = new HashMap<>();
        for (Option option : provider.options()) {
            declared.put(option.name(), option);
            option.defaultValue().ifPresent(value -> values.put(option.name(), value));
        }
        for (Map.Entry<String, ?> entry : given.entrySet()) {
            String key = table + "." + entry.getKey();
            Option option = declared.get(entry.getKey());
            if (option == null) {
                throw InvalidInputException.atKey(
                        key, Names.unknown(provider.name() + " option", entry.getKey(), declared.keySet()));
            }
            if (!accepts(option, entry.getValue())) {
                throw InvalidInputException.atKey(
                        key, key + " must be " + expectation(option) + ", not " + entry.getValue());
            }
            values.put(option.name(), entry.getValue());
        }
        return new Options(values);
    }

    /** Returns a number, or nothing if the option is absent or {@code "auto"}. */
    public OptionalDouble number(String name) {
        return values.get(name) instanceof Number number
                ? OptionalDouble.of(number.doubleValue())
                : OptionalDouble.empty();
    }

    /** Returns a whole number that was given or has a default. */
    public int integer(String name) {
        return (int) number(name).orElseThrow();
    }

    /** Returns a flag; an absent one is false. */
    public boolean flag(String name) {
        return values.get(name) instanceof Boolean flag && flag;
    }

    /** Tells whether an option is {@code "auto"}. */
    public boolean isAuto(String name) {
        return Option.AUTO.equals(values.get(name));
    }

    /** Returns a text, or nothing if the option is absent. */
    public Optional<String> text(String name) {
        return values.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
    }

    /** Returns a list of formulas, which is empty if the option is absent or {@code "auto"}. */
    public List<String> formulas(String name) {
        Object value = values.get(name);
        if (value instanceof List<?> list) {
            return list.stream().map(String::valueOf).toList();
        }
        return value instanceof String text && !isAuto(name) ? List.of(text) : List.of();
    }

    private static boolean accepts(Option option, Object value) {
        double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
        boolean inBounds = Double.isFinite(number) && number > option.above() && number <= option.atMost();
        return switch (option.type()) {
            case NUMBER -> inBounds;
            case NUMBER_OR_AUTO -> inBounds || Option.AUTO.equals(value);
            case INTEGER -> inBounds && number == (int) number;
            case BOOLEAN -> value instanceof Boolean;
            case TEXT -> value instanceof String;
            case FORMULAS_OR_AUTO ->
                value instanceof String
                        || (value instanceof List<?> list
                                && !list.isEmpty()
                                && list.stream().allMatch(String.class::isInstance));
        };
    }

    private static String expectation(Option option) {
        String bounds = (Double.isFinite(option.above()) ? " above " + plain(option.above()) : "")
                + (Double.isFinite(option.atMost()) ? " up to " + plain(option.atMost()) : "");
        return switch (option.type()) {
            case NUMBER -> "a number" + bounds;
            case NUMBER_OR_AUTO -> "a number" + bounds + " or \"auto\"";
            case INTEGER -> "a whole number" + bounds;
            case BOOLEAN -> "true or false";
            case TEXT -> "text";
            case FORMULAS_OR_AUTO -> "a list of formulas or \"auto\"";
        };
    }

    private static String plain(double number) {
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }
}
