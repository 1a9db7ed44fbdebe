package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.modecomb.spi.CombinationRule;

/** Finds the JARs that the build made, and compiles small ones for tests. */
final class Jars {
  static final String SERVICE_FILE = "META-INF/services/" + CombinationRule.class.getName();

  private Jars() {}

  static Path installation() {
    Path folder = Needs.root().resolve("dist/target/modecomb");
    return Files.isDirectory(folder) ? folder : Needs.missing("mvn verify has not built " + folder);
  }

  /** Returns the installation's JARs whose names match a glob, from lib or rules. */
  static List<Path> shipped(String folder, String glob) throws IOException {
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(installation().resolve(folder), glob)) {
      found.forEach(jars::add);
    }
    assertThat(jars).as(glob).isNotEmpty();
    return jars;
  }

  static Path spi() throws IOException {
    return shipped("lib", "modecomb-spi-*.jar").get(0);
  }

  static Path example(String name) {
    Path jar = Needs.root().resolve("examples/" + name + "/target/" + name + ".jar");
    return Files.exists(jar) ? jar : Needs.missing("mvn verify has not built " + jar);
  }

  /** Returns the source of the rule {@code trial.<name>}, whose peak is a Java expression. */
  static String rule(String name, String id, String peak, String members) {
    return """
        package trial;
        import org.modecomb.spi.*;
        public class %s implements CombinationRule {
          public RuleInfo info() { return RuleInfo.of("%s", "A trial", "None"); }
          public ModalCombination prepare(ModalContext context) { return (r, s) -> %s; }
          %s
        }
        """
        .formatted(name, id, peak, members);
  }

  /** Compiles sources, by class name, against the SPI. Returns each class file's content. */
  static Map<String, byte[]> compile(Path scratch, Map<String, String> sources) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "javac");
    String path = sources.containsKey("module-info") ? "--module-path" : "--class-path";
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release", "17", "-proc:none", path, spi().toString(), "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString()).isZero();
    Map<String, byte[]> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
        classes.put(
            folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return classes;
  }

  /** Writes a JAR whose service file lists the given modal rules, if there are any. */
  static Path write(Path jar, Map<String, byte[]> entries, String... providers) throws IOException {
    Map<String, byte[]> all = new TreeMap<>(entries);
    if (providers.length > 0) {
      all.put(SERVICE_FILE, String.join("\n", providers).getBytes(StandardCharsets.UTF_8));
    }
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : all.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }

  /** Writes a JAR with one modal rule. */
  static Path withRule(Path jar, String id, String peak, String members) throws IOException {
    return write(
        jar,
        compile(jar.getParent(), Map.of("Trial", rule("Trial", id, peak, members))),
        "trial.Trial");
  }
}
