package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Models;
import org.modecomb.engine.RuleResults;
import org.modecomb.engine.Rules;
import org.modecomb.engine.Spectra;
import org.modecomb.engine.Support;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.StaticCase;
import org.modecomb.spi.SupportInput;
import org.modecomb.spi.SupportRule;

/** Supports that move in different ways, on matrices models and on a host's own. */
class SupportsTest {
  private static final double G = Scripts.G;

  /** Code_Aster's test SDLD30: two masses between two supports. */
  private static final String SDLD30 =
      """
      type: matrices
      length-unit: m
      stiffness: [[1000, -1000, 0, 0], [-1000, 2000, -1000, 0], [0, -1000, 11000, -10000], [0, 0, -10000, 10000]]
      mass: [0, 10, 10, 0]
      influence: {x: 1}
      supports: [{node: 1, x: 1}, {node: 4, x: 4}]
      """;

  private static final String SDLD30_JOB =
      """
      rule: srss
      supports:
        left: {nodes: [1], spectrum: "spectra.csv:column=left,interpolation=log", displacement: {x: -0.04}}
        right: {nodes: [4], spectrum: "spectra.csv:column=right,interpolation=log", displacement: {x: 0.06}}
      """;

  /** Three free DOFs between two supports, with consistent mass. */
  private static final String ROD =
      """
      type: matrices
      length-unit: m
      stiffness: [[4e3, -4e3, 0, 0, 0], [-4e3, 7e3, -3e3, 0, 0], [0, -3e3, 9e3, -6e3, 0], [0, 0, -6e3, 8e3, -2e3], [0, 0, 0, -2e3, 2e3]]
      mass: [[2, 1, 0, 0, 0], [1, 4, 1, 0, 0], [0, 1, 4, 1, 0], [0, 0, 1, 4, 1], [0, 0, 0, 1, 2]]
      influence: {x: 1}
      supports: [{node: 1, x: 1}, {node: 5, x: 5}]
      """;

  /** A mass of 1 between springs of 300 and 100: ω = 20, and Γ is ¾ and ¼. */
  private static final String ONE_MASS =
      """
      type: matrices
      length-unit: m
      stiffness: [[300, -300, 0], [-300, 400, -100], [0, -100, 100]]
      mass: [0, 1, 0]
      influence: {x: 1}
      supports: [{node: 1, x: 1}, {node: 3, x: 3}]
      """;

  @TempDir Path folder;

  private Path job(String model, String job) {
    Scripts.write(folder.resolve("model.yaml"), model);
    Scripts.write(
        folder.resolve("spectra.csv"),
        "Frequency (Hz),Sa left (m/s2),Sa right (m/s2)\n1,7,12\n2.18815,7,12\n5.30485,5,6\n100,5,6\n");
    return Scripts.write(folder.resolve("job.yaml"), "model: model.yaml\n" + job);
  }

  private Cli.Run run(String model, String job, Object... options) {
    return Cli.csvRun(
        Stream.concat(Stream.of("run", job(model, job)), Stream.of(options)).toArray());
  }

