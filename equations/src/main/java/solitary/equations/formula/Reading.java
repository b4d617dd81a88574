package solitary.equations.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import solitary.spi.InvalidInputException;

/**
 * Turns text into a tree whose names are all known. For a mistake it offers a corrected text only if every step of the
 * correction keeps the meaning, and the result reads without a mistake.
 */
final class Reading {
    /** Each correction mends one place, and a longer formula would not be shown. */
    private static final int MOST_CORRECTIONS = 200;

    private static final int LONGEST_SHOWN = 600;

    private final Scope scope;
    private final BiFunction<String, Scope, Syntax> parser;

    /** The fields that a message may suggest. */
    private final List<String> fields;

    private Reading(Scope scope, BiFunction<String, Scope, Syntax> parser, List<String> fields) {
        this.scope = scope;
        this.parser = parser;
        this.fields = fields;
    }

    /** Reads an equation as its left side minus its right side. */
    static Syntax equation(String text, Scope scope) {
        return new Reading(scope, Parser::equation, scope.fields()).read(text);
    }

    /** Reads a formula that has no equals sign. */
    static Syntax expression(String text, Scope scope) {
        return new Reading(scope, Parser::expression, scope.fields()).read(text);
    }

    /** Reads the formula of a parameter, in which no field may stand. */
    static Syntax parameter(String text, Scope scope) {
        return new Reading(scope, Parser::expression, List.of()).read(text);
    }

    private Syntax read(String text) {
        try {
            return parse(text);
        } catch (Mendable mistake) {
            throw corrected(Notation.translation(text, scope).orElse(mistake));
        } catch (InvalidInputException mistake) {
            throw Notation.translation(text, scope).map(this::corrected).orElse(mistake);
        }
    }

    private Syntax parse(String text) {
        Syntax tree = parser.apply(text, scope);
        List<Syntax> words = tree.names(new ArrayList<>());
        for (Syntax word : words) {
            if (!scope.declares(word.name) && !Scope.isBuiltIn(word.name)) {
                throw Hints.unknownName(word, words, fields, scope);
            }
        }
        return tree;
    }

    private InvalidInputException corrected(Mendable first) {
        String cause = String.valueOf(first.getMessage());
        String text = first.mended.strip();
        for (int count = 0; count < MOST_CORRECTIONS && text.length() <= LONGEST_SHOWN; count++) {
            try {
                parse(text);
                return first.place.error(cause + (cause.endsWith("?") ? " Write " : "; write ") + text);
            } catch (Mendable next) {
                text = next.mended;
            } catch (InvalidInputException next) {
                return first.place.error(cause + "\nBesides that: " + next.getMessage());
            }
        }
        return first.place.error(cause);
    }
}
