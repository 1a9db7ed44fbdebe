package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.modecomb.tests.Scripts.COLUMN_STIFFNESS;
import static org.modecomb.tests.Scripts.FIXED_COLUMN;
import static org.modecomb.tests.Scripts.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.bridge.OpenSees;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;

/**
 * Where a script is stopped, and what is read from it, on real OpenSees. Expected values are the
 * closed forms of a cantilever, k = 3EI/L³, and of one oscillator.
 */
class OpenSeesStateTest {
  private static final double OMEGA = Math.sqrt(COLUMN_STIFFNESS / 10);
  private static final String GRAVITY =
      "ops.timeSeries('Linear', 1); ops.pattern('Plain', 1, 1); ops.load(2, 0.0, -98.0, 0.0)\n"
          + Scripts.ANALYSE;
  private static final String PUSH = "ops.pattern('Plain', 2, 1); ops.load(2, 30.0, 0.0, 0.0)\n";
  private static final String TCL_GRAVITY =
      OpenSeesScriptsTest.TCL_COLUMN
          + """
          pattern Plain 1 Linear {load 2 0 -98 0}
          constraints Transformation; test NormDispIncr 1e-10 9; algorithm Newton
          integrator LoadControl 1; analysis Static; analyze 1; loadConst -time 0
          """;

  @TempDir Path folder;
  private NoteLog notes = new NoteLog();

