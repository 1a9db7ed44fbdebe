package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.modecomb.tests.Scripts.ANALYSE;
import static org.modecomb.tests.Scripts.COLUMN;
import static org.modecomb.tests.Scripts.COLUMN_STIFFNESS;
import static org.modecomb.tests.Scripts.FIXED_COLUMN;
import static org.modecomb.tests.Scripts.G;
import static org.modecomb.tests.Scripts.assertClose;
import static org.modecomb.tests.Scripts.flat;
import static org.modecomb.tests.Scripts.modalSum;
import static org.modecomb.tests.Scripts.staticValue;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.ResponseKind;

/** Kinds of structure in real OpenSees, against closed forms and other programs. */
class OpenSeesModelsTest {
  private static final String EC8 = "ec8:type=1,ground=B,ag=0.3";

  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  private Path script(String body) {
    return Scripts.python(folder, body);
  }

  private ModalModel open(String body, int modes) {
    return Scripts.open(script(body), notes, request -> request.withModes(modes));
  }

  /** SAP2000 verification example 1-025, as others quote it. */
  @Test
  void bracedBuildingGivesThePublishedPeaks() {
    Cli.Run run =
        Scripts.run(
            Scripts.resource("braced_l.py"),
            "--length-unit",
            "in",
            "--modes",
            2,
            "--directions",
            "x",
            "--spectrum",
            Scripts.resource("braced-l-spectrum.csv"));
    assertClose(run.peak("node/3/ux"), 1.0329, 2e-3);
    assertClose(run.peak("node/3/uy"), 0.1414, 2e-3);
    assertClose(run.peak("element/1/localForce/1"), 279.48, 2e-3);
    assertThat(run.row("response", "element/1/localForce/1")).containsEntry("label", "N at end i");
  }

  /** SAP2000 verification example 1-022, as others quote it. */
  @Test
  void tclFrameGivesThePublishedPeaks() {
    Cli.Run run =
        Scripts.run(
            Scripts.resource("frame7.tcl"),
            "--length-unit",
            "in",
            "--modes",
            7,
            "--spectrum",
            Scripts.resource("frame7-spectrum.csv"));
    assertClose(run.peak("node/71/ux"), 5.431, 2e-3);
    assertClose(run.peak("element/11/localForce/3"), 9916, 2e-3);
  }

  /** The values here and in the next test are from an implementation in NumPy on OpenSees 3.8. */
  @Test
  void massOnConstrainedNodesTakesPart() {
    Cli.Run run =
        Scripts.run(
            Scripts.resource("corner_masses.py"),
            "--length-unit",
            "m",
            "--modes",
            3,
            "--directions",
            "x",
            "--spectrum",
            EC8);
    assertClose(run.peak("base/fx"), 816.122929, 1e-6);
    assertClose(run.peak("base/fy"), 188.0152102, 1e-6);
    assertClose(run.peak("element/2/localForce/6"), 157.0003139, 1e-6);
  }

  @Test
  void gravityOnFibreSectionsStaysOutOfTheModalForces() {
    Cli.Run run =
        Scripts.run(
            Scripts.resource("preloaded_frame.py"),
            "--length-unit",
            "m",
            "--modes",
            6,
            "--spectrum",
            EC8);
    assertClose(run.peak("base/fx"), 1075.46241, 1e-4);
    assertClose(run.peak("element/112/localForce/3"), 768.8651984, 1e-4);
    assertClose(run.peak("reaction/1/fy"), 540.4231844, 1e-4);
    assertThat(run.err()).doesNotContain("warning");
  }

  /**
   * OpenSees's P-Delta takes P/L off the stiffness. Corotational also shortens the column by 0.07
   * %.
   */
  @ParameterizedTest
  @CsvSource({"PDelta, 1e-8", "Corotational, 3e-3"})
  void gravitySoftensAColumn(String transformation, double tolerance) {
    String load =
        "ops.fix(1, 1, 1, 1); ops.timeSeries('Linear', 1); ops.pattern('Plain', 1, 1); ops.load(2, 0.0, -2000.0, 0.0)\n";
    try (ModalModel model = open(COLUMN.formatted(transformation) + load + ANALYSE, 1)) {
      double stiffness = COLUMN_STIFFNESS - 2000 / 3.0;
      assertClose(Math.pow(model.modes().omega(0), 2), stiffness / 10, tolerance);
      assertClose(modalSum(model, "base/mz", Axis.X), 30 + 2000 * 10 / stiffness, tolerance);
      assertClose(
          model.preload(Scripts.indexOf(model, "element/1/localForce/1")).orElseThrow(),
          2000,
          1e-9);
      assertThat(notes.warnings()).isEmpty();
    }
  }

