package solitary.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library is documented, and the manual's code is that of the tested examples. */
class DocumentationIT {
    private static final Path DOCS = Installation.ROOT.resolve("docs");

    private static List<Path> javaFiles(Path tree) throws IOException {
        return Jar.files(tree).stream()
                .filter(file -> file.toString().endsWith(".java"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugins.md", "library.md"})
    void theManualQuotesTheExamples(String page) throws IOException {
        StringBuilder examples = new StringBuilder();
        for (Path file : javaFiles(DOCS.resolve("examples"))) {
            examples.append(Files.readString(file).replaceAll("\\s", ""));
        }
        List<String> quotes = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(DOCS.resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(quotes.isEmpty());
        quotes.forEach(quote -> assertTrue(examples.indexOf(quote.replaceAll("\\s", "")) >= 0, quote));
    }

    @Test
    void everyExportedTypeAndMemberHasAComment() throws IOException {
        List<Path> sources = exportedSources();
        assertTrue(sources.stream().anyMatch(file -> file.endsWith("Solver.java")));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> bare = new ArrayList<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    findBare(Trees.instance(task), new TreePath(new TreePath(unit), type), false, bare);
                }
            }
        }
        assertEquals(List.of(), bare);
    }

    private static List<Path> exportedSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String part : List.of("spi", "operators", "methods", "acceleration", "equations", "app")) {
            List<Path> files = javaFiles(Installation.ROOT.resolve(part));
            for (Path descriptor : files.stream()
                    .filter(file -> file.endsWith("src/main/java/module-info.java"))
                    .toList()) {
                Matcher exports = Pattern.compile("exports ([\\w.]+);").matcher(Files.readString(descriptor));
                while (exports.find()) {
                    Path folder = descriptor.resolveSibling(exports.group(1).replace('.', '/'));
                    files.stream()
                            .filter(file -> file.getParent().equals(folder))
                            .forEach(sources::add);
                }
            }
        }
        return sources;
    }

    private static void findBare(Trees trees, TreePath path, boolean inInterface, List<String> bare) {
        Tree tree = path.getLeaf();
        ModifiersTree modifiers = tree instanceof ClassTree type
                ? type.getModifiers()
                : tree instanceof MethodTree method
                        ? method.getModifiers()
                        : tree instanceof VariableTree field ? field.getModifiers() : null;
        if (modifiers == null || modifiers.toString().contains("@Override")) {
            return;
        }
        Set<Modifier> flags = modifiers.getFlags();
        if (inInterface
                ? flags.contains(Modifier.PRIVATE)
                : !flags.contains(Modifier.PUBLIC) && !flags.contains(Modifier.PROTECTED)) {
            return;
        }
        if (trees.getDocComment(path) == null) {
            bare.add(path.getCompilationUnit().getSourceFile().getName() + ": "
                    + tree.toString().strip().lines().findFirst().orElse(""));
        }
        if (tree instanceof ClassTree type) {
            for (Tree member : type.getMembers()) {
                findBare(trees, new TreePath(path, member), type.getKind() == Tree.Kind.INTERFACE, bare);
            }
        }
    }
}
