package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.modecomb.tests.RuleCasesTest.EC8;
import static org.modecomb.tests.RuleCasesTest.input;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.engine.Rules;

/** A third party's JAR in the command, in an installation and in a host. */
class DroppedInRulesTest {
  /** CQC and cqc3:gamma=0.5 on the eccentric building, from an independent implementation. */
  private static final double BASE_SHEAR = 12513.40453;

  /** Two unit peaks at 10 and 11 rad/s under the example's taper. */
  private static final double TAPERED = Math.sqrt(2 + 2 * (1 - Math.log(1.1) / 0.2));

  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  @TempDir Path folder;

  @Test
  void bothExampleRulesWorkThroughRulesDir() throws IOException {
    Path jar = Files.copy(Jars.example("custom-rule"), folder.resolve("mine.jar"));
    assertThat(combine("close-modes.csv", "--rule", "taper").peak("same"))
        .isCloseTo(TAPERED, within(1e-9));
    assertThat(combine("column.csv", "--spatial", "max-plus").peak("N"))
        .isCloseTo(650, within(1e-9));
    assertThat(Cli.run("rules", "taper", "--rules-dir", folder).ok().out())
        .contains("width", jar.getFileName().toString());
  }

  /** Past its corner the example is sa × corner / T: 0.8 × 0.5 / 2, and then scaled by 3. */
  @Test
  void theExampleSpectrumWorksThroughRulesDir() throws IOException {
    Files.copy(Jars.example("custom-rule"), folder.resolve("mine.jar"));
    Cli.Run run =
        Cli.run(
            "spectrum",
            "plateau:sa=0.8,scale=3",
            "--periods=2",
            "--format=csv",
            "--rules-dir",
            folder);
    assertThat(run.ok().out()).contains("2.0,0.6");
    assertThat(Cli.run("spectrum", "--rules-dir", folder).ok().out()).contains("plateau", "corner");
  }

  /** The larger eigenvalue of the 2 × 2 cross-response matrix takes the major spectrum. */
  @Test
  void theExampleModalRuleGetsCqc3() throws IOException {
    Files.copy(Jars.example("custom-rule"), folder.resolve("mine.jar"));
    double rho = 1 - Math.log(1.1) / 0.2;
    double xx = 10.25 - 6 * rho;
    double yy = 5.25 + 4 * rho;
    double xy = 0.75 + 5 * rho;
    double zz = 5.25 + rho;
    double swing = Math.hypot((xx - yy) / 2, xy);
    double square = 1.25 * (xx + yy) / 2 + 0.75 * swing + zz;
    Cli.Run run = combine("three-directions.csv", "--rule=taper", "--spatial=cqc3:gamma=0.5");
    assertThat(run.peak("r")).isCloseTo(Math.sqrt(square), within(1e-8));
  }