  /** The figures are the test's published references, for u₂, u₃ and both reactions. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --modes 2 | peak | 0.054382 0.0575544 53.6769 74.412
      --modes 1 | peak | 0.0543794 0.0573536 53.6743 56.8312
      --modes 1 --missing-mass --support-rule groups:zpa=last-mode | peak | 0.0543897 0.0581527 53.6847 111.619
      --modes 2 | inertial | 0.0412562 0.00660152 41.2562 66.0152
      --modes 2 | anchor | 0.0354306 0.0571746 34.3386 34.3386
      --support-rule groups:between=abs | anchor | 0.0495238 0.0590476 47.619 47.619
      """)
  void meetsCodeAstersChain(String options, String column, String published) {
    Cli.Run run = run(SDLD30, SDLD30_JOB, (Object[]) options.split(" "));
    List<String> names = List.of("dof/2/u", "dof/3/u", "reaction/1/fx", "reaction/4/fx");
    for (int i = 0; i < names.size(); i++) {
      Scripts.assertClose(
          run.number(column, "response", names.get(i)),
          Double.parseDouble(published.split(" ", -1)[i]),
          1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"groups", "ism", "envelope"})
  void oneGroupWithOneSpectrumIsUniformMotionUnderEveryModalRule(String supportRule) {
    String common =
        """
        spectrum: rg160:pga=0.3
        modes: 2
        missing-mass: true
        rules: [abs, cqc, gupta-cordero, nrc-grouping, nrc-ten-percent, nrl, rg192-a, rg192-b, sadhu-gupta, srss,
                "rg192-a:split=lindley-yow", "rosenblueth:duration=10", "nrc-double-sum:duration=10", "random-vibration:duration=10"]
        """;
    List<Map<String, String>> uniform = run(ROD, common).rows();
    List<Map<String, String>> rows =
        run(
                ROD,
                common + "supports: {a: {nodes: [1], group: g}, b: {nodes: [5], group: g}}",
                "--support-rule",
                supportRule)
            .rows();
    assertThat(rows).hasSameSizeAs(uniform);
    for (int i = 0; i < rows.size(); i++) {
      double expected = Double.parseDouble(uniform.get(i).get("peak"));
      assertThat(Double.parseDouble(rows.get(i).get("peak")))
          .as(rows.get(i).toString())
          .isCloseTo(expected, within(1e-7 * expected + 1e-14));
    }
  }

  @Test
  void missingMassCountsTheMassOnSupports() {
    // With every mode kept, a flat spectrum and rigid modes, the base carries the whole mass of 24.
    Cli.Run run =
        run(
            ROD,
            "spectrum: flat:sa=1\nsum: ['both:reaction/*=1']\nsupports: {a: {nodes: [1], group: g}, b: {nodes: [5], spectrum: 'flat:sa=1', group: g}}",
            "--rule",
            "rg192-a:f1=0.01,f2=0.02");
    Scripts.assertClose(run.peak("both"), 24 * G, 1e-9);
    Scripts.assertClose(run.peak("dof/3/a"), G, 1e-9);
  }

  /** Lindley and Yow's α = ZPA / Sa is 0.6 under one support, and 0.8 under the other. */
  @ParameterizedTest
  @CsvSource({"g, groups", "h, groups", "h, ism"})
  void eachSupportsOwnSpectrumSplitsItsModes(String secondGroup, String supportRule) {
    Scripts.write(
        folder.resolve("split.csv"),
        "Frequency (Hz),Sa a (g),Sa b (g)\n1,1,5\n10,1,5\n30,0.6,4\n1000,0.6,4\n");
    Cli.Run run =
        run(
            ONE_MASS,
            "supports: {a: {nodes: [1], spectrum: 'split.csv:column=a', group: g}, b: {nodes: [3], spectrum: 'split.csv:column=b', group: %s}}"
                .formatted(secondGroup),
            "--rule",
            "rg192-a:split=lindley-yow,fpeak=1",
            "--support-rule",
            supportRule);
    boolean added = secondGroup.equals("g") || supportRule.equals("ism");
    double expected =
        added
            ? Math.hypot(0.75 * 0.8 + 1.25 * 0.6, 0.75 * 0.6 + 1.25 * 0.8)
            : Math.hypot(0.75, 1.25);
    Scripts.assertClose(run.peak("dof/2/a"), expected * G, 1e-7);
  }

