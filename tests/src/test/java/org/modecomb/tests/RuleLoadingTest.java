package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.engine.Rules;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.CorrelationRule;
import org.modecomb.spi.InputException;
import org.modecomb.testkit.ModalTrial;

/** {@link Rules} on real JARs, sound and faulty, in a folder and on a class path. */
class RuleLoadingTest {
  /** A host that has the SPI and no rules. */
  private static final ClassLoader BARE =
      new ClassLoader(ClassLoader.getPlatformClassLoader()) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
          return name.startsWith("org.modecomb.spi.") ? Class.forName(name) : super.findClass(name);
        }
      };

  @TempDir Path temporary;
  private Path folder;
  private Path sound;

  enum Place {
    FOLDER,
    CLASS_PATH
  }

  @BeforeEach
  void addASoundJar() throws IOException {
    folder = Files.createDirectory(temporary.toRealPath().resolve("my rules #1"));
    sound = Files.copy(Jars.example("custom-rule"), folder.resolve("m-sound.jar"));
  }

  @Test
  void theShippedFolderHasEveryPublishedRule() {
    Rules rules = Rules.load(BARE).plusFolder(Jars.installation().resolve("rules"));
    assertThat(rules.problems()).isEmpty();
    assertThat(rules.modal())
        .map(entry -> entry.info().id())
        .containsExactly(
            "abs",
            "cqc",
            "gupta-cordero",
            "kumari-gupta",
            "nrc-double-sum",
            "nrc-grouping",
            "nrc-ten-percent",
            "nrl",
            "random-vibration",
            "rg192-a",
            "rg192-b",
            "rosenblueth",
            "sadhu-gupta",
            "srss");
    assertThat(rules.spatial())
        .map(entry -> entry.info().id())
        .containsExactly(
            "100-30-30", "100-40-40", "abs", "cqc3", "gcqc3", "nrl", "pozos-estrada", "srss");
  }

  @ParameterizedTest
  @EnumSource
  void aRuleKnowsItsJar(Place place) throws IOException {
    Rules rules = load(place);
    assertThat(rules.modal("Taper").origin()).isEqualTo(sound.toString());
    assertThat(rules.spatial("max-plus").origin()).isEqualTo(sound.toString());
    assertThat(rules.plusFolder(folder).plusFolder(folder.resolve(".")).modal()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void aSecondCopyIsADuplicate(Place place) throws IOException {
    Path copy = Files.copy(sound, folder.resolve("copy.jar"));
    assertThatThrownBy(() -> load(place))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'taper'", sound.toString(), copy.toString());
  }

  @Test
  void aJarCannotShadowARuleOnTheClassPath() throws IOException {
    Path copy =
        Files.copy(Jars.shipped("rules", "*-modal-cqc-*").get(0), folder.resolve("new.jar"));
    Rules host = Rules.load();
    assertThatThrownBy(() -> host.plusFolder(folder))
        .hasMessageContainingAll("'cqc'", host.modal("cqc").origin(), copy.toString());
  }

  @Test
  void twoJarsMayUseOneClassName() throws IOException {
    Jars.withRule(folder.resolve("a.jar"), "one", "1", "");
    Jars.withRule(folder.resolve("b.jar"), "two", "2", "");
    Rules rules = load(Place.FOLDER);
    assertThat(List.of(peak(rules, "one"), peak(rules, "two"))).containsExactly(1.0, 2.0);
  }

  @Test
  void aRuleSeesLibrariesAndMayBundleTheSpi() throws IOException {
    String library = "package lib; public class Lib { public static double seven() { return 7; } }";
    Map<String, byte[]> classes =
        Jars.compile(
            folder,
            Map.of("Lib", library, "Trial", Jars.rule("Trial", "fat", "lib.Lib.seven()", "")));
    Jars.write(folder.resolve("z.jar"), Map.of("lib/Lib.class", classes.remove("lib/Lib.class")));
    try (JarFile spi = new JarFile(Jars.spi().toFile())) {
      for (JarEntry entry : Collections.list(spi.entries())) {
        classes.put(entry.getName(), spi.getInputStream(entry).readAllBytes());
      }
    }
    Jars.write(folder.resolve("fat.jar"), classes, "trial.Trial");
    Files.copy(Jars.spi(), folder.resolve("spi.jar"));
    Rules rules = load(Place.FOLDER);
    assertThat(rules.problems()).isEmpty();
    assertThat(peak(rules, "fat")).isEqualTo(7);
  }

  @Test
  void aProviderMayBeDeclaredInModuleInfoAlone() throws IOException {
    String module =
        "module trial { requires org.modecomb.spi; provides org.modecomb.spi.CombinationRule with trial.Trial; }";
    String factory = "private Trial() {} public static Trial provider() { return new Trial(); }";
    Jars.write(
        folder.resolve("module.jar"),
        Jars.compile(
            folder,
            Map.of("module-info", module, "Trial", Jars.rule("Trial", "named", "3", factory))));
    assertThat(peak(load(Place.FOLDER), "named")).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 700})
  void aTruncatedJarIsReported(int length) throws IOException {
    Path jar =
        Files.write(folder.resolve("a.jar"), Arrays.copyOf(Files.readAllBytes(sound), length));
    assertOnlyProblem(Place.FOLDER, jar, "not a readable JAR");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fine | public Trial() { throw new IllegalStateException(\"no licence\"); } | no licence",
        "fine | static int n = Integer.parseInt(\"nine\"); | nine",
        "fine | Trial(int n) {} | public constructor",
        "Bad Id | int n; | must match"
      })
  void aProviderThatThrowsIsReported(String id, String members, String cause) throws IOException {
    Path jar = Jars.withRule(folder.resolve("a.jar"), id, "1", members);
    for (Place place : Place.values()) {
      assertOnlyProblem(place, jar, cause);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aJarForANewerJavaIsReported(Place place) throws IOException {
    Map<String, byte[]> classes =
        Jars.compile(folder, Map.of("Trial", Jars.rule("Trial", "new", "1", "")));
    classes.get("trial/Trial.class")[7] = 120; // The class file's major version.
    assertOnlyProblem(
        place, Jars.write(folder.resolve("a.jar"), classes, "trial.Trial"), "newer Java");
  }

  @ParameterizedTest
  @EnumSource
  void aMisspeltProviderIsReported(Place place) throws IOException {
    assertOnlyProblem(
        place,
        Jars.write(folder.resolve("a.jar"), Map.of(), "trial.Typo"),
        "trial.Typo is missing");
  }

  @Test
  void aServiceFileWithTheWrongNameIsReported() throws IOException {
    Path jar =
        Jars.write(
            folder.resolve("a.jar"),
            Map.of("META-INF/services/" + CorrelationRule.class.getName(), new byte[0]));
    assertOnlyProblem(Place.FOLDER, jar, CombinationRule.class.getName());
  }

  @Test
  void aServiceFileMayHaveAByteOrderMarkAndComments() throws IOException {
    Jars.write(
        folder.resolve("a.jar"),
        Jars.compile(folder, Map.of("Trial", Jars.rule("Trial", "bom", "4", ""))),
        "\uFEFFtrial.Trial # mine\r");
    assertThat(peak(load(Place.FOLDER), "bom")).isEqualTo(4);
  }

  @Test
  void aHostAddsItsOwnInstance() throws IOException {
    Rules rules = load(Place.FOLDER).plus(Rules.load().modal("abs").rule());
    assertThat(peak(rules, "abs")).isEqualTo(5);
    assertThatThrownBy(() -> rules.plus(rules.modal("taper").rule()))
        .hasMessageContaining("duplicate");
  }

  @Test
  void mistakesGetAdvice() {
    Rules rules = Rules.load();
    assertThatThrownBy(() -> rules.modal("rosenbluth")).hasMessageContaining("rosenblueth");
    assertThatThrownBy(() -> rules.modal("cqc3")).hasMessageContaining("is a spatial rule");
    assertThatThrownBy(() -> rules.plusFolder(sound)).hasMessageContaining("is not a folder");
    assertThatThrownBy(() -> Rules.load(BARE).modal("cqc"))
        .hasMessageContaining("no modal rule is installed");
  }

  private void assertOnlyProblem(Place place, Path jar, String cause) throws IOException {
    Rules rules = load(place);
    assertThat(rules.problems()).singleElement().asString().contains(jar.toString(), cause);
    assertThat(peak(rules, "taper")).isEqualTo(5);
    assertThatThrownBy(() -> rules.modal("lost")).hasMessageContaining(jar.toString());
  }

  private Rules load(Place place) throws IOException {
    if (place == Place.FOLDER) {
      return Rules.load(BARE).plusFolder(folder);
    }
    List<URL> urls = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path jar : files.filter(Files::isRegularFile).sorted().toList()) {
        urls.add(jar.toUri().toURL());
      }
    }
    return Rules.load(new URLClassLoader(urls.toArray(URL[]::new), BARE));
  }

  private static double peak(Rules rules, String id) {
    return ModalTrial.of(rules.modal(id).rule(), "").hertz(0.05, 1).peak(-5);
  }
}
