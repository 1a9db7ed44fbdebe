package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Models;
import org.modecomb.engine.Results;
import org.modecomb.engine.Rules;
import org.modecomb.engine.Spectra;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Component;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpectralDensity;
import org.modecomb.spi.Spectrum;

/** The compatible density, and the rule random-vibration in whole analyses. */
class RandomVibrationRunTest {
  private static final String RULE = "--rule=random-vibration:duration=15";
  private static final String EC8 = "--spectrum=" + RuleCasesTest.EC8;

  private final NoteLog notes = new NoteLog();

  private static Cli.Run run(Object... more) {
    return Cli.csvRun(
        Stream.concat(
                Stream.of("run", "--model", FloorSpectraCommandTest.MODEL), Arrays.stream(more))
            .toArray());
  }

  /** The values are from a second implementation in NumPy. */
  @ParameterizedTest
  @CsvSource({
    "5, 2111.577256, 4.369564855, 7.443631575",
    "2, 2088.998136, 3.75191576, 7.249781065"
  })
  void agreesWithTheSecondImplementation(int modes, double shear, double lowest, double roof) {
    Cli.Run run = run(EC8, RULE, "--modes", modes);
    assertThat(run.peak("base/fx")).isCloseTo(shear, withinPercentage(0.01));
    assertThat(run.peak("floor/1/ax")).isCloseTo(lowest, withinPercentage(0.01));
    assertThat(run.peak("floor/5/ax")).isCloseTo(roof, withinPercentage(0.01));
    assertThat(run.err()).contains("misfit").doesNotContain("jagged");
  }

  /** The second implementation overshoots these zero-period accelerations by 15 and 30 %. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"ec8:type=1,ground=B,ag=0.3 | 0.15", "rg160:pga=0.3 | 0.30"})
  void noDensityReachesACodesZeroPeriodAcceleration(String spec, double overshoot) {
    Spectrum spectrum = Spectra.parse(spec, notes);
    SpectralDensity density = SpectralDensity.compatibleWith(spectrum, 16.7, notes);
    SpectralDensity.FrequencyQuadrature grid = density.quadrature(List.of());
    double[] ground = new double[grid.size()];
    Arrays.fill(ground, 1);
    assertThat(density.meanPeak(grid.moments(ground)) / spectrum.acceleration(0, 0.05) - 1)
        .isCloseTo(overshoot, within(0.015));
    assertThat(density.misfit().worst()).isPositive();
    assertThat(density.misfit().frequency()).isGreaterThan(20);
  }

  @Test
  void aTableIsNotReadBeyondItsEnds() {
    Spectrum table =
        Spectra.of(new double[] {0.03, 0.15, 0.5, 4}, new double[] {0.4, 1, 1, 0.1}, notes);
    assertThat(SpectralDensity.compatibleWith(table, 15, notes).misfit().mean()).isLessThan(0.1);
    assertThat(String.join("\n", notes.assumptions()))
        .contains("ends at 4.00 s", "starts at 0.0300 s");
  }

  @Test
  void statisticsAgreeWithEachOtherAndWithThePeak() {
    Cli.Run run = run(EC8, RULE, "--select=floor/5/ux", "--show=statistics");
    assertThat(run.number("rms") * run.number("peak-factor"))
        .isCloseTo(run.number("peak"), withinPercentage(1e-9));
    assertThat(run.number("rms"))
        .isCloseTo(Math.sqrt(run.number("lambda0")), withinPercentage(1e-9));
    assertThat(run.number("peak-rate"))
        .as("twice the first mode's frequency")
        .isCloseTo(2, withinPercentage(5));
    assertThat(
            run(EC8, RULE + ",confidence=0.84", "--select=floor/5/ux").number("peak")
                / run.number("peak"))
        .isBetween(1.1, 1.3);
  }

  @Test
  void aRecordGivesItsDurationAndAWarning() {
    Path record = Needs.root().resolve("examples/records/synthetic-1.csv");
    assertThat(run("--spectrum", record, "--rule=random-vibration").ok().err())
        .contains("strong-motion duration", "the spectrum is jagged");
  }

  @Test
  void whatCannotWorkIsRefused() {
    assertThat(run(EC8 + ",q=3", RULE).refusal()).contains("needs the elastic spectrum");
    assertThat(run(EC8, RULE, "--spatial=cqc3:gamma=0.8").refusal()).contains("cross terms");
  }

  /** Hides a rule's forms from the engine, which must then call it for each response. */
  private record Opaque(CombinationRule rule) implements CombinationRule {
    @Override
    public RuleInfo info() {
      return RuleInfo.of("opaque", "", "", rule.info().parameters().toArray(Parameter[]::new));
    }

    @Override
    public boolean appliesTo(ResponseKind kind) {
      return rule.appliesTo(kind);
    }

    @Override
    public ModalCombination prepare(ModalContext context) {
      ModalCombination prepared = rule.prepare(context);
      return new ModalCombination() {
        @Override
        public double peak(double[] modalPeaks, double staticPeak) {
          return prepared.peak(modalPeaks, staticPeak);
        }

        @Override
        public boolean usesStatic() {
          return true;
        }
      };
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"random-vibration:duration=8,order=2", "kumari-gupta:tc=0.2"})
  void theKernelGivesWhatTheRuleItselfDoes(String spec) {
    Rules rules = Rules.load();
    String[] parts = spec.split(":", 2);
    Analysis analysis =
        Analysis.builder(notes)
            .rules(rules.plus(new Opaque(rules.modal(parts[0]).rule())))
            .spectrum(Spectra.parse(RuleCasesTest.EC8, notes))
            .spectrum(Component.SECOND, Spectra.parse("rg160:pga=0.2", notes))
            .modalRules(spec, "opaque:" + parts[1])
            .build();
    Path file = Needs.root().resolve("examples/models/eccentric.json");
    try (ModalModel model = Models.open(analysis.request(file).withModes(7))) {
      Results results = analysis.run(model);
      for (int i = 0; i < results.responses().size(); i++) {
        double expected = results.byRules().get(1).peak(i);
        assertThat(results.byRules().get(0).peak(i))
            .isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 1e-10 * expected));
      }
    }
  }

  /**
   * On flexible buildings every quadratic rule falls short. The bounds are those that a second
   * implementation found for storey shears at periods from 1.2 to 4 s, on the same 58 components.
   */
  @Test
  void peakFactorsRemoveTheShortfallOnAFlexibleBuilding(@TempDir Path folder) throws IOException {
    Path pairs = Needs.sharedData().resolve("suite/suite.csv");
    Stream<String> files =
        Cli.csv(Files.readString(pairs).replace("\r", "")).stream()
            .flatMap(row -> Stream.of(row.get("file_h1"), row.get("file_h2")))
            .map(name -> pairs.resolveSibling(name).toString());
    Path suite =
        Files.write(folder.resolve("suite.csv"), Stream.concat(Stream.of("file"), files).toList());
    Cli.Run run =
        Cli.csvRun(
            "assess",
            "--model",
            Needs.root().resolve("examples/papers/kumari-bd1.json"),
            "--suite",
            suite,
            "--spectrum",
            suite,
            "--rule=cqc",
            "--rule=random-vibration",
            "--select=storey/20/shear-x",
            "--show=ranking");
    assertThat(1 / run.number("mean-ratio", "rule", "cqc") - 1).isBetween(-0.21, -0.05);
    assertThat(1 / run.number("mean-ratio", "rule", "random-vibration") - 1).isBetween(-0.10, 0.10);
    assertThat(run.err()).doesNotContain("jagged");
  }
}
