package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modecomb.engine.Models;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;

/** The built-in solver on models of some size, from their files. */
class BuiltInSolverTest {
  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  /** The expected values are those of {@code scipy.linalg.eigh} and {@code solve}. */
  @Test
  void agreesWithSciPyOnRandomSpaceFrames() throws IOException, InterruptedException {
    Path script = Needs.root().resolve("tests/src/test/resources/scipy_frames.py");
    Process python =
        new ProcessBuilder(Needs.python(), script.toString(), folder.toString())
            .inheritIO()
            .start();
    assertThat(python.waitFor()).isZero();
    for (int frame = 0; frame < 3; frame++) {
      List<double[]> expected =
          Files.readAllLines(folder.resolve("frame" + frame + "/expected.txt")).stream()
              .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
              .toList();
      ModelRequest request =
          ModelRequest.of(folder.resolve("frame" + frame + "/model.json"), notes);
      try (ModalModel model = Models.open(request.withModes(expected.get(0).length))) {
        assertAgrees(model, expected.get(0), expected.get(1), expected.get(2));
      }
    }
    assertThat(notes.warnings()).isEmpty();
  }

  private static void assertAgrees(
      ModalModel model, double[] omega, double[] effectiveMass, double[] statics) {
    ModeSet modes = model.modes();
    for (int j = 0; j < omega.length; j++) {
      assertThat(modes.omega(j)).isCloseTo(omega[j], withinPercentage(1e-8));
      assertThat(Math.pow(modes.participation(j, Axis.X), 2))
          .isCloseTo(effectiveMass[j], within(1e-9 * modes.mass(Axis.X).orElseThrow()));
    }
    double[] ours = new double[3 * model.responseCount()];
    model.readStatic(0, model.responseCount(), ours);
    assertThat(
            IntStream.range(0, model.responseCount())
                .filter(i -> model.name(i).endsWith("/u"))
                .mapToDouble(i -> ours[i])
                .toArray())
        .containsExactly(statics, within(1e-12));
  }

  /** A long chain's mode j holds 8 / ((2j − 1) π)² of the mass: 81.06 %, and then 9.006 %. */
  @Test
  void aLargeModelKeepsTheModesThatHoldNineTenthsOfItsMass() throws IOException {
    try (ModalModel model = Models.open(chain(2001))) {
      assertThat(model.modes().count()).isEqualTo(2);
    }
    assertThat(notes.assumptions())
        .anyMatch(note -> note.contains("lowest 2 of the model's 2001 modes"));
  }

  @Test
  void anInterruptStopsEitherMethod() throws IOException, InterruptedException {
    // Loading classes cannot be interrupted, and takes seconds on a busy machine.
    Models.open(chain(900)).close();
    for (ModelRequest request :
        List.of(chain(3000).withModes(3000), chain(40_000).withModes(400))) {
      Interrupts.assertStops(1500, () -> Models.open(request).close());
    }
  }

  /** Writes equal masses on equal springs, fixed at one end. */
  private ModelRequest chain(int size) throws IOException {
    Path own = Files.createDirectory(folder.resolve("chain" + size));
    Files.writeString(
        own.resolve("k.mtx"),
        "%%MatrixMarket matrix coordinate real symmetric\n"
            + (size + " " + size + " " + (2 * size - 1) + "\n")
            + IntStream.range(1, size)
                .mapToObj(i -> i + " " + i + " 2e9\n" + (i + 1) + " " + i + " -1e9\n")
                .collect(Collectors.joining())
            + (size + " " + size + " 1e9\n"));
    Files.writeString(
        own.resolve("m.mtx"),
        "%%MatrixMarket matrix array real general\n" + size + " 1\n" + "1\n".repeat(size));
    return ModelRequest.of(
        Files.writeString(
            own.resolve("model.yaml"),
            "{type: matrices, length-unit: m, stiffness: k.mtx, mass: m.mtx, influence: {x: 1}}"),
        notes);
  }
}
