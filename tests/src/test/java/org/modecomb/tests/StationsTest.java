package org.modecomb.tests;

import static org.modecomb.tests.Scripts.assertClose;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.bridge.OpenSees;
import org.modecomb.design.CombinationTable;
import org.modecomb.design.LoadCombination;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Results;
import org.modecomb.engine.Spectra;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.StaticCase;

/** Forces along members in real OpenSees, against statics by hand. */
class StationsTest {
  /** A cantilever of 8 m along x, free at end j. Pattern 1 is analysed at a factor of 2. */
  private static final String CANTILEVER =
      """
      ops.model("basic", "-ndm", 3, "-ndf", 6)
      ops.node(1, 0.0, 0.0, 0.0); ops.fix(1, 1, 1, 1, 1, 1, 1)
      ops.node(2, %s, 0.0, 0.0, "-mass", 1.0, 1.0, 1.0, 0.0, 0.0, 0.0)
      ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0%s)
      ops.section("Elastic", 1, 3e7, 0.2, 2e-3, 4e-3, 1.2e7, 3e-3); ops.beamIntegration("Lobatto", 1, 1, 5)
      ops.element(%s)
      ops.timeSeries("Linear", 1)
      ops.pattern("Plain", 1, 1, "-fact", 2.0)
      ops.eleLoad("-ele", 7, "-type", "-beamUniform", 0.5, -1.5, 0.25)
      ops.pattern("Plain", 2, 1)
      ops.eleLoad("-range", 7, 7, "-type", "-beamPoint", 0.0, -10.0, 0.625)
      ops.load(2, 0.0, 0.0, -4.0, 0.0, 0.0, 0.0)
      """;

  private static final String ELASTIC = "'elasticBeamColumn', 7, 1, 2, 1, 1";

  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  private double factored(Results results, LoadCombination combination, String response) {
    return CombinationTable.of(
            results.forResponses(List.of("element/7/station/" + response)),
            List.of(combination),
            notes)
        .staticValue(0, 0);
  }

  private Results analyse(ModalModel model) {
    return Analysis.builder(notes).spectrum(Spectra.parse("flat:sa=1", notes)).build().run(model);
  }

  private static ModelRequest withLoads(ModelRequest request) {
    return request.withStations(5).withStaticCases(StaticCase.Type.GRAVITY_PATTERN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "8.0|\"\"|" + ELASTIC,
        "8.0|\"\"|'forceBeamColumn', 7, 1, 2, 1, 1",
        "8.0|\"\"|'dispBeamColumn', 7, 1, 2, 1, 1",
        "9.5|, '-jntOffset', 1.0, 0.0, 0.0, -0.5, 0.0, 0.0|" + ELASTIC
      })
  void staticValuesHoldTheMembersOwnLoads(double span, String offsets, String element) {
    Path script =
        Scripts.python(folder, CANTILEVER.formatted(span, offsets, element) + Scripts.ANALYSE);
    Results results = analyse(Scripts.open(script, notes, StationsTest::withLoads));
    // Station 2 has 6 m beyond it. A load of 1 downwards at a lever a gives My = +a.
    double tipLever = span > 8 ? 6.5 : 6;
    LoadCombination mixed = LoadCombination.of("mixed", 1).withPattern(1, 1.2).withPattern(2, 0.5);
    assertClose(
        factored(results, mixed, "2/my"), 1.2 * 3 * 36 / 2 + 0.5 * (10 * 3 + 4 * tipLever), 1e-6);
    assertClose(factored(results, mixed, "2/mz"), 1.2 * 1 * 36 / 2, 1e-6);
    assertClose(factored(results, mixed, "2/n"), 1.2 * 0.5 * 6, 1e-6);
    assertClose(factored(results, mixed, "4/vz"), -1.2 * 3 * 2 - 0.5 * 4, 1e-6);
    assertClose(
        factored(results, LoadCombination.of("all", 1).withGravity(0.9), "3/vz"),
        -0.9 * (3 * 4 + 10 + 4),
        1e-6);
    assertClose(
        results.get("element/7/station/2/mz").peak().orElseThrow(), Scripts.G * tipLever, 1e-6);
  }

