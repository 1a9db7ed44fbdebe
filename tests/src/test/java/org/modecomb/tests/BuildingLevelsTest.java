package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.modecomb.tests.Scripts.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Level;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.StaticCase;

/**
 * Levels and drifts of awkward buildings in real OpenSees, against the nodes' own displacements.
 */
class BuildingLevelsTest {
  private static final String SETBACK =
      "start(3, '%s'); floor(1, 4.0, range(4), rigid=%2$s); floor(2, 7.0, range(2, 4), rigid=%2$s)";

  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  private ModalModel open(String building, UnaryOperator<ModelRequest> change) throws IOException {
    String frames =
        Files.readString(Needs.root().resolve("tests/src/test/resources/buildings/frames.py"));
    return Scripts.open(
        Scripts.python(folder, frames + building),
        notes,
        request -> change.apply(request.withModes(4)));
  }

  /**
   * Checks a response in every mode against a sum of nodal displacements: weight, tag, weight,
   * tag...
   */
  private static void assertSum(ModalModel model, String response, Axis axis, double... terms) {
    double[] actual = modal(model, response);
    double[] expected = new double[actual.length];
    for (int t = 0; t < terms.length; t += 2) {
      double[] node = modal(model, "node/" + (int) terms[t + 1] + "/u" + axis);
      for (int mode = 0; mode < node.length; mode++) {
        expected[mode] += terms[t] * node[mode];
      }
    }
    double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(size).isPositive();
    assertThat(actual).as(response).containsExactly(expected, within(1e-5 * size));
  }

  private static double[] modal(ModalModel model, String response) {
    double[] values = new double[model.modes().count()];
    model.readModal(Scripts.indexOf(model, response), 1, values);
    return values;
  }

