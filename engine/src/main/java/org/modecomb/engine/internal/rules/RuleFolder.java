package org.modecomb.engine.internal.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.CorrelationRule;
import org.modecomb.spi.InputException;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.Rule;
import org.modecomb.spi.SpatialRule;

/**
 * The JARs of one folder.
 *
 * @param libraries sees the host and every JAR so far; a rule finds there what its own JAR lacks
 */
public record RuleFolder(ClassLoader libraries, List<RuleJar> jars) {
  private static final List<Class<?>> NOT_SERVICES =
      List.of(CorrelationRule.class, QuadraticRule.class, Rule.class);

  /**
   * Opens the JARs that are not yet in {@code seen}, and adds them to it.
   *
   * @throws InputException if the folder cannot be listed
   */
  public static RuleFolder open(
      Path folder, ClassLoader parent, Set<String> seen, List<String> problems) {
    List<Path> files = list(folder);
    ClassLoader libraries = new URLClassLoader(urls(files), parent);
    List<RuleJar> jars = new ArrayList<>();
    for (Path file : files) {
      String origin = Origins.of(file);
      if (seen.add(origin)) {
        try {
          jars.add(new RuleJar(file, inspect(file, libraries, problems), libraries));
        } catch (IOException | SecurityException e) {
          problems.add(origin + ": not a readable JAR (" + e + "). Replace it or remove it");
        }
      }
    }
    return new RuleFolder(libraries, jars);
  }

  private static Set<ModuleDescriptor.Provides> inspect(
      Path file, ClassLoader libraries, List<String> problems) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      boolean modal = declares(jar, CombinationRule.class);
      boolean declared =
          ServiceType.ALL.stream().anyMatch(service -> declares(jar, service.type()));
      for (Class<?> type : NOT_SERVICES) {
        if (!modal && declares(jar, type)) {
          problems.add(
              "%s: its rules are listed in %s%s. Name that file after %s or %s"
                  .formatted(
                      Origins.of(file),
                      ServiceFiles.FOLDER,
                      type.getName(),
                      CombinationRule.class.getName(),
                      SpatialRule.class.getName()));
        }
      }
      try {
        Set<ModuleDescriptor.Provides> provides = RuleJar.provides(jar);
        if (!declared
            && provides.isEmpty()
            && NOT_SERVICES.stream().noneMatch(type -> declares(jar, type))) {
          reportUnlisted(file, jar, libraries, problems);
        }
        return provides;
      } catch (InvalidModuleDescriptorException e) {
        if (!declared) {
          problems.add(
              Origins.of(file)
                  + ": cannot read its module-info, which may be for a newer Java: "
                  + e.getMessage());
        }
        return Set.of();
      }
    }
  }

  /**
   * A JAR with no service file is a library, unless it holds a plugin that its author forgot to
   * list.
   */
  private static void reportUnlisted(
      Path file, JarFile jar, ClassLoader libraries, List<String> problems) throws IOException {
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().endsWith(".class") && mentionsSpi(jar, entry)) {
        String name = entry.getName().replaceFirst("\\.class$", "").replace('/', '.');
        serviceOf(name, libraries)
            .ifPresent(
                service ->
                    problems.add(
                        "%s: it has no service file, so its %s %s is not loaded. Add the file %s%s, with that class's name as its line"
                            .formatted(
                                Origins.of(file),
                                service.noun(),
                                name,
                                ServiceFiles.FOLDER,
                                service.type().getName())));
      }
    }
  }

  /** Spares loading every class of a large library. */
  private static boolean mentionsSpi(JarFile jar, JarEntry entry) throws IOException {
    int mostBytes = 1 << 16;
    try (InputStream in = jar.getInputStream(entry)) {
      return new String(in.readNBytes(mostBytes), StandardCharsets.ISO_8859_1)
          .contains(Rule.class.getPackageName().replace('.', '/'));
    }
  }

  private static Optional<ServiceType> serviceOf(String className, ClassLoader libraries) {
    try {
      Class<?> type = Class.forName(className, false, libraries);
      boolean usable =
          Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers());
      return ServiceType.ALL.stream()
          .filter(service -> usable && service.type().isAssignableFrom(type))
          .findFirst();
    } catch (ClassNotFoundException | LinkageError notLoadable) {
      return Optional.empty();
    }
  }

  private static boolean declares(JarFile jar, Class<?> service) {
    return jar.getEntry(ServiceFiles.FOLDER + service.getName()) != null;
  }

  private static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder
              + (Files.exists(folder) ? " is not a folder" : " does not exist")
              + ": give the folder that holds the rule JARs");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(RuleFolder::isJar).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("cannot list the rule JARs in " + folder + ": " + e, e);
    }
  }

  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    // macOS leaves a ._name.jar beside each file that it copies to another file system.
    return name.endsWith(".jar") && !name.startsWith("._") && !Files.isDirectory(file);
  }

  private static URL[] urls(List<Path> files) {
    URL[] urls = new URL[files.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = files.get(i).toUri().toURL();
      } catch (IOException e) {
        throw new InputException("cannot load rules from " + files.get(i) + ": " + e, e);
      }
    }
    return urls;
  }
}
