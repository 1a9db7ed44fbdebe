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

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.bridge.OpenSees;
import org.modecomb.spi.Axis;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;

/** Habits of published scripts: sound models are not refused, and faults get their true cause. */
class OpenSeesHabitsTest {
  private static final String GRAVITY =
      "ops.timeSeries('Linear', 1); ops.pattern('Plain', 1, 1); ops.load(2, 0.0, -2000.0, 0.0)\n";

  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  private Path script(String body) {
    return Scripts.python(folder, body);
  }

  /** The base shears are from closed forms, or from K and M solved in NumPy. */
  @ParameterizedTest
  @CsvSource({
    "token_mass_loaded.py, 2, 788.19",
    "after_own_rsa.py, 2, 713.518",
    "roundoff_state.tcl, 1, 441.3",
    "link_to_bare_mass.py, 3, 441.299",
    "pile_spring_gravity.py, 1, 1766.81",
    "nl_shell_diaphragm.py, 3, 220.65"
  })
  void aSoundModelGivesItsShearInSilence(String model, int modes, double shear) {
    Cli.Run run =
        Scripts.run(
            Scripts.resource(model),
            "--length-unit",
            "m",
            "--spectrum",
            "ec8:type=1,ground=B,ag=0.3",
            "--modes",
            modes,
            "--state",
            "end",
            "--source-option",
            "transport=pipe");
    assertClose(run.peak("base/fx"), shear, 1e-4);
    assertThat(run.err()).doesNotContain("warning");
  }

  /** The Tcl executable may abort where it has to print a number over 1e15. */
  @Test
  void aLargeRotaryMassIsReadWithSmallNumbers() {
    String watched =
        """
        source {%s}
        trace add execution nodeReaction leave {apply {{command code result op} {
            foreach value [regsub -all {\\.\\d{20}} $result {& }] {
                if {abs($value) > 1e15} {error "printed $value"}
            }
        }}}
        """;
    Path model =
        Scripts.write(
            folder.resolve("model.tcl"),
            watched.formatted(Scripts.resource("big_rotary_mass.tcl")));
    Cli.Run run = Scripts.run(model, "--length-unit", "mm", "--spectrum", "flat:sa=1");
    assertClose(run.peak("base/fx"), 2000 * 1000 * G, 1e-8);
  }

  @Test
  void forcesPrintedToSixDecimalsAreRefused() {
    String model =
        """
        model basic -ndm 1 -ndf 1
        rename eleResponse exact
        proc eleResponse {args} {lmap v [exact {*}$args] {format %f $v}}
        node 1 0; node 2 0 -mass 0.05; fix 1 1
        uniaxialMaterial Elastic 1 1.875; element zeroLength 1 1 2 -mat 1 -dir 1
        """;
    assertThat(flat(Scripts.write(folder.resolve("model.tcl"), model)).refusal())
        .contains("six decimals");
  }

  /** Concrete unloads more stiffly than it loads. Statics gives the forces all the same. */
  @Test
  void concreteUnderGravityIsNamedAndStaysInEquilibrium() {
    String column =
        """
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.node(1, 0.0, 0.0); ops.node(2, 0.0, 3.0, "-mass", 10.0, 0.0, 0.0); ops.fix(1, 1, 1, 1)
        ops.uniaxialMaterial("Concrete01", 1, -30e3, -0.002, -24e3, -0.01)
        ops.section("Fiber", 1); ops.patch("rect", 1, 20, 1, -0.3, -0.3, 0.3, 0.3)
        ops.geomTransf("Linear", 1); ops.beamIntegration("Legendre", 1, 1, 3)
        ops.element("dispBeamColumn", 7, 1, 2, 1, 1)
        """;
    Cli.Run run = flat(script(column + GRAVITY + ANALYSE));
    assertClose(run.peak("element/7/localForce/3"), 10 * G * 3, 1e-3);
    assertThat(run.err()).contains("warning: stiffness differs", "in element 7.");
  }

