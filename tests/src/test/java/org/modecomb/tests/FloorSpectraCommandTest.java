package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command floor-spectra, on five equal storeys whose first mode is at 0.9997 Hz. */
class FloorSpectraCommandTest {
  static final Path MODEL =
      Needs.root().resolve("tests/src/test/resources/vibration/uniform-five.json");
  private static final Path RECORD = Needs.root().resolve("examples/records/synthetic-1.csv");
  private static final String EC8 = "--spectrum=" + RuleCasesTest.EC8;

  @TempDir Path folder;

  private static Cli.Run floors(Object... more) {
    return Cli.csvRun(
        Stream.concat(Stream.of("floor-spectra", "--model", MODEL), Arrays.stream(more)).toArray());
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** The table is from a second implementation in NumPy, whose columns are named for the motion. */
  private static void assertAgrees(String column, double percent, Object... motion)
      throws IOException {
    List<Map<String, String>> expected =
        Cli.csv(Files.readString(MODEL.resolveSibling("floor-spectra.csv")));
    Stream<String> options =
        Stream.of(
            "--select=floor/1/ax",
            "--select=floor/5/ax",
            "--equipment-damping=0.02,0.05",
            "--frequencies=0.5,0.9997,2,2.9181,10,33");
    List<Map<String, String>> rows =
        floors(Stream.concat(options, Arrays.stream(motion)).toArray()).rows();
    assertThat(rows).hasSameSizeAs(expected);
    for (int r = 0; r < rows.size(); r++) {
      assertThat(number(rows.get(r), "psa"))
          .as("%s", expected.get(r))
          .isCloseTo(number(expected.get(r), column), withinPercentage(percent));
    }
  }

  @Test
  void aRecordAgreesWithTheSecondImplementation() throws IOException {
    assertAgrees(
        "record", 0.1, "--record", Needs.sharedData().resolve("records/elcentro_chopra.csv"));
  }

  @Test
  void aSpectrumAgreesWithTheSecondImplementation() throws IOException {
    assertAgrees("spectrum", 0.1, EC8, "--duration=15");
  }

  @Test
  void aSuiteGivesTheMeanOfItsRecords() throws IOException {
    Files.copy(RECORD, folder.resolve("a.csv"));
    Path suite =
        Files.write(folder.resolve("suite.csv"), List.of("file,scale", "a.csv,1", "a.csv,4"));
    assertThat(floors("--suite", suite, "--select=floor/5/ax", "--frequencies=1").number("psa"))
        .isCloseTo(
            2.5
                * floors("--record", RECORD, "--select=floor/5/ax", "--frequencies=1")
                    .number("psa"),
            withinPercentage(1e-6));
  }

  @Test
  void broadeningFindsAPeakThatLiesBetweenTheFrequenciesAsked() {
    List<Map<String, String>> whole = floors(EC8, "--duration=15", "--select=floor/5/ax").rows();
    double peak = whole.stream().mapToDouble(row -> number(row, "psa")).max().orElseThrow();
    assertThat(whole)
        .as("the first mode is on the usual grid")
        .anyMatch(
            row ->
                row.get("frequency").startsWith("0.9996")
                    || row.get("frequency").startsWith("0.9997"));
    List<String> options =
        List.of(
            EC8,
            "--duration=15",
            "--select=floor/5/ax",
            "--frequencies=0.9,1.1,1.3",
            "--broaden=0.15");
    List<Map<String, String>> wide = floors(options.toArray()).rows();
    assertThat(number(wide.get(0), "broadened")).isEqualTo(peak);
    assertThat(number(wide.get(1), "broadened")).isEqualTo(peak);
    assertThat(number(wide.get(2), "broadened")).isBetween(number(wide.get(2), "psa"), 0.8 * peak);
    Map<String, String> cut =
        floors(Stream.concat(options.stream(), Stream.of("--reduce-peaks")).toArray())
            .rows()
            .get(0);
    assertThat(number(cut, "broadened")).isCloseTo(0.85 * peak, withinPercentage(1e-9));
    assertThat(cut.get("psa")).isEqualTo(wide.get(0).get("psa"));
    assertThat(floors(options.subList(0, 4).toArray()).err())
        .contains("passes over the modes at 0.9997 Hz");
  }

  @Test
  void aJobWritesAnEnvelopeThatServesAsASpectrum() throws IOException {
    Files.copy(MODEL, folder.resolve("model.json"));
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            """
            model: model.json
            spectrum: {ec8: {type: 1, ground: B, ag: 0.3}}
            duration: 15
            envelopes: {low: [floor/1/ax, floor/2/ax]}
            frequencies: [0.5, 2, 8, 50]
            equipment-damping: [2%, 5%]
            broaden: 0.15
            """);
    Cli.Run run = Cli.csvRun("floor-spectra", job, "--out", folder.resolve("out"));
    List<Map<String, String>> rows = run.rows();
    assertThat(rows).hasSize(24);
    for (int r = 0; r < 8; r++) {
      for (String column : List.of("psa", "broadened")) {
        assertThat(number(rows.get(16 + r), column))
            .isEqualTo(Math.max(number(rows.get(r), column), number(rows.get(8 + r), column)));
      }
    }
    // This storey of unit mass has a period of 0.5 s.
    Path equipment = Needs.root().resolve("examples/papers/pozos-estrada-3.json");
    String spectrum = folder.resolve("out/floor-spectra.csv") + ":response=low";
    assertThat(
            Cli.csvRun("run", "--model", equipment, "--spectrum", spectrum, "--damping=0.02")
                .peak("base/fx"))
        .isCloseTo(9.80665 * number(rows.get(17), "broadened"), withinPercentage(1e-4));
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains(
            "Floor spectra against the equipment",
            "is the envelope of floor/1/ax, floor/2/ax",
            "2 % damping, broadened");
  }

