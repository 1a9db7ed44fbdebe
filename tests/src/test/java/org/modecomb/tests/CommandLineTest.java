package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.files.Node;

/**
 * Job files, outputs and refusals, on two unit masses with springs of 100, which have a closed
 * form.
 */
class CommandLineTest {
  private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;
  private static final double G = 9.80665;

  /** The modes' effective masses, 1 ± 2/√5, give the base shear by SRSS under 1 g. */
  private static final double BASE_SHEAR =
      G * Math.hypot(1 + 2 / Math.sqrt(5), 1 - 2 / Math.sqrt(5));

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model =
        write(
            "two storeys.json",
            """
        {"type": "storeys", "length-unit": "m", "storeys": [{"height": 3, "mass": 1, "kx": 100}, {"height": 3, "mass": 1, "kx": 100}]}""");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Cli.Run run(Object... more) {
    return Cli.csvRun(
        Stream.concat(
                Stream.of("run", "--model", model, "--spectrum", "flat:sa=1"), Arrays.stream(more))
            .toArray());
  }

  @Test
  void everyRunStatesItsUnitsSpectrumRulesModesAndMass() {
    Cli.Run run = run("--rule", "srss");
    assertThat(run.peak("base/fx")).isCloseTo(BASE_SHEAR, within(1e-11));
    assertThat(run.out()).startsWith("response,rule,spatial,peak,angle,x,y,z,");
    assertThat(run.err())
        .contains(
            "length in m",
            "spectrum: ",
            "modal rule: srss",
            "spatial rule: srss",
            "modes: 2 kept",
            "100 % along x",
            "damping is 0.05");
  }

  @Test
  void modesGivesPeriodsAndMassRatiosAndAnArchiveThatGivesTheSamePeaks() {
    Path archive = folder.resolve("kept.npz");
    Cli.Run modes = Cli.csvRun("modes", "--model", model, "--save", archive);
    assertThat(modes.number("period", "mode", "1"))
        .isCloseTo(2 * Math.PI * GOLDEN / 10, within(1e-12));
    assertThat(modes.number("mass-x", "mode", "2"))
        .isCloseTo(0.5 - 1 / Math.sqrt(5), within(1e-12));
    assertThat(
            Cli.csvRun("run", "--model", archive, "--spectrum", "flat:sa=1", "--rule", "srss")
                .peak("base/fx"))
        .isCloseTo(BASE_SHEAR, within(1e-11));
  }

  @Test
  void tooLittleMassIsWarnedOf() {
    assertThat(
            Cli.run(
                    "run",
                    "--model",
                    Needs.root().resolve("examples/models/five-storey.json"),
                    "--spectrum",
                    "flat:sa=1",
                    "--modes",
                    1)
                .ok()
                .err())
        .containsPattern("warning: .*87.95 % of the mass along x");
  }

  @Test
  void aJobFileFindsItsFilesBesideItAndOptionsOverrideIt() throws IOException {
    write("site.csv", "period,sa\n0,1\n5,1\n");
    Path job =
        write(
            "job.yaml",
            """
        model: two storeys.json
        spectrum: site.csv
        rules: [srss]
        missing-mass: true
        out: results
        damping: [0.02, 0.03]
        sums:
          Own_Sum 1: {base/fx: 1, storey/1/shear-x: 0}
        """);
    assertThat(Cli.csvRun("run", job).peak("Own_Sum 1")).isCloseTo(BASE_SHEAR, within(1e-9));
    Cli.Run overridden = Cli.csvRun("run", job, "--rule", "abs", "--missing-mass=false");
    assertThat(overridden.peak("base/fx")).isCloseTo(2 * G, within(1e-11));
    assertThat(overridden.err()).contains("damping of 0.02 to 0.03").doesNotContain("missing mass");
    assertThat(Cli.csvRun("modes", job).rows()).hasSize(2);
    assertThat(folder.resolve("results/peaks.csv")).hasContent(overridden.out());
    assertThat(Cli.run("run", model).refusal()).contains("--model");
  }

