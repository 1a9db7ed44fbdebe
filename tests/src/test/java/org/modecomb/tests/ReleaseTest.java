package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.bridge.Archive;

/** The zip, unpacked outside the checkout and run from another folder, as a user would. */
class ReleaseTest {
  @TempDir static Path outside;
  private static Path home;
  private static Path elsewhere;

  @BeforeAll
  static void unpack() throws IOException {
    Path zip =
        only(Needs.root().resolve("dist/target"), "modecomb-.*\\.zip")
            .orElseGet(() -> Needs.missing("-Dquick builds no zip"));
    Path folder = Files.createDirectory(outside.resolve("Program Files (it's mine)"));
    Cli.process(folder, Map.of(), Needs.program("unzip"), "-q", zip).ok();
    home = only(folder, "modecomb-.*").orElseThrow();
    elsewhere = Files.createDirectory(outside.resolve("my work"));
  }

  private static Optional<Path> only(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(name)).findFirst();
    }
  }

  private static Cli.Run modecomb(Map<String, String> environment, Object... args) {
    return Cli.process(
        elsewhere,
        environment,
        Stream.concat(Stream.of(home.resolve("bin/modecomb")), Arrays.stream(args)).toArray());
  }

  /** Returns this JDK, and the newest other one of version 17 or later that lies beside it. */
  static Stream<Path> javaHomes() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    try (Stream<Path> beside = Files.list(own.getParent())) {
      return Stream.concat(
          Stream.of(own),
          beside
              .filter(jdk -> version(jdk) >= 17 && version(jdk) != Runtime.version().feature())
              .max(Comparator.comparingInt(ReleaseTest::version))
              .stream());
    }
  }

  private static int version(Path jdk) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(jdk.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException notAJdk) {
      return 0;
    }
  }

  @Test
  void holdsBothLaunchersAndAJarForEachRule() {
    assertThat(home.resolve("bin/modecomb.cmd")).content().contains("\r\n");
    List<Map<String, String>> rules = modecomb(Map.of(), "rules", "--format", "csv").rows();
    assertThat(
            rules.stream()
                .map(rule -> Path.of(rule.get("jar")).getFileName().toString())
                .distinct())
        .hasSizeGreaterThanOrEqualTo(20)
        .containsExactlyInAnyOrder(home.resolve("rules").toFile().list());
  }

  /** The expected peak is from an independent calculation in NumPy. */
  @ParameterizedTest
  @MethodSource("javaHomes")
  void runsTheMainJobWithNoWordFromTheJvm(Path jdk) {
    Cli.Run run =
        modecomb(
            Map.of("JAVA_HOME", jdk.toString()),
            "run",
            home.resolve("examples/job.yaml"),
            "--spatial",
            "cqc3:gamma=0.5",
            "--format",
            "csv",
            "--out",
            "out");
    assertThat(run.peak("base/fx")).isCloseTo(12513.40453, within(1e-4));
    assertThat(run.err()).doesNotContainIgnoringCase("warning");
    assertThat(elsewhere.resolve("out/report.html")).isNotEmptyFile();
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void runsOpenSeesWithNoWordFromTheJvm(Path jdk) {
    Cli.Run run =
        modecomb(
            Map.of("JAVA_HOME", jdk.toString(), "MODECOMB_PYTHON", Needs.python()),
            "run",
            home.resolve("examples/opensees/job.yaml"),
            "--show",
            "design",
            "--format",
            "csv");
    assertThat(
            run.row(
                    "group",
                    "end-i/11",
                    "spatial",
                    "srss",
                    "set",
                    "max max max",
                    "response",
                    "element/11/localForce/1")
                .get("label"))
        .contains("N");
    assertThat(run.err()).doesNotContain("WARNING");
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void turnsOnTheVectorKernelSilentlyAndItChangesNoAnswer(Path jdk) {
    Path archive = outside.resolve("large.npz");
    RandomModel model = new RandomModel(1, 300, 4000);
    Archive.save(model, archive);
    Path loaded = outside.resolve("classes.log");
    Cli.Run run =
        modecomb(
            Map.of(
                "JAVA_HOME",
                jdk.toString(),
                "MODECOMB_JAVA_OPTS",
                "-Xlog:class+load:file=" + loaded),
            "run",
            "--model",
            archive,
            "--spectrum",
            "flat:sa=1",
            "--format",
            "csv");
    assertThat(loaded).content().contains("org.modecomb.simd.VectorTiles");
    assertThat(run.err()).doesNotContain("WARNING");
    assertThat(run.number("x", "response", "r3999"))
        .isCloseTo(
            Math.sqrt(model.square(model.values[3999], period -> 1, 1, 0, 0)),
            withinPercentage(1e-9));
  }

  @Test
  void aFullDiskUnderStandardOutputIsAFailure() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
    Cli.Run run =
        Cli.process(
            elsewhere,
            Map.of(),
            "sh",
            "-c",
            "\"$0\" rules >/dev/full",
            home.resolve("bin/modecomb"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("error: cannot write the results");
  }

  @Test
  void aWriteThatRunsOutOfSpaceLeavesEarlierResultsWholeAndNothingElse() throws IOException {
    Path out = elsewhere.resolve("limited");
    Path job = home.resolve("examples/job.yaml");
    modecomb(Map.of(), "run", job, "--out", out).ok();
    String[] files = out.toFile().list();
    String peaks = Files.readString(out.resolve("peaks.csv"));
    // A limit on file size fails a write as a full disk does. The sheets fit under it, and the
    // report does not.
    Cli.Run run =
        Cli.process(
            elsewhere,
            Map.of(),
            "bash",
            "-c",
            "ulimit -f 16; \"$0\" run \"$1\" --damping 0.02 --out \"$2\"",
            home.resolve("bin/modecomb"),
            job,
            out);
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(out.toFile().list()).containsExactlyInAnyOrder(files);
    assertThat(out.resolve("peaks.csv")).hasContent(peaks);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spi", "engine", "bridge", "testkit", "rules/modal/cqc"})
  void librariesHaveSourcesAndJavadoc(String module) throws IOException {
    assertThat(only(Needs.root().resolve(module).resolve("target"), ".*-sources.jar")).isPresent();
    assertThat(only(Needs.root().resolve(module).resolve("target"), ".*-javadoc.jar")).isPresent();
  }

  @Test
  void theCommandsOfItsOwnReadmeWorkThere() throws IOException {
    List<String> commands =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(Files.readString(home.resolve("README.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      Map<String, String> environment =
          command.contains(".py") ? Map.of("MODECOMB_PYTHON", Needs.python()) : Map.of();
      assertThat(Cli.process(home, environment, "sh", "-ec", command).ok().out())
          .containsPattern("base.*\\d");
    }
  }

  @Test
  void theLicenceNoticesNameEachLibraryThatShipsAndNoOther() throws IOException {
    assertThat(
            Files.readAllLines(home.resolve("licences/README.md")).stream()
                .filter(line -> line.startsWith("|"))
                .flatMap(row -> Pattern.compile("`(.+?)`").matcher(row).results())
                .map(name -> name.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(home.resolve("lib").toFile().list())
                .filter(jar -> !jar.startsWith("modecomb-"))
                .map(jar -> jar.substring(0, jar.lastIndexOf('-')))
                .toList());
  }

  @Test
  void theBomNamesEveryLibrary() throws IOException {
    assertThat(Files.readString(Needs.root().resolve("bom/pom.xml")))
        .contains(
            Stream.of("lib", "rules")
                .flatMap(folder -> Arrays.stream(home.resolve(folder).toFile().list()))
                .filter(jar -> jar.startsWith("modecomb-"))
                .map(jar -> ">" + jar.substring(0, jar.lastIndexOf('-')) + "<")
                .toList());
  }
}