  @ParameterizedTest
  @ValueSource(strings = {"floor-spectra.md", "random-vibration.md", "assess.md"})
  void theManualsCommandsRun(String page) throws IOException {
    Files.createSymbolicLink(folder.resolve("examples"), Needs.root().resolve("examples"));
    Files.createSymbolicLink(
        folder.resolve("modecomb"), Cli.installation().resolve("bin/modecomb"));
    List<String> blocks =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(Files.readString(Needs.root().resolve("docs").resolve(page)))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    for (String block : blocks) {
      assertThat(Cli.process(folder, Map.of(), "sh", "-ec", block).ok().out())
          .containsPattern("(base|floor)/.*\\d");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --duration=15                                                | no ground motion is given
      --spectrum=rg160:pga=0.3                                     | add --duration SECONDS
      --spectrum=rg160:pga=0.3 --duration=0                        | positive number of seconds
      --spectrum=ec8:type=1,ground=B,ag=0.3,q=3 --duration=15      | needs the elastic spectrum
      --spectrum=asce7:sds=1,sd1=0.6,tl=8,r=8 --duration=15        | needs the elastic spectrum
      --spectrum=rg160:pga=0.3 --duration=15 --select=base/fx      | 'base/fx' is of the kind force. Select an acceleration, such as 'floor/1/ax'
      --spectrum=rg160:pga=0.3 --duration=15 --select=floor/9/ax   | matches nothing
      --spectrum=rg160:pga=0.3 --duration=15 --broaden=15          | For 15 %, write 0.15
      --spectrum=rg160:pga=0.3 --duration=15 --reduce-peaks        | add --broaden
      --spectrum=rg160:pga=0.3 --duration=15 --frequencies=0       | must be from 0.05
      --spectrum=rg160:pga=0.3 --duration=15 --equipment-damping=5 | For 5 %, write 0.05
      --spectrum=rg160:pga=0.3 --duration=15 --directions=z        | give --spectrum-z
      --spectrum=rg160:pga=0.3 --record=a.csv                      | both records and a spectrum
      """)
  void badInputNamesItsCause(String options, String message) {
    assertThat(floors((Object[]) options.split(" ", -1)).refusal()).contains(message);
  }
}
