package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chain from a design spectrum to a pipe, against OpenSees's time history of the whole. */
class BuildingAndPipeTest {
  @TempDir Path folder;

  private Cli.Run job(String command, String job, String... more) {
    return Cli.csvRun(
            Stream.concat(
                    Stream.of(command, folder.resolve(job), "--python", Needs.python()),
                    Stream.of(more))
                .toArray())
        .ok();
  }

  @Test
  void theExampleStandsToTheTimeHistoryAsItsPageSays() throws IOException {
    try (Stream<Path> files = Files.list(Needs.root().resolve("examples/building-and-pipe"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Cli.Run history = Cli.process(folder, Map.of(), Needs.python(), "together.py");
    job("floor-spectra", "floors.yaml", "--out=" + folder.resolve("floors"));
    assertThat(job("run", "drift.yaml").peak("drift"))
        .isCloseTo(history.peak("drift"), withinPercentage(5))
        .as("the movement that pipe.yaml states")
        .isCloseTo(0.04, withinPercentage(0.1));
    Cli.Run pipe = job("run", "pipe.yaml");
    Cli.Run envelope = job("run", "pipe.yaml", "--support-rule=envelope");
    String page = Files.readString(folder.resolve("README.md"));
    assertThat(pipe.rows()).hasSize(4);
    for (Map<String, String> row : pipe.rows()) {
      String name = row.get("response");
      StringBuilder cells = new StringBuilder("`" + name + "` |");
      double[] ratios = new double[3];
      List<String> parts = List.of("peak", "inertial", "anchor");
      for (int p = 0; p < 3; p++) {
        double ours = Double.parseDouble(row.get(parts.get(p)));
        double exact = history.number(parts.get(p), "response", name);
        ratios[p] = ours / exact;
        cells.append(String.format(Locale.ROOT, " %.2f | %.2f |", ours, exact));
      }
      assertThat(ratios[0]).as("the total of " + name).isBetween(0.9, 2.0);
      assertThat(ratios[1]).as("the inertial part of " + name).isBetween(1.0, 1.3);
      assertThat(ratios[2]).as("the anchor part of " + name).isBetween(0.97, 1.03);
      assertThat(envelope.peak(name)).isGreaterThan(history.peak(name));
      assertThat(page).contains(cells);
    }
  }
}