  /** Enough responses for several blocks, on two axes, against the double sums written out. */
  @ParameterizedTest
  @ValueSource(strings = {"groups", "ism"})
  void aHostsModelIsCombinedBlockByBlock(String supportRule) {
    int n = 6;
    int count = 1300;
    Random random = new Random(13);
    double[] omega = random.doubles(n, 10, 14).sorted().toArray();
    double[][] gamma =
        Stream.generate(() -> random.doubles(n, -1, 1).toArray()).limit(4).toArray(double[][]::new);
    double[][] r =
        Stream.generate(() -> random.doubles(count, -1, 1).toArray())
            .limit(n + 4)
            .toArray(double[][]::new);
    double[][] uniform =
        IntStream.range(0, n)
            .mapToObj(j -> new double[] {gamma[0][j] + gamma[1][j], gamma[2][j] + gamma[3][j], 0})
            .toArray(double[][]::new);
    ArrayModel.Builder model =
        ArrayModel.builder(
            ModeSet.of(omega, uniform, 1),
            IntStream.range(0, count)
                .mapToObj(i -> ResponseInfo.of("r" + i, Quantity.FORCE))
                .toList());
    IntStream.range(0, n).forEach(j -> model.mode(j, r[j]));
    IntStream.range(0, 4)
        .forEach(
            k -> model.staticCase(new StaticCase(StaticCase.Type.SUPPORT_MOVEMENT, k), r[n + k]));
    model.supportInputs(
        IntStream.range(0, 4)
            .mapToObj(k -> SupportInput.of(Set.of(k % 2), Axis.values()[k / 2], gamma[k]))
            .toList());
    NoteLog notes = new NoteLog();
    Analysis.Builder analysis =
        Analysis.builder(notes)
            .spatialRules("100-30-30")
            .supportRule(supportRule)
            .supports(
                List.of(
                    Support.of("a", List.of(0))
                        .withSpectrum(Spectra.parse("flat:sa=1", notes))
                        .withDisplacement(Axis.X, 0.01),
                    Support.of("b", List.of(1)).withSpectrum(Spectra.parse("flat:sa=2", notes))));
    RuleResults results = analysis.build().run(model.build()).byRules().get(0);

    for (int i = 0; i < count; i++) {
      double[] along = new double[2];
      for (int axis = 0; axis < 2; axis++) {
        double[][] peaks = new double[2][n];
        for (int j = 0; j < n; j++) {
          peaks[0][j] = r[j][i] * gamma[2 * axis][j] / (omega[j] * omega[j]);
          peaks[1][j] = 2 * r[j][i] * gamma[2 * axis + 1][j] / (omega[j] * omega[j]);
        }
        double[] absolute =
            IntStream.range(0, n)
                .mapToDouble(j -> Math.abs(peaks[0][j]) + Math.abs(peaks[1][j]))
                .toArray();
        along[axis] =
            Math.sqrt(
                supportRule.equals("ism")
                    ? cqc(absolute, omega)
                    : cqc(peaks[0], omega) + cqc(peaks[1], omega));
      }
      Scripts.assertClose(
          results.inertial(i),
          Math.max(along[0], along[1]) + 0.3 * Math.min(along[0], along[1]),
          1e-9);
      along[0] = Math.hypot(along[0], 0.01 * r[n][i]);
      Scripts.assertClose(results.peak(i, Axis.X), along[0], 1e-9);
      Scripts.assertClose(
          results.peak(i), Math.max(along[0], along[1]) + 0.3 * Math.min(along[0], along[1]), 1e-9);
    }
    assertThatThrownBy(() -> analysis.missingMass(true).build().run(model.build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("support-inertia");
  }

  /** Its square is negative where two modal peaks are equal and opposite. */
  private record Indefinite() implements QuadraticRule {
    @Override
    public RuleInfo info() {
      return RuleInfo.of("indefinite", "A trial", "None");
    }

    @Override
    public QuadraticForm prepare(ModalContext context) {
      return QuadraticForm.symmetric(2, (i, j) -> i == j ? 1 : 2);
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-16, 1", "0.1, NaN"})
  void aNegativeSquareEmptiesThePeakUnlessItIsRoundOff(double alongY, double expected) {
    double[][] gamma = {{1, 0}, {alongY, -alongY}};
    ArrayModel model =
        ArrayModel.builder(
                ModeSet.of(new double[] {1, 1}, new double[][] {{1, 1, 0}, {0, 1, 0}}, 1),
                List.of(ResponseInfo.of("r", Quantity.FORCE)))
            .mode(0, new double[] {1})
            .mode(1, new double[] {1})
            .supportInputs(
                List.of(
                    SupportInput.of(Set.of(1), Axis.X, gamma[0]),
                    SupportInput.of(Set.of(1), Axis.Y, gamma[1])))
            .build();
    NoteLog notes = new NoteLog();
    Analysis analysis =
        Analysis.builder(notes)
            .rules(Rules.load().plus(new Indefinite()))
            .modalRules("indefinite")
            .spectrum(Spectra.parse("flat:sa=1", notes))
            .supports(List.of(Support.of("a", List.of(1))))
            .build();
    assertThat(analysis.run(model).byRules().get(0).peak(0)).isCloseTo(expected, within(1e-12));
  }

  /** Der Kiureghian's coefficient for equal damping of 5 %. */
  private static double cqc(double[] peaks, double[] omega) {
    double square = 0;
    for (int i = 0; i < peaks.length; i++) {
      for (int j = 0; j < peaks.length; j++) {
        double b = omega[i] / omega[j];
        square +=
            peaks[i]
                * peaks[j]
                * 0.02
                * (1 + b)
                * Math.pow(b, 1.5)
                / (Math.pow(1 - b * b, 2) + 0.01 * b * Math.pow(1 + b, 2));
      }
    }
    return square;
  }

  /** It has the form of Der Kiureghian and Neuenhofer's rule, with made-up correlations. */
  private static final String MSRS =
      """
      package trial;
      import org.modecomb.spi.*;
      import org.modecomb.spi.SupportContext.Source;
      public class Msrs implements SupportRule {
        public RuleInfo info() { return RuleInfo.of("msrs", "A trial", "None"); }
        static double rho(Source p, Source q) {
          double coherency = p.support().name().equals(q.support().name()) ? 1 : 0.5;
          return coherency * (p.mode() == q.mode() ? 1 : p.isAnchor() || q.isAnchor() ? -0.2 : 0);
        }
        public SupportCombination prepare(SupportContext context) {
          return SupportCombination.withTotal(
              context.doubleSum((p, q) -> p.isAnchor() || q.isAnchor() ? 0 : rho(p, q)),
              context.doubleSum((p, q) -> p.isAnchor() && q.isAnchor() ? rho(p, q) : 0),
              context.doubleSum(Msrs::rho));
        }
      }
      """;

  @Test
  void aThirdPartysJarCanCorrelateAllPeaksAndAnchorParts() throws IOException {
    Map<String, byte[]> entries = new TreeMap<>(Jars.compile(folder, Map.of("Msrs", MSRS)));
    entries.put(
        "META-INF/services/" + SupportRule.class.getName(),
        "trial.Msrs".getBytes(StandardCharsets.UTF_8));
    Path rules =
        Jars.write(Files.createDirectory(folder.resolve("rules")).resolve("msrs.jar"), entries)
            .getParent();
    Cli.Run run =
        run(
            ONE_MASS,
            "supports: {a: {nodes: [1], spectrum: 'flat:sa=1', displacement: {x: 0.02}}, b: {nodes: [3], spectrum: 'flat:sa=2', displacement: {x: -0.04}}}",
            "--support-rule",
            "msrs",
            "--rules-dir",
            rules);
    assertThat(run.err()).contains("the modal rule has no part");
    double[] modal = {0.75 * G / 400, 0.25 * 2 * G / 400};
    double[] anchor = {0.75 * 0.02, 0.25 * -0.04};
    double square = paired(modal, modal) + paired(anchor, anchor) - 2 * 0.2 * paired(modal, anchor);
    Scripts.assertClose(run.peak("dof/2/u"), Math.sqrt(square), 1e-10);
    Scripts.assertClose(
        run.number("anchor", "response", "dof/2/u"), Math.sqrt(paired(anchor, anchor)), 1e-10);
    assertThat(Cli.csvRun("rules", "--rules-dir", rules).row("id", "msrs"))
        .containsEntry("kind", "support");
  }

  private static double paired(double[] p, double[] q) {
    return p[0] * q[0] + p[1] * q[1] + 0.5 * (p[0] * q[1] + p[1] * q[0]);
  }

  @Test
  void theManualsExampleRuns() {
    // The floor's 4 mm stretches three springs in series, of 1000, 1000 and 10000.
    Cli.Run run = Cli.csvRun("run", Needs.root().resolve("examples/supports/job.yaml"));
    Scripts.assertClose(run.number("anchor", "response", "reaction/1/fx"), 0.004 / 0.0021, 1e-12);
  }

  @Test
  void theReportShowsEachSupportsSpectrumAndShare() throws IOException {
    Path out = folder.resolve("out");
    Cli.run(
            "run",
            job(
                ONE_MASS,
                "supports: {pier: {nodes: [1], spectrum: 'flat:sa=1'}, deck: {nodes: [3], spectrum: 'flat:sa=4'}}"),
            "--out",
            out)
        .ok();
    // The supports alone give the mass 0.75 g and 1 g.
    assertThat(
            Cli.csv(Files.readString(out.resolve("support-shares.csv"))).stream()
                .filter(row -> row.get("response").equals("dof/2/a"))
                .mapToDouble(row -> Double.parseDouble(row.get("share")))
                .toArray())
        .containsExactly(new double[] {0.36, 0.64}, within(1e-12));
    assertThat(Files.readString(out.resolve("report.html")))
        .contains(
            "pier along x", "deck along x", "deck (%)", "64.0", "Support rule groups", "Anchor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a: {nodes: [1]}                                         | at node 3, which 'supports' leaves out
      a: {nodes: [1, 3]}, b: {nodes: [3]}                     | node 3 is named twice
      a: {nodes: [1, 3, 1]}                                   | names node 1 twice
      a: {nodes: [1, 2, 3]}                                   | node 2, which is not supported
      a: {nodes: [1]}, b: {nodes: [3], displacement: {y: 1}}  | does not hold node 3 along y
      a: {nodes: [1, 3]}, b: {}                               | 'b' has no nodes
      a: {nodes: [1, 3], spectrum: absent.csv}                | the support 'a'
      """)
  void badSupportsAreRefusedByName(String supports, String message) {
    assertThat(run(ONE_MASS, "spectrum: flat:sa=1\nsupports: {" + supports + "}").refusal())
        .contains(message);
  }

  /** The model is faulty, so a message about the option shows that it was never opened. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--spatial cqc3:gamma=0.8",
        "--spatial pozos-estrada:method=response-axes",
        "--min-base-shear x=1",
        "--accidental 0.05",
        "--sign-by 1",
        "--explain base/fx",
        "--sets concurrent --group g:base/fx"
      })
  void whatHoldsForOneGroundMotionIsRefusedBeforeTheSolver(String option) {
    String[] words = option.split(" ");
    assertThat(
            run(
                    "type: matrices",
                    "spectrum: flat:sa=1\nspectrum-z: flat:sa=1\nsupports: {a: {nodes: [1]}}",
                    (Object[]) words)
                .refusal())
        .contains(
            "cannot be used with supports", words[0].equals("--spatial") ? words[1] : words[0]);
  }

  @Test
  void aSourceThatCannotGiveSupportsSaysSo() {
    String job = "spectrum: flat:sa=1\nsupports: {a: {nodes: [1]}, b: {nodes: [3]}}";
    assertThat(run("type: storeys\nlength-unit: m\nstoreys: [{mass: 1, kx: 100}]", job).refusal())
        .contains("storeys model");
    assertThat(run(ONE_MASS.replaceAll("supports.*", ""), job).refusal())
        .contains("does not say which DOFs are held");
    assertThat(run(ONE_MASS.replace("400", "500"), job).refusal()).contains("DOF 2 moves by 0.8");
    Path archive = folder.resolve("uniform.npz");
    Cli.run("modes", job(ONE_MASS, ""), "--save", archive).ok();
    assertThat(run(ONE_MASS, job, "--model", archive).refusal()).contains("modes JOB --save");
    assertThatThrownBy(
            () ->
                Models.open(
                    ModelRequest.of(Path.of("deck.inp"), new NoteLog())
                        .withSupports(List.of(Set.of(1)))))
        .hasMessageContainingAll("'supports' cannot be used", "CalculiX");
  }
}
