package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is exported is a promise: nothing may go, and nothing may slip in. */
class ExportedApiTest {
  @Test
  void isWhatTheListSays() throws IOException {
    Set<String> api = new TreeSet<>();
    Path testkit = Needs.root().resolve("testkit/target/classes");
    for (ModuleReference module :
        ModuleFinder.of(
                Cli.installation().resolve("lib"), Cli.installation().resolve("rules"), testkit)
            .findAll()) {
      if (module.descriptor().name().startsWith("org.modecomb")) {
        exportedClasses(module).stream()
            .filter(type -> isVisible(type.getModifiers()))
            .flatMap(ExportedApiTest::signatures)
            .forEach(api::add);
      }
    }
    Path found = Files.write(Needs.root().resolve("tests/target/api.txt"), api);
    List<String> promised =
        Files.readAllLines(Needs.root().resolve("tests/src/test/resources/api.txt"));
    assertThat(promised.stream().filter(line -> !api.contains(line)))
        .as("promised, and gone")
        .isEmpty();
    assertThat(api.stream().filter(line -> !promised.contains(line)))
        .as("newly exported: if that is meant, copy " + found)
        .isEmpty();
  }

  private static List<Class<?>> exportedClasses(ModuleReference module) throws IOException {
    Set<String> packages =
        module.descriptor().exports().stream()
            .filter(exports -> !exports.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      return files
          .filter(file -> file.endsWith(".class") && file.contains("/"))
          .map(file -> file.replace(".class", "").replace('/', '.'))
          .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
          .<Class<?>>map(ExportedApiTest::load)
          .toList();
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  private static Stream<String> signatures(Class<?> type) {
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Arrays::stream)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .map(
                member ->
                    member instanceof Executable executable
                        ? executable.toGenericString()
                        : ((Field) member).toGenericString())
            .map(
                signature ->
                    signature.replace(type.getName() + ".", "").replace("synchronized ", ""));
    String supertypes =
        Arrays.stream(type.getInterfaces()).map(Class::getName).collect(Collectors.joining(" "));
    String declaration = (Modifier.toString(type.getModifiers()) + " " + supertypes).strip();
    return Stream.concat(Stream.of(declaration), members)
        .map(
            line ->
                type.getName()
                    + ": "
                    + line.replaceAll("\\b(?:java|org)\\.(?:[a-z]+\\.)+", "")
                        .replace("public ", ""));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