  /** The tower's four equal masses put its centre midway between its four columns. */
  private static void assertTowerDrift(ModalModel model, Axis axis) {
    assertSum(
        model,
        "storey/2/drift-" + axis,
        axis,
        0.25,
        221,
        0.25,
        222,
        0.25,
        231,
        0.25,
        232,
        -0.25,
        121,
        -0.25,
        122,
        -0.25,
        131,
        -0.25,
        132);
    assertSum(model, "line/2/231/drift-" + axis, axis, 1, 231, -1, 131);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "True|''",
        "True|0,4,7",
        "True|node:1,node:9010,node:9022",
        "False|auto",
        "False|0,4,7"
      })
  void driftAtASetbackIsOnOneVerticalLine(String rigid, String levels) throws IOException {
    ModalModel model =
        open(SETBACK.formatted("z", rigid), request -> request.withOption("levels", levels));
    assertTowerDrift(model, Axis.Y);
    assertThat(model.levels()).extracting(Level::height).containsExactly(4.0, 3.0);
    assertThat(model.levels().get(1).planDimension(Axis.X)).hasValue(6);
    assertClose(model.levels().get(0).mass(), 80, 1e-9);
    assertThat(notes.warnings()).noneMatch(warning -> warning.contains("level"));
  }

  @Test
  void theVerticalAxisMayBeY() throws IOException {
    assertTowerDrift(
        open(SETBACK.formatted("y", "True"), request -> request.withVertical(Axis.Y)), Axis.X);
  }

  @Test
  void aFrameWithNoDiaphragmHasNoLevelsUnlessAsked() throws IOException {
    assertThat(open(SETBACK.formatted("z", "False"), request -> request).levels()).isEmpty();
    assertThatThrownBy(
            () ->
                open(
                    SETBACK.formatted("z", "False"),
                    request -> request.withStaticCases(StaticCase.Type.LEVEL_TORQUE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--levels auto");
  }

  @Test
  void aTorqueOnAFlexibleFloorReachesTheBaseWhole() throws IOException {
    ModalModel model =
        open(SETBACK.formatted("z", "False"), request -> request.withLevelsByMass().forLaterUse());
    double[] value = new double[1];
    for (Map.Entry<String, Integer> resultant :
        Map.of("base/mz", -1, "base/fx", 0, "base/fy", 0).entrySet()) {
      model.readCase(
          model.staticCases().indexOf(new StaticCase(StaticCase.Type.LEVEL_TORQUE, 2)),
          Scripts.indexOf(model, resultant.getKey()),
          1,
          value);
      assertThat(value[0]).isCloseTo(resultant.getValue(), within(1e-8));
    }
  }

  @Test
  void towersOnAPodiumHaveStoreysOfTheirOwn() throws IOException {
    ModalModel model =
        open(
            "start(4); floor(1, 4.0, range(5)); floor(2, 7.0, range(2)); floor(2, 7.0, range(3, 5), 20.0); floor(3, 10.5, range(2))",
            request -> request);
    assertThat(model.levels()).extracting(Level::height).containsExactly(4.0, 3.0, 3.0, 3.5);
    assertSum(model, "storey/3/drift-y", Axis.Y, 0.5, 231, 0.5, 241, -0.5, 131, -0.5, 141);
    assertSum(model, "storey/4/drift-y", Axis.Y, 0.5, 301, 0.5, 311, -0.5, 201, -0.5, 211);
    assertClose(model.levels().get(2).gravityLoad().orElseThrow(), 80 * Scripts.G, 1e-9);
    // Under a steady acceleration of 1, a storey's shear is the mass that it carries.
    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToDouble(s -> Scripts.staticValue(model, "storey/" + s + "/shear-x", Axis.X))
                .toArray())
        .containsExactly(new double[] {260, 80, 80, 40}, within(1e-6));
  }

  @Test
  void columnsThatPassAMezzanineAreMeasuredOverTheirOwnLength() throws IOException {
    ModalModel model =
        open("start(3); floor(1, 3.0, range(2)); floor(2, 8.0, range(4))", request -> request);
    assertThat(model.levels()).extracting(Level::height).containsExactly(3.0, 5.0);
    assertSum(model, "line/2/231/drift-y", Axis.Y, 5 / 8.0, 231);
    assertSum(model, "line/2/211/drift-y", Axis.Y, 1, 211, -1, 111);
  }

  @Test
  void aBasementThatTheGroundHoldsIsTheBase() throws IOException {
    ModalModel model =
        open(
            "start(2, z=-3.0); floor(1, 0.0, range(3), held=True); floor(2, 4.0, range(3)); floor(3, 7.0, range(3))",
            request -> request);
    assertThat(model.levels()).extracting(Level::height).containsExactly(4.0, 3.0);
    assertClose(Scripts.staticValue(model, "storey/1/shear-x", Axis.X), 120, 1e-6);
  }

  @Test
  void aFloorWithNoDiaphragmAmongRigidOnesIsPointedOut() throws IOException {
    open(
        "start(1); floor(1, 4.0, range(2)); floor(2, 7.0, range(2), rigid=False)",
        request -> request);
    assertThat(notes.warnings())
        .anyMatch(warning -> warning.contains("z = 7") && warning.contains("--levels auto"));
  }

  @Test
  void aPlaneFrameHasLevelsWhereItsSwayIsTied() {
    String frame =
        """
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("PDelta", 1)
        ops.timeSeries("Linear", 1); ops.pattern("Plain", 1, 1)
        for i in 0, 1:
            ops.node(i + 1, 6.0 * i, 0.0); ops.fix(i + 1, 1, 1, 1)
            for k in 1, 2:
                ops.node(10 * k + i + 1, 6.0 * i, 3.0 * k, "-mass", 5.0, 0.0, 0.0)
                ops.element("elasticBeamColumn", 10 * k + i, 10 * k + i - 9, 10 * k + i + 1, 0.1, 3e7, 1e-3, 1)
                ops.load(10 * k + i + 1, 0.0, -40.0, 0.0)
        ops.equalDOF(11, 12, 1); ops.equalDOF(21, 22, 1)
        """;
    ModalModel model =
        Scripts.open(
            Scripts.python(folder, frame + Scripts.ANALYSE),
            notes,
            request -> request.withModes(2));
    assertSum(model, "storey/2/drift-x", Axis.X, 1, 21, -1, 11);
    assertClose(model.levels().get(0).gravityLoad().orElseThrow(), 160, 1e-7);
    assertClose(model.levels().get(1).gravityLoad().orElseThrow(), 80, 1e-7);
  }
}