  @Test
  void aJobFileMayNestWhatOptionsWriteInline() throws IOException {
    Path job =
        write(
            "job.json",
            """
        {"model": "two storeys.json", "spectrum": {"flat": {"sa": 1}}, "select": "base/fx",
         "damping": {"rayleigh": {"ratio": 0.05, "t1": 1, "t2": 0.4}},
         "rule": [{"rg192-a": {"f1": 20, "f2": 33, "periodic": {"rosenblueth": {"duration": 10}}}}]}""");
    assertThat(Cli.csvRun("run", job).ok().out())
        .isEqualTo(
            run(
                    "--select",
                    "base/fx",
                    "--damping",
                    "rayleigh:ratio=0.05,t1=1,t2=0.4",
                    "--rule",
                    "rg192-a:f1=20,f2=33,periodic=rosenblueth:duration=10")
                .out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      dampng: 0.05     | line 3 | damping
      damping: 5       | line 3 | 0.05
      modes: many      | line 3 | many
      length-unit: yds | line 3 | yds
      version: 2       | line 3 | newer
      """)
  void aFaultInAJobFileIsNamedWithItsLine(String line, String where, String what)
      throws IOException {
    assertThat(
            Cli.run(
                    "run",
                    write(
                        "job.yaml", "model: two storeys.json\nspectrum: flat:sa=1\n" + line + "\n"))
                .refusal())
        .contains("job.yaml", where, what);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --rule       | cqq                     | Did you mean 'cqc'
      --rule       | rosenblueth             | needs duration
      --rule       | rosenblueth:duraton=10  | Did you mean 'duration'
      --rule       | kumari-gupta:variant=x  | quasi-srss
      --spatial    | cqc3:gamma=NaN          | must be a number
      --spatial    | cqc3:gamma=0,85         | decimal point
      --damping    | 5                       | For 5 %, write 0.05
      --damping    | 0,05                    | decimal comma
      --directions | y                       | no mass along y
      --select     | base/fz*                | matches nothing
      --sum        | base/fx:floor/1/ux      | existing response
      --explain    | base/f                  | Did you mean 'base/fx'
      --spectrm    | flat:sa=1               | Did you mean '--spectrum'
      --modes      | 0                       | from 1
      --show       | peeks                   | Did you mean 'peaks'
      """)
  void badInputGetsItsCause(String option, String value, String cause) {
    assertThat(run(option, value).refusal()).contains(cause);
  }

  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    Cli.Run run =
        Cli.csvRun("combine", write("t.csv", "period,=1+1,@SUM(A1),\"a,\"\"b\"\"\"\n1,1,2,3\n"));
    assertThat(run.rows())
        .extracting(row -> row.get("response"))
        .containsExactly("'=1+1", "'@SUM(A1)", "a,\"b\"");
  }

  @Test
  void outReplacesAnEarlierRunWholeAndAFailedRunLeavesItAlone() throws IOException {
    Path out = folder.resolve("out");
    run("--out", out, "--explain", "base/fx").ok();
    Files.writeString(out.resolve("mine.csv"), "kept");
    String peaks = run("--out", out).ok().out();
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "peaks.csv", "modes.csv", "storeys.csv", "results.json", "report.html", "mine.csv");
    run("--out", out, "--select", "nothing").refusal();
    assertThat(out.resolve("peaks.csv")).hasContent(peaks);
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path table = write("peaks.csv", "period,r\n1,1\n");
    assertThat(Cli.run("combine", table, "--out", folder).refusal()).contains("peaks.csv");
    assertThat(table).hasContent("period,r\n1,1\n");
    Path spectrum = write("modes.csv", "period,sa\n0,1\n5,1\n");
    assertThat(
            Cli.run("run", "--model", model, "--spectrum", spectrum + ":scale=2", "--out", folder)
                .refusal())
        .contains("modes.csv");
    assertThat(folder.resolve("results.json")).doesNotExist();
  }

  /** The hash is that of sha256sum. */
  @Test
  void jsonHoldsTheInputsHashesTheNotesAndEverySheet() throws IOException {
    Node json =
        Node.json(
            "output",
            Cli.run("combine", write("t.csv", "period,r\n1,-2\n"), "--format", "json").ok().out());
    assertThat(json.get("inputs").items().get(0).get("sha256").text())
        .isEqualTo("9108f5711c5484f70fd894c442c912269c17f7b3d3e2e37794cd7bce4303031a");
    assertThat(json.get("assumptions").items()).anyMatch(note -> note.text().contains("damping"));
    assertThat(json.get("peaks").items().get(0).get("peak").number()).isEqualTo(2);
    assertThat(json.get("peaks").items().get(0).find("angle")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void resultsAndNotesAreTheSameInAnyLocale(String language) {
    Object[] options = {
      "--rule",
      "RG192-B:FPEAK=2",
      "--spatial",
      "cqc3:gamma=0.85",
      "--sign-by",
      "DOMINANT",
      "--group",
      "g:base/fx,base/my",
      "--sets",
      "DESIGN"
    };
    Cli.Run expected = run(options).ok();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(run(options)).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "combine", "modes", "spectrum", "record", "assess", "rules"})
  void everyCommandHasHelp(String command) {
    assertThat(Cli.run("--help").ok().out()).contains("  " + command + " ");
    assertThat(Cli.run(command, "--help").ok().out())
        .contains("Usage: modecomb " + command, "--format");
  }
}
