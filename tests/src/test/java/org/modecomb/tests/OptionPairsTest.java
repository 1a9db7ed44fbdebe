package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.modecomb.tests.Scripts.G;
import static org.modecomb.tests.Scripts.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.assessment.Assessor;
import org.modecomb.design.DriftCriteria;
import org.modecomb.design.StoreyResult;
import org.modecomb.design.StoreyTable;
import org.modecomb.engine.AccidentalTorsion;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Damping;
import org.modecomb.engine.Models;
import org.modecomb.engine.Results;
import org.modecomb.engine.Spectra;
import org.modecomb.engine.Support;
import org.modecomb.job.Job;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Level;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.Progress;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.SupportInput;

/** Where two features meet, neither may be dropped in silence. */
class OptionPairsTest {
  private static final String EC8 = "ec8:type=1,ground=B,ag=0.3";

  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  private Path storeys() {
    return Scripts.write(
        folder.resolve("model.yaml"),
        """
        type: storeys
        length-unit: m
        storeys:
          - {height: 4, mass: 100, kx: 10000, ky: 20000}
        """);
  }

  private Cli.Run on(String command, String options) {
    return Cli.csvRun(
        Stream.concat(Stream.of(command, "--model", storeys()), Stream.of(options.split(" ")))
            .toArray());
  }

  /** A unit mass on a storey of height 4 and stiffness 100, with a support at node 1. */
  private static ModalModel supportedStorey() {
    Place storey = Place.of(Place.Type.STOREY, 1).along(Axis.X);
    return ArrayModel.builder(
            ModeSet.of(new double[] {10}, new double[][] {{1, 0, 0}}, G).withMass(1, 0, 0),
            List.of(
                ResponseInfo.of("drift", Quantity.LENGTH).at(storey),
                ResponseInfo.of("shear", Quantity.FORCE).at(storey)))
        .mode(0, new double[] {1, 100})
        .levels(List.of(Level.of(1, 4, 4, 1)))
        .supportInputs(List.of(SupportInput.of(Set.of(1), Axis.X, new double[] {1})))
        .build();
  }

  private static List<SuiteEntry> threeComponents() {
    Accelerogram pulse = Accelerogram.of("pulse", 0.01, new double[] {0, 0.3, -0.2, 0.1, 0});
    return List.of(SuiteEntry.of(RecordedMotion.of("pulses", List.of(pulse, pulse, pulse))));
  }

  /** Eurocode 8's θ is q P / (k h). */
  @Test
  void theStoreyTableTakesQFromTheSupportsSpectra() {
    Support ground =
        Support.of("ground", List.of(1)).withSpectrum(Spectra.parse(EC8 + ",q=3", notes));
    Results results =
        Analysis.builder(notes).supports(List.of(ground)).build().run(supportedStorey());
    StoreyResult storey =
        StoreyTable.of(results, DriftCriteria.NONE.withLimit(0.01), notes).rows().get(0);
    assertClose(storey.thetaEurocode(), 3 * G / (100 * 4), 1e-9);
    assertThat(notes.warnings()).anyMatch(warning -> warning.contains("not amplified"));
  }

  @Test
  void unscaledDriftsSayWhatTheyCannotTellApart() {
    String scaled = "--spectrum flat:sa=0.1 --min-base-shear x=500 --unscaled-drifts";
    assertThat(on("run", scaled + " --sum spring:floor/1/ux=10000").ok().err())
        .contains("the sum 'spring' is formed from displacements");
    assertThat(on("run", scaled + " --sum mixed:floor/1/ux=1,base/fx=1").ok().err())
        .contains("such as 'mixed', is scaled");
    assertThat(on("run", scaled + " --sum both:floor/1/ux=1,floor/1/uy=-1").ok().err())
        .doesNotContain("'both'");
    Path table =
        Scripts.write(
            folder.resolve("peaks.csv"), "mode,direction,period,base/fx,drift\n1,x,1,100,0.01\n");
    assertThat(
            Cli.run("combine", table, "--min-base-shear", "x=500", "--unscaled-drifts").refusal())
        .contains("which responses are displacements");
  }

