package solitary.formats.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import solitary.spi.InvalidInputException;
import solitary.spi.Names;

/** The keys that a problem file may have. Those of parameters and of providers' options are not known here. */
final class Schema {
    static final List<String> TOP = List.of(
            "fields",
            "equation",
            "model",
            "dimensions",
            "winding",
            "nodes",
            "seek",
            "guess",
            "dynamics",
            "parameters",
            "measure",
            "constraint",
            "grid",
            "boundary",
            "method",
            "accelerator",
            "stop");
    /** The top-level keys that release 1.0 did not have. */
    static final List<String> SINCE_1_1 = List.of("measure", "boundary", "winding", "nodes", "seek");

    static final List<String> CONSTRAINT = List.of("power", "peak", "conditions", "unknown");
    static final List<String> GRID = List.of("length", "points", "basis", "from", "to");
    static final List<String> STOP = List.of("residual", "change", "iterations", "seconds");
    static final List<String> DATA = List.of("file", "name", "axes");

    /** Pairs of keys of one table that exclude each other. */
    private static final List<String> RIVALS = List.of("equation", "model", "power", "peak", "residual", "change");

    private Schema() {}

    /** Returns the key that cannot stand beside this one, if there is one. */
    static Optional<String> rival(String name) {
        int index = RIVALS.indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(RIVALS.get(index ^ 1));
    }

    /** Returns the table in which a key belongs, if it is one of a table with fixed keys. */
    static Optional<String> home(String name) {
        return Optional.ofNullable(
                CONSTRAINT.contains(name)
                        ? "constraint"
                        : GRID.contains(name) ? "grid" : STOP.contains(name) ? "stop" : null);
    }

    /** Refuses a table with an unknown key, or with two that exclude each other. */
    static void check(Node.Table table, List<String> known) {
        Set<String> seen = new HashSet<>();
        for (Map.Entry<String, Node> entry : table.entries().entrySet()) {
            String name = entry.getKey();
            Key key = table.key(name);
            if (!known.contains(name)) {
                if (TOP.contains(name)) {
                    throw misplaced(key);
                }
                if (home(name).isPresent()) {
                    throw key.mistake(
                            "'" + name + "' belongs under [" + home(name).get() + "]");
                }
                boolean likeParameter = known.equals(TOP) && entry.getValue() instanceof Node.Literal;
                throw key.mistake(Names.unknown("key", Cursor.brief(name), known)
                        + (likeParameter ? " A parameter belongs under [parameters]." : ""));
            }
            Optional<String> rival = rival(name);
            if (rival.isPresent() && seen.contains(rival.get())) {
                throw key.mistake("give either '" + rival.get() + "' or '" + name + "', not both");
            }
            seen.add(name);
        }
    }

    /** Tells whether a name is a top-level key only. A parameter or option may have any name that release 1.0 allowed. */
    static boolean isReserved(String name) {
        return TOP.contains(name) && !SINCE_1_1.contains(name);
    }

    /** Refuses a top-level key that was typed below a table's header, where TOML gives it to that table. */
    static void rejectMisplaced(Key key) {
        if (isReserved(key.name())) {
            throw misplaced(key);
        }
    }

    private static InvalidInputException misplaced(Key key) {
        return key.mistake("'" + key.name() + "' belongs at the top of the file, before any [table]");
    }
}
