package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.bridge.Archive;
import org.modecomb.design.DesignCheck;
import org.modecomb.design.DesignGroup;
import org.modecomb.design.DesignSet;
import org.modecomb.design.DesignSets;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Damping;
import org.modecomb.engine.PeakBreakdown;
import org.modecomb.engine.Result;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.engine.RuleSpec;
import org.modecomb.engine.Rules;
import org.modecomb.engine.Spectra;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.StaticCase;

/**
 * What a host reads from an analysis, against closed forms. The model is one mass of 100 on
 * uncoupled springs, so each base shear is m · Sa.
 */
class PublicResultsTest {
  private static final Rules RULES = Rules.load();
  private static final double G = 9.80665;
  private static final double WEIGHT = 100 * G;
  private static final StaticCase DEAD = new StaticCase(StaticCase.Type.GRAVITY_PATTERN, 1);

  private final NoteLog notes = new NoteLog();

  /** Its modes move along x, y and z, at 10, 20 and 60 rad/s. */
  private static ArrayModel oneMass(double eccentricity) {
    ModeSet modes =
        ModeSet.of(
                new double[] {10, 20, 60}, new double[][] {{10, 0, 0}, {0, 10, 0}, {0, 0, 10}}, G)
            .withMass(100, 100, 100);
    List<ResponseInfo> responses = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      responses.add(
          ResponseInfo.of("base/f" + axis, Quantity.FORCE)
              .at(Place.of(Place.Type.BASE, 0).along(axis)));
    }
    responses.add(ResponseInfo.of("ax", Quantity.ACCELERATION).withLabel("along x"));
    return ArrayModel.builder(modes, responses)
        .mode(0, new double[] {1000, 0, 0, 10})
        .mode(1, new double[] {4000 * eccentricity, 4000, 0, 0})
        .mode(2, new double[] {0, 0, 36000, 0})
        .statics(
            new double[] {100, 0, 0, 1},
            new double[] {100 * eccentricity, 100, 0, 0},
            new double[] {0, 0, 100, 0})
        .preloads(new double[] {5, 7, WEIGHT, 0})
        .staticCase(DEAD, new double[] {2, 3, 900, 0})
        .build();
  }

  private Analysis.Builder analysis() {
    return Analysis.builder(notes).rules(RULES).spectrum(RandomModel.spectrum(period -> 1));
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-6));
  }

  @Test
  void aMinimumShearUnderCqc3IsCalibratedOnTheMajorSpectrum() {
    Results results =
        analysis()
            .spectrum(Component.SECOND, RandomModel.spectrum(period -> 0.5))
            .spatialRules("cqc3", "srss")
            .minimumBaseShear(Axis.Y, 1.2 * WEIGHT)
            .build()
            .run(oneMass(0));
    assertThat(results.byRules()).extracting(RuleResults::spatial).containsExactly("cqc3", "srss");
    assertClose(results.byRules().get(0).scaling().get(0).factor(), 1.2);
    assertClose(results.byRules().get(1).scaling().get(0).factor(), 2.4);
    results
        .all("base/fy")
        .forEach(result -> assertClose(result.peak().orElseThrow(), 1.2 * WEIGHT));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void missingMassCarriesAndSignsADirectionThatNoModeMovesAlong(boolean massIsStated) {
    ModeSet modes = ModeSet.of(new double[] {10}, new double[][] {{10, 0, 0}}, G);
    ArrayModel model =
        ArrayModel.builder(
                massIsStated ? modes.withMass(100, 100, 0) : modes,
                List.of(ResponseInfo.of("brace", Quantity.FORCE)))
            .mode(0, new double[] {1})
            .statics(new double[] {0.1}, new double[] {-70}, new double[] {0})
            .build();
    Results results = analysis().missingMass(true).signByDominantMode().build().run(model);
    assertThat(results.directions()).containsExactly(Axis.X, Axis.Y);
    assertClose(results.get("brace").signedPeak(Axis.Y).orElseThrow(), -70 * G);
    assertThat(results.get("brace").signedPeak().orElseThrow()).isNegative();
  }

  @Test
  void missingMassCarriesAnAxisWhoseOnlyMassIsOnTheSupports() {
    ModeSet modes =
        ModeSet.of(new double[] {10}, new double[][] {{10, 0, 0}}, G)
            .withMass(100, 0, 0)
            .withTotalMass(100, 30, 0);
    ArrayModel model =
        ArrayModel.builder(modes, List.of(ResponseInfo.of("base/fy", Quantity.FORCE)))
            .mode(0, new double[] {0})
            .statics(new double[] {0}, new double[] {30}, new double[] {0})
            .build();
    assertClose(
        analysis().missingMass(true).build().run(model).get("base/fy").peak().orElseThrow(),
        30 * G);
  }

  /** At 0.105 s the vertical type 1 spectrum is on its plateau of 3.0 × 0.90 ag. */
  @Test
  void aVerticalCodeSpectrumTakesItsVerticalShape() {
    Spectrum ec8 = Spectra.parse("ec8:type=1,ground=B,ag=0.3", notes);
    Results results = analysis().spectrum(Component.VERTICAL, ec8).build().run(oneMass(0));
    assertClose(results.get("base/fz").peak().orElseThrow(), 3 * 0.9 * 0.3 * WEIGHT);
    assertClose(results.modalSummary().acceleration(2, Axis.Z).orElseThrow(), 0.81);
  }

  /** With a real eccentricity, 30 % of the motion along y goes with the peak along x. */
  @ParameterizedTest
  @CsvSource({"0, 0", "1e-7, 0", "-1e-7, 0", "1e-9, 0", "1e-11, 0", "0.01, 0.3", "-0.01, -0.3"})
  void concurrentValuesDoNotJumpWithRoundOff(double eccentricity, double share) {
    Results results =
        analysis().modalRules("srss").spatialRules("100-30-30").build().run(oneMass(eccentricity));
    double[] values =
        check(results, "base/fx", "base/fy").get(0).sets(DesignSet.Kind.CONCURRENT).get(0).values();
    assertThat(values[0]).isCloseTo(5 + WEIGHT * (1 + 0.3 * Math.abs(eccentricity)), within(1e-4));
    assertThat(values[1]).isCloseTo(7 + share * WEIGHT, within(1e-3));
  }

  @Test
  void aGroupPassesOverARuleThatIsNotMeantForIt() {
    Results results =
        analysis().modalRules("cqc", "kumari-gupta:tc=0.3").select("ax").build().run(oneMass(0));
    List<DesignCheck> checks = check(results, "base/fx", "base/fy");
    assertThat(checks).extracting(check -> check.rules().rule()).containsExactly("cqc");
    assertThat(checks.get(0).sets(DesignSet.Kind.DESIGN).get(1).values())
        .containsExactly(new double[] {5 + WEIGHT, 7 - WEIGHT}, within(1e-6));
    assertThat(notes.assumptions()).anyMatch(note -> note.contains("gives no sets"));
    Results alone = analysis().modalRules("kumari-gupta:tc=0.3").build().run(oneMass(0));
    assertThatThrownBy(() -> check(alone, "base/fx"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("group 'g'");
  }

  private List<DesignCheck> check(Results results, String... responses) {
    return DesignSets.of(results, List.of(DesignGroup.of("g", responses)), Set.of(), notes)
        .checks();
  }

  @Test
  void sumsAndSelectionsKeepWhatTheirResponsesAre() {
    Results results =
        analysis()
            .sum("difference", Map.of("base/fx", 1.0, "base/fy", -1.0))
            .sum("lever", Map.of("base/fx", 3.5))
            .select("base/fy", "difference", "lever")
            .build()
            .run(oneMass(0));
    assertThat(results.responses())
        .extracting(ResponseInfo::quantity)
        .containsExactly(Quantity.FORCE, Quantity.FORCE, Quantity.UNKNOWN);
    assertThat(results.get("base/fy").info().place().axis()).contains(Axis.Y);
    assertThat(results.staticValues(DEAD)).containsExactly(3, -1, 7);
    assertThat(results.preload(1)).hasValue(-2);
    Result unselected = results.forResponses(List.of("ax")).get("ax");
    assertThat(unselected.info().label()).isEqualTo("along x");
    assertClose(unselected.peak().orElseThrow(), G);
  }

  /** The shear along x at an angle θ is W √(cos²θ + γ² sin²θ). */
  @Test
  void typedRulesAndThePeakAtAnAngle() {
    Results results =
        analysis()
            .spatialRules(List.of(RuleSpec.of("cqc3", Map.of("gamma", 0.5))))
            .build()
            .run(oneMass(0));
    assertThat(results.byRules().get(0).spatialRule().arguments().number("gamma")).isEqualTo(0.5);
    PeakBreakdown breakdown = results.get("base/fx").breakdown();
    assertClose(breakdown.atAngle(60).orElseThrow(), WEIGHT * Math.sqrt(0.25 + 0.25 * 0.75));
    assertClose(breakdown.modalPeaks(Axis.X)[0], WEIGHT);
    assertThat(breakdown.largestParts(5)).extracting(PeakBreakdown.Part::mode).containsExactly(0);
  }

  /** The modes are 20 % apart, which is close at 5 % damping but not at 2 %. */
  @ParameterizedTest
  @CsvSource({"0.05, true", "0.02, false"})
  void srssWarnsOfCloseModesInsideAnotherRule(double damping, boolean warns) {
    ModeSet modes = ModeSet.of(new double[] {10, 12}, new double[][] {{1, 0, 0}, {1, 0, 0}}, G);
    ArrayModel model =
        ArrayModel.builder(modes, List.of(ResponseInfo.of("r", Quantity.FORCE)))
            .mode(0, new double[] {100})
            .mode(1, new double[] {144})
            .statics(new double[] {2}, new double[] {0}, new double[] {0})
            .build();
    analysis()
        .spectrum(Spectra.parse("rg160:pga=0.3", notes))
        .damping(Damping.of(damping))
        .modalRules(List.of(RuleSpec.of("rg192-b", Map.of("periodic", RuleSpec.of("srss")))))
        .build()
        .run(model);
    assertThat(notes.warnings().stream().anyMatch(note -> note.contains("closely spaced")))
        .isEqualTo(warns);
  }

  @Test
  void modesOfAJobHeedItsVerticalSpectrum(@TempDir Path folder) throws IOException {
    Archive.save(oneMass(0), folder.resolve("m.npz"));
    String job = "model: m.npz\nmodes: 2\nspectrum: flat:sa=1\n";
    assertThat(Cli.run("modes", Files.writeString(folder.resolve("a.yaml"), job)).err())
        .doesNotContain("mass along z");
    assertThat(
            Cli.run(
                    "modes",
                    Files.writeString(folder.resolve("b.yaml"), job + "spectrum-z: flat:sa=1\n"))
                .err())
        .contains("only 0 % of the mass along z");
  }

  @Test
  void aJarWithNoServiceFileIsToldSo(@TempDir Path folder) throws IOException {
    Jars.write(
        folder.resolve("bare.jar"),
        Jars.compile(folder, Map.of("Trial", Jars.rule("Trial", "bare", "1", ""))));
    assertThat(RULES.plusFolder(folder).problems())
        .singleElement()
        .asString()
        .contains("bare.jar", "trial.Trial", Jars.SERVICE_FILE);
  }
}
