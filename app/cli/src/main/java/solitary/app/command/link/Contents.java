package solitary.app.command.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import solitary.spi.InvalidInputException;
import solitary.spi.Plugins;
import solitary.spi.Provider;
import solitary.spi.Providers;

/**
 * What goes into an image beside the JDK.
 *
 * @param modules the jar of each module to link, by name
 * @param linkedPlugins those of the modules that come from plugin folders
 * @param copiedJars the jars of each plugin folder that jlink cannot take, and that the image loads at each start
 */
public record Contents(Map<String, Path> modules, List<String> linkedPlugins, List<List<Path>> copiedJars) {
    /** Takes the running command's own modules, and some plugin folders. */
    public static Contents of(List<Path> pluginFolders) {
        Map<String, Path> modules = jars(ModuleLayer.boot());
        if (!modules.containsKey(Image.MAIN_MODULE)) {
            throw new InvalidInputException("link needs the command's own jars on the module path, which a runtime"
                    + " image lacks; run it from the distribution archive or a checkout");
        }
        Set<String> linked = new TreeSet<>();
        Set<List<Path>> copied = new LinkedHashSet<>();
        for (Path folder : pluginFolders) {
            Optional<Map<String, Path>> own = explicitModules(folder).filter(found -> agree(found, modules));
            if (own.isPresent()) {
                modules.putAll(own.get());
                linked.addAll(own.get().keySet());
            } else {
                copied.add(Plugins.jars(folder));
            }
        }
        return new Contents(modules, List.copyOf(linked), List.copyOf(copied));
    }

    /** Returns the modules that a folder's plugins resolve to, unless one of the jars in use is a plain one. */
    private static Optional<Map<String, Path>> explicitModules(Path folder) {
        Providers providers = Plugins.load(List.of(folder));
        Map<String, Path> modules = new TreeMap<>();
        for (Class<? extends Provider> kind : Providers.KINDS) {
            for (Provider provider : providers.all(kind)) {
                ModuleLayer layer = provider.getClass().getModule().getLayer();
                if (layer == null
                        || layer.modules().stream()
                                .anyMatch(module -> module.getDescriptor().isAutomatic())) {
                    return Optional.empty();
                }
                if (!layer.equals(ModuleLayer.boot())) {
                    modules.putAll(jars(layer));
                }
            }
        }
        return Optional.of(modules);
    }

    private static Map<String, Path> jars(ModuleLayer layer) {
        Map<String, Path> jars = new TreeMap<>();
        for (ResolvedModule module : layer.configuration().modules()) {
            Optional<URI> file = module.reference().location().filter(uri -> "file".equals(uri.getScheme()));
            file.ifPresent(uri -> jars.put(module.name(), Path.of(uri)));
        }
        return jars;
    }

    /** Two folders may hold different versions of one library, and an image has room for only one. */
    private static boolean agree(Map<String, Path> some, Map<String, Path> others) {
        try {
            for (Map.Entry<String, Path> module : some.entrySet()) {
                Path other = others.get(module.getKey());
                if (other != null && Files.mismatch(module.getValue(), other) >= 0) {
                    return false;
                }
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read a plugin: " + e.getMessage(), e);
        }
    }
}