  /**
   * A bar's consistent mass is m/6 [2 1; 1 2], so ω² = 3k/m and Γ² = 3m/4. Lumped, 2k/m and m/2.
   */
  @ParameterizedTest
  @CsvSource({"1, 3, 0.75", "0, 2, 0.5"})
  void elementMassIsFound(int consistent, double frequencyFactor, double freeShare) {
    String bar =
        """
        ops.model("basic", "-ndm", 1, "-ndf", 1)
        ops.node(1, 0.0); ops.node(2, 2.0); ops.fix(1, 1)
        ops.uniaxialMaterial("Elastic", 1, 200.0)
        ops.element("Truss", 1, 1, 2, 1.0, 1, "-rho", 3.0, "-cMass", %d)
        """;
    try (ModalModel model = open(bar.formatted(consistent), 1)) {
      assertClose(Math.pow(model.modes().omega(0), 2), frequencyFactor * 100 / 6, 1e-9);
      assertClose(model.modes().mass(Axis.X).orElseThrow(), freeShare * 6, 1e-9);
      assertClose(model.modes().massRatio(0, Axis.X).orElseThrow(), 1, 1e-9);
      assertClose(modalSum(model, "base/fx", Axis.X), -freeShare * 6, 1e-9);
      assertClose(staticValue(model, "base/fx", Axis.X), -6, 1e-9);
      assertThat(notes.assumptions())
          .anyMatch(note -> note.contains("reaches the reactions only as missing mass"));
    }
  }

  /** A cantilever's first ω is 3.516 √(EI / mL⁴), and its own weight gives the moment m z²/2. */
  @ParameterizedTest
  @ValueSource(strings = {"ShellMITC4", "ShellDKGQ", "ShellNLDKGQ", "ASDShellQ4"})
  void wallOfShellsBendsAsABeam(String element) {
    String wall =
        """
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.section("ElasticMembranePlateSection", 1, 3e7, 0.0, 0.1, 2.5)
        for n in range(42):
            ops.node(n + 1, 0.0, 0.2 * (n %% 2), 0.2 * (n // 2))
        ops.fix(1, *[1] * 6); ops.fix(2, *[1] * 6)
        for n in range(1, 41, 2):
            ops.element("%s", n, n, n + 1, n + 3, n + 2, 1)
        """;
    try (ModalModel model = open(wall.formatted(element), 3)) {
      assertClose(model.modes().omega(0), 3.516 * Math.sqrt(3e7 * 0.001 / 12 / 0.25 / 256), 3e-3);
      // Elements differ in their local axes, but with no Poisson effect M11 + M22 is the one
      // moment.
      double mean =
          IntStream.of(4, 5, 12, 13, 20, 21, 28, 29)
                  .mapToDouble(k -> staticValue(model, "element/21/stresses/" + k, Axis.X))
                  .sum()
              / 4;
      assertClose(Math.abs(mean), 0.25 * 1.9 * 1.9 / 2, 5e-3);
      assertThat(model.label(Scripts.indexOf(model, "element/21/stresses/13")))
          .isEqualTo("M22 at point 2");
      assertThat(notes.warnings()).isEmpty();
    }
  }

  /** A rod's first ω is π/2L √(E/ρ), and its own weight gives the stress ρ z. */
  @Test
  void rodOfBricksStretchesAsABar() {
    String rod =
        """
        ops.model("basic", "-ndm", 3, "-ndf", 3)
        ops.nDMaterial("ElasticIsotropic", 1, 3e7, 0.0, 2.5)
        for k in range(21):
            for i, (x, y) in enumerate([(0.0, 0.0), (0.1, 0.0), (0.1, 0.1), (0.0, 0.1)], 1):
                ops.node(10 * k + i, x, y, 0.5 * k)
                ops.fix(10 * k + i, 1, 1, int(k == 0))
        for n in range(1, 201, 10):
            ops.element("stdBrick", n, *range(n, n + 4), *range(n + 10, n + 14), 1)
        """;
    try (ModalModel model = open(rod, 2)) {
      assertClose(model.modes().omega(0), Math.PI / 20 * Math.sqrt(3e7 / 2.5), 5e-4);
      assertClose(staticValue(model, "element/101/stresses/3", Axis.Z), 2.5 * 4.75, 1e-8);
      assertThat(model.kind(Scripts.indexOf(model, "element/101/stresses/3")))
          .isEqualTo(ResponseKind.STRESS);
    }
  }

