package solitary.app.command.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdaClassesIT {
    private static final Path MODULES = Path.of("target/modules");

    /** Has a lambda in a default method. */
    public interface Named {
        default Supplier<String> greeting() {
            return () -> "to " + this;
        }
    }

    /** Has every form of lambda and method reference, and gives what each returns. */
    public static final class Forms implements Supplier<List<Object>>, Named {
        private long calls;

        private long count() {
            return ++calls;
        }

        @Override
        public String toString() {
            return "forms";
        }

        @Override
        public List<Object> get() {
            double wide = 2 + calls;
            int narrow = (int) (3 + calls);
            DoubleUnaryOperator captures = x -> wide * x + narrow + calls;
            LongSupplier bound = this::count;
            Runnable dropsResult = this::count;
            Function<String, String> unbound = String::strip;
            BiFunction<List<String>, String, Boolean> boxes = List::contains;
            Function<String, StringBuilder> constructs = StringBuilder::new;
            IntFunction<double[]> makesArray = double[]::new;
            Function<List<String>, Object> ofInterface = List::copyOf;
            dropsResult.run();
            return List.of(
                    captures.applyAsDouble(5),
                    bound.getAsLong(),
                    unbound.apply(" a "),
                    boxes.apply(List.of("a"), "a"),
                    constructs.apply("b").reverse().toString(),
                    makesArray.apply(4).length,
                    ofInterface.apply(List.of("c")),
                    greeting().get());
        }

        public Consumer<String> typed() {
            return text -> calls += text.length();
        }
    }

    /** Defines rewritten classes itself, so that Java verifies them. */
    private static final class Rewritten extends URLClassLoader {
        final Map<String, byte[]> files = new HashMap<>();

        Rewritten(URL... libraries) {
            super(libraries, ClassLoader.getPlatformClassLoader());
        }

        void add(InputStream classFile) throws IOException {
            try (classFile) {
                files.putAll(LambdaClasses.rewrite(classFile.readAllBytes()));
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] file = files.get(name.replace('.', '/') + ".class");
            return file == null ? super.findClass(name) : defineClass(name, file, 0, file.length);
        }
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> jars = Files.list(folder)) {
            return jars.filter(jar -> jar.toString().endsWith(".jar")).sorted().toList();
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void everyFormOfLambdaBehavesAsBefore() throws Exception {
        try (Rewritten loader = new Rewritten()) {
            for (Class<?> type : List.of(Forms.class, Named.class)) {
                loader.add(type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class"));
            }
            Object forms =
                    loader.loadClass(Forms.class.getName()).getConstructor().newInstance();
            assertEquals(List.of(14.0, 2L, "a", true, "b", 4, List.of("c"), "to forms"), ((Supplier<?>) forms).get());
            Consumer<Object> typed =
                    (Consumer<Object>) forms.getClass().getMethod("typed").invoke(forms);
            assertFalse(typed.getClass().isHidden());
            assertThrows(ClassCastException.class, () -> typed.accept(1));
        }
    }

    @Test
    void everyClassOfOursPassesVerification() throws Exception {
        List<URL> libraries = new ArrayList<>();
        for (Path jar : jars(MODULES)) {
            libraries.add(jar.toUri().toURL());
        }
        try (Rewritten loader = new Rewritten(libraries.toArray(new URL[0]))) {
            for (Path jar : jars(MODULES)) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : Collections.list(zip.entries())) {
                        if (entry.getName().matches("solitary/.*(?<!-info)\\.class")) {
                            loader.add(zip.getInputStream(entry));
                        }
                    }
                }
            }
            int lambdas = 0;
            for (String file : loader.files.keySet()) {
                // Asking for the methods links the class.
                Class<?> type = loader.loadClass(file.replace(".class", "").replace('/', '.'));
                lambdas += type.getDeclaredMethods().length == 2 && file.contains("$$Lambda") ? 1 : 0;
            }
            assertTrue(lambdas > 1000, lambdas + " lambdas");
        }
    }

    @Test
    void anImageGetsEveryJarAndNoLibraryIsChanged(@TempDir Path folder) throws IOException {
        LambdaClasses.main(new String[] {MODULES.toString(), folder.toString()});
        assertEquals(jars(MODULES).size(), jars(folder).size());
        for (Path jar : jars(MODULES)) {
            boolean rewritten = jar.getFileName().toString().startsWith("solitary-")
                    && Runtime.version().feature() < 25;
            assertEquals(rewritten, Files.mismatch(jar, folder.resolve(jar.getFileName())) >= 0, jar.toString());
        }
    }
}