  @ParameterizedTest
  @ValueSource(
      strings = {
        PUSH + "while True:\n  try: ops.analyze(1)\n  except: pass",
        PUSH
            + "ops.integrator('DisplacementControl', 2, 1, 0.01); ops.eigen('-fullGenLapack', 1); ops.analyze(5)",
        "ops.pattern('Plain', 2, 1); ops.eleLoad('-ele', 1, '-type', '-beamUniform', 5.0); ops.analyze(1)",
        "ops.pattern('Plain', 2, 1); ops.sp(2, 1, 0.05); ops.analyze(1)",
        "ops.pattern('UniformExcitation', 2, 1, '-accel', 1); ops.wipeAnalysis(); ops.analysis('Transient'); ops.analyze(9, 0.1)"
      })
  void pythonIsStoppedAfterGravity(String rest) {
    assertUnderGravityAlone(open(Scripts.python(folder, FIXED_COLUMN + GRAVITY + rest)));
    assertThat(notes.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pattern Plain 2 Linear {load 2 30 0 0}; while 1 {catch {analyze 1}}",
        "pattern Plain 2 Linear {load 2 1 0 0}; integrator DisplacementControl 2 1 0.01; analyze 5",
        "pattern Plain 2 Linear {eleLoad -ele 1 -type -beamUniform 5}; analyze 1",
        "recorder display view 1 1 9 9 -wipe; prp 0 0 1; display 1 1 1; wipe; reset; catch exit; error no"
      })
  void tclIsStoppedAfterGravity(String rest) {
    assertUnderGravityAlone(open(Scripts.write(folder.resolve("a.tcl"), TCL_GRAVITY + rest)));
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void theEmbeddedPythonIsStoppedTooAndSaysWhere() {
    Scripts.write(folder.resolve("push.py"), "def push(ops):\n    ops.analyze(10)\n");
    Path script =
        Scripts.python(folder, FIXED_COLUMN + GRAVITY + PUSH + "import push; push.push(ops)");
    assertUnderGravityAlone(open(script, "transport", "jna"));
    assertThat(said()).contains("push.py, line 2 (called from model.py, line 14)", "--state end");
    try (ModalModel model = open(script, "state", "end")) {
      assertClose(preload(model, "base/fx"), -30, 1e-9);
    }
    assertThat(notes.warnings()).singleElement().asString().contains("lateral load of 30 along x");
  }

  @Test
  void aLateralLoadThatComesWithGravityIsKeptWithAWarning() {
    String both = GRAVITY.replace("-98.0, 0.0)\n", "-98.0, 0.0)\n" + PUSH.replace("30", "300"));
    assertClose(preload(open(Scripts.python(folder, FIXED_COLUMN + both)), "base/fx"), -300, 1e-9);
    assertThat(notes.warnings()).singleElement().asString().contains("lateral load of 300");
  }

  @Test
  void gravityByDisplacementControlHasAWayOn() {
    String sinking = "'DisplacementControl', 2, 2, -9.8e-6";
    Path script =
        Scripts.python(
            folder,
            FIXED_COLUMN
                + GRAVITY.replace("\"LoadControl\", 0.1", sinking)
                + PUSH
                + "ops.analyze(1)");
    open(script);
    assertThat(notes.warnings()).singleElement().asString().contains("--stop-after model.py:12");
    assertUnderGravityAlone(open(script, "stop-after", "model.py:12"));
  }

  /** With P-Delta the cantilever's stiffness is 3EI/L³ − P/L. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        PUSH + "ops.integrator('LoadControl', 1.0); ops.analysis('Static'); ops.analyze(9)",
        PUSH + "ops.integrator('DisplacementControl', 2, 1, 0.01); ops.analyze(5)",
        "ops.timeSeries('Path', 3, '-dt', 1.0, '-values', 5.0, 5.0); ops.constraints('Penalty', 1e14, 1e14)\n"
            + "ops.pattern('UniformExcitation', 2, 1, '-accel', 3); ops.analysis('Transient'); ops.analyze(9, 0.1)"
      })
  void constantGravityThatComesWithALaterAnalysisIsAppliedAlone(String rest) {
    String loaded =
        Scripts.COLUMN.formatted("PDelta")
            + """
            ops.fix(1, 1, 1, 1); ops.timeSeries('Linear', 1); ops.timeSeries('Constant', 7)
            ops.pattern('Plain', 1, 7); ops.load(2, 0.0, -900.0, 0.0)
            """;
    try (ModalModel model = open(Scripts.python(folder, loaded + rest))) {
      assertClose(model.modes().omega(0), Math.sqrt((COLUMN_STIFFNESS - 900 / 3.0) / 10), 1e-8);
      assertClose(preload(model, "base/fy"), 900, 1e-8);
      assertThat(preload(model, "base/fx")).isCloseTo(0, within(1e-8));
    }
    assertThat(notes.warnings()).isEmpty();
    assertThat(said()).contains("pattern 1, which that analysis would have applied");
  }

  @Test
  void anEarthquakeIsNotOfferedAsTheWayToApplyGravity() {
    String script =
        OpenSeesScriptsTest.TCL_COLUMN
            + """
            pattern Plain 1 Constant {load 2 0 -98 0}
            timeSeries Linear 5; pattern UniformExcitation 2 1 -accel 5
            integrator Newmark 0.5 0.25; analysis Transient; analyze 9 0.1
            """;
    assertUnderGravityAlone(open(Scripts.write(folder.resolve("a.tcl"), script)));
    open(Scripts.write(folder.resolve("a.tcl"), script.replace("Constant", "Linear")));
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("pattern 1 are left out")
        .doesNotContain("--stop-after");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Linear", "Constant"})
  void gravityThatLoadConstHoldsAtZeroDoesNotLetAPushoverRun(String series) {
    String forgotten = GRAVITY.replace("ops.analyze(10); ", "").replace("Linear", series);
    String push = "ops.timeSeries('Linear', 2)\n" + PUSH.replace("2, 1)", "2, 2)");
    open(Scripts.python(folder, FIXED_COLUMN + forgotten + push + "ops.analyze(10)")).close();
    assertThat(notes.warnings()).singleElement().asString().contains("before loadConst");
    assertThat(said()).contains("applies the lateral load of pattern 2");
  }

  /**
   * The trial loads of a building with rotary mass are strong, and leave its concrete on the
   * unloading line. A period other than that of the script's own eigen would be a second warning.
   */
  @Test
  void concreteThatTrialLoadsHaveSetIsStillKnownByItsKink() {
    String building =
        """
        ops.model('basic', '-ndm', 3, '-ndf', 6)
        ops.uniaxialMaterial('Concrete01', 1, -3e4, -0.002, -2e4, -0.006)
        ops.section('Fiber', 1, '-GJ', 1e8); ops.patch('rect', 1, 6, 6, -0.25, -0.25, 0.25, 0.25)
        ops.geomTransf('Linear', 1, 1.0, 1.0, 0.0); ops.geomTransf('Linear', 2, 0.0, 0.0, 1.0)
        ops.timeSeries('Linear', 1); ops.pattern('Plain', 1, 1)
        for floor in range(4):
            corners = [10 * floor + k for k in (1, 2, 3, 4)]
            for tag, x, y in zip(corners, (-3.0, 3.0, 3.0, -3.0), (-3.0, -3.0, 3.0, 3.0)):
                ops.node(tag, x, y, 3.5 * floor)
            if floor == 0:
                for tag in corners: ops.fix(tag, 1, 1, 1, 1, 1, 1)
                continue
            ops.node(floor * 10, 0.0, 0.0, 3.5 * floor, '-mass', 100.0, 100.0, 0.0, 0.0, 0.0, 600.0)
            ops.fix(floor * 10, 0, 0, 1, 1, 1, 0); ops.rigidDiaphragm(3, floor * 10, *corners)
            for tag, beside in zip(corners, corners[1:] + corners[:1]):
                ops.element('nonlinearBeamColumn', tag, tag - 10, tag, 4, 1, 1)
                ops.element('elasticBeamColumn', tag + 4, tag, beside, 0.2, 3e7, 1e7, 1e-2, 4e-3, 4e-3, 2)
                ops.load(tag, 0.0, 0.0, -700.0, 0.0, 0.0, 0.0)
        """;
    String gravity =
        Scripts.ANALYSE.replaceFirst("Plain", "Transformation") + "ops.eigen('-fullGenLapack', 1)";
    open(Scripts.python(folder, building + gravity)).close();
    assertThat(notes.warnings()).singleElement().asString().contains("unloading", "elements 11");
  }

  @Test
  void massesThatAnImportedFunctionSetsBeyondTheStopAreWarnedOf() {
    Scripts.write(folder.resolve("floors.py"), "def weigh(ops):\n    ops.mass(2, 1.0, 1.0, 0.0)\n");
    String rest = "import floors\nops.analyze(1)\nfloors.weigh(ops)";
    open(Scripts.python(folder, FIXED_COLUMN + GRAVITY + PUSH + rest));
    assertThat(notes.warnings()).singleElement().asString().contains("masses at model.py, line 16");
  }

  @Test
  void aPushoverWithNoMassIsRefusedForThatAlone() {
    String massless = FIXED_COLUMN.replace("10.0", "0.0") + GRAVITY + PUSH + "ops.analyze(1)\n";
    Cli.Run run = Scripts.flat(Scripts.python(folder, massless));
    assertThat(run.refusal()).contains("has no mass.", "line 14");
    assertThat(run.err()).doesNotContain("went past gravity");
  }

  /** ζ = b ω / 2, as the region holds the only element. */
  @Test
  void aRegionsDampingIsReadAndNamed() {
    String region = "ops.region(1, '-ele', 1, '-rayleigh', 0.0, 0.0, 0.002, 0.0)";
    Path script = Scripts.python(folder, FIXED_COLUMN + region);
    Cli.Run run = modes(script, "--damping", "model");
    assertClose(run.number("damping", "mode", "1"), 0.001 * OMEGA, 1e-7);
    assertThat(run.err()).contains("region at model.py, line 9");
    assertThat(modes(script).err()).contains("give --damping model");
  }

  @Test
  void aLaterModelIsNamedAndCanBeChosen() {
    String body = (FIXED_COLUMN + "ops.mass(2, m, 0.0, 0.0)\n" + GRAVITY + PUSH + "ops.analyze(1)");
    Path script =
        Scripts.python(
            folder, "def run(m):\n" + ("ops.wipe()\n" + body).indent(4) + "run(40.0)\nrun(10.0)\n");
    assertClose(open(script).modes().omega(0), OMEGA / 2, 1e-9);
    assertThat(notes.warnings()).singleElement().asString().contains("--stop-after model.py:19");
    assertUnderGravityAlone(open(script, "stop-after", "19"));
    assertThat(Scripts.flat(script, "--stop-after", 2).refusal()).contains("no model or analyze");
  }

  @Test
  void aModelWithNoMassIsPassedOverOrRefusedWithAWayOn() {
    String massless = FIXED_COLUMN.replace("10.0", "0.0") + GRAVITY + PUSH + "ops.analyze(1)\n";
    assertUnderGravityAlone(
        open(Scripts.python(folder, massless + "ops.wipe()\n" + FIXED_COLUMN + GRAVITY)));
    assertThat(
            Scripts.flat(Scripts.python(folder, massless + "ops.mass(2, 10.0, 0.0, 0.0)"))
                .refusal())
        .contains("no mass yet", "line 14", "--state end");
  }

  @Test
  void massesAndSourcedModelsBeyondTheStopAreWarnedOf() {
    open(
        Scripts.python(
            folder, FIXED_COLUMN + GRAVITY + PUSH + "ops.analyze(1)\nops.mass(2, 1, 1, 0)"));
    assertThat(notes.warnings()).singleElement().asString().contains("masses at model.py, line 15");
    Scripts.write(folder.resolve("b.tcl"), TCL_GRAVITY);
    String rest = "pattern Plain 2 Linear {load 2 1 0 0}; analyze 1\nwipe; source b.tcl";
    open(Scripts.write(folder.resolve("a.tcl"), TCL_GRAVITY + rest));
    assertThat(notes.warnings()).singleElement().asString().contains("model at a.tcl, line 10");
  }

  @Test
  void tclKeepsItsBuilderThroughAWipe() {
    String again = TCL_GRAVITY.substring(TCL_GRAVITY.indexOf('\n'));
    String text = TCL_GRAVITY.replace("-mass 10", "-mass 7") + "wipe\n" + again;
    assertUnderGravityAlone(open(Scripts.write(folder.resolve("a.tcl"), text)));
  }

  @Test
  void aPeriodThatIsNotTheScriptsOwnIsReported() {
    String eigen = "ops.eigen('-fullGenLapack', 1)\nops.mass(2, 40.0, 0.0, 0.0)";
    open(Scripts.python(folder, FIXED_COLUMN + eigen));
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("0.6883 s", "line 9", "0.3441 s");
    String tcl = TCL_GRAVITY + "eigen -fullGenLapack 1\nmass 2 40 0 0";
    open(Scripts.write(folder.resolve("a.tcl"), tcl));
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("0.6883 s", "line 9", "0.3441 s");
  }

  @Test
  void anImplausibleLengthUnitIsReported() {
    open(Scripts.python(folder, FIXED_COLUMN.replace("3.0", "3000.0")));
    assertThat(said()).contains("check --length-unit m", "3000 m tall");
    open(Scripts.python(folder, FIXED_COLUMN + GRAVITY.replace("98.0", "322.0")));
    assertThat(said()).contains("check --length-unit m", "g in ft");
  }

  /** ζ = a / 2ω + b ω / 2, plus the modal ratio. An archive keeps it only if it was asked for. */
  @Test
  void dampingIsReadFromTheScript() {
    String python =
        "ops.eigen('-fullGenLapack', 1); ops.modalDamping(0.01); ops.rayleigh(0.5, 0.0, 0.0, 0.002)";
    String tcl = "eigen -fullGenLapack 1; modalDamping 0.01; rayleigh 0.5 0.002 0 0";
    Path archive = folder.resolve("damped.npz");
    Path script = Scripts.python(folder, FIXED_COLUMN + GRAVITY + python);
    for (Path model : List.of(script, Scripts.write(folder.resolve("a.tcl"), TCL_GRAVITY + tcl))) {
      Cli.Run run = modes(model, "--damping", "model", "--save", archive);
      assertThat(run.err()).doesNotContain("warning");
      for (Cli.Run each : List.of(run, Cli.csvRun("modes", "--model", archive))) {
        assertClose(each.number("damping", "mode", "1"), 0.01 + 0.25 / OMEGA + 0.001 * OMEGA, 1e-7);
      }
    }
    assertThat(modes(script, "--save", archive).err()).contains("give --damping model");
    assertThat(Cli.run("modes", "--model", archive, "--damping", "model").refusal())
        .contains("saved with --damping model");
  }

  @Test
  void aSpringTakesNoRayleighDampingUnlessItIsToldTo() {
    String spring =
        """
        ops.model('basic', '-ndm', 1); ops.node(1, 0.0); ops.node(2, 0.0, '-mass', 4.0); ops.fix(1, 1)
        ops.uniaxialMaterial('Elastic', 1, 100.0)
        ops.element('zeroLength', 1, 1, 2, '-mat', 1, '-dir', 1); ops.rayleigh(0.2, 0.01, 0.0, 0.0)
        """;
    Cli.Run run = modes(Scripts.python(folder, spring), "--damping", "model");
    assertClose(run.number("damping", "mode", "1"), 0.2 / (2 * 5), 1e-9);
    assertThat(run.err()).contains("suggests a ratio of 0.045", "-doRayleigh");
  }

  /** The spring yields at a force of 1, and keeps a set of 0.45 once 1.5 have been on it. */
  @Test
  void aLiveModelWarnsOfALateralLoadAndOfDamage() {
    ModelRequest request =
        ModelRequest.of(Path.of("spring"), notes)
            .withLengthUnit(LengthUnit.M)
            .withOption("python", Needs.python());
    String commands =
        """
        model basic -ndm 1; node 1 0.0; node 2 0.0 -mass 4.0; fix 1 1
        uniaxialMaterial Steel01 1 1.0 10.0 0.1; element zeroLength 1 1 2 -mat 1 -dir 1
        timeSeries Linear 1; pattern Plain 1 1; load 2 1.5; integrator LoadControl 0.1
        analysis Static; analyze 10; integrator LoadControl -0.1; algorithm KrylovNewton; analyze 5
        """;
    try (OpenSees ops = OpenSees.start(request)) {
      Stream.of(commands.split("; |\n")).forEach(command -> send(ops, command));
      ops.modalModel();
      assertThat(notes.warnings()).anyMatch(text -> text.contains("lateral load of 0.75"));
      send(ops, "remove loadPattern 1");
      ops.modalModel();
      assertThat(notes.warnings()).anyMatch(text -> text.contains("leans by 0.45"));
    }
  }

  private static void send(OpenSees ops, String command) {
    String[] words = command.split(" ");
    ops.send(words[0], Stream.of(words).skip(1).map(OpenSeesStateTest::typed).toArray());
  }

  private static Object typed(String word) {
    if (word.matches("\\d+")) {
      return Integer.valueOf(word);
    }
    return word.matches("[-.\\d]+") ? Double.valueOf(word) : word;
  }

  private static Cli.Run modes(Path model, Object... options) {
    Stream<Object> common =
        Stream.of(
            "modes",
            "--model",
            model,
            "--length-unit=m",
            "--python",
            Needs.python(),
            "--opensees",
            Needs.tclOpenSees());
    return Cli.csvRun(Stream.concat(common, Stream.of(options)).toArray()).ok();
  }

  private ModalModel open(Path script) {
    return open(script, "opensees", Needs.tclOpenSees());
  }

  private ModalModel open(Path script, String option, String value) {
    notes = new NoteLog();
    return Scripts.open(script, notes, request -> request.withOption(option, value));
  }

  private String said() {
    return notes.warnings() + " " + notes.assumptions();
  }

  private static double preload(ModalModel model, String name) {
    return model.preload(Scripts.indexOf(model, name)).orElseThrow();
  }

  private static void assertUnderGravityAlone(ModalModel model) {
    try (model) {
      assertClose(model.modes().omega(0), OMEGA, 1e-8);
      assertClose(preload(model, "base/fy"), 98, 1e-8);
      assertThat(preload(model, "base/fx")).isCloseTo(0, within(1e-8));
    }
  }
}
