package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every published rule through the command line. The table gives each figure's source. */
class RuleCasesTest {
  static final String EC8 = "ec8:type=1,ground=B,ag=0.3";

  static Path input(String name) {
    return Needs.root().resolve("tests/src/test/resources/rules").resolve(name);
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(resources = "/rules/cases.txt", delimiter = '|')
  void agreesWithTheTable(String file, String options, double tolerance, String expected) {
    Cli.Run run = run(file, options);
    for (String pair : expected.split("; ", -1)) {
      String[] parts = pair.split("=", 2);
      String response = parts[0].replace("@", "");
      String cell = run.row("response", response).get(parts[0].startsWith("@") ? "angle" : "peak");
      if (parts[1].equals("empty")) {
        assertThat(cell).isEmpty();
        assertThat(run.err()).contains(response, "negative");
      } else {
        assertThat(Double.parseDouble(cell))
            .as(response)
            .isCloseTo(Double.parseDouble(parts[1]), withinPercentage(100 * tolerance));
      }
    }
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      chain.csv      | --rule rosenblueth                               | rosenblueth:duration=VALUE
      chain.csv      | --rule sadhu-gupta:tc=0.4                        | --spectrum
      chain.csv      | --rule rg192-b:fpeak=2 --spectrum flat:sa=1      | static
      chain.csv      | --rule sadhu-gupta --spectrum flat:sa=1          | sadhu-gupta:tc=VALUE
      eccentric.json | --rule rg192-a:periodic=abs                      | quadratic
      eccentric.json | --rule rg192-a:periodic=rg192-b                  | count twice
      eccentric.json | --rule nrc-grouping --spatial gcqc3:gamma2=1,gamma3=1 | cross terms
      eccentric.json | --spatial cqc3:gamma=0.5 --spectrum-y flat:sa=1  | Leave one out
      eccentric.json | --spatial cqc3:gamma=85                          | up to 1
      """)
  void saysWhatIsLacking(String file, String options, String remedy) {
    assertThat(run(file, options).refusal()).contains(remedy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rg192-a:f1=2,f2=20", "rg192-b", "kumari-gupta"})
  void missingMassIsNeverAddedTwice(String rule) {
    String options = "--modes 4 --rule " + rule;
    assertThat(run("eccentric.json", options + " --missing-mass").peak("floor/5/ax"))
        .isEqualTo(run("eccentric.json", options).peak("floor/5/ax"));
  }

  /** With every mode below f1 nothing is rigid, and with all modes kept no mass is missing. */
  @Test
  void methodATakesAnotherPeriodicRule() {
    double nested =
        run("eccentric.json", "--rule rg192-a:f1=900,f2=999,periodic=rosenblueth:duration=15")
            .peak("base/fx");
    assertThat(nested).isCloseTo(12945.02708, withinPercentage(1e-6));
  }

  /** The corners are those of the spectrum's own table: 2.5, 9 and 33 Hz. */
  @Test
  void theRg160SpectrumGivesItsOwnCorners() {
    Cli.Run run =
        Cli.csvRun(
            "run",
            "--model",
            input("eccentric.json"),
            "--spectrum",
            "rg160:pga=0.3",
            "--rule",
            "rg192-a",
            "--rule",
            "rg192-b");
    assertThat(run.ok().err()).contains("f2 = 33 Hz", "fpeak = 2.5 Hz");
  }

  /** One mode alone gives 7 along x. Along y, the modes of negative.csv give a negative square. */
  @ParameterizedTest
  @CsvSource({"1e-14, 7.0", "1e-1, ''"})
  void aNegativeSquareAcrossTheResponseCountsUnlessItIsRoundOff(
      double scale, String peak, @TempDir Path folder) throws IOException {
    List<String> modes = Files.readAllLines(input("negative.csv"));
    List<String> table = new ArrayList<>(List.of("direction,frequency,r"));
    for (int j = 1; j < modes.size(); j++) {
      String[] cells = modes.get(j).split(",", -1);
      table.add("x," + cells[0] + "," + (j == 1 ? 7 : 0));
      table.add("y," + cells[0] + "," + 1e3 * scale * Double.parseDouble(cells[1]));
    }
    Path file = Files.write(folder.resolve("table.csv"), table);
    String found =
        Cli.csvRun("combine", file, "--rule", "gupta-cordero", "--damping", 0.01)
            .row("response", "r")
            .get("peak");
    assertThat(found.isEmpty() ? "" : Float.toString(Float.parseFloat(found))).isEqualTo(peak);
  }

  private static Cli.Run run(String file, String options) {
    List<Object> arguments =
        new ArrayList<>(
            file.endsWith(".json")
                ? List.of("run", "--model", input(file), "--spectrum", EC8)
                : List.of("combine", input(file)));
    arguments.addAll(List.of(options.split(" ", -1)));
    return Cli.csvRun(arguments.toArray());
  }
}
