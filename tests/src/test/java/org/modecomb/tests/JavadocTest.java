package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every exported package has a page, and every member that it exports says what it is for. */
class JavadocTest {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  static List<Path> exportedPackages() throws IOException {
    List<Path> packages = new ArrayList<>();
    for (Path module : filesIn(Needs.root())) {
      Path source = module.resolve("src/main/java");
      if (Files.exists(source.resolve("module-info.java"))) {
        EXPORT
            .matcher(Files.readString(source.resolve("module-info.java")))
            .results()
            .forEach(name -> packages.add(source.resolve(name.group(1).replace('.', '/'))));
      }
    }
    return packages;
  }

  @ParameterizedTest
  @MethodSource("exportedPackages")
  void isDocumented(Path folder) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> lacking = new ArrayList<>();
    if (!Files.exists(folder.resolve("package-info.java"))) {
      lacking.add("package-info.java");
    }
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      List<Path> sources = filesIn(folder).stream().filter(Files::isRegularFile).toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          collect(Trees.instance(task), new TreePath(new TreePath(unit), type), "", lacking);
        }
      }
    }
    assertThat(lacking).as("without Javadoc in " + folder).isEmpty();
  }

  private static void collect(Trees trees, TreePath path, String owner, List<String> lacking) {
    Tree tree = path.getLeaf();
    ModifiersTree modifiers;
    String name;
    if (tree instanceof ClassTree type) {
      modifiers = type.getModifiers();
      name = owner + type.getSimpleName();
    } else if (tree instanceof MethodTree method) {
      modifiers = method.getModifiers();
      name = owner + method.getName();
    } else if (tree instanceof VariableTree field) {
      modifiers = field.getModifiers();
      name = owner + field.getName();
    } else {
      return;
    }
    Set<Modifier> flags = modifiers.getFlags();
    boolean inInterface = path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE;
    boolean exported =
        flags.contains(Modifier.PUBLIC)
            || flags.contains(Modifier.PROTECTED)
            || (inInterface && !flags.contains(Modifier.PRIVATE));
    if (!exported || modifiers.toString().contains("@Override")) {
      return;
    }
    if (trees.getDocComment(path) == null) {
      lacking.add(name);
    }
    if (tree instanceof ClassTree type) {
      type.getMembers()
          .forEach(member -> collect(trees, new TreePath(path, member), name + ".", lacking));
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
