package solitary.formats.array;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import solitary.spi.InvalidInputException;

/** Reads what Octave's {@code save} writes by default: for each variable, {@code # key: value} lines and then values. */
final class OctaveText {
    private static final Pattern START =
            Pattern.compile("^[ \\t]*+[#%] name: .*+\\n\\s*+[#%] type: ", Pattern.MULTILINE);
    private static final Pattern KEY = Pattern.compile("[#%] (\\w++): (.*+)");
    private static final Pattern WORD = Pattern.compile("\\S+");

    private final Map<String, String> keys = new HashMap<>();

    /** The lines of values by their numbers in the file. */
    private final TreeMap<Integer, String> body = new TreeMap<>();

    private final String name;

    private OctaveText(String name) {
        this.name = name;
    }

    static boolean recognises(String text) {
        return START.matcher(text).find();
    }

    static List<Variable> list(String text) {
        List<OctaveText> entries = new ArrayList<>();
        OctaveText entry = new OctaveText("");
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            String line = raw.strip();
            Matcher key = KEY.matcher(line);
            if (!key.matches()) {
                if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("%")) {
                    entry.body.put(number, line);
                }
            } else if (key.group(1).equals("name")) {
                entry = new OctaveText(key.group(2).strip());
                entries.add(entry);
            } else {
                entry.keys.putIfAbsent(key.group(1), key.group(2).strip());
            }
        }
        List<Variable> variables = new ArrayList<>();
        double nested = 0;
        for (OctaveText next : entries) {
            if (nested > 0) {
                nested--;
            } else {
                variables.add(next.variable());
            }
            nested += next.members();
        }
        return variables;
    }

    private String type() {
        return keys.getOrDefault("type", "").replace("global ", "");
    }

    /** Returns how many of the entries that follow are this one's own. */
    private double members() {
        return switch (type()) {
            case "cell" -> Block.count(shape());
            case "struct", "scalar struct", "class", "function handle" -> length(keys.getOrDefault("length", "0"));
            default -> 0;
        };
    }

    private Variable variable() {
        String type = type();
        if (OctaveTypes.isFullMatrix(type)) {
            List<Integer> shape = shape();
            return new Variable(name, shape, () -> matrix(shape));
        }
        if (OctaveTypes.isRange(type)) {
            return range();
        }
        boolean numeric = type.matches(".*(sparse|diagonal).*matrix");
        return OctaveTypes.unreadable(name, numeric ? shape() : List.of(), type);
    }

    private List<Integer> shape() {
        if (keys.containsKey("ndims") && !body.isEmpty()) {
            return words(body.firstEntry().getValue()).stream()
                    .map(this::length)
                    .toList();
        }
        return List.of(length(keys.getOrDefault("rows", "")), length(keys.getOrDefault("columns", "")));
    }

    private int length(String word) {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw new InvalidInputException("'" + name + "' declares the impossible size " + Numbers.quote(word), e);
        }
    }

    /** A matrix is written row by row; after {@code ndims} and a shape, the values come in column-major order. */
    private Block matrix(List<Integer> shape) {
        int count = Memory.requireForArray(name, shape, type().contains("complex"));
        boolean columnMajor = keys.containsKey("ndims") && !body.isEmpty();
        Numbers numbers = new Numbers();
        (columnMajor ? body.tailMap(body.firstKey(), false) : body).forEach((number, line) -> {
            List<String> words = words(line);
            if (!columnMajor && words.size() != shape.get(1)) {
                throw new InvalidInputException("line " + number + " is ragged: it has " + words.size()
                        + " values, but '" + name + "' has " + shape.get(1) + " columns");
            }
            words.forEach(word -> numbers.add(parse(word, number)));
        });
        if (numbers.count() != count) {
            throw new InvalidInputException("'" + name + "' of shape " + shape + " has " + numbers.count() + " values");
        }
        return numbers.block(shape, columnMajor);
    }

    /** A range is written as its base, limit and increment. */
    private Variable range() {
        List<String> words =
                body.isEmpty() ? List.of() : words(body.firstEntry().getValue());
        if (words.size() != 3) {
            throw new InvalidInputException("the range '" + name + "' needs a base, a limit and an increment");
        }
        double[] range = words.stream()
                .mapToDouble(word -> parse(word, body.firstKey())[0])
                .toArray();
        return OctaveTypes.range(name, range[0], range[1], range[2]);
    }

    private static double[] parse(String word, int line) {
        double[] value = Numbers.parse(word);
        if (value == null) {
            throw new InvalidInputException("line " + line + ": " + Numbers.quote(word) + " is not a number");
        }
        return value;
    }

    private static List<String> words(String line) {
        return WORD.matcher(line).results().map(word -> word.group()).toList();
    }
}
