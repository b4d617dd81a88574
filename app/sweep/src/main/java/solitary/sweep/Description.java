package solitary.sweep;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import solitary.formats.result.Json;
import solitary.spi.Choice;
import solitary.spi.Equation;
import solitary.spi.Problem;
import solitary.spi.Samples;
import solitary.spi.Value;

/**
 * A problem as JSON values under the keys of a problem file, by which a folder tells whether it is given the same
 * problem again. Layout, comments and paths do not count, and an array counts by its contents. Stored folders depend on
 * this form, so a key that is added must be absent while it has its default.
 */
final class Description {

    /** What the key of each measure starts with. */
    static final String MEASURE = "measure.";

    private static final String JAVA = "(written in Java)";

    private Description() {}

    /** Describes a problem that has its model's defaults, less the names that are varied. */
    static Map<String, Object> of(Problem problem, List<String> varied) {
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("fields", problem.equation().map(Equation::fields).orElse(problem.fields()));
        parts.put("equation", problem.equation().isPresent() ? List.of(JAVA) : problem.formulas());
        problem.dimensions().ifPresent(count -> parts.put("dimensions", count));
        parts.put("guess", values(problem.guess()));
        parts.put("dynamics", problem.dynamics());
        problem.parameters().forEach((name, value) -> parts.put("parameters." + name, value(value)));
        problem.measures().forEach((name, formula) -> parts.put(MEASURE + name, formula));
        problem.constraint().ifPresent(constraint -> {
            parts.put("constraint." + lowerCase(constraint.quantity()), constraint.targets());
        });
        if (!problem.unknowns().isEmpty()) {
            parts.put("constraint.unknown", problem.unknowns());
        }
        if (!problem.conditions().isEmpty()) {
            parts.put("constraint.conditions", problem.conditions());
        }
        problem.seek().ifPresent(seek -> parts.put("seek", seek.label()));
        parts.put("winding", problem.winding());
        problem.nodes().ifPresent(count -> parts.put("nodes", count));
        problem.boundary().forEach((side, conditions) -> parts.put("boundary." + side, conditions));
        parts.put("grid.basis", problem.basis());
        parts.put("grid.from", values(problem.from()));
        parts.put("grid.to", values(problem.to()));
        parts.put("grid.length", values(problem.length()));
        parts.put("grid.points", problem.points());
        put(parts, "method", problem.method());
        for (int i = 0; i < problem.accelerators().size(); i++) {
            put(parts, "accelerator[" + i + "]", problem.accelerators().get(i));
        }
        parts.put("stop." + lowerCase(problem.stop().test()), problem.stop().tolerance());
        parts.put("stop.iterations", problem.stop().iterations());
        parts.put("stop.seconds", problem.stop().seconds());

        parts.values().removeIf(List.of()::equals);
        for (String name : varied) {
            parts.remove(name.contains(".") ? name : "parameters." + name);
        }
        // This gives every value the type that it has when it is read back.
        return Json.parse(Json.text(parts));
    }

    private static void put(Map<String, Object> parts, String key, Choice choice) {
        parts.put(key + ".name", choice.name());
        choice.options().forEach((name, value) -> parts.put(key + "." + name, value));
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static List<Object> values(List<Value> values) {
        return values.stream().map(Description::value).toList();
    }

    private static Object value(Value value) {
        if (value instanceof Value.Constant constant) {
            return Double.isFinite(constant.number()) ? constant.number() : Double.toString(constant.number());
        } else if (value instanceof Value.Formula formula) {
            return formula.text();
        }
        return value instanceof Value.Data data ? "(data, SHA-256 " + digest(data.samples()) + ")" : JAVA;
    }

    private static String digest(Samples samples) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);
        DoubleConsumer add = number -> digest.update(bytes.putDouble(0, number).array());
        add.accept(samples.shape().size());
        add.accept(samples.isComplex() ? 1 : 0);
        for (int axis = 0; axis < samples.shape().size(); axis++) {
            add.accept(samples.shape().get(axis));
            if (samples.hasCoordinates()) {
                Arrays.stream(samples.coordinates(axis)).forEach(add);
            }
        }
        for (int i = 0; i < samples.size(); i++) {
            add.accept(samples.real(i));
            add.accept(samples.imaginary(i));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
