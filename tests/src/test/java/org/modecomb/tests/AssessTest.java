package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The assess command, on the synthetic pair. */
class AssessTest {
  private static final Path FIRST = Needs.root().resolve("examples/records/synthetic-1.csv");
  private static final Path SECOND = FIRST.resolveSibling("synthetic-2.csv");
  private static final String PAIR = FIRST + "," + SECOND;

  /** One storey whose period is 0.5 s along both axes. */
  private static final Path SQUARE = Needs.root().resolve("examples/papers/pozos-estrada-3.json");

  private static final Path TOWER = SQUARE.resolveSibling("kumari-bd2.json");

  @TempDir Path folder;

  private static Cli.Run assess(Path model, Object... more) {
    return Cli.csvRun(
        Stream.concat(Stream.of("assess", "--model", model), Arrays.stream(more)).toArray());
  }

  private static Cli.Run ordinates() {
    return Cli.csvRun("spectrum", FIRST, SECOND, "--periods", 0.5);
  }

  private Path suite(String... rows) throws IOException {
    Files.copy(FIRST, folder.resolve("a.csv"), StandardCopyOption.REPLACE_EXISTING);
    Files.copy(SECOND, folder.resolve("b.csv"), StandardCopyOption.REPLACE_EXISTING);
    return Files.write(folder.resolve("suite.csv"), List.of(rows));
  }

  @Test
  void oneModeRepeatsTheSpectrum() {
    Cli.Run run = assess(SQUARE, "--record", FIRST);
    Cli.Run spectrum = ordinates();
    assertThat(run.number("exact", "response", "floor/1/ux"))
        .isCloseTo(spectrum.number("sd"), withinPercentage(0.01));
    assertThat(run.number("estimate", "response", "floor/1/ux"))
        .isCloseTo(spectrum.number("sd"), withinPercentage(1e-6));
    assertThat(run.number("exact", "response", "floor/1/ax"))
        .isCloseTo(9.80665 * spectrum.number("sa"), withinPercentage(0.01));
    assertThat(run.number("estimate", "response", "floor/1/uy")).isCloseTo(0, within(1e-12));
    assertThat(run.err())
        .contains("the one component acts along x", "truncation does not affect it");
  }

  @Test
  void componentsTakeTheDirectionsInTheOrderNamed() {
    double second = ordinates().number("sd-2");
    for (String column : List.of("exact", "estimate")) {
      assertThat(
              assess(SQUARE, "--record", PAIR, "--directions", "y,x")
                  .number(column, "response", "floor/1/ux"))
          .isCloseTo(second, withinPercentage(0.01));
      assertThat(
              assess(SQUARE, "--record", SECOND, "--directions", "y")
                  .number(column, "response", "floor/1/uy"))
          .isCloseTo(second, withinPercentage(0.01));
    }
  }

  @Test
  void aRuleThatFindsTheCriticalAngleIsSetAgainstRotD100() {
    Cli.Run run =
        assess(
            SQUARE,
            "--record",
            PAIR,
            "--spatial",
            "cqc3",
            "--spatial",
            "cqc3:gamma=0.85",
            "--spatial",
            "srss",
            "--select",
            "base/fx");
    assertThat(run.rows())
        .extracting(row -> row.get("basis"))
        .containsExactly("critical", "critical", "at-angle");
    assertThat(run.number("exact", "spatial", "cqc3"))
        .isCloseTo(9.80665 * ordinates().number("rotd100"), withinPercentage(0.02));
    double angle = run.number("angle", "spatial", "cqc3");
    assertThat(
            assess(SQUARE, "--record", PAIR, "--angle", angle, "--select", "base/fx")
                .number("exact"))
        .isCloseTo(run.number("exact", "spatial", "cqc3"), withinPercentage(0.01));
  }

  /** SRSS over components that arrive at θ is CQC3 at θ. */
  @Test
  void turningTheRecordAgreesWithARuleThatTakesAnAngle() {
    Path model = Needs.root().resolve("examples/models/eccentric.json");
    Cli.Run turned = assess(model, "--record", PAIR, "--angle", 30, "--select", "base/mz");
    Cli.Run rule =
        assess(model, "--record", PAIR, "--spatial", "cqc3:theta=30", "--select", "base/mz");
    assertThat(rule.number("angle")).isEqualTo(30);
    assertThat(turned.number("exact")).isEqualTo(rule.number("exact"));
    assertThat(turned.number("estimate"))
        .isCloseTo(rule.number("estimate"), withinPercentage(1e-8));
  }

