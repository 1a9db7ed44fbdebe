package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README and the manual show. */
class ManualTest {
  @TempDir Path folder;

  @BeforeEach
  void layOutACheckout() throws IOException {
    Files.createSymbolicLink(folder.resolve("examples"), Needs.root().resolve("examples"));
    Files.createSymbolicLink(
        folder.resolve("modecomb"), Cli.installation().resolve("bin/modecomb"));
  }

  private static List<String> blocks(String page, String language) throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(Needs.root().resolve(page)))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  static List<String> commands() throws IOException {
    return blocks("README.md", "sh");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theReadmesCommandsGiveResults(String command) {
    Map<String, String> environment =
        command.matches("(?s).*(\\.py|buildings/).*")
            ? Map.of("MODECOMB_PYTHON", Needs.python())
            : Map.of();
    assertThat(Cli.process(folder, environment, "sh", "-ec", command).ok().out())
        .containsPattern("base.*\\d");
  }

  @Test
  void theReadmesJavaGivesWhatTheCommandDoes() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Snippet.java"),
            "import java.nio.file.*; import org.modecomb.engine.*; import org.modecomb.spi.*;"
                + "class Snippet { public static void main(String[] args) {"
                + blocks("README.md", "java").get(0)
                + "}}");
    String classPath =
        Cli.installation() + "/lib/*" + File.pathSeparator + Cli.installation() + "/rules/*";
    assertThat(
            Cli.process(
                    folder,
                    Map.of(),
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-cp",
                    classPath,
                    source)
                .ok()
                .out())
        .startsWith(
            "base/fx = " + Cli.csvRun("run", folder.resolve("examples/job.yaml")).peak("base/fx"));
  }

  @Test
  void theManualsJobFileRuns() throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"), blocks("docs/command-line.md", "yaml").get(0));
    assertThat(Cli.csvRun("run", job).number("x", "response", "base/fx", "rule", "cqc"))
        .isCloseTo(13000, within(1e-8));
  }

  @Test
  void theManualsSettingReadsAnotherCodePage() throws IOException {
    Files.writeString(
        folder.resolve("peaks.csv"), "period,сдвиг\n1,3\n0.1,4\n", Charset.forName("windows-1251"));
    Cli.Run run =
        Cli.process(
            folder,
            Map.of("MODECOMB_ENCODING", "windows-1251"),
            "./modecomb",
            "combine",
            "peaks.csv",
            "--rule=srss",
            "--format=csv");
    assertThat(run.peak("сдвиг")).isCloseTo(5, within(1e-12));
  }

  @Test
  void theJobSchemaTakesTheExamplesAndCatchesMistakes() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(
                Files.readString(Needs.root().resolve("schemas/job.schema.json")),
                InputFormat.JSON);
    for (String job :
        List.of(
            Files.readString(folder.resolve("examples/job.yaml")),
            Files.readString(folder.resolve("examples/opensees/job.yaml")),
            blocks("docs/command-line.md", "yaml").get(0))) {
      assertThat(schema.validate(job, InputFormat.YAML)).isEmpty();
    }
    assertThat(List.of("dampng: 0.05", "damping: 5", "length-unit: yd"))
        .noneMatch(job -> schema.validate(job, InputFormat.YAML).isEmpty());
  }

  @Test
  void theManualsRuleThatIsNotQuadraticRuns() throws IOException {
    String source =
        blocks("docs/writing-a-rule.md", "java").stream()
            .filter(block -> block.contains("LargestPlusRest"))
            .findFirst()
            .orElseThrow();
    Path rules = Files.createDirectory(folder.resolve("rules"));
    Jars.write(
        rules.resolve("own.jar"),
        Jars.compile(folder, Map.of("LargestPlusRest", "import org.modecomb.spi.*;" + source)),
        "LargestPlusRest");
    Path table = Files.writeString(folder.resolve("t.csv"), "period,r\n1,3\n0.5,-12\n0.2,4\n");
    assertThat(
            Cli.csvRun("combine", table, "--rules-dir", rules, "--rule", "largest-plus-rest")
                .peak("r"))
        .isCloseTo(12 + Math.hypot(3, 4), within(1e-12));
  }

  @Test
  void theTutorialPrintsWhatItShows() throws IOException {
    String page = "docs/tutorial.md";
    Files.writeString(folder.resolve("job.yaml"), blocks(page, "yaml").get(0));
    String commands = String.join("", blocks(page, "sh"));
    Cli.Run run =
        Cli.process(folder, Map.of("MODECOMB_PYTHON", Needs.python()), "sh", "-ec", commands).ok();
    assertThat((run.err() + run.out()).replaceAll(" +", " "))
        .contains(blocks(page, "text").stream().flatMap(String::lines).toList());
    assertThat(folder.resolve("results/report.html")).content().contains("One peak in detail");
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    try (Stream<Path> docs = Files.list(Needs.root().resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  docs.filter(file -> file.toString().endsWith(".md")),
                  Stream.of(Needs.root().resolve("README.md")))
              .toList()) {
        Pattern.compile("]\\((?!https?:)([\\w./-]+)[)#]")
            .matcher(Files.readString(page))
            .results()
            .forEach(
                link ->
                    assertThat(page.resolveSibling(link.group(1)))
                        .as("a link in " + page)
                        .exists());
      }
    }
  }
}
