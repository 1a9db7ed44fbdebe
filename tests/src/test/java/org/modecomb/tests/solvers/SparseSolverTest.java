package org.modecomb.tests.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.engine.Models;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.tests.Needs;

/** The real ARPACK and SuiteSparse solver, through the C interface. */
class SparseSolverTest {
  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  private ModelRequest request(Path model) {
    return ModelRequest.of(model, notes)
        .withOption("solver-library", Needs.solverLibrary().toString());
  }

  private ModelRequest matrices(String stiffness, String mass) throws IOException {
    return request(
        Files.writeString(
            folder.resolve("model.yaml"),
            "{type: matrices, length-unit: m, stiffness: "
                + stiffness
                + ", mass: "
                + mass
                + ", influence: {x: 1}}"));
  }

  private static double[] omega(ModelRequest request) {
    try (ModalModel model = Models.open(request)) {
      return IntStream.range(0, model.modes().count()).mapToDouble(model.modes()::omega).toArray();
    }
  }

  @ParameterizedTest
  @CsvSource({"eccentric.json, 15", "cantilever/model.json, 2"})
  void givesTheBuiltInSolversPeaks(String example, int modes) {
    Path file = Needs.root().resolve("examples/models").resolve(example);
    Map<String, Double> sparse = Programs.peaks(request(file).withModes(modes), "cqc", true);
    Map<String, Double> dense =
        Programs.peaks(ModelRequest.of(file, notes).withModes(modes), "cqc", true);
    assertThat(sparse.keySet()).isEqualTo(dense.keySet());
    dense.forEach(
        (name, peak) ->
            assertThat(sparse.get(name)).as(name).isCloseTo(peak, withinPercentage(1e-6)));
  }

  /**
   * A square grid's ω² are sums of two chains', so most come in pairs. The 49th is one of a pair.
   */
  @Test
  void findsEveryRepeatedModeOfAGrid() {
    Needs.solverLibrary();
    int side = 60;
    Programs.run(
        folder,
        Needs.python(),
        Needs.root().resolve("native/examples/grid.py"),
        "write",
        "a \"grid\"",
        side,
        side);
    double[] chain =
        IntStream.rangeClosed(1, side)
            .mapToDouble(i -> 4e6 * Math.pow(Math.sin(i * Math.PI / (2 * side + 2)), 2))
            .toArray();
    double[] exact =
        Arrays.stream(chain)
            .flatMap(a -> Arrays.stream(chain).map(b -> Math.sqrt(a + b)))
            .sorted()
            .toArray();
    assertThat(exact[49]).isEqualTo(exact[48]);
    assertThat(omega(request(folder.resolve("a \"grid\"/grid.json")).withModes(49)))
        .containsExactly(Arrays.copyOf(exact, 49), within(1e-8));
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("mode 49 is kept and mode 50 is not");
  }

  /** One Lanczos run sees a single copy of each frequency in a diagonal model. */
  @Test
  void findsAllCopiesOfAFrequency() throws IOException {
    double[] stiffness =
        IntStream.range(0, 400).mapToDouble(i -> i % 40 == 0 ? 1 : 1 + i / 100.0).toArray();
    double[] expected = Arrays.stream(stiffness).sorted().limit(12).map(Math::sqrt).toArray();
    assertThat(
            omega(
                matrices(Arrays.toString(stiffness), Collections.nCopies(400, 1).toString())
                    .withModes(12)))
        .containsExactly(expected, within(1e-10));
  }

  /** The second model is a mass of 4 half way between two springs of 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[[12, -6], [-6, 4]] | [3, 0]", "[2, 2] | [[1, 1], [1, 1]]"})
  void masslessMotionsGiveNoModes(String stiffness, String mass) throws IOException {
    assertThat(omega(matrices(stiffness, mass).withModes(5)))
        .containsExactly(new double[] {1}, within(1e-10));
    assertThat(notes.warnings()).singleElement().asString().contains("has only 1");
  }

  @Test
  void stopsAtNinetyPercentOfTheMass() throws IOException {
    String stiffness = Arrays.toString(IntStream.rangeClosed(1, 45).toArray());
    assertThat(omega(matrices(stiffness, Collections.nCopies(45, 1).toString()))).hasSize(41);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[1, -1], [-1, 1]] | [1, 1] | singular",
        "[1, 1] | [[1, 2], [2, 1]] | negative mass",
        "[1, 1 | [1, 1] | not valid YAML"
      })
  void refusesAFaultyModel(String stiffness, String mass, String message) {
    Needs.solverLibrary();
    assertThatThrownBy(() -> omega(matrices(stiffness, mass)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("model.yaml", message);
  }
}
