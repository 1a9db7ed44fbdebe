package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples, against a calculation by NumPy and OpenSees's own static analyses. */
class BuildingExamplesTest {
  private static final List<String> SHEETS =
      List.of("storeys", "peaks", "combinations", "envelope");

  @TempDir Path folder;

  private Cli.Run withSolver(Object... words) {
    return Cli.run(
            Stream.concat(
                    Stream.of(words),
                    Stream.of("--python", Needs.python(), "--source-option", "transport=pipe"))
                .toArray())
        .ok();
  }

  private static Cli.Run sheet(Path results, String name) throws IOException {
    return new Cli.Run(
        0,
        Files.readString(results.resolve(name + ".csv"))
            .replace("\r\n", "\n")
            .replace("\ufeff", ""),
        "");
  }

  /** One example runs from its script, and the other from the archive that its job saves. */
  @ParameterizedTest
  @CsvSource({"asce7, office.py, false", "eurocode8, setback.py, true"})
  void theExampleAgreesWithAnIndependentCalculation(String code, String script, boolean saved)
      throws IOException {
    Path example = Needs.root().resolve("examples/buildings").resolve(code);
    Path job = example.resolve("job.yaml");
    Path results = folder.resolve("results");
    if (saved) {
      withSolver("modes", job, "--save", folder.resolve("saved.npz"));
      assertThat(
              Cli.run("run", job, "--model", folder.resolve("saved.npz"), "--out", results)
                  .ok()
                  .err())
          .doesNotContain("no effect");
      assertThat(
              Cli.run("run", job, "--model", folder.resolve("saved.npz"), "--stations", 3)
                  .refusal())
          .contains("has 5 stations", "--save");
      assertThat(
              Cli.run(
                      "run",
                      job,
                      "--model",
                      folder.resolve("saved.npz"),
                      "--combination",
                      "a:7=1,E=1")
                  .refusal())
          .contains("pattern 7", "are 1, 2");
    } else {
      withSolver("run", job, "--out", results);
    }
    Map<String, List<Map<String, String>>> sheets = new HashMap<>();
    for (String name : SHEETS) {
      sheets.put(name, sheet(results, name).rows());
    }
    Path check = Needs.root().resolve("tests/src/test/resources/buildings/check_example.py");
    List<String[]> expected =
        Cli.process(folder, Map.of(), Needs.python(), check, code, example.resolve(script))
            .ok()
            .out()
            .lines()
            .map(line -> line.split(" "))
            .filter(words -> SHEETS.contains(words[0]))
            .toList();
    assertThat(expected).hasSizeGreaterThan(90);
    for (String[] words : expected) {
      List<Map<String, String>> rows =
          sheets.get(words[0]).stream()
              .filter(
                  row ->
                      IntStream.iterate(3, i -> i < words.length, i -> i + 2)
                          .allMatch(i -> words[i + 1].equals(row.get(words[i]))))
              .toList();
      double value = Double.parseDouble(words[2]);
      assertThat(rows).as(String.join(" ", words)).hasSize(1);
      assertThat(Double.parseDouble(rows.get(0).get(words[1])))
          .as(String.join(" ", words))
          .isCloseTo(value, within(1e-5 * Math.abs(value)));
    }
  }
}