  @Test
  void aJarDroppedIntoAnInstallationWorksBesideACorruptOne() throws IOException {
    Path home = folder.resolve("installed copy");
    try (Stream<Path> files = Files.walk(Jars.installation())) {
      for (Path file : files.toList()) {
        Files.copy(
            file,
            home.resolve(Jars.installation().relativize(file)),
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    Files.copy(Jars.example("custom-rule"), home.resolve("rules/mine.jar"));
    Files.writeString(home.resolve("rules/broken.jar"), "<html>Not found</html>");
    Cli.Run run =
        Cli.process(
            folder,
            Map.of(),
            home.resolve("bin/modecomb"),
            "combine",
            input("close-modes.csv"),
            "--rule",
            "taper",
            "--format",
            "csv");
    assertThat(run.peak("same")).isCloseTo(TAPERED, within(1e-9));
    assertThat(run.err()).containsOnlyOnce("broken.jar");
  }

  @Test
  void aDuplicateIdNamesBothJars() throws IOException {
    Jars.withRule(folder.resolve("mine.jar"), "cqc", "1", "");
    assertThat(combine("chain.csv", "--rule", "abs").refusal())
        .contains("mine.jar", "modecomb-modal-cqc");
  }

  @Test
  void aProviderThatThrowsIsNamedAndTheRunGoesOn() throws IOException {
    Jars.withRule(
        folder.resolve("mine.jar"),
        "mine",
        "1",
        "public Trial() { throw new IllegalStateException(); }");
    Cli.Run run = combine("chain.csv", "--rule", "abs");
    assertThat(run.peak("r")).isEqualTo(3);
    assertThat(run.err()).contains("mine.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Double.NaN", "-1", "1 / 0.0", "r[99]"})
  void aRuleThatFailsNamesItsJar(String peak) throws IOException {
    Jars.withRule(folder.resolve("mine.jar"), "mine", peak, "");
    Cli.Run run = combine("chain.csv", "--rule", "mine");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("mine.jar").doesNotContain("\tat ");
  }

  @Test
  void aRuleJarNeedsOnlyTheSpi() throws IOException {
    String main =
        """
        import java.util.*;
        import org.modecomb.spi.*;
        public class Bare {
          public static void main(String[] args) {
            CombinationRule rule = ServiceLoader.load(CombinationRule.class).findFirst().get();
            List<Mode> modes = List.of(new Mode(10, 0.05), new Mode(11, 0.05));
            Arguments none = Arguments.of(rule.info(), Map.of());
            ModalContext context = ModalContext.builder(modes, none, new NoteLog()).build();
            System.out.println(rule.prepare(context).peak(new double[] {1, 1}, 0));
          }
        }
        """;
    Path bare = Jars.write(folder.resolve("bare.jar"), Jars.compile(folder, Map.of("Bare", main)));
    String path = path(List.of(bare, Jars.spi(), Jars.example("custom-rule")));
    assertThat(java("--class-path", path, "Bare")).isCloseTo(TAPERED, within(1e-12));
  }

  @Test
  void theHostOnAClassPathLoadsRulesFromAFolder() throws IOException {
    double shear =
        java(
            "--class-path",
            path(host()),
            "com.example.host.Host",
            input("eccentric.json"),
            Jars.installation().resolve("rules"),
            "cqc");
    assertThat(shear).isCloseTo(BASE_SHEAR, withinPercentage(1e-6));
  }

  @Test
  void theHostAndTheRulesWorkAsNamedModules() throws IOException {
    assertThat(modularHost("cqc")).isCloseTo(BASE_SHEAR, withinPercentage(1e-6));
    Files.copy(Jars.example("custom-rule"), folder.resolve("mine.jar"));
    // So narrow a taper leaves the modes independent.
    double srss =
        Cli.csvRun(
                "run",
                "--model",
                input("eccentric.json"),
                "--spectrum",
                EC8,
                "--rule",
                "srss",
                "--spatial",
                "cqc3:gamma=0.5")
            .peak("base/fx");
    assertThat(modularHost("taper:width=1e-9")).isCloseTo(srss, withinPercentage(1e-6));
  }

  @Test
  void theHostGivesDesignSetsAndAReportThroughThePublicApi() throws IOException {
    Path results = folder.resolve("results");
    List<String> lines = launchModular("cqc", results).ok().out().lines().toList();
    assertThat(lines).hasSize(5);
    assertThat(lines.get(4)).startsWith("min min: [-" + lines.get(0) + ", -");
    assertThat(Double.parseDouble(lines.get(0))).isCloseTo(BASE_SHEAR, withinPercentage(1e-6));
    assertThat(results.resolve("design.csv")).content().contains("footing,cqc,cqc3:gamma=0.5");
    assertThat(results.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<h1>Footing F1</h1>", "eccentric.json", "Interaction in the group footing");
  }

  @Test
  void aJarCannotShadowANamedModule() throws IOException {
    Files.copy(Jars.shipped("rules", "*-modal-cqc-*").get(0), folder.resolve("mine.jar"));
    assertThat(launchModular("cqc").err())
        .contains("duplicate modal rule 'cqc'", "mine.jar", "modecomb-modal-cqc");
  }

  @Test
  void theEngineKnowsNoRuleButTheDefaults() throws IOException {
    Rules rules = Rules.load();
    String ids =
        Stream.concat(rules.modal().stream(), rules.spatial().stream())
            .map(entry -> Pattern.quote(entry.info().id()))
            .distinct()
            .filter(id -> !id.equals(Pattern.quote("cqc")) && !id.equals(Pattern.quote("srss")))
            .collect(Collectors.joining("|"));
    // Math.abs is no rule.
    Pattern id = Pattern.compile("(?<![\\w.:-])(" + ids + ")(?![\\w(-])");
    assertThat(id.matcher("case \"nrl\" ->").find()).isTrue();
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Needs.root().resolve("engine/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.readAllLines(file).stream()
            .filter(line -> !line.strip().startsWith("*") && id.matcher(line).find())
            .forEach(line -> found.add(file.getFileName() + ": " + line.strip()));
      }
    }
    assertThat(found).isEmpty();
  }

  private Cli.Run combine(String table, String option, String value) {
    return Cli.csvRun("combine", input(table), option, value, "--rules-dir", folder);
  }

  /** Returns the example host and the libraries, without the command's own. */
  private static List<Path> host() throws IOException {
    List<Path> jars = Jars.shipped("lib", "*.jar");
    jars.removeIf(
        jar ->
            jar.getFileName().toString().matches("(modecomb-cli|picocli|snakeyaml|fastexcel).*"));
    jars.add(Jars.example("host"));
    return jars;
  }

  private double modularHost(String rule) throws IOException {
    return Double.parseDouble(launchModular(rule).ok().out());
  }

  private Cli.Run launchModular(String rule, Object... more) throws IOException {
    List<Path> modules = host();
    modules.add(Jars.installation().resolve("rules"));
    Stream<Object> command =
        Stream.of(
            JAVA,
            "--module-path",
            path(modules),
            "--module",
            "com.example.host/com.example.host.Host",
            input("eccentric.json"),
            folder,
            rule);
    return Cli.process(folder, Map.of(), Stream.concat(command, Stream.of(more)).toArray());
  }

  private double java(Object... arguments) {
    Object[] command = Stream.concat(Stream.of(JAVA), Stream.of(arguments)).toArray();
    return Double.parseDouble(Cli.process(folder, Map.of(), command).ok().out());
  }

  private static String path(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