  @Test
  void aSweepOfOneComponentOnAPlaneFrameFollowsTheCosine() {
    List<Map<String, String>> rows =
        assess(TOWER, "--record", FIRST, "--sweep", 30, "--select", "base/fx").rows();
    assertThat(rows).as("at 90 degrees nothing moves").hasSize(5);
    for (Map<String, String> row : rows) {
      double share = Math.abs(Math.cos(Math.toRadians(Double.parseDouble(row.get("angle")))));
      assertThat(Double.parseDouble(row.get("exact")))
          .isCloseTo(share * Double.parseDouble(row.get("critical")), withinPercentage(1e-6));
      assertThat(Double.parseDouble(row.get("estimate")))
          .isCloseTo(
              share * Double.parseDouble(rows.get(0).get("estimate")), withinPercentage(1e-6));
    }
  }

  /** A stiff building follows the ground, although its first mode holds only a part of the mass. */
  @Test
  void truncatedModesKeepTheGroundsOwnAcceleration() {
    Path stiff = SQUARE.resolveSibling("sadhu-case-1.json");
    double whole = assess(stiff, "--record", FIRST, "--select", "floor/1/ax").number("exact");
    Cli.Run truncated = assess(stiff, "--record", FIRST, "--select", "floor/1/ax", "--modes", 2);
    assertThat(truncated.number("exact")).isCloseTo(whole, withinPercentage(3));
    assertThat(truncated.number("estimate")).isLessThan(0.5 * whole);
    assertThat(truncated.err()).contains("static response of the rest");
  }

  /** With one mode and a flat 1 g as the prediction, exact / estimate is the record's ordinate. */
  @Test
  void aSuiteIsScoredAndOneBadFileIsReported() throws IOException {
    Path suite =
        suite(
            "Event;File;Scale;Level",
            "A;a.csv;1;1,0",
            "A;a.csv;2;1,0",
            "B;a.csv;4;1,0",
            "B;a.csv;8;1,0",
            "B;lost.csv;1;1,0");
    Cli.Run run =
        assess(
            SQUARE,
            "--suite",
            suite,
            "--spectrum",
            "flat:sa={level}",
            "--select",
            "floor/1/ux",
            "--show",
            "ranking");
    double psa = ordinates().number("psa");
    double step = Math.log(2);
    assertThat(run.err()).contains("the record lost.csv is left out", "4 used, 1 left out");
    assertThat(run.number("count")).isEqualTo(4);
    assertThat(run.number("bias")).isCloseTo(Math.log(psa) + 1.5 * step, within(1e-4));
    assertThat(run.number("scatter")).isCloseTo(step * Math.sqrt(5.0 / 3), within(1e-9));
    assertThat(run.number("intra-event")).isCloseTo(step * Math.sqrt(0.5), within(1e-6));
    assertThat(run.number("inter-event")).isCloseTo(step * Math.sqrt(0.75), within(1e-6));
    assertThat(run.number("unconservative"))
        .isEqualTo(DoubleStream.of(1, 2, 4, 8).filter(scale -> scale * psa > 1).count() / 4.0);
    assertThat(run.number("mean-absolute-error"))
        .isCloseTo(
            DoubleStream.of(1, 2, 4, 8)
                .map(scale -> Math.abs(1 / (scale * psa) - 1))
                .average()
                .orElseThrow(),
            within(1e-4));
  }

  @Test
  void aNamedSpectrumTakesItsParametersFromTheSuite() throws IOException {
    Path suite = suite("file_h1,file_h2,magnitude,rjb_km", "a.csv,b.csv,6.5,20");
    double predicted =
        Cli.csvRun("spectrum", "hong-goda:magnitude=6.5,distance=20", "--periods", 0.5)
            .number("psa");
    assertThat(
            assess(SQUARE, "--suite", suite, "--spectrum", "hong-goda", "--select", "base/fy")
                .number("estimate"))
        .isCloseTo(9.80665 * predicted, withinPercentage(1e-6));
  }

  @Test
  void rulesAreRankedWithinEachKind() {
    Cli.Run run =
        assess(TOWER, "--record", FIRST, "--rule", "abs", "--rule", "cqc", "--show", "ranking");
    assertThat(run.number("rank", "kind", "acceleration", "rule", "abs")).isEqualTo(2);
    assertThat(run.number("unconservative", "kind", "force", "rule", "abs"))
        .as("the absolute sum is an upper bound")
        .isZero();
  }

