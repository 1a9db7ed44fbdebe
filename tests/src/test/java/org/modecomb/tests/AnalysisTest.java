package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Damping;
import org.modecomb.engine.Result;
import org.modecomb.engine.Results;
import org.modecomb.engine.Rules;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/** The engine against double sums written out in {@link RandomModel}, on seeded random models. */
class AnalysisTest {
  private static final Rules RULES = Rules.load();

  private final NoteLog notes = new NoteLog();

  private static double major(double period) {
    return 0.4 + 3 * period / (1 + 6 * period * period);
  }

  private static double minor(double period) {
    return 0.6 / (1 + period);
  }

  private static double vertical(double period) {
    return 0.3 / (1 + 4 * period);
  }

  private Analysis.Builder analysis() {
    return Analysis.builder(notes).rules(RULES).spectrum(RandomModel.spectrum(AnalysisTest::major));
  }

  private Analysis.Builder threeSpectra() {
    return analysis()
        .spectrum(Component.SECOND, RandomModel.spectrum(AnalysisTest::minor))
        .spectrum(Component.VERTICAL, RandomModel.spectrum(AnalysisTest::vertical));
  }

  private static void assertClose(OptionalDouble actual, double expected) {
    assertThat(actual.orElseThrow()).isCloseTo(expected, withinPercentage(1e-8));
  }

  @Property(tries = 40, seed = "1")
  void foldedAndSeparateDirectionsEqualTheDoubleSums(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int modes,
      @ForAll @IntRange(min = 1, max = 70) int responses,
      @ForAll boolean directional) {
    RandomModel model = new RandomModel(seed, modes, responses);
    Results results = threeSpectra().directionalPeaks(directional).build().run(model);
    for (int i = 0; i < responses; i++) {
      double y = model.square(model.values[i], AnalysisTest::minor, 0, 1, 0);
      Result result = results.get("r" + i);
      assertClose(
          result.peak(),
          Math.sqrt(
              model.square(model.values[i], AnalysisTest::major, 1, 0, 0)
                  + y
                  + model.square(model.values[i], AnalysisTest::vertical, 0, 0, 1)));
      if (directional) {
        assertClose(result.peak(Axis.Y), Math.sqrt(y));
      } else {
        assertThat(result.peak(Axis.Y)).isEmpty();
      }
    }
  }

  @Property(tries = 20, seed = "2")
  void theCriticalAngleGivesThePeakAndNoAngleGivesMore(
      @ForAll long seed, @ForAll boolean directional) {
    RandomModel model = new RandomModel(seed, 9, 1);
    Result result =
        threeSpectra()
            .spatialRules("cqc3")
            .directionalPeaks(directional)
            .build()
            .run(model)
            .get("r0");
    DoubleUnaryOperator turned =
        degrees -> {
          double c = Math.cos(Math.toRadians(degrees));
          double s = Math.sin(Math.toRadians(degrees));
          return Math.sqrt(
              model.square(model.values[0], AnalysisTest::major, c, s, 0)
                  + model.square(model.values[0], AnalysisTest::minor, -s, c, 0)
                  + model.square(model.values[0], AnalysisTest::vertical, 0, 0, 1));
        };
    assertClose(result.peak(), turned.applyAsDouble(result.angle().orElseThrow()));
    assertThat(IntStream.range(0, 180).mapToDouble(turned::applyAsDouble).max().orElseThrow())
        .isLessThanOrEqualTo(result.peak().orElseThrow() * (1 + 1e-12));
  }

  @Test
  void withYVerticalTheSecondComponentActsAlongZ() {
    RandomModel model = new RandomModel(3, 6, 1);
    Result result = threeSpectra().vertical(Axis.Y).build().run(model).get("r0");
    assertClose(
        result.peak(Axis.Z),
        Math.sqrt(model.square(model.values[0], AnalysisTest::minor, 0, 0, 1)));
    assertClose(
        result.peak(Axis.Y),
        Math.sqrt(model.square(model.values[0], AnalysisTest::vertical, 0, 1, 0)));
  }

  @Test
  void missingMassJoinsQuadraticAndOtherRulesBySrss() {
    RandomModel model = new RandomModel(4, 7, 1);
    List<Result> results =
        analysis()
            .directions(Axis.Y)
            .modalRules("cqc", "abs")
            .missingMass(true)
            .build()
            .run(model)
            .all("r0");
    double zpa = major(0);
    double residual =
        zpa * RandomModel.GRAVITY * model.statics[0][1]
            - Arrays.stream(model.modalPeaks(model.values[0], period -> zpa, 0, 1, 0)).sum();
    double[] peaks = model.modalPeaks(model.values[0], AnalysisTest::major, 0, 1, 0);
    assertClose(results.get(0).peak(), Math.hypot(Math.sqrt(model.cqc(peaks, peaks)), residual));
    assertClose(
        results.get(1).peak(), Math.hypot(Arrays.stream(peaks).map(Math::abs).sum(), residual));
  }