  /**
   * A host's model has no script to read the loads from. The load rises from 2 to 6 over x = 2 to 6
   * m.
   */
  @Test
  void aLiveModelsLoadsAreReadFromOpenSees() {
    ModelRequest request =
        ModelRequest.of(Path.of("live"), notes)
            .withLengthUnit(LengthUnit.M)
            .withOption("python", Needs.python());
    try (OpenSees ops = OpenSees.start(withLoads(request))) {
      ops.send("model", "basic", "-ndm", 2, "-ndf", 3);
      ops.send("node", 1, 0.0, 0.0);
      ops.send("node", 2, 8.0, 0.0, "-mass", 1.0, 1.0, 0.0);
      ops.send("fix", 1, 1, 1, 1);
      ops.send("geomTransf", "Linear", 1);
      ops.send("element", "elasticBeamColumn", 7, 1, 2, 0.2, 3e7, 2e-3, 1);
      ops.send("timeSeries", "Linear", 1);
      ops.send("pattern", "Plain", 1, 1);
      ops.send("eleLoad", "-ele", 7, "-type", "-beamUniform", -2.0, 0.0, 0.25, 0.75, -6.0, 0.0);
      ops.send("pattern", "Plain", 2, 1);
      ops.send("eleLoad", "-ele", 7, "-type", "-beamPoint", -10.0, 0.625);
      ops.send("load", 2, 0.0, -4.0, 0.0);
      ops.send("integrator", "LoadControl", 1.0);
      ops.send("analysis", "Static");
      ops.send("analyze", 1);
      Results results = analyse(ops.modalModel());
      assertClose(
          factored(results, LoadCombination.of("first", 1).withPattern(1, 1), "3/mz"),
          -(4 * 2 * 1 + 2 * 4 / 3.0),
          1e-6);
      assertClose(
          factored(results, LoadCombination.of("second", 1).withPattern(2, 2), "3/mz"),
          -2 * (10 * 1 + 4 * 4),
          1e-6);
    }
  }

  /** With P-Delta and yielding fibres the patterns do not add up, but the reactions must. */
  @Test
  void aNonlinearModelIsLinearisedAboutItsGravity() {
    String portal =
        """
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.uniaxialMaterial("Steel02", 1, 3.5e5, 2e8, 0.02, 18.0, 0.925, 0.15)
        ops.section("Fiber", 1); ops.patch("rect", 1, 10, 1, -0.15, -0.01, 0.15, 0.01)
        ops.beamIntegration("Lobatto", 1, 1, 5); ops.geomTransf("PDelta", 1)
        for i in 0, 1:
            ops.node(1 + i, 8.0 * i, 0.0); ops.fix(1 + i, 1, 1, 1)
            ops.node(3 + i, 8.0 * i, 3.0, "-mass", 5.0, 0.0, 0.0)
            ops.element("forceBeamColumn", 1 + i, 1 + i, 3 + i, 1, 1)
        ops.element("forceBeamColumn", 7, 3, 4, 1, 1)
        ops.timeSeries("Linear", 1)
        for tag, load in (1, 16.0), (2, 6.0):
            ops.pattern("Plain", tag, 1); ops.eleLoad("-ele", 7, "-type", "-beamUniform", -load)
        """;
    Results results =
        analyse(
            Scripts.open(
                Scripts.python(folder, portal + Scripts.ANALYSE), notes, StationsTest::withLoads));
    LoadCombination mixed = LoadCombination.of("mixed", 1).withPattern(1, 1.2).withPattern(2, 0.5);
    double load = 1.2 * 16 + 0.5 * 6;
    assertClose(
        factored(results, mixed, "3/mz") - factored(results, mixed, "1/mz"), load * 64 / 8, 1e-5);
    assertClose(factored(results, mixed, "5/vy"), load * 4, 1e-5);
    assertClose(
        factored(
            results, LoadCombination.of("analysed", 1).withPattern(1, 1).withPattern(2, 1), "3/mz"),
        factored(results, LoadCombination.of("all", 1).withGravity(1), "3/mz"),
        1e-12);
  }

  @Test
  void aTclScriptsPatternsAreAppliedAgain() {
    Path script =
        Scripts.write(
            folder.resolve("beam.tcl"),
            """
        model basic -ndm 2 -ndf 3
        node 1 0 0; node 2 8 0 -mass 1 1 0; fix 1 1 1 1
        geomTransf Linear 1
        element elasticBeamColumn 7 1 2 0.2 3e7 2e-3 1
        pattern Plain 1 Linear { eleLoad -ele 7 -type -beamUniform -3 }
        pattern Plain 2 Linear { load 2 0 -4 0 }
        constraints Plain; numberer Plain; system BandGeneral; algorithm Linear
        integrator LoadControl 1; analysis Static; analyze 1
        """);
    Cli.Run run =
        Scripts.run(
            script,
            "--length-unit",
            "m",
            "--spectrum",
            "flat:sa=1",
            "--stations",
            3,
            "--combination",
            "a:1=1.2,2=0.5,E=1",
            "--show",
            "combinations");
    assertClose(
        run.number("static", "response", "element/7/station/2/mz"),
        -1.2 * 3 * 8 - 0.5 * 4 * 4,
        1e-6);
  }
}
