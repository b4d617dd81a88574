package solitary.formats.problem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import solitary.formats.array.TextFiles;
import solitary.formats.internal.FileErrors;
import solitary.spi.InvalidInputException;
import solitary.spi.Problem;
import solitary.spi.Providers;
import solitary.spi.Warning;

/**
 * A problem read from TOML, which remembers where each part of it was typed. Immutable.
 *
 * <p>Reading checks the syntax, the keys and their types, and loads the data files. The solver finds the other
 * mistakes, and {@link #locate} gives them a line and a caret.
 */
public final class ProblemFile {
    private static final int MOST_BYTES = 1_000_000;

    private final Node.Table root;
    private final Problem problem;

    private ProblemFile(Source source, List<String> overrides, Providers providers) {
        root = new TomlParser(source).document();
        if (!overrides.isEmpty()) {
            List<Source> sources = new ArrayList<>();
            for (String override : overrides) {
                sources.add(new Source("--set", override, Path.of(""), true));
            }
            new Overrides(root, providers).apply(sources);
        }
        try {
            problem = new ProblemReader(root, providers).read();
        } catch (InvalidInputException mistake) {
            throw locate(mistake);
        }
    }

    /**
     * Reads a file, with the installed providers.
     *
     * @throws InvalidInputException if it cannot be read or has a mistake
     */
    public static ProblemFile read(Path file) {
        return read(file, List.of(), Providers.installed());
    }

    /**
     * Reads a file of at most 1 MB and changes it by overrides, such as {@code grid.points=512} or {@code mu=5}. Paths in
     * the file start from its folder, and those in overrides from the working directory. The providers tell which
     * fields and parameters a model has, and which options a method has.
     *
     * @throws InvalidInputException if it cannot be read or has a mistake
     */
    public static ProblemFile read(Path file, List<String> overrides, Providers providers) {
        try (InputStream in = Files.newInputStream(file)) {
            return new ProblemFile(source(in, file.toString(), file.resolveSibling("")), overrides, providers);
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + file + ": " + FileErrors.cause(e), e);
        }
    }

    /**
     * Reads a stream likewise, and leaves it open. Messages call it by a name, and paths start from the working
     * directory.
     *
     * @throws InvalidInputException if it cannot be read or has a mistake
     */
    public static ProblemFile read(InputStream in, String name, List<String> overrides, Providers providers) {
        try {
            return new ProblemFile(source(in, name, Path.of("")), overrides, providers);
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + name + ": " + FileErrors.cause(e), e);
        }
    }

    private static Source source(InputStream in, String name, Path folder) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new InvalidInputException(name + " is larger than 1 MB, the limit for a problem file; put arrays"
                    + " in files of their own, as in guess = { file = \"u0.npy\" }");
        }
        String text = TextFiles.decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException(name + " holds binary data; a problem file is TOML text");
        }
        return new Source(name, text, folder, false);
    }

    /**
     * Reads text as {@link #read(Path, List, Providers)} reads a file; paths start from the working directory.
     *
     * @throws InvalidInputException if it has a mistake
     */
    public static ProblemFile parse(String text, List<String> overrides, Providers providers) {
        return new ProblemFile(
                new Source("problem", text.replace("\r\n", "\n"), Path.of(""), false), overrides, providers);
    }

    /** Returns the problem, with the overrides applied. */
    public Problem problem() {
        return problem;
    }

    /** Returns what may have been read otherwise than it was meant. */
    public List<Warning> warnings() {
        List<Node.Text> texts = new ArrayList<>();
        root.collectTexts(texts);
        List<Warning> warnings = new ArrayList<>();
        for (Node.Text text : texts) {
            text.escapeBeforeLetter()
                    .ifPresent(doubt -> warnings.add(new Warning("escape", String.valueOf(doubt.getMessage()))));
        }
        return warnings;
    }

    /**
     * Returns a mistake in this problem with a message that starts {@code file:line:column}, quotes the line and has a
     * caret. A mistake that names neither a key nor a formula is returned as it is.
     */
    public InvalidInputException locate(InvalidInputException mistake) {
        InvalidInputException located = new Locator(root, mistake).locate();
        if (located == null) {
            return mistake;
        }
        located.setStackTrace(mistake.getStackTrace());
        return located;
    }
}
