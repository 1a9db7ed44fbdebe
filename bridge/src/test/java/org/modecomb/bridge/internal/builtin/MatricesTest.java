package org.modecomb.bridge.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.modecomb.bridge.internal.model.TestModels.statics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

class MatricesTest {
  private static final Path ROOT = Path.of(System.getProperty("modecomb.root"));
  private static final String SPRINGS =
      "'stiffness': [[2, -1], [-1, 1]], 'mass': [1, 1], 'influence': {'x': 1}";
  private final NoteLog notes = new NoteLog();

  /** Returns a fixed-free chain of equal elements, with each DOF in a unit of its own. */
  private static double[][] chain(double diagonal, double coupling, double[] units) {
    int n = units.length;
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      matrix[i][i] = (i < n - 1 ? 2 : 1) * diagonal * units[i] * units[i];
      if (i > 0) {
        matrix[i][i - 1] = coupling * units[i] * units[i - 1];
        matrix[i - 1][i] = matrix[i][i - 1];
      }
    }
    return matrix;
  }

  /** A bar with consistent mass has ω² = 6 (k/m) (1 − cos θ) / (2 + cos θ), θ = (2j − 1) π / 2n. */
  @Property(tries = 20, seed = "4")
  void consistentMassInAnyUnits(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int n) {
    double[] units = new Random(seed).doubles(n, -9, 9).map(power -> Math.pow(10, power)).toArray();
    ModalModel model =
        Solved.json(
            Solved.matrices(
                chain(1, -1, units),
                chain(2, 1, units),
                Arrays.stream(units).map(unit -> 1 / unit).toArray()));
    for (int j = 0; j < n; j++) {
      double cos = Math.cos((2 * j + 1) * Math.PI / (2 * n));
      assertThat(model.modes().omega(j))
          .isCloseTo(Math.sqrt((1 - cos) / (2 + cos)), withinPercentage(1e-8));
    }
    assertThat(Solved.modalSum(model, "base/fx", Axis.X))
        .isCloseTo(6.0 * n - 4, withinPercentage(1e-8));
  }

  /**
   * A cantilever with EI = 1, L = 1 and a tip mass of 3: ω² = 3EI / mL³, and the tip turns by 3u /
   * 2L.
   */
  @Test
  void aMasslessRotationFollowsItsMass() {
    ModalModel model =
        Solved.json(
            Solved.matrices(
                """
        'dofs': ['u', 'r'], 'stiffness': [[12, -6], [-6, 4]], 'mass': [3, 0], 'influence': {'y': {'u': 1}}, 'damping': 0.02, 'vertical': 'x',
        'responses': [{'name': 'moment', 'kind': 'force', 'row': [6, -2]}, {'name': 'a', 'kind': 'acceleration', 'rows': [[2, 0]]}]"""));
    assertThat(model.modes().count()).isOne();
    assertThat(model.modes().omega(0)).isCloseTo(1, within(1e-13));
    assertThat(model.modes().damping(0)).hasValue(0.02);
    assertThat(model.modes().vertical()).isEqualTo(Axis.X);
    Map.of("dof/r/u", 1.5, "moment", 3.0, "a/1", 2.0, "base/fy", 3.0)
        .forEach(
            (name, expected) -> {
              assertThat(Solved.modalSum(model, name, Axis.Y))
                  .as(name)
                  .isCloseTo(expected, within(1e-12));
              assertThat(statics(model, name))
                  .as(name)
                  .containsExactly(new double[] {0, expected, 0}, within(1e-12));
            });
  }

  /** A mass of 4 half way between two springs of 2 gives M a rank of 1 with no zero row. */
  @Test
  void aMassThatSeveralDofsShareGivesOneMode() {
    ModeSet modes =
        Solved.json(
                Solved.matrices(
                    "'stiffness': [2, 2], 'mass': [[1, 1], [1, 1]], 'influence': {'x': 1}"))
            .modes();
    assertThat(modes.count()).isOne();
    assertThat(modes.omega(0)).isCloseTo(1, within(1e-13));
    assertThat(modes.massRatio(0, Axis.X).orElseThrow()).isCloseTo(1, within(1e-13));
  }

  @Test
  void frequenciesFarApartKeepTheirDigits() {
    ModeSet modes =
        Solved.json(
                Solved.matrices(
                    "'stiffness': [[2, -1], [-1, 1]], 'mass': [1e-14, 1], 'influence': {'x': 1}"))
            .modes();
    assertThat(modes.omega(0)).isCloseTo(Math.sqrt(0.5), withinPercentage(1e-10));
    assertThat(modes.omega(1)).isCloseTo(Math.sqrt(2e14), withinPercentage(1e-6));
  }

  @Test
  void warnsWhenRoundOffMatters() {
    Solved.json(
        Solved.matrices(
            "'stiffness': [[1000000000001, -1e12], [-1e12, 1e12]], 'mass': [1, 1], 'influence': {'x': 1}"),
        request -> request,
        notes);
    assertThat(notes.warnings()).singleElement().asString().contains("nearly singular");
  }

  /** The frequencies are SciPy's, from {@code scipy.linalg.eigh}. */
  @Test
  void readsTheExampleFromMatrixMarketFiles() {
    ModalModel model =
        new BuiltInSource()
            .open(ModelRequest.of(ROOT.resolve("examples/models/cantilever/model.json"), notes));
    assertThat(model.modes().omega(0)).isCloseTo(7.241260169181, withinPercentage(1e-8));
    assertThat(model.modes().omega(5)).isCloseTo(3464.86901152, withinPercentage(1e-8));
    assertThat(model.inputs())
        .extracting(path -> path.getFileName().toString())
        .containsExactly("model.json", "stiffness.mtx", "mass.mtx");
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void refusesALargeModelFromItsSizeLineAlone(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("k.mtx"),
        "%%MatrixMarket matrix coordinate real symmetric\n1000001 1000001 3000000\n");
    Path json =
        Files.writeString(
            folder.resolve("big.json"),
            "{type: matrices, length-unit: m, stiffness: k.mtx, mass: m.mtx, influence: {x: 1}}"
                .replaceAll("([\\w.-]+)", "\"$1\""));
    assertThatThrownBy(() -> new BuiltInSource().open(ModelRequest.of(json, notes)))
        .hasMessageContainingAll("1000001 DOFs", "1000000", "--solver-library");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [[2, -1], [-1, 1]] | [[1, -1], [-1, 1]]  | singular
      [[2, -1], [-1, 1]] | [[1, -2], [-2, 1]]  | not positive definite
      [[2, -1], [-1, 1]] | [[2, 0], [0, 0]]    | nothing holds DOF 2
      [[2, -1], [-1, 1]] | [[2, -1], [-3, 1]]  | not symmetric: row 1, column 2
      [[2, -1], [-1, 1]] | [[2, 0], [-1, 1]]   | one triangle
      [[2, -1], [-1, 1]] | [[2, -1], [-1]]     | stiffness[2]: has 1 values
      [[2, -1], [-1, 1]] | 'k.mtx'             | there is no file
      [1, 1]             | [1, 1, 1]           | has 3 DOFs, but 'stiffness' has 2
      [1, 1]             | [0, 0]              | no mass
      [1, 1]             | [1, -1]             | not negative
      [1, 1]             | [[1, 2], [2, 1]]    | not positive semi-definite
      [1, 1]             | [[1, 2], [2, 0]]    | rest of that row
      {'x': 1}           | {'x': [1]}          | each of the 2 DOFs
      {'x': 1}           | {'x': {'0': 1}}     | from 1 to 2
      'influence'        | 'influense'         | Did you mean 'influence'?
      'influence'        | 'responses': [{'name': 'a', 'row': 1, 'kind': 'stress', 'quantity': 'moment'}], 'influence' | responses[1]: the quantity moment is of the kind force
      'influence'        | 'damping': 5, 'influence'      | write 0.05
      'influence'        | 'damping': [0.1], 'influence'  | 1 ratios for 2 modes
      'influence'        | 'responses': [{'name': 'a', 'row': 1}, {'name': 'a', 'row': 2}], 'influence' | two responses are named 'a'
      """)
  void namesWhatIsWrong(String sound, String faulty, String message) {
    assertThatThrownBy(() -> Solved.json(Solved.matrices(SPRINGS.replace(sound, faulty))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("model.json", message);
  }

  @Test
  void anyValueAnywhereEndsInFiniteResultsOrAnInputError() {
    List<String> values =
        List.of(
            "0",
            "-1",
            "1e-300",
            "1e300",
            "1e-17",
            "1e17",
            "[]",
            "[[]]",
            "{}",
            "null",
            "''",
            "'x'",
            "[1, [2]]",
            "true");
    List<String> models =
        List.of(
            Solved.matrices(
                SPRINGS
                    + ", 'damping': [0, 0], 'responses': [{'name': 'a', 'rows': [[1, 2]]}, {'name': 'b', 'row': {'1': 3}}]"),
            Solved.storeys(
                "{'height': 3, 'mass': 1, 'kx': 2, 'ky': 3, 'ktheta': 4, 'inertia': 5, 'ex': 6, 'ey': 7}"));
    Random random = new Random(8);
    for (int trial = 0; trial < 1500; trial++) {
      String text =
          Pattern.compile("-?\\d")
              .matcher(models.get(trial % 2))
              .replaceAll(
                  number ->
                      random.nextInt(8) == 0
                          ? values.get(random.nextInt(values.size()))
                          : number.group());
      try {
        assertThat(Solved.json(text).modes().omega(0)).as(text).isFinite();
      } catch (InputException e) {
        assertThat(e).as(text).hasMessageContaining("model.json");
      }
    }
  }

  @Test
  void responsesSayWhatTheModelKnowsOfThem() {
    ModalModel model =
        Solved.json(
            Solved.matrices(
                """
        'dofs': ['u', 'r'], 'stiffness': [[12, -6], [-6, 4]], 'mass': [3, 0], 'influence': {'y': {'u': 1}},
        'responses': [{'name': 'm', 'quantity': 'moment', 'row': [6, -2]}, {'name': 'dof/r/a', 'kind': 'force', 'label': 'own', 'row': 1}]"""));
    assertThat(IntStream.range(0, model.responseCount()).mapToObj(model::response))
        .containsExactly(
            ResponseInfo.of("m", Quantity.MOMENT),
            ResponseInfo.of("dof/r/a", ResponseKind.FORCE).withLabel("own"),
            ResponseInfo.of("base/fy", Quantity.FORCE)
                .at(Place.of(Place.Type.BASE, 0).along(Axis.Y)),
            ResponseInfo.of("dof/u/u", Quantity.LENGTH),
            ResponseInfo.of("dof/u/a", Quantity.ACCELERATION),
            ResponseInfo.of("dof/r/u", ResponseKind.DISPLACEMENT));
  }

  /**
   * Keys in any case, numbers in quotes, empty keys and a title of any shape have always opened.
   */
  @Test
  void readsLooseSpellings() {
    ModalModel model =
        Solved.json(
            """
        {'Type': 'Matrices', 'length_unit': 'MM', '$schema': 's', 'title': {'a': [1]}, 'description': ['b'], 'damping': null,
         'Stiffness': '4', 'mass': 1, 'influence': {'X': 1, 'y': null}, 'vertical': 'Y', 'dofs': [7],
         'responses': [{'name': 1, 'kind': 'Absolute acceleration', 'row': {'7': 1}}]}""");
    assertThat(model.modes().omega(0)).isCloseTo(2, within(1e-14));
    assertThat(model.modes().lengthUnit()).hasValue(LengthUnit.MM);
    assertThat(model.response(0)).isEqualTo(ResponseInfo.of("1", ResponseKind.ACCELERATION));
  }
}