  @Test
  void sumsAndNormsAreFormedModeByMode() {
    RandomModel model = new RandomModel(5, 8, 3);
    model.norms =
        List.of(
            new ResponseNorm(
                "norm", ResponseKind.STRESS, new int[] {0, 2}, new double[][] {{1, -2}, {0, 3}}));
    Results results =
        analysis()
            .directions(Axis.X)
            .sum("drift", Map.of("r0", 1.0, "r2", -2.0))
            .select("drift", "n*")
            .build()
            .run(model);
    double[] drift =
        IntStream.range(0, 8)
            .mapToDouble(j -> model.values[0][j] - 2 * model.values[2][j])
            .toArray();
    assertThat(results.stream().map(Result::response)).containsExactly("drift", "norm");
    assertClose(
        results.get("drift").peak(), Math.sqrt(model.square(drift, AnalysisTest::major, 1, 0, 0)));
    assertClose(
        results.get("norm").peak(),
        Math.sqrt(
            model.square(drift, AnalysisTest::major, 1, 0, 0)
                + 9 * model.square(model.values[2], AnalysisTest::major, 1, 0, 0)));
  }

  @Test
  void aLargeModelIsRightAndTheSameOnAnyNumberOfThreads() {
    RandomModel model = new RandomModel(6, 420, 12_001);
    Analysis.Builder analysis = threeSpectra().spatialRules("srss", "cqc3");
    Results alone = analysis.threads(1).build().run(model);
    Results shared = analysis.threads(5).build().run(model);
    assertThat(shared.stream().map(Result::peak).toList())
        .isEqualTo(alone.stream().map(Result::peak).toList());
    for (int i : new int[] {0, 319, 320, 12_000}) {
      assertClose(
          shared.all("r" + i).get(0).peak(Axis.X),
          Math.sqrt(model.square(model.values[i], AnalysisTest::major, 1, 0, 0)));
    }
  }

  @Test
  void resultsTooManyForTheHeapAreKeptRight() {
    RandomModel model = new RandomModel(7, 2, 300_000);
    Result last =
        analysis().directions(Axis.X).build().run(model).stream().reduce((a, b) -> b).orElseThrow();
    assertClose(
        last.peak(), Math.sqrt(model.square(model.values[299_999], AnalysisTest::major, 1, 0, 0)));
  }

  @Test
  void aValueThatIsNotANumberIsRefusedByName() {
    RandomModel model = new RandomModel(8, 4, 2000);
    model.values[1500][2] = Double.NaN;
    assertThatThrownBy(() -> analysis().build().run(model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'r1500'")
        .hasMessageContaining("NaN");
  }

  @Test
  void aPairingThatCannotWorkIsRefusedBeforeAnyModelIsOpened() {
    assertThatThrownBy(() -> analysis().modalRules("abs").spatialRules("cqc3:gamma=0.5").build())
        .hasMessageContaining("'abs'")
        .hasMessageContaining("'cqc3:gamma=0.5'");
    assertThatThrownBy(() -> analysis().modalRules("rg192-a:periodic=abs").build())
        .hasMessageContaining("quadratic");
  }

  @Test
  void aSpectrumOrADirectionThatPlaysNoPartIsReported() {
    threeSpectra().directions(Axis.X).spatialRules("cqc3").build().run(new RandomModel(9, 3, 1));
    assertThat(notes.warnings())
        .anyMatch(w -> w.startsWith("--spectrum-z has no part"))
        .anyMatch(w -> w.contains("its part along y is dropped"));
  }

  @Test
  void aRangeGivesAResultForEachValue() {
    List<Result> results =
        analysis()
            .modalRules("sadhu-gupta:order=1..3,tc=0.3")
            .directions(Axis.X)
            .build()
            .run(new RandomModel(10, 3, 1))
            .all("r0");
    assertThat(results)
        .extracting(Result::rule)
        .containsExactly(
            "sadhu-gupta:order=1,tc=0.3",
            "sadhu-gupta:order=2,tc=0.3",
            "sadhu-gupta:order=3,tc=0.3");
    // Sadhu and Gupta, equation 19.
    assertClose(
        results.get(2).peak(),
        results.get(0).peak().orElseThrow() * (0.4 * Math.exp(-0.75) + 0.67));
  }

  @Test
  void rayleighDampingHasItsRatioAtBothPeriods() {
    assertThat(
            Damping.rayleighAtPeriods(0.05, 2, 0.5)
                .modes(Math.PI, 2 * Math.PI, 4 * Math.PI)
                .stream()
                .mapToDouble(Mode::damping)
                .toArray())
        .containsExactly(new double[] {0.05, 0.04, 0.05}, within(1e-15));
  }
}
