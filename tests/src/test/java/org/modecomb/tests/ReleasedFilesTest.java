package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modecomb.files.Numbers;

/**
 * The two promises: what users stored or compiled with a release still works. The expected results
 * are those that the release itself printed: see tests/released.
 */
class ReleasedFilesTest {
  static Stream<Path> releases() throws IOException {
    return list(Needs.root().resolve("tests/released")).filter(Files::isDirectory);
  }

  static Stream<Path> jobs() throws IOException {
    Stream.Builder<Path> jobs = Stream.builder();
    for (Path release : releases().toList()) {
      list(release).filter(file -> file.getFileName().toString().contains(".job.")).forEach(jobs);
    }
    return jobs.build();
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void aJobFileWithItsModelOrArchiveAndRulesGivesWhatItGave(Path job) throws IOException {
    String name = job.getFileName().toString().replaceFirst("\\..*", "");
    String command = name.replaceFirst("-.*", "");
    Cli.Run run =
        Files.readString(job).contains(".py")
            ? Cli.csvRun(command, job, "--python", Needs.python())
            : Cli.csvRun(command, job);
    assertHolds(run, job.resolveSibling("expected/" + name + ".csv"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aCompiledHostGivesWhatItGave(Path release) throws IOException {
    String classPath =
        String.join(
            File.pathSeparator,
            "host.jar",
            Cli.installation().resolve("lib") + "/*",
            Cli.installation().resolve("rules") + "/*");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertHolds(
        Cli.process(release, Map.of(), java, "-cp", classPath, "released.Host"),
        release.resolve("expected/host.csv"));
  }

  /** A later release may add rows and columns, but keeps those that were there, in their order. */
  private static void assertHolds(Cli.Run run, Path recorded) throws IOException {
    List<Map<String, String>> expected = Cli.csv(Files.readString(recorded));
    assertThat(expected).isNotEmpty();
    assertThat(run.ok().out()).startsWith(Files.readAllLines(recorded).get(0));
    List<String> keys =
        expected.get(0).keySet().stream()
            .filter(
                List.of("response", "rule", "spatial", "mode", "group", "set", "order")::contains)
            .toList();
    Map<List<String>, Map<String, String>> today =
        run.rows().stream()
            .collect(Collectors.toMap(row -> keys.stream().map(row::get).toList(), row -> row));
    for (Map<String, String> row : expected) {
      List<String> key = keys.stream().map(row::get).toList();
      assertThat(today).containsKey(key);
      row.forEach(
          (column, cell) -> {
            String now = today.get(key).get(column);
            if (Numbers.isNumber(cell)) {
              // A mode's shape has no sign of its own, so neither has its participation factor.
              DoubleUnaryOperator meaning = column.startsWith("participation") ? Math::abs : x -> x;
              double value = meaning.applyAsDouble(Double.parseDouble(cell));
              assertThat(meaning.applyAsDouble(Double.parseDouble(now)))
                  .as(key + " " + column)
                  .isCloseTo(value, within(1e-6 * Math.abs(value) + 1e-9));
            } else if (!List.of("label", "record").contains(column)) {
              assertThat(now).as(key + " " + column).isEqualTo(cell);
            }
          });
    }
  }

  private static Stream<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList().stream();
    }
  }
}