  /** A symmetric storey's edge gains e L V / kθ × L/2 on a drift of V / k, whatever V is. */
  @Test
  void theTorsionRatioTakesDriftAndTorqueFromOneSpectrum() {
    Path twisting =
        Scripts.write(
            folder.resolve("twisting.yaml"),
            """
        type: storeys
        length-unit: m
        storeys:
          - {height: 4, mass: 100, kx: 1000, ky: 1000, ktheta: 50000, inertia: 4000, lx: 20, ly: 10}
        """);
    Cli.Run run =
        Cli.csvRun(
            "run",
            "--model",
            twisting,
            "--spectrum",
            "flat:sa=0.1",
            "--spectrum-y",
            "flat:sa=0.03",
            "--spatial",
            "cqc3",
            "--accidental",
            "0.05",
            "--show",
            "storeys");
    assertClose(
        run.number("torsion-ratio", "direction", "y"), 1 + 0.05 * 20 / 50000 * 10 * 1000, 1e-9);
  }

  @Test
  void aRuleThatReadsTheSpectrumsShapeWarnsOfAReducedOne() {
    String options = "--rule rg192-b --spectrum " + EC8;
    assertThat(on("run", options + ",q=3").ok().err()).contains("this one is reduced");
    assertThat(on("run", options).ok().err()).doesNotContain("reduced");
  }

  @Test
  void levelsThatAModelHoldsCannotBeTakenAway() {
    assertThat(on("run", "--spectrum flat:sa=0.1 --levels none").ok().err())
        .contains("'levels' has no effect");
  }

  /**
   * Either support moves the two masses by 3/4 and 1/4, so Γ² is 1/2 in the symmetric mode and 1/8
   * in the other.
   */
  @Test
  void anArchiveThatIsCutShortWarnsOfTheModesThatOnlySupportsExcite() {
    Scripts.write(
        folder.resolve("pipe.yaml"),
        """
        type: matrices
        length-unit: m
        stiffness: [[100, -100, 0, 0], [-100, 150, -50, 0], [0, -50, 150, -100], [0, 0, -100, 100]]
        mass: [0, 1, 1, 0]
        influence: {x: 1}
        supports: [{node: 1, x: 1}, {node: 4, x: 4}]
        """);
    Path job =
        Scripts.write(
            folder.resolve("job.yaml"),
            """
        model: pipe.yaml
        spectrum: flat:sa=1
        supports: {left: {nodes: [1]}, right: {nodes: [4]}}
        """);
    Path archive = folder.resolve("pipe.npz");
    Cli.run("modes", job, "--save", archive).ok();
    assertThat(Cli.run("run", job, "--model", archive).ok().err()).doesNotContain("move apart");
    assertThat(Cli.run("run", job, "--model", archive, "--modes", 1).ok().err())
        .containsPattern("hold only (79.9|80.0) %");
  }

  /**
   * Close modes carry a pattern that the rule squares to less than 0. One further mode takes the
   * motion.
   */
  @ParameterizedTest
  @CsvSource({"1e-16, false, 0", "1e-16, true, 0", "1e-3, false, NaN", "1e-3, true, NaN"})
  void roundOffAcrossTheMotionIsNoNegativeSquare(double coupling, boolean supported, double peak)
      throws IOException {
    List<Map<String, String>> rows = Cli.csv(Files.readString(RuleCasesTest.input("negative.csv")));
    int count = rows.size();
    double[] omega = new double[count + 1];
    double[][] participation = new double[count + 1][3];
    for (int j = 0; j < count; j++) {
      omega[j] = 2 * Math.PI * Double.parseDouble(rows.get(j).get("frequency"));
      participation[j][0] =
          coupling * omega[j] * omega[j] * Double.parseDouble(rows.get(j).get("odd"));
    }
    omega[count] = 10;
    participation[count][0] = 1;
    ArrayModel.Builder model =
        ArrayModel.builder(
                ModeSet.of(omega, participation, G),
                List.of(ResponseInfo.of("across", Quantity.FORCE)))
            .supportInputs(
                List.of(
                    SupportInput.of(
                        Set.of(1),
                        Axis.X,
                        Stream.of(participation).mapToDouble(row -> row[0]).toArray())));
    for (int j = 0; j <= count; j++) {
      model.mode(j, new double[] {j < count ? 1 : 0});
    }
    Results results =
        Analysis.builder(notes)
            .spectrum(Spectra.parse("flat:sa=1", notes))
            .modalRules("gupta-cordero")
            .damping(Damping.of(0.01))
            .supports(supported ? List.of(Support.of("ground", List.of(1))) : List.of())
            .build()
            .run(model.build());
    assertThat(Double.valueOf(results.byRules().get(0).peak(0))).isEqualTo(Double.valueOf(peak));
  }

