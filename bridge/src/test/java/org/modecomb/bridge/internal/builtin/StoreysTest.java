package org.modecomb.bridge.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.modecomb.bridge.internal.model.TestModels.modal;
import static org.modecomb.bridge.internal.model.TestModels.statics;

import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.bridge.internal.model.TestModels;
import org.modecomb.files.Binder;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

class StoreysTest {
  private static final String SQUARE = "{'height': 3, 'mass': 100, 'kx': 4e4, 'ky': 4e4}";
  private static final String TWISTING =
      "{'height': 3, 'mass': 1, 'kx': 100, 'ky': 200, 'ktheta': 7, 'inertia': 5}";
  private final NoteLog notes = new NoteLog();

  /** A fixed-free chain has ω = 2 √(k/m) sin((2j − 1) π / (4n + 2)). */
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 120})
  void aUniformBuildingHasTheClosedFormFrequencies(int n) {
    ModeSet modes =
        Solved.json(
                Solved.storeys(
                    String.join(",", Collections.nCopies(n, "{'height': 3, 'mass': 2, 'kx': 50}"))))
            .modes();
    assertThat(modes.count()).isEqualTo(n);
    for (int j = 0; j < n; j++) {
      assertThat(modes.omega(j))
          .isCloseTo(10 * Math.sin((2 * j + 1) * Math.PI / (4 * n + 2)), withinPercentage(1e-8));
    }
    assertThat(modes.mass(Axis.X)).hasValue(2.0 * n);
  }

  /** By statics: a force of 10 at the centre of mass, with the centre of stiffness at (2, −1). */
  @Test
  void anEccentricStoreyTwistsAboutItsCentreOfStiffness() {
    ModalModel model =
        Solved.json(
            Solved.storeys(
                "{'height': 4, 'mass': 10, 'inertia': 70, 'kx': 100, 'ky': 200, 'ktheta': 1000, 'ex': 2, 'ey': -1}"));
    Map.of(
            "floor/1/rz", new double[] {-0.01, -0.02, 0},
            "floor/1/ux", new double[] {0.11, 0.02, 0},
            "storey/1/drift-y", new double[] {0.02, 0.09, 0},
            "floor/1/ay", new double[] {0, 1, 0},
            "base/fx", new double[] {10, 0, 0},
            "base/my", new double[] {40, 0, 0},
            "base/mx", new double[] {0, -40, 0},
            "base/mz", new double[] {0, 0, 0})
        .forEach(
            (name, expected) ->
                assertThat(statics(model, name)).as(name).containsExactly(expected, within(1e-13)));
  }

  @Property(tries = 30, seed = "3")
  void modesAgreeWithStaticsAndWithTheSprings(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int n) {
    Random random = new Random(seed);
    double[][] s =
        IntStream.range(0, n)
            .mapToObj(i -> random.doubles(8, 1, 4).toArray())
            .toArray(double[][]::new);
    ModalModel model =
        Solved.json(
            Solved.storeys(
                Stream.of(s)
                    .map(
                        v ->
                            IntStream.range(0, 8)
                                .mapToObj(
                                    i -> "'" + Binder.keys(Storey.class).get(i) + "': " + v[i])
                                .collect(Collectors.joining(",", "{", "}")))
                    .collect(Collectors.joining(","))));
    for (String name : TestModels.names(model)) {
      for (Axis axis : Axis.values()) {
        assertThat(Solved.modalSum(model, name, axis))
            .as(name)
            .isCloseTo(statics(model, name)[axis.ordinal()], within(1e-6));
      }
    }
    for (int j = 0; j < 3 * n; j++) {
      int mode = j;
      ToDoubleFunction<String> drift =
          dof -> modal(model, "floor/2/" + dof)[mode] - modal(model, "floor/1/" + dof)[mode];
      double twist = drift.applyAsDouble("rz");
      double shearX = s[1][2] * (drift.applyAsDouble("ux") - s[1][7] * twist);
      double shearY = s[1][3] * (drift.applyAsDouble("uy") + s[1][6] * twist);
      assertThat(modal(model, "storey/2/drift-x")[j])
          .isCloseTo(drift.applyAsDouble("ux"), within(1e-7));
      assertThat(modal(model, "storey/2/twist")[j]).isCloseTo(twist, within(1e-7));
      assertThat(modal(model, "storey/2/shear-x")[j]).isCloseTo(shearX, within(1e-7));
      assertThat(modal(model, "storey/2/torque")[j])
          .isCloseTo(s[1][4] * twist + s[1][6] * shearY - s[1][7] * shearX, within(1e-7));
    }
  }

  /**
   * Two floors joined rigidly are one mass of 4 on a spring of 100, and the link carries the upper
   * one.
   */
  @ParameterizedTest
  @CsvSource({"1e16, 0", "1e20, 0", "1e30, 1"})
  void aRigidStoreyLosesNoDigits(String rigid, int warnings) {
    ModalModel model =
        Solved.json(
            Solved.storeys(
                "{'height': 3, 'mass': 1, 'kx': 100}, {'height': 3, 'mass': 3, 'kx': "
                    + rigid
                    + "}"),
            request -> request,
            notes);
    assertThat(model.modes().omega(0)).isCloseTo(5, within(1e-12));
    assertThat(Solved.modalSum(model, "storey/2/shear-x", Axis.X)).isCloseTo(3, within(1e-12));
    assertThat(notes.warnings()).hasSize(warnings);
  }

  @Test
  void repeatedModesLieAlongTheAxesAndASplitIsReported() {
    ModeSet modes =
        Solved.json(Solved.storeys(SQUARE + "," + SQUARE), request -> request.withModes(3), notes)
            .modes();
    assertThat(modes.participation(0, Axis.Y)).isCloseTo(0, within(1e-12));
    assertThat(modes.participation(1, Axis.Y))
        .isCloseTo(modes.participation(0, Axis.X), within(1e-12))
        .isPositive();
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("mode 3 is kept and mode 4 is not", "--modes 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'height': 3, 'mas': 1, 'kx': 1}                 | Did you mean 'mass'?
      {'height': 3, 'mass': 0, 'kx': 1}                | no mass
      {'height': 3, 'mass': -1, 'kx': 1}               | storeys[1].mass: must not be negative
      {'height': 3, 'mass': 'NaN', 'kx': 1}            | finite number
      {'height': 3, 'mass': 1, 'kx': 0}                | singular
      {'height': 3, 'mass': 1e300, 'kx': 1e-300}       | check their units
      {'height': 3, 'mass': 1, 'kx': 1, 'ey': 2}       | without 'ktheta'
      {'height': 3, 'mass': 1, 'kx': 1, 'ktheta': 2}   | 'inertia' is missing
      {'height': 3, 'mass': 1, 'kx': 1}, {'height': 3, 'mass': 1, 'kx': 1, 'ky': 1} | storeys[2]: 'ky' must be on every storey
      ``                                               | at least one storey
      """)
  void namesWhatIsWrong(String storeys, String message) {
    assertThatThrownBy(() -> Solved.json(Solved.storeys(storeys)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("model.json", message);
  }

  @Test
  void aRefusalGivesTheLineOfTheValue() {
    assertThatThrownBy(() -> Solved.json(Solved.storeys("{'height': 3,\n'mass': 1,\n'kx': -2}")))
        .hasMessageContaining("line 3, storeys[1].kx: must be positive");
  }

  @ParameterizedTest
  @CsvSource({
    "floor/2/uy, LENGTH, LEVEL, 2, Y",
    "floor/1/arz, ANGULAR_ACCELERATION, LEVEL, 1, Z",
    "storey/2/twist, ROTATION, STOREY, 2, Z",
    "storey/1/shear-x, FORCE, STOREY, 1, X",
    "storey/2/my, MOMENT, STOREY, 2, Y",
    "base/mz, MOMENT, BASE, 0, Z"
  })
  void responsesGiveTheirQuantityAndPlace(
      String name, Quantity quantity, Place.Type type, int number, Axis axis) {
    ModalModel model = Solved.json(Solved.storeys(TWISTING + "," + TWISTING));
    assertThat(model.response(TestModels.names(model).indexOf(name)))
        .isEqualTo(ResponseInfo.of(name, quantity).at(Place.of(type, number).along(axis)));
  }

  /** Two equal floors on equal springs put 1/2 + 1/√5 of their inertia in the first mode. */
  @Test
  void aSymmetricBuildingTwistsInModesOfItsOwn() {
    ModeSet modes = Solved.json(Solved.storeys(TWISTING + "," + TWISTING)).modes();
    double first = 0.5 + 1 / Math.sqrt(5);
    assertThat(
            IntStream.range(0, 6).mapToDouble(j -> modes.torsionRatio(j).orElseThrow()).toArray())
        .containsExactly(new double[] {first, 1 - first, 0, 0, 0, 0}, within(1e-12));
    assertThat(Solved.json(Solved.storeys(SQUARE)).modes().torsionRatio(0)).isEmpty();
  }

  @Test
  void theUnitIsNeverGuessedOrOverridden() {
    String model = Solved.storeys(SQUARE);
    assertThatThrownBy(
            () -> Solved.json(model, request -> request.withLengthUnit(LengthUnit.MM), notes))
        .hasMessageContaining("in m, which contradicts --length-unit mm");
    String silent = model.replace("'length-unit': 'm',", "");
    assertThatThrownBy(() -> Solved.json(silent)).hasMessageContaining("give --length-unit");
    assertThat(
            Solved.json(silent, request -> request.withLengthUnit(LengthUnit.CM), notes)
                .modes()
                .gravity())
        .isCloseTo(980.665, within(1e-9));
  }
}
