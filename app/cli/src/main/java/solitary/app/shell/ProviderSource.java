package solitary.app.shell;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import solitary.spi.InvalidInputException;
import solitary.spi.Plugins;
import solitary.spi.Providers;

/** The places that the command loads plugins from. It looks nowhere else. */
final class ProviderSource {
    private static final String VARIABLE = "SOLITARY_PLUGINS";
    /** The launcher of a runtime image names here the folder of the plugin folders that were copied into it. */
    private static final String CARRIED = "solitary.carried";

    private ProviderSource() {}

    /** Returns the image's own plugin folders, then those of the environment, then those of {@code --plugins}. */
    static List<Path> folders(List<String> arguments) {
        List<Path> folders = new ArrayList<>();
        String carried = System.getProperty(CARRIED);
        if (carried != null) {
            try (Stream<Path> entries = Files.list(Path.of(carried))) {
                entries.filter(Files::isDirectory).sorted().forEach(folders::add);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read the image's plugins in " + carried, e);
            }
        }
        String variable = System.getenv(VARIABLE);
        for (String entry : variable == null ? new String[0] : variable.split(File.pathSeparator, -1)) {
            // In a PATH an empty entry is the working directory, which nobody means to trust by accident.
            if (!entry.isEmpty()) {
                Path folder = Invocation.path(entry);
                if (!Files.exists(folder)) {
                    throw new InvalidInputException(VARIABLE + " names " + folder + ", which does not exist");
                }
                folders.add(folder);
            }
        }
        for (String argument : arguments) {
            folders.add(Invocation.path(argument));
        }
        return folders;
    }

    /** Returns the providers that a command may use. */
    static Providers load(List<Path> folders) {
        return folders.isEmpty() ? Providers.installed() : Plugins.load(folders);
    }
}
