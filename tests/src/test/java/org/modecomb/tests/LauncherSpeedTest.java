package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.modecomb.bridge.Archive;

/** What the launcher does for speed must change no answer. Nothing here is timed. */
@DisabledOnOs(OS.WINDOWS)
class LauncherSpeedTest {
  private static final Path EXAMPLES = Needs.root().resolve("examples");
  private static final String PAIR =
      EXAMPLES.resolve("records/synthetic-1.csv")
          + ","
          + EXAMPLES.resolve("records/synthetic-2.csv");

  @TempDir Path folder;

  private Cli.Run launch(String javaOptions, Object... arguments) {
    return Cli.process(
        folder,
        Map.of("MODECOMB_JAVA_OPTS", javaOptions),
        Stream.concat(Stream.of(Cli.installation().resolve("bin/modecomb")), Stream.of(arguments))
            .toArray());
  }

  private void assertSameWithoutVectors(String column, Object... command) {
    Cli.Run vector = launch("-Xlog:class+load:file=classes.txt", command).ok();
    assertThat(folder.resolve("classes.txt")).content().contains("simd.VectorTimeLoops");
    Cli.Run plain = launch("-Dmodecomb.vector=false", command).ok();
    assertThat(cells(vector, column)).doesNotContainNull().isEqualTo(cells(plain, column));
  }

  private static List<String> cells(Cli.Run run, String column) {
    return Cli.csv(run.out()).stream().map(row -> row.get(column)).toList();
  }

  @Test
  void exactPeaksAreTheSameToTheLastDigit() {
    Archive.save(AssessorTest.large(60, 17_000), folder.resolve("large.npz"));
    assertSameWithoutVectors(
        "exact", "assess", "--model=large.npz", "--record=" + PAIR, "--format=csv");
  }

  @Test
  void floorSpectraAreTheSameToTheLastDigit() {
    Archive.save(AssessorTest.large(10, 160), folder.resolve("floors.npz"));
    assertSameWithoutVectors(
        "psa",
        "floor-spectra",
        "--model=floors.npz",
        "--record=" + PAIR,
        "--frequencies=0.1..20:200",
        "--format=csv");
  }

  @Test
  void aRehearsalRunsItsCommandsInTurnAndStopsAtAFailure() {
    Archive.save(AssessorTest.large(2, 2), folder.resolve("a.npz"));
    String commands = "modes --model=a.npz --save=b.npz + oops + modes --model=a.npz --save=c.npz";
    Cli.Run run = launch("", (Object[]) ("--rehearse " + commands).split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(folder.resolve("b.npz")).exists();
    assertThat(folder.resolve("c.npz")).doesNotExist();
  }
}
