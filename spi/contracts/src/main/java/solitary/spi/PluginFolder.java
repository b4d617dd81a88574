package solitary.spi;

import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The jars of one plugin folder. Plugins that are explicit modules share a module layer, and plain jars share a class
 * loader. Where the application itself is on the class path, every jar counts as plain.
 */
final class PluginFolder {
    private static final Module HOST = PluginFolder.class.getModule();
    private static final ClassLoader HOST_LOADER = PluginFolder.class.getClassLoader();

    private final List<PluginJar> jars = new ArrayList<>();
    private ModuleLayer.@Nullable Controller layer;
    private @Nullable ClassLoader classPath;

    PluginFolder(List<Path> files) {
        for (Path file : files) {
            jars.add(PluginJar.read(file));
        }
    }

    /** Constructs every provider. */
    List<Provider> providers() {
        if (jars.stream().allMatch(jar -> jar.providers().isEmpty())) {
            throw jars.get(0)
                    .fault(
                            "no jar here declares a provider, by 'provides' in module-info.java or by a file such as"
                                    + " META-INF/services/" + Model.class.getName(),
                            null);
        }
        requireOneCopyOfEach();
        List<Provider> providers = new ArrayList<>();
        Set<String> constructed = new HashSet<>();
        for (PluginJar jar : jars) {
            for (PluginJar.Declared declared : jar.providers()) {
                if (!isInstalled(declared)) {
                    Provider provider = construct(jar, declared);
                    // One object serves for every kind that its class implements.
                    if (constructed.add(declared.className())) {
                        providers.add(provider);
                    }
                }
            }
        }
        return providers;
    }

    /** A class loader would take the first of two versions of a plugin, in silence. Copies of what is installed do no harm. */
    private void requireOneCopyOfEach() {
        Map<String, PluginJar> owners = new HashMap<>();
        for (PluginJar jar : jars) {
            for (PluginJar.Declared declared : jar.providers()) {
                String name = declared.className();
                PluginJar owner = owners.computeIfAbsent(name, first -> jar);
                if (isInstalled(declared)) {
                    if (!Plugins.isBuiltIn(name) && !jar.isHeldBy(HOST_LOADER)) {
                        throw jar.fault("it is a duplicate: another version of " + name + " is installed", null);
                    }
                } else if (!owner.equals(jar)) {
                    throw jar.fault("its provider " + name + " is a duplicate of one in " + owner.path(), null);
                }
            }
        }
    }

    private static boolean isInstalled(PluginJar.Declared declared) {
        return HOST_LOADER.getResource(declared.classFile()) != null;
    }

    private Provider construct(PluginJar jar, PluginJar.Declared declared) {
        String name = declared.className();
        boolean isLayered = isLayered(jar);
        ClassLoader loader = isLayered
                ? layer().layer().findLoader(jar.module().orElseThrow().name())
                : classPath();
        Object made;
        try {
            Class<?> type = Class.forName(name, true, loader);
            if (isLayered && layer().layer().equals(type.getModule().getLayer())) {
                layer().addExports(type.getModule(), type.getPackageName(), HOST);
            }
            made = newInstance(type);
            if (made instanceof Provider provider) {
                Objects.requireNonNull(provider.name(), "its name is null");
                Objects.requireNonNull(provider.description(), "its description is null");
                Objects.requireNonNull(provider.options(), "its options are null");
            }
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            throw jar.fault(name + " must be a public class with a public constructor that takes nothing", e);
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            throw jar.fault("its provider " + name + " failed: " + Plugins.reason(e), e);
        }
        if (!declared.kind().isInstance(made)) {
            throw jar.fault(name + " does not implement " + declared.kind().getName(), null);
        }
        return declared.kind().cast(made);
    }

    /** Follows {@link java.util.ServiceLoader}: a static method {@code provider()}, or else the constructor. */
    private static Object newInstance(Class<?> type) throws ReflectiveOperationException {
        for (java.lang.reflect.Method method : type.getMethods()) {
            if (method.getName().equals("provider")
                    && method.getParameterCount() == 0
                    && Modifier.isStatic(method.getModifiers())) {
                return method.invoke(null);
            }
        }
        return type.getConstructor().newInstance();
    }

    private static boolean isLayered(PluginJar jar) {
        return HOST.isNamed() && jar.isExplicitModule();
    }

    private ClassLoader classPath() {
        if (classPath == null) {
            List<URL> urls = new ArrayList<>();
            for (PluginJar jar : jars) {
                try {
                    urls.add(jar.path().toUri().toURL());
                } catch (MalformedURLException e) {
                    throw jar.fault(Plugins.reason(e), e);
                }
            }
            // It is never closed, as the providers may load classes for as long as they live.
            classPath = new URLClassLoader(urls.toArray(new URL[0]), HOST_LOADER);
        }
        return classPath;
    }

    private ModuleLayer.Controller layer() {
        if (layer == null) {
            ModuleFinder finder = finder();
            Configuration parent = HOST.getLayer().configuration();
            List<String> roots = new ArrayList<>();
            Configuration resolved = parent;
            PluginJar last = jars.get(0);
            try {
                // Plugins join one at a time, so that a failure is laid at the right jar.
                for (PluginJar jar : jars) {
                    if (isLayered(jar) && !jar.providers().stream().allMatch(PluginFolder::isInstalled)) {
                        last = jar;
                        roots.add(jar.module().orElseThrow().name());
                        resolved = parent.resolveAndBind(finder, ModuleFinder.of(), roots);
                    }
                }
                layer = ModuleLayer.defineModulesWithOneLoader(resolved, List.of(HOST.getLayer()), HOST_LOADER);
            } catch (FindException e) {
                throw last.fault(e.getMessage() + "; put the missing module's jar beside the plugin", e);
            } catch (ResolutionException | LayerInstantiationException e) {
                throw last.fault(String.valueOf(e.getMessage()), e);
            }
        }
        return layer;
    }

    /** Finds the folder's modules, but for those that the application has already. */
    private ModuleFinder finder() {
        Map<String, Path> modules = new HashMap<>();
        for (PluginJar jar : jars) {
            String name = jar.module().map(ModuleDescriptor::name).orElse(null);
            boolean isPlainPlugin = !jar.isExplicitModule() && !jar.providers().isEmpty();
            if (name == null || isPlainPlugin) {
                continue;
            }
            if (HOST.getLayer().findModule(name).isEmpty()) {
                Path other = modules.put(name, jar.path());
                if (other != null) {
                    throw jar.fault("its module " + name + " is a duplicate of " + other, null);
                }
            } else if (!jar.providers().stream().allMatch(PluginFolder::isInstalled)) {
                throw jar.fault("its module " + name + " is a duplicate of one that is installed", null);
            }
        }
        return ModuleFinder.of(modules.values().toArray(new Path[0]));
    }
}
