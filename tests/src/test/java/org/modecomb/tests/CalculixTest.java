package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.modecomb.tests.CalculixDecks.column;
import static org.modecomb.tests.CalculixDecks.fixedColumn;
import static org.modecomb.tests.CalculixDecks.frequency;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.engine.Models;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.ResponseNorm;

/** Real ccx against the closed forms of a uniform Euler-Bernoulli cantilever's first mode. */
class CalculixTest {
  private static final double G = 9.80665;
  private static final double MASS = 7850 * 0.2 * 0.3 * 6;
  private static final double INERTIA = 0.3 * 0.2 * 0.2 * 0.2 / 12;
  private static final double OMEGA =
      1.875104 * 1.875104 * Math.sqrt(2.1e11 * INERTIA / (MASS * 6 * 6 * 6));
  private static final double SHEAR = 0.613076 * MASS * G;
  private static final double MOMENT = SHEAR * 0.726478 * 6;
  private static final double TIP_FACTOR = 1.565984;

  @TempDir Path folder;

  @BeforeAll
  static void needsCcx() {
    Needs.ccx();
  }

  @ParameterizedTest
  @ValueSource(strings = {"C3D8I", "C3D20", "C3D15", "C3D10", "B31", "B32", "B32R", "S4", "S8R"})
  void everyKindOfElementGivesTheCantileversFirstMode(String type) throws IOException {
    Map<String, Double> peaks = peaks(run(deck(fixedColumn(type) + frequency(1))));
    assertNear(peaks.get("node/1/ux"), TIP_FACTOR * G / (OMEGA * OMEGA), 1);
    assertNear(peaks.get("node/1/ax"), TIP_FACTOR * G, 0.5);
    assertNear(peaks.get("base/fx"), SHEAR, 0.5);
    assertNear(peaks.get("base/my"), MOMENT, 0.5);
    assertThat(peaks.get("base/fz")).isLessThan(1e-3 * SHEAR);
    // Linear elements give the stress at their middle, where the moment is 3 % less.
    assertNear(largest(peaks, "stress/.*/szz"), MOMENT * 0.1 / INERTIA, 4);
  }

  /** These elements lock in bending, which changes the period but hardly the shape. */
  @ParameterizedTest
  @ValueSource(strings = {"C3D8", "C3D6", "C3D4"})
  void stiffElementsStillHaveTheCantileversMass(String type) throws IOException {
    Cli.Run run =
        Cli.csvRun(
            "modes", "--model", deck(fixedColumn(type) + frequency(2)), "--length-unit", "m");
    double effective =
        run.rows().stream()
            .mapToDouble(row -> Math.pow(Double.parseDouble(row.get("participation-x")), 2))
            .sum();
    assertNear(effective, SHEAR / G, 0.5);
    assertNear(effective / run.number("sum-x", "mode", "2"), MASS * (1 - 2 / 3.0 / 24), 0.5);
  }

  /** CalculiX 2.20's own shapes and reactions, combined by a second implementation in NumPy. */
  @Test
  void columnWhoseFactorsCcxPrintsThreeTimesTooLarge() {
    Cli.Run run = run(Needs.root().resolve("examples/calculix/column.inp"));
    assertNear(run.peak("node/113/ux"), 2 * 0.0088179, 0.01);
    assertNear(run.peak("base/fx"), 2 * 8889.0, 0.01);
    assertThat(run.err()).contains("The factors that ccx printed differ", "own count of 8 modes");
  }

  @Test
  void aClampedBeamHasNoSpuriousAxialReaction() throws IOException {
    Map<String, Double> peaks = peaks(run(deck(fixedColumn("B32R") + frequency(1))));
    assertNear(largest(peaks, "reaction/.*/fx"), SHEAR, 0.5);
    assertThat(largest(peaks, "reaction/.*/fz")).isLessThan(1e-3 * SHEAR);
  }

  @Test
  void aBeamClampedAtBothEndsSharesItsLoadBetweenThem() throws IOException {
    Cli.Run run = run(deck(fixedColumn("B32R") + "TIP,1,6\n" + frequency(5)));
    // A beam clamped at both ends has 69.0 % of its mass in the first mode and 13.2 % in the third.
    assertNear(run.peak("base/fx"), Math.hypot(0.6903, 0.1323) * MASS * G, 1);
    assertNear(run.peak("reaction/1/fx"), run.peak("base/fx") / 2, 0.5);
    assertThat(run.peak("reaction/1/fz")).isLessThan(1e-3 * SHEAR);
  }

