package solitary.equations.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;

/** Messages for names that mean nothing, with the likeliest correction. */
final class Hints {
    private Hints() {}

    static InvalidInputException unknownFunction(Syntax call) {
        if (Scope.BUILT_IN.contains(call.name) || call.name.equals("r") || call.name.equals("k")) {
            return new Place(call.place.formula(), call.place.offset() + call.length)
                    .error("'" + call.name + "' is not a function", 0, "*");
        }
        Optional<String> nearest = Names.nearest(call.name, Functions.NAMES);
        return nearest.isPresent()
                ? replace(call, "function", nearest.get())
                : call.place.error(Names.unknown("function", call.name, Functions.NAMES));
    }

    static InvalidInputException unknownName(Syntax word, List<String> fields, Collection<String> parameters) {
        String name = word.name;
        List<String> known = new ArrayList<>(parameters);
        known.addAll(fields);
        known.addAll(Scope.BUILT_IN);
        known.addAll(List.of("r", "k"));
        String meant = meaning(name, fields, parameters, known);
        if (meant != null) {
            return replace(word, "name", meant);
        }
        int split = name.lastIndexOf('_');
        if (split > 0 && fields.contains(name.substring(0, split))) {
            return word.place.error("'" + name + "' is no derivative: only x, y and z may follow the underscore"
                    + otherAxis(name.substring(0, split), name.substring(split + 1)));
        }
        // Almost any short name is near a built-in or one-letter name, as mu is to u and psi to pi.
        List<String> likely = new ArrayList<>(parameters);
        likely.addAll(fields);
        likely.removeIf(declared -> declared.length() == 1);
        Optional<String> nearest = Names.nearest(name, likely);
        if (nearest.isPresent()) {
            return replace(word, "name", nearest.get());
        }
        if (!fields.isEmpty() && name.matches("[^_]+_[xyz]+")) {
            return word.place.error("unknown name '" + name + "'; if it is a derivative, list '"
                    + name.substring(0, split) + "' in the key 'fields', which now has " + String.join(", ", fields));
        }
        return word.place.error("unknown name '" + name + "'; give it a value under [parameters]"
                + (fields.isEmpty() ? " (no field may stand in this formula)" : ", or list it among the fields"));
    }

    /** Says what to write for a derivative in time or along the radius. */
    private static String otherAxis(String field, String subscript) {
        if (subscript.contains("t")) {
            return ", since the equation is the stationary one; if t is the time within a pulse, call it x";
        }
        return subscript.matches("r+") ? "; for a round wave, write laplacian(" + field + ") and set 'dimensions'" : "";
    }

    /** Recognises the habits of other notations. */
    private static @Nullable String meaning(
            String name, List<String> fields, Collection<String> parameters, List<String> known) {
        for (String candidate : known) {
            if (candidate.equalsIgnoreCase(name)) {
                return candidate;
            }
        }
        for (int split = 1; split < name.length(); split++) {
            String head = name.substring(0, split);
            if (known.contains(head)) {
                String tail = name.substring(split);
                if (fields.contains(head) && tail.matches("[xyz]+")) {
                    return head + "_" + tail;
                }
                if (parameters.contains(head) && tail.matches("_[xyz]")) {
                    return "d" + tail.charAt(1) + "(" + head + ")";
                }
                if (known.contains(tail)
                        && Names.nearest(name, parameters)
                                .filter(p -> !p.equals(head))
                                .isEmpty()) {
                    return head + "*" + tail;
                }
            }
        }
        return switch (name) {
            case "e" -> "exp(1)";
            case "j" -> "i";
            default -> null;
        };
    }

    private static InvalidInputException replace(Syntax word, String kind, String meant) {
        return word.place.error(
                "unknown " + kind + " '" + word.name + "'; did you mean '" + meant + "'?", word.length, meant);
    }
}
