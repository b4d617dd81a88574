package solitary.spi;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A jar in a plugin folder, read without running any of it. {@link java.util.ServiceLoader} would find the same
 * providers, but its errors do not say which jar is at fault.
 *
 * @param path the file
 * @param module the module that it is, explicit or automatic, unless it can only go on a class path
 * @param providers the providers that it declares; none for a mere dependency
 */
record PluginJar(Path path, Optional<ModuleDescriptor> module, List<Declared> providers) {
    private static final String DESCRIPTOR = "module-info.class";
    private static final int MAGIC = 0xCAFEBABE;
    /** A class file's major version, less this, is the Java release that it needs. */
    private static final int VERSION_OFFSET = 44;

    /** A class that is declared to provide one kind of service. */
    record Declared(Class<? extends Provider> kind, String className) {
        String classFile() {
            return className.replace('.', '/') + ".class";
        }
    }

    static PluginJar read(Path path) {
        try (JarFile jar = open(path)) {
            requireRunnable(path, jar, DESCRIPTOR);
            Optional<ModuleDescriptor> module = module(path, jar.getJarEntry(DESCRIPTOR) != null);
            List<Declared> providers = new ArrayList<>();
            for (Class<? extends Provider> kind : Providers.KINDS) {
                for (String className : declared(jar, module, kind.getName())) {
                    Declared provider = new Declared(kind, className);
                    requireRunnable(path, jar, provider.classFile());
                    providers.add(provider);
                }
            }
            if (!providers.isEmpty()) {
                requireIntact(jar);
            }
            return new PluginJar(path, module, providers);
        } catch (IOException e) {
            throw fault(path, "it is corrupt, unreadable or not a jar (" + e.getMessage() + ")", e);
        }
    }

    /** Tells whether a class loader has every class of this jar already, byte for byte. */
    boolean isHeldBy(ClassLoader loader) {
        try (JarFile jar = open(path)) {
            for (JarEntry entry : jar.versionedStream().toList()) {
                if (entry.getName().endsWith(".class") && !entry.getName().equals(DESCRIPTOR)) {
                    try (InputStream own = jar.getInputStream(entry);
                            InputStream held = loader.getResourceAsStream(entry.getName())) {
                        if (held == null || !Arrays.equals(own.readAllBytes(), held.readAllBytes())) {
                            return false;
                        }
                    }
                }
            }
            return true;
        } catch (IOException e) {
            throw fault(Plugins.reason(e), e);
        }
    }

    private static JarFile open(Path path) throws IOException {
        return new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
    }

    boolean isExplicitModule() {
        return module.isPresent() && !module.get().isAutomatic();
    }

    InvalidInputException fault(String cause, @Nullable Throwable failure) {
        return fault(path, cause, failure);
    }

    private static InvalidInputException fault(Path path, String cause, @Nullable Throwable failure) {
        String message = "cannot load the plugin " + path + ": " + cause;
        return failure == null ? new InvalidInputException(message) : new InvalidInputException(message, failure);
    }

    private static Optional<ModuleDescriptor> module(Path path, boolean isExplicit) {
        try {
            return ModuleFinder.of(path).findAll().stream().findAny().map(found -> found.descriptor());
        } catch (FindException e) {
            if (isExplicit) {
                throw fault(path, "its module descriptor is corrupt (" + Plugins.reason(e) + ")", e);
            }
            return Optional.empty();
        }
    }

    private static List<String> declared(JarFile jar, Optional<ModuleDescriptor> module, String service)
            throws IOException {
        if (module.isPresent()) {
            for (ModuleDescriptor.Provides provides : module.get().provides()) {
                if (provides.service().equals(service)) {
                    return provides.providers().stream().distinct().toList();
                }
            }
        }
        JarEntry list = jar.getJarEntry("META-INF/services/" + service);
        if (list == null) {
            return List.of();
        }
        try (InputStream in = jar.getInputStream(list)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line ->
                            line.replaceFirst("#.*", "").replace("\uFEFF", "").strip())
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
        }
    }

    private static void requireRunnable(Path path, JarFile jar, String classFile) throws IOException {
        JarEntry entry = jar.getJarEntry(classFile);
        if (entry == null) {
            return;
        }
        try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
            if (entry.getSize() < Long.BYTES || in.readInt() != MAGIC) {
                throw new ZipException(classFile + " is not a class file");
            }
            in.skipNBytes(Short.BYTES);
            int needed = in.readUnsignedShort() - VERSION_OFFSET;
            int running = Runtime.version().feature();
            if (needed > running) {
                throw fault(
                        path,
                        "it was compiled for Java " + needed + ", and this is Java " + running
                                + "; compile it with --release " + running + ", or run a newer Java",
                        null);
            }
        }
    }

    /** Class loaders ignore checksums, and a damaged constant would give wrong answers in silence. */
    private static void requireIntact(JarFile jar) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
                in.transferTo(OutputStream.nullOutputStream());
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(entry.getName() + " does not match its checksum");
                }
            }
        }
    }
}