  /** The quad is a rigid footing in all but name, with two DOFs to a node under a beam's three. */
  @Test
  void nodesOfDifferentDofCountsMix() {
    String footing =
        """
        ops.model("basic", "-ndm", 2, "-ndf", 2)
        ops.nDMaterial("ElasticIsotropic", 1, 1e13, 0.2)
        for tag, x, y in [(11, 0.0, -1.0), (12, 1.0, -1.0), (13, 1.0, 0.0), (14, 0.0, 0.0)]:
            ops.node(tag, x, y)
        ops.fix(11, 1, 1); ops.fix(12, 1, 1)
        ops.element("quad", 9, 11, 12, 13, 14, 1.0, "PlaneStress", 1)
        """;
    Cli.Run run =
        flat(
            script(
                footing
                    + COLUMN.formatted("Linear")
                    + "ops.fix(1, 0, 0, 1); ops.equalDOF(14, 1, 1, 2)"));
    assertClose(run.peak("node/2/ux"), 10 * G / COLUMN_STIFFNESS, 1e-6);
    assertClose(run.peak("node/2/rz"), 10 * G * 9 / 2 / 30000, 1e-6);
    assertClose(run.peak("node/2/ax"), G, 1e-6);
    assertClose(run.peak("base/mz"), 10 * G * 4, 1e-6);
    assertThat(run.row("response", "element/9/stresses/3"))
        .containsEntry("label", "sxy at point 1");
  }

  /** OpenSees's own reaction at node 9 is zero in each of these. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -2.0 | ops.rigidLink('beam', 9, 1)
          0.0  | ops.equalDOF(1, 9, 1, 2, 3)
          0.0  | ops.equalDOF(9, 1, 1, 2); ops.equalDOF(9, 1, 3)
          0.0  | ops.node(8, 0.0, 0.0); ops.equalDOF(9, 8, 1, 2, 3); ops.equalDOF(8, 1, 1, 2, 3)
          """)
  void forcesReachASupportThroughConstraints(double level, String ties) {
    Cli.Run run =
        flat(
            script(
                COLUMN.formatted("Linear")
                    + "ops.node(9, 0.0, "
                    + level
                    + "); ops.fix(9, 1, 1, 1)\n"
                    + ties));
    assertClose(run.peak("node/2/ux"), 10 * G / COLUMN_STIFFNESS, 1e-6);
    assertClose(run.peak("reaction/9/fx"), 10 * G, 1e-6);
    assertClose(run.peak("reaction/9/mz"), 10 * G * (3 - level), 1e-6);
  }

  /** OpenSees's Transformation handler loses the column's displacement at each step of these. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ops.equalDOF(3, 2, 1, 3)",
        "ops.rigidLink('beam', 3, 2)",
        "ops.rigidLink('beam', 3, 2); ops.fix(2, 0, 0, 1)"
      })
  void aRetainedNodeMayBePartlyFixed(String tie) {
    Cli.Run run = flat(script(FIXED_COLUMN + "ops.node(3, 1.0, 3.0); ops.fix(3, 0, 1, 1)\n" + tie));
    assertClose(run.peak("node/2/ux"), 10 * G / (4 * COLUMN_STIFFNESS), 1e-5);
    assertClose(run.peak("base/mz"), 10 * G * 3, 1e-5);
  }

  /** A mass that hangs from the roof by a chain of constraints acts as if it were on the roof. */
  @Test
  void tclConstraintsMayBeChained() {
    Path model =
        Scripts.write(
            folder.resolve("model.tcl"),
            "source {"
                + Scripts.resource("frame7.tcl")
                + "}\nmass 71 0 0 0; node 200 720 1104 -mass 0.49 0 0; fix 200 0 1 1; equalDOF 73 200 1\n");
    Cli.Run run =
        Scripts.run(
            model,
            "--length-unit",
            "in",
            "--modes",
            7,
            "--spectrum",
            Scripts.resource("frame7-spectrum.csv"));
    assertClose(run.peak("node/200/ux"), 5.431, 2e-3);
  }