  @Test
  void aBaseShearThatNothingUsesIsWarnedOf() {
    assertThat(on("run", "--spectrum flat:sa=0.1 --base-shear x=storey/1/shear-x").ok().err())
        .contains("--base-shear has no effect");
  }

  @Test
  void floorSpectraWarnOfASpectrumThatTheDirectionsLeaveOut() {
    String options = "--duration 15 --frequencies 1 --spectrum " + EC8;
    assertThat(on("floor-spectra", options + " --directions x --spectrum-y " + EC8).ok().err())
        .contains("--spectrum-y has no part");
    assertThat(on("floor-spectra", options + " --directions y").ok().err())
        .doesNotContain("has no part");
  }

  @Test
  void aModelThatIsAlreadyOpenCannotBeReadInAnotherWay() {
    try (ModalModel model = Models.open(ModelRequest.of(storeys(), notes))) {
      Job job = Job.of("run").with("model", model).with("spectrum", "flat:sa=0.1");
      job.with("modes", 1).with("stations", 5).run(notes, Progress.NONE).close();
      assertThat(notes.warnings())
          .anyMatch(warning -> warning.startsWith("--modes has no effect"))
          .anyMatch(warning -> warning.startsWith("--stations has no effect"));
      assertThatThrownBy(() -> job.with("vertical", "y").run(notes, Progress.NONE))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("opened with z vertical");
    }
  }

  /** On its plateau, the vertical spectrum of EN 1998-1, 3.2.2.3, is 3.0 × 0.9 ag. */
  @Test
  void aPredictedVerticalSpectrumTakesTheCodesVerticalForm() {
    ModalModel bouncing =
        ArrayModel.builder(
                ModeSet.of(new double[] {60}, new double[][] {{0, 0, 1}}, 1),
                List.of(ResponseInfo.of("force", Quantity.FORCE)))
            .mode(0, new double[] {3600})
            .build();
    Spectrum code = Spectra.parse(EC8, notes);
    Assessor assessor =
        Assessor.builder(Analysis.builder(notes), threeComponents())
            .predictedSpectra(entry -> Map.of(Component.FIRST, code, Component.VERTICAL, code))
            .build();
    assertClose(assessor.run(bouncing).comparisons().get(0).estimate(0), 3 * 0.9 * 0.3, 1e-9);
  }

  @Test
  void anAssessmentComparesLikeWithLike() {
    for (Analysis.Builder design :
        List.of(
            Analysis.builder(notes).minimumBaseShear(Axis.X, 1),
            Analysis.builder(notes).accidentalTorsion(AccidentalTorsion.of(0.05)))) {
      assertThatThrownBy(() -> Assessor.builder(design, threeComponents()).build())
          .hasMessageContaining("the exact answer holds neither");
    }
    Analysis.Builder reduced = Analysis.builder(notes).spectrum(Spectra.parse(EC8 + ",q=3", notes));
    Assessor.builder(reduced, List.of(AssessorTest.record(0.01, new double[] {0, 1, 0}))).build();
    assertThat(notes.warnings()).anyMatch(warning -> warning.contains("reduced by q or R"));
  }
}