  @Test
  void oneRecordCannotSeparateCloseRules() {
    Cli.Run run =
        assess(
            TOWER,
            "--record",
            FIRST,
            "--rule",
            "cqc",
            "--rule",
            "srss",
            "--select",
            "base/fx",
            "--show",
            "ranking");
    assertThat(run.number("mean-absolute-error", "rule", "cqc"))
        .isNotEqualTo(run.number("mean-absolute-error", "rule", "srss"));
    assertThat(run.rows())
        .extracting(row -> row.get("rank") + " " + row.get("tied"))
        .containsExactly("1 yes", "1 yes");
    assertThat(run.err()).contains("the ranking rests on one record");
  }

  /**
   * One file acts along both axes, so the exact sum of the two displacements is twice the record's
   * ordinate. At 1.5 times that ordinate, abs errs by 50 % and srss by 6 %; at 0.7, by 30 and 51 %.
   */
  @ParameterizedTest
  @CsvSource({"1.5 1.5 1.5 1.5 1.5 1.5, 2, no", "1.5 1.5 1.5 0.7 0.7 0.7, 1, yes"})
  void aSuiteSeparatesRulesOnlyByAConsistentLead(String levels, int lastRank, String tied)
      throws IOException {
    double psa = ordinates().number("psa");
    Stream<String> rows =
        Arrays.stream(levels.split(" ", -1))
            .map(level -> "a.csv,a.csv," + psa * Double.parseDouble(level));
    Path suite =
        suite(Stream.concat(Stream.of("file_h1,file_h2,level"), rows).toArray(String[]::new));
    Cli.Run run =
        assess(
            SQUARE,
            "--suite",
            suite,
            "--spectrum",
            "flat:sa={level}",
            "--sum",
            "both:floor/1/ux=1,floor/1/uy=1",
            "--select",
            "both",
            "--spatial",
            "abs",
            "--spatial",
            "srss",
            "--show",
            "ranking");
    assertThat(run.rows().get(1)).containsEntry("rank", "" + lastRank).containsEntry("tied", tied);
    assertThat(run.err()).contains("the 6 earthquakes", "95 % confidence");
  }

  @Test
  void aSuitesMeanServesAsASpectrum() throws IOException {
    Path suite = suite("file_h1,file_h2", "a.csv,b.csv");
    Cli.Run each = ordinates();
    assertThat(Cli.csvRun("run", "--model", SQUARE, "--spectrum", suite).peak("base/fx"))
        .isCloseTo(
            9.80665 * (each.number("psa") + each.number("psa-2")) / 2, withinPercentage(1e-6));
    assertThat(
            Cli.csvRun("spectrum", suite + ":mean=geometric,scale=2", "--periods", 0.5)
                .number("psa"))
        .isCloseTo(
            2 * Math.sqrt(each.number("psa") * each.number("psa-2")), withinPercentage(1e-9));
  }

  @Test
  void aJobNamesItsRecordsFromItsOwnFolder() throws IOException {
    suite();
    Files.copy(SQUARE, folder.resolve("model.json"));
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            "model: model.json\nrecords: [[a.csv, b.csv], b.csv]\nangle: 10\ncritical: true\nselect: base/fx\n");
    Cli.Run run = Cli.csvRun("assess", job, "--out", folder.resolve("out"));
    assertThat(run.rows())
        .extracting(row -> row.get("record"))
        .containsExactly("a.csv+b.csv", "b.csv");
    assertThat(Cli.csv(Files.readString(folder.resolve("out/correlation.csv"))))
        .singleElement()
        .satisfies(
            row ->
                assertThat(Double.parseDouble(row.get("measured")))
                    .as("equal modes")
                    .isCloseTo(1, within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--principal | two horizontal components",
        "--directions=x,y | 2 axes for 1 component",
        "--directions=z | no mass along z",
        "--sweep=0 | from 0.1 to 180",
        "--rule=cqq | Did you mean 'cqc'",
        "--spectrum=flat:sa={level} | use --suite"
      })
  void badInputNamesItsCause(String option, String message) {
    assertThat(assess(SQUARE, "--record", FIRST, option).refusal()).contains(message);
  }

  @Test
  void theGeneratorMakesTheSyntheticPair() {
    Cli.process(folder, Map.of(), Needs.python(), FIRST.resolveSibling("synthetic.py"), folder)
        .ok();
    assertThat(folder.resolve("synthetic-1.csv")).hasSameTextualContentAs(FIRST);
    assertThat(folder.resolve("synthetic-2.csv")).hasSameTextualContentAs(SECOND);
  }
}