  /**
   * A stiff truss that turns gets a force of the second order, in the push and in the pull alike.
   */
  @Test
  void aSecondOrderForceIsNoKink() {
    String leaning =
        """
        ops.node(3, 4.0, 0.0); ops.node(4, 4.0, 3.0); ops.fix(3, 1, 1, 1); ops.fix(4, 0, 1, 1)
        ops.uniaxialMaterial("Elastic", 1, 1e11)
        ops.element("corotTruss", 2, 3, 4, 1.0, 1); ops.element("Truss", 3, 2, 4, 1e-3, 1)
        """;
    Cli.Run run = flat(script(FIXED_COLUMN + leaning));
    assertClose(run.peak("node/2/ux"), 10 * G / COLUMN_STIFFNESS, 1e-6);
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void aKinkIsRefusedOnlyAlongAnExcitedAxis() {
    Path model =
        script(
            FIXED_COLUMN
                + """
                ops.node(3, 5.0, 0.0); ops.node(4, 5.0, 0.0, "-mass", 0.0, 20.0, 0.0)
                ops.fix(3, 1, 1, 1); ops.fix(4, 1, 0, 1); ops.uniaxialMaterial("Elastic", 1, 1e3, 0.0, 1e2)
                ops.element("zeroLength", 9, 3, 4, "-mat", 1, "-dir", 2)
                """);
    assertThat(flat(model).ok().err())
        .doesNotContain("warning")
        .contains("excited axes do not use it", "in element 9");
    assertThat(flat(model, "--spectrum-z", "flat:sa=1").refusal())
        .contains("no single linear response", "in element 9.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'Viscous', 2, 300.0, 0.3",
        "'ViscousDamper', 2, 2e4, 300.0, 0.35",
        "'Maxwell', 2, 2e4, 300.0, 1.0, 1.0"
      })
  void aDamperIsNamedAndItsNeighbourIsNot(String material) {
    String braces =
        """
        ops.node(3, 4.0, 0.0); ops.fix(3, 1, 1, 1)
        ops.uniaxialMaterial("Elastic", 1, 1e4); ops.uniaxialMaterial(%s)
        ops.element("Truss", 5, 3, 2, 1.0, 1); ops.element("twoNodeLink", 77, 3, 2, "-mat", 2, "-dir", 1)
        """;
    assertThat(flat(script(FIXED_COLUMN + braces.formatted(material))).ok().err())
        .contains("warning: force depends on velocity in element 77,");
  }

  @Test
  void aLiveModelOfSpringsIsLeftAtRest() {
    ModelRequest request =
        ModelRequest.of(Path.of("springs"), notes)
            .withLengthUnit(LengthUnit.M)
            .withOption("python", Needs.python());
    try (OpenSees ops = OpenSees.start(request)) {
      ops.send("model", "basic", "-ndm", 1, "-ndf", 1);
      ops.send("node", 1, 0.0);
      ops.send("node", 2, 0.0, "-mass", 4.0);
      ops.send("fix", 1, 1);
      ops.send("uniaxialMaterial", "Elastic", 1, 100.0, 3.0);
      ops.send("element", "zeroLength", 1, 1, 2, "-mat", 1, "-dir", 1);
      ops.modalModel().close();
      assertThat(notes.warnings()).anyMatch(warning -> warning.contains("velocity in element 1,"));
      assertThat(
              new double[] {
                ops.send("nodeDisp", 1)[0], ops.send("nodeDisp", 2)[0], ops.send("nodeVel", 2)[0]
              })
          .containsExactly(new double[3], within(1e-14));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ops.fix(1, 1, 1, 1); ops.node(8, 1.0, 1.0) | holds node 8 along x
          ops.fix(1, 0, 1, 1) | No node is fixed along x
          ops.fix(1, 1, 1, 1); ops.node(3, 1.0, 3.0); ops.fix(3, 1, 1, 0); ops.uniaxialMaterial('Elastic', 1, 1.0); ops.element('Truss', 2, 2, 3, 1.0, 1) | holds node 3 about z
          ops.fix(1, 1, 1, 0) | mechanism
          """)
  void aMechanismIsRefusedWithItsPlace(String fault, String message) {
    assertThat(flat(script(COLUMN.formatted("Linear") + fault)).refusal())
        .contains(message)
        .doesNotContain("buckling", "loading");
  }

  @Test
  void aModelOutOfEquilibriumIsToldWhereItMoves() {
    String shifted =
        COLUMN.formatted("Linear")
            + "ops.fix(1, 1, 1, 1)\n"
            + GRAVITY
            + ANALYSE
            + "ops.setNodeDisp(2, 1, 0.05, '-commit')\nops.integrator('LoadControl', 0.0)";
    assertThat(flat(script(shifted)).ok().err())
        .contains("node 2 along x moves by -0.05")
        .doesNotContain("earthquake");
  }

  /**
   * n equal storeys have ω = 2 √(k/m) sin((2j − 1) π / (4n + 2)). ARPACK counts the mass of these
   * trusses twice, so the modes must come from static solutions, far fewer than there are masses.
   */
  @Test
  void aLargeModelNeedsNoEigenSolverOfOpenSees() {
    String storeys =
        """
        ops.model("basic", "-ndm", 1, "-ndf", 1)
        ops.uniaxialMaterial("Elastic", 1, 4e8)
        ops.node(0, 0.0); ops.fix(0, 1)
        for n in range(1, 1601):
            ops.node(n, 0.0); ops.node(5000 + n, 1.0); ops.equalDOF(n, 5000 + n, 1)
            ops.element("zeroLength", n, n - 1, n, "-mat", 1, "-dir", 1)
            ops.element("Truss", 5000 + n, n, 5000 + n, 1.0, 1, "-rho", 4.0)
        """;
    try (ModalModel model = Scripts.open(script(storeys), notes, request -> request.withModes(4))) {
      assertClose(model.modes().omega(3), 2e4 * Math.sin(7 * Math.PI / 6402), 1e-7);
      assertClose(Scripts.staticValue(model, "base/fx", Axis.X), -6400, 1e-7);
      assertThat(notes.warnings()).isEmpty();
    }
  }
}