  @Test
  void reactionsOutOfBalanceAreLeftOut() throws IOException {
    Cli.Run run =
        run(
            deck(
                fixedColumn("C3D20")
                    + "*STEP\n*STATIC\n*CLOAD\nTIP,3,-3e5\n*END STEP\n"
                    + frequency(1).replace("*STEP", "*STEP,PERTURBATION")));
    assertThat(peaks(run).keySet())
        .contains("base/fx")
        .noneMatch(name -> name.matches("reaction/.*/fx"));
    assertThat(run.err()).contains("reactions along x are left out");
  }

  @Test
  void aSingleRowOfReducedBricksIsSaidToHourglass() throws IOException {
    assertThat(run(deck(fixedColumn("C3D20R") + frequency(1))).ok().err()).contains("hourglass");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*TRANSFORM,NSET=NALL\n1,1,0,-1,1,0\n*BOUNDARY\nFOOT,1,3\n",
        "*TRANSFORM,NSET=NALL,TYPE=C\n-1,-1,0,-1,-1,1\n*BOUNDARY\nFOOT,1,3\n",
        "*NODE\n9001,0,0,0\n9002,0,0,0\n*RIGID BODY,NSET=FOOT,REF NODE=9001,ROT NODE=9002\n*BOUNDARY\n9001,1,3\n9002,1,3\n",
        "*NODE\n9001,0,0,6\n9002,0,0,0\n*RIGID BODY,NSET=TIP,REF NODE=9001,ROT NODE=9002\n*BOUNDARY\nFOOT,1,3\n",
        "*STEP\n*STATIC\n*BOUNDARY\nFOOT,1,3\n*CLOAD\n1,1,1e5\n*END STEP\n"
      })
  void otherWaysToSayTheSameStructureGiveTheSamePeaks(String supports) throws IOException {
    Cli.Run run = run(deck(column("C3D20") + supports + frequency(1)), "--missing-mass");
    // Missing mass adds the rest, that on the supports included, at the same acceleration.
    assertNear(run.peak("base/fx"), Math.hypot(SHEAR, MASS * G - SHEAR), 0.5);
    assertNear(run.peak("node/1/ux"), TIP_FACTOR * G / (OMEGA * OMEGA), 1);
  }

  /** A chain of n equal springs and masses has the shapes sin(i π / (2n + 1)). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"SPRINGA|''", "SPRING2|1,1"})
  void springsAndPointMassesGiveTheShearBuilding(String type, String freedoms) throws IOException {
    StringBuilder deck = new StringBuilder("*NODE,NSET=NALL\n1,0,0,0\n");
    for (int i = 1; i <= 10; i++) {
      deck.append(
          "*NODE,NSET=NALL\n"
              + (i + 1)
              + ","
              + i
              + ",0,0\n*ELEMENT,ELSET=K,TYPE="
              + type
              + "\n"
              + i
              + ","
              + i
              + ","
              + (i + 1)
              + "\n");
      deck.append("*ELEMENT,TYPE=MASS,ELSET=M\n" + (i + 20) + "," + (i + 1) + "\n");
    }
    Cli.Run run =
        run(
            deck(
                deck
                    + "*SPRING,ELSET=K\n"
                    + freedoms
                    + "\n1000.\n*MASS,ELSET=M\n2.\n*BOUNDARY\nNALL,2,3\n1,1\n"
                    + frequency(1)));
    double[] shape =
        IntStream.rangeClosed(1, 10).mapToDouble(i -> Math.sin(i * Math.PI / 21)).toArray();
    double shear =
        2
            * G
            * Math.pow(Arrays.stream(shape).sum(), 2)
            / Arrays.stream(shape).map(x -> x * x).sum();
    assertNear(run.peak("base/fx"), shear, 0.01);
    assertNear(run.peak("reaction/1/fx"), shear, 0.01);
    assertNear(run.peak("node/2/ux"), shear / 1000, 0.01);
  }

  @Test
  void aSpringToGroundTakesItsShareOfTheBaseShear() throws IOException {
    Cli.Run run =
        run(
            deck(
                fixedColumn("B32R").replace("FOOT,1,6", "FOOT,1,3\nNALL,2,2\nFOOT,6,6")
                    + "*ELEMENT,TYPE=SPRING1,ELSET=K\n900,1\n*SPRING,ELSET=K\n1\n1000.\n"
                    + frequency(1)));
    // On so soft a spring the beam turns rigidly about its pin, with three quarters of its mass.
    assertNear(run.peak("base/fx"), 0.75 * MASS * G, 0.5);
    assertNear(run.peak("node/1/ux"), 0.5 * MASS * G / 1000, 0.5);
  }

  /** A pinned beam keeps the shape sin(π z / L) under axial load, and ω² falls as 1 - P / Pcr. */
  @Test
  void preloadSoftensTheModesAndKeepsTheirMass() throws IOException {
    double euler = Math.PI * Math.PI * 2.1e11 * INERTIA / 36;
    String model =
        column("B32R")
            + "*BOUNDARY\nFOOT,1,3\nFOOT,6,6\nTIP,1,2\n"
            + frequency(1)
            + "*STEP\n*STATIC\n*CLOAD\n1,3,"
            + (float) (-euler / 2)
            + "\n*END STEP\n";
    Path deck = deck(model + frequency(1).replace("*STEP", "*STEP,PERTURBATION"));
    Cli.Run loaded = run(deck);
    Cli.Run free = run(deck, "--source-option", "step=1");
    assertThat(loaded.err()).contains("frequency steps [1, 3]");
    assertNear(loaded.peak("base/fx"), 8 / (Math.PI * Math.PI) * MASS * G, 0.5);
    assertNear(largest(peaks(loaded), "node/.*/ux"), 2 * largest(peaks(free), "node/.*/ux"), 1);
  }

  /** By SRSS its square is the sum of each mode's own, which combined components do not give. */
  @Test
  void vonMisesComesFromSignedModalStresses() throws IOException {
    Path deck = deck(fixedColumn("C3D20").replace("2.1e11,0.", "2.1e11,0.3") + frequency(3));
    Map<String, Double> peaks = peaks(run(deck, "--rule", "srss"));
    double largestGap = 0;
    try (ModalModel model =
        Models.open(ModelRequest.of(deck, new NoteLog()).withLengthUnit(LengthUnit.M))) {
      for (ResponseNorm norm : model.norms()) {
        double[] stresses = new double[6 * 3];
        model.readModal(norm.responses()[0], 6, stresses);
        double expected = 0;
        for (int j = 0; j < 3; j++) {
          double scale =
              model.modes().participation(j, Axis.X) * G / Math.pow(model.modes().omega(j), 2);
          expected =
              Math.hypot(expected, scale * mises(Arrays.copyOfRange(stresses, 6 * j, 6 * j + 6)));
        }
        assertNear(peaks.get(norm.name()), expected, 1e-6);
        double[] combined =
            Arrays.stream(norm.responses()).mapToDouble(r -> peaks.get(model.name(r))).toArray();
        largestGap = Math.max(largestGap, Math.abs(mises(combined) / expected - 1));
      }
    }
    assertThat(largestGap).as("how far the wrong method is off").isGreaterThan(0.05);
  }

  @Test
  void finishedResultsGiveTheSamePeaksAsTheDeck() throws IOException {
    Path deck = deck(fixedColumn("C3D8I") + frequency(6));
    Map<String, Double> expected = peaks(run(deck));
    Cli.process(folder, Map.of(), Needs.ccx(), "model").ok();
    Map<String, Double> read = peaks(run(folder.resolve("model.frd")));
    assertThat(read.keySet()).isEqualTo(expected.keySet());
    Stream.of("node/1/ux", "base/fx", "stress/2/mises")
        .forEach(name -> assertNear(read.get(name), expected.get(name), 0.01));
  }

  @Test
  void includesAreFollowedAndTheUsersFolderIsLeftAlone() throws IOException {
    Path parts = Files.createDirectories(folder.resolve("it's a \"folder\"/my parts"));
    Files.writeString(parts.resolve("Mesh.msh"), fixedColumn("C3D8I"));
    Path deck =
        Files.writeString(
            parts.resolveSibling("my model.INP"), "*include, input=\"my parts/Mesh.msh\"\n");
    Cli.Run run = Cli.csvRun("modes", "--model", deck, "--length-unit", "m");
    assertThat(run.number("sum-x", "mode", "12")).isGreaterThan(0.9);
    assertThat(Cli.csvRun("modes", "--model", deck, "--length-unit", "m", "--modes", 3).rows())
        .hasSize(3);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile))
          .containsExactlyInAnyOrder(deck, parts.resolve("Mesh.msh"));
    }
  }

  @Test
  void viewersReadThePeaksOnTheMesh() throws IOException {
    Cli.Run run = run(deck(fixedColumn("C3D20") + frequency(2)), "--out", folder.resolve("out"));
    String script =
        """
        import meshio, numpy
        mesh = meshio.read("out/peaks.vtu")
        cell = mesh.points[mesh.cells_dict["hexahedron20"][0]]
        assert numpy.allclose(cell[12], (cell[4] + cell[5]) / 2) and numpy.allclose(cell[16], (cell[0] + cell[4]) / 2)
        print(mesh.point_data["displacement"][mesh.point_data["node"] == 1][0, 0], mesh.point_data["mises"].max())
        """;
    String[] read =
        Cli.process(folder, Map.of(), Needs.python(), "-c", script)
            .ok()
            .out()
            .strip()
            .split(" ", -1);
    assertNear(Double.parseDouble(read[0]), run.peak("node/1/ux"), 1e-6);
    assertNear(Double.parseDouble(read[1]), largest(peaks(run), ".*/mises"), 1e-6);
    assertThat(Files.readString(folder.resolve("out/peaks.frd")))
        .contains(String.format(Locale.ROOT, " -1         1%12.5E", run.peak("node/1/ux")));
  }

  @Test
  void whatCannotWorkIsRefusedWithItsReason() throws IOException {
    assertThat(run(deck(column("C3D8") + frequency(3))).refusal()).contains("no supports");
    assertThat(run(deck(column("C3D8") + "*BOUNDARY\nFOOT,3,3\n" + frequency(1))).refusal())
        .contains("rigid body");
    assertThat(
            run(deck(fixedColumn("C3D8").replace("*DENSITY\n7850.\n", "") + frequency(3)))
                .refusal())
        .contains("*ERROR", "no density");
    Cli.Run absent = run(deck(fixedColumn("C3D8")), "--ccx", folder.resolve("absent"));
    assertThat(absent.status()).isEqualTo(1);
    assertThat(absent.err()).contains("calculix-ccx", "--ccx");
    assertThat(run(deck(fixedColumn("C3D10")), "--timeout", "0.01", "--modes", 300).err())
        .contains("time limit");
  }

  @Test
  void moreModesThanCcxCanComputeAreCutWithAWarning() throws IOException {
    Cli.Run run =
        Cli.csvRun(
            "modes", "--model", deck(fixedColumn("C3D8")), "--length-unit", "m", "--modes", 500);
    assertThat(run.rows()).hasSize(24 * 4 * 3 / 5);
    assertThat(run.err()).contains("500 modes were asked for");
  }

  /** Returns a concrete slab of S4 shells, 6 by 6 by 0.2, pinned along its edges. */
  private static String slab(int n) {
    StringBuilder nodes = new StringBuilder("*NODE\n");
    StringBuilder shells = new StringBuilder("*ELEMENT,TYPE=S4,ELSET=SLAB\n");
    StringBuilder supports = new StringBuilder("*BOUNDARY\n");
    for (int j = 0, id = 1; j <= n; j++) {
      for (int i = 0; i <= n; i++, id++) {
        nodes.append(id + "," + 6f * i / n + "," + 6f * j / n + ",0\n");
        if (i < n && j < n) {
          shells.append(
              id + "," + id + "," + (id + 1) + "," + (id + n + 2) + "," + (id + n + 1) + "\n");
        }
        if (i % n == 0 || j % n == 0) {
          supports.append(id + ",1,3\n");
        }
      }
    }
    return nodes.append(shells).append(supports)
        + "*MATERIAL,NAME=C\n*ELASTIC\n3e10,0.2\n*DENSITY\n2500\n"
        + "*SHELL SECTION,ELSET=SLAB,MATERIAL=C\n0.2\n";
  }

  private static ModalModel open(Path file) {
    return Models.open(
        ModelRequest.of(file, new NoteLog())
            .withLengthUnit(LengthUnit.M)
            .withOption("ccx", Needs.ccx().toString()));
  }

  /**
   * A plate's first mode, sin(π x / L) sin(π y / L), holds (8 / π²)² of its mass. In a mesh of n by
   * n the supports take the inertia of the half-element beside them, which leaves about 1 − (π /
   * n)² / 6 of Γ along each side.
   */
  @ParameterizedTest
  @ValueSource(ints = {6, 10})
  void aCoarseSlabOfShellsHasThePlatesMass(int n) throws IOException {
    try (ModalModel model = open(deck(slab(n) + frequency(1)))) {
      double onMesh = Math.pow(1 - Math.pow(Math.PI / n, 2) / 6, 4);
      double effective = Math.pow(model.modes().participation(0, Axis.Z), 2);
      assertNear(effective, Math.pow(8 / (Math.PI * Math.PI), 2) * 18_000 * onMesh, 1);
      assertNear(model.modes().totalMass(Axis.Z).orElseThrow(), 18_000, 0.01);
      double reactions = 0;
      for (int i = 0; i < model.responseCount(); i++) {
        double[] statics = new double[3];
        model.readStatic(i, 1, statics);
        reactions += model.place(i).type() == Place.Type.SUPPORT ? statics[2] : 0;
      }
      assertNear(reactions, -18_000, 0.01);

      Geometry geometry = model.geometry().orElseThrow();
      assertThat(geometry.nodes()).hasSize((n + 1) * (n + 1)).allMatch(node -> node.z() == 0);
      assertThat(geometry.elements()).hasSize(n * n);
      assertThat(geometry.elements().get(0).corners()).containsExactly(1, 2, n + 3, n + 2);
      assertThat(geometry.supports()).hasSize(4 * n);
      assertThat(IntStream.range(0, model.responseCount()).mapToObj(model::place))
          .allMatch(at -> at.type() == Place.Type.BASE || geometry.node(at.number()).isPresent());
    }
  }

  /** A shaft's first mode of torsion, sin(π z / 2L), holds 8 / π² of its polar inertia. */
  @Test
  void aColumnTwistsWithTheShaftsShareOfItsInertia() throws IOException {
    try (ModalModel model = open(deck(fixedColumn("C3D20") + frequency(10)))) {
      ModeSet modes = model.modes();
      double largest =
          IntStream.range(0, modes.count())
              .mapToDouble(j -> modes.torsionRatio(j).orElseThrow())
              .max()
              .orElseThrow();
      assertNear(largest, 8 / (Math.PI * Math.PI), 2);
    }
  }

  @Test
  void anInterruptStopsCcx() throws IOException, InterruptedException {
    Path deck = deck(slab(120) + frequency(100));
    Interrupts.assertStops(1500, () -> open(deck).close());
    assertThat(ProcessHandle.current().descendants().filter(ProcessHandle::isAlive))
        .noneMatch(process -> process.info().command().orElse("").contains("ccx"));
  }

  private static double mises(double[] s) {
    return Math.sqrt(
        s[0] * s[0]
            + s[1] * s[1]
            + s[2] * s[2]
            - s[0] * s[1]
            - s[1] * s[2]
            - s[2] * s[0]
            + 3 * (s[3] * s[3] + s[4] * s[4] + s[5] * s[5]));
  }

  private Path deck(String text) throws IOException {
    return Files.writeString(folder.resolve("model.inp"), text);
  }

  private static Cli.Run run(Path model, Object... more) {
    return Cli.csvRun(
        Stream.concat(
                Stream.of(
                    "run",
                    "--model",
                    model,
                    "--length-unit",
                    "m",
                    "--directions",
                    "x",
                    "--spectrum",
                    "flat:sa=1"),
                Stream.of(more))
            .toArray());
  }

  private static Map<String, Double> peaks(Cli.Run run) {
    return run.rows().stream()
        .collect(
            Collectors.toMap(
                row -> row.get("response"), row -> Double.parseDouble(row.get("peak"))));
  }

  private static double largest(Map<String, Double> peaks, String pattern) {
    return peaks.entrySet().stream()
        .filter(peak -> peak.getKey().matches(pattern))
        .mapToDouble(Map.Entry::getValue)
        .max()
        .orElseThrow();
  }

  private static void assertNear(double actual, double expected, double percent) {
    assertThat(actual).isCloseTo(expected, withinPercentage(percent));
  }
}