  /**
   * n equal storeys have ω = 2 √(k/m) sin((2j − 1) π / (4n + 2)). OpenSees's ARPACK doubles this
   * mass.
   */
  @Test
  void massOfAnElementBetweenTiedNodesCountsOnce() {
    String storeys =
        """
        ops.model("basic", "-ndm", 1, "-ndf", 1)
        ops.uniaxialMaterial("Elastic", 1, 900.0)
        ops.node(0, 0.0); ops.fix(0, 1)
        for n in range(1, 21):
            ops.node(n, 0.0); ops.node(100 + n, 1.0); ops.equalDOF(n, 100 + n, 1)
            ops.element("zeroLength", n, n - 1, n, "-mat", 1, "-dir", 1)
            ops.element("Truss", 100 + n, n, 100 + n, 1.0, 1, "-rho", 4.0)
        """;
    try (ModalModel model = open(storeys, 2)) {
      assertClose(model.modes().omega(1), 30 * Math.sin(3 * Math.PI / 82), 1e-9);
    }
  }

  /**
   * Ten equal storeys have 84.8 % of their mass in the first mode, so six such sticks need twelve.
   */
  @Test
  void repeatedModesAreKeptWhole() {
    Path sticks =
        script(
            """
            ops.model("basic", "-ndm", 1, "-ndf", 1)
            ops.uniaxialMaterial("Elastic", 1, 1000.0)
            for base in range(0, 600, 100):
                ops.node(base, 0.0); ops.fix(base, 1)
                for n in range(base + 1, base + 11):
                    ops.node(n, 0.0, "-mass", 1.0); ops.element("zeroLength", n, n - 1, n, "-mat", 1, "-dir", 1)
            """);
    try (ModalModel model = Scripts.open(sticks, notes, request -> request)) {
      assertThat(model.modes().count()).isEqualTo(12);
    }
    assertThat(flat(sticks, "--modes", 8).ok().err()).contains("use --modes 12");
  }

  @Test
  void askingForTooManyModesKeepsAll() {
    assertThat(flat(script(FIXED_COLUMN), "--modes", 5).ok().err())
        .contains("the model has only 1");
  }

  /** By equilibrium, a storey's shear is its spring's force, and its drift is that over k. */
  @Test
  void driftsAndShearsAreFormedInEachMode() {
    Cli.Run run =
        flat(
            Scripts.resource("two_storey_springs.py"),
            "--modes",
            2,
            "--levels",
            "node:0,node:1,node:2",
            "--drift-pairs",
            "1:2",
            "--element-responses",
            "deformation");
    double force = run.peak("element/2/localForce/1");
    assertClose(run.peak("storey/2/shear-x"), force, 1e-9);
    assertClose(run.peak("storey/2/drift-x"), force / 100, 1e-9);
    assertClose(run.peak("drift/1-2/drift-x"), force / 100, 1e-9);
    assertClose(run.peak("element/2/deformation/1"), force / 100, 1e-9);
    assertThat(run.peak("storey/2/drift-x"))
        .isGreaterThan(1.01 * (run.peak("node/2/ux") - run.peak("node/1/ux")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --levels | 0,3.5 | no node has y = 3.5. The nearest is at 3
          --levels | 3,0 | must rise
          --levels | 0,roof | neither an elevation nor node:TAG
          --drift-pairs | 1:7 | no node '7'
          --element-responses | forse | no element of the model answers
          """)
  void mistakenOptionsAreNamed(String option, String value, String message) {
    assertThat(flat(script(FIXED_COLUMN), option, value).refusal()).contains(message);
  }

  /** A mass between two strings of tension N and length L has the stiffness 2N/L. */
  @Test
  void aTautCableSwingsOnItsPrestress() {
    String cable =
        """
        ops.model("basic", "-ndm", 2, "-ndf", 2)
        ops.uniaxialMaterial("Elastic", 2, 2e8); ops.uniaxialMaterial("InitStressMaterial", 1, 2, 1e5)
        ops.node(1, 0.0, 0.0); ops.node(2, 0.0, 10.0); ops.node(3, 0.0, 5.0, "-mass", 5.0, 5.0)
        ops.fix(1, 1, 1); ops.fix(2, 1, 1)
        ops.element("corotTruss", 1, 1, 3, 1e-3, 1); ops.element("corotTruss", 2, 2, 3, 1e-3, 1)
        """;
    Cli.Run run = flat(script(cable));
    assertClose(run.peak("node/3/ux"), 5 * G / 40, 1e-6);
    assertThat(run.err()).doesNotContain("warning");
  }

  private Path withSpring(String material) {
    return script(
        FIXED_COLUMN
            + "ops.node(3, 0.0, 3.0); ops.fix(3, 1, 1, 1); ops.uniaxialMaterial("
            + material
            + "); ops.element('zeroLength', 7, 2, 3, '-mat', 1, '-dir', 1)\n");
  }

  @Test
  void anElementOnAGapIsNamed() {
    assertThat(flat(withSpring("'ENT', 1, 5000.0")).refusal())
        .contains("no single linear response", "in element 7.");
    assertThat(flat(withSpring("'ENT', 1, 100.0")).ok().err())
        .contains("warning: stiffness differs", "in element 7.");
  }

  @Test
  void aMaterialInItsElasticRangeIsLinear() {
    Cli.Run run = flat(withSpring("'Steel02', 1, 1.0, 5000.0, 0.01, 18.0, 0.925, 0.15"));
    assertClose(run.peak("node/2/ux"), 10 * G / (COLUMN_STIFFNESS + 5000), 1e-8);
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void loadsThatWereNeverAnalysedAreLeftOut() {
    String load =
        "ops.fix(1, 1, 1, 1); ops.timeSeries('Constant', 1); ops.pattern('Plain', 4, 1); ops.load(2, 0.0, -2000.0, 0.0)";
    Cli.Run run = flat(script(COLUMN.formatted("PDelta") + load));
    assertClose(run.peak("node/2/ux"), 10 * G / COLUMN_STIFFNESS, 1e-8);
    assertThat(run.err()).contains("never analysed", "pattern 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ops.fix(1, 1, 1, 1); ops.pattern('UniformExcitation', 2, 1, '-accel', 2)",
        "ops.fix(1, 0, 1, 1); ops.pattern('MultipleSupport', 2); ops.groundMotion(1, 'Plain', '-disp', 2); ops.imposedMotion(1, 1, 1)"
      })
  void anEarthquakeInProgressLeavesNoTrace(String motion) {
    String shaking =
        """
        ops.timeSeries("Path", 2, "-dt", 0.1, "-values", 0.0, 1.0, 3.0, -2.0, 1.0)
        %s
        ops.rayleigh(0.5, 0.001, 0.0, 0.0); ops.constraints("Transformation")
        ops.integrator("Newmark", 0.5, 0.25); ops.analysis("Transient"); ops.analyze(25, 0.01)
        """;
    Path script = script(COLUMN.formatted("Linear") + shaking.formatted(motion));
    try (ModalModel model = Scripts.open(script, notes, r -> r.withOption("state", "end"))) {
      assertClose(modalSum(model, "base/fx", Axis.X), -10, 1e-8);
      assertThat(model.preload(Scripts.indexOf(model, "base/fx")).orElseThrow())
          .isCloseTo(0, within(1e-8));
    }
  }

  @Test
  void modelsWithNoModesAreRefused() {
    assertThat(flat(script(COLUMN.formatted("Linear"))).refusal()).contains("missing support");
    assertThat(flat(script(FIXED_COLUMN + "ops.mass(2, 0.0, 0.0, 0.0)")).refusal())
        .contains("no mass");
    String overload =
        "ops.fix(1, 1, 1, 1); ops.timeSeries('Linear', 1); ops.pattern('Plain', 1, 1); ops.load(2, 0.0, -13000.0, 0.0)\n";
    assertThat(flat(script(COLUMN.formatted("PDelta") + overload + ANALYSE)).refusal())
        .contains("buckling");
  }
}
