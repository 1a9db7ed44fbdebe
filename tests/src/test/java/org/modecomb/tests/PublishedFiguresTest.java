package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The papers' figures, from the real records. Each test also holds our figure to that of a second
 * implementation in NumPy where there is one. The tables go to target/published-figures.md.
 */
class PublishedFiguresTest {
  private static final Map<String, List<String>> TABLES = new TreeMap<>();
  private static final Path PAPERS = Needs.root().resolve("examples/papers");
  private static final double[] SHARES_OF_UX = {3, 2, 1, 0.5, 1.0 / 3};
  private static final List<String> VARIANTS = List.of("full", "srss", "quasi-srss");

  @AfterAll
  static void writeTables() throws IOException {
    List<String> lines = new ArrayList<>();
    TABLES.forEach(
        (title, rows) -> {
          lines.addAll(List.of("### " + title, "", "| | Published | Ours |", "|---|---|---|"));
          rows.stream().sorted().forEach(lines::add);
          lines.add("");
        });
    Files.write(Needs.root().resolve("tests/target/published-figures.md"), lines);
  }

  private static void list(
      String table, String row, String published, int decimals, double... ours) {
    String figures =
        Arrays.stream(ours)
            .mapToObj(v -> String.format(Locale.ROOT, "%." + decimals + "f", v))
            .collect(Collectors.joining(", "));
    TABLES
        .computeIfAbsent(table, unused -> new ArrayList<>())
        .add("| " + row + " | " + published + " | " + figures + " |");
  }

  private static Path record(String name) {
    return Needs.sharedData().resolve("records").resolve(name);
  }

  private static String elCentro() {
    return record("elcentro_NS.dat") + "," + record("elcentro_EW.dat");
  }

  private static Path suite() {
    return Needs.sharedData().resolve("suite/suite.csv");
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(", ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static double mean(
      List<Map<String, String>> rows, ToDoubleFunction<Map<String, String>> value) {
    return rows.stream().mapToDouble(value).average().orElseThrow();
  }

  @Test
  void sadhuTable2() {
    Cli.Run run = Cli.csvRun("record", elCentro(), "--record-unit", "g");
    double angle = run.number("angle", "component", "major");
    double[] pga = {
      run.number("pga", "component", "major"), run.number("pga", "component", "minor")
    };
    list("Sadhu and Gupta, table 2", "Major axis, degrees", "-21.6", 2, angle);
    list(
        "Sadhu and Gupta, table 2",
        "PGA of the major and minor components, g",
        "0.35, 0.19",
        3,
        pga);
    assertThat(angle).isCloseTo(-21.6, within(0.15));
    assertThat(pga).containsExactly(new double[] {0.347, 0.186}, within(0.001));
  }

  /** The paper's X and Y columns are swapped against its table 3, and some are rounded loosely. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.031, 0.029",
    "2, 0.063, 0.058",
    "3, 0.125, 0.117",
    "4, 0.254, 0.234",
    "5, 0.53, 0.467",
    "6, 1.1, 0.938",
    "7, 2, 1.87"
  })
  void sadhuTable4(int building, String longer, String shorter) {
    Cli.Run run =
        Cli.csvRun("modes", "--model", PAPERS.resolve("sadhu-case-" + building + ".json"));
    double[] periods = {run.number("period", "mode", "1"), run.number("period", "mode", "2")};
    list("Sadhu and Gupta, table 4", "Case " + building, longer + ", " + shorter, 4, periods);
    double toCase4 = Math.pow(2, 4 - building);
    assertThat(new double[] {periods[0] * toCase4, periods[1] * toCase4})
        .containsExactly(new double[] {0.2512, 0.2346}, within(1e-4));
    assertThat(periods[1]).isCloseTo(Double.parseDouble(shorter), withinPercentage(1.2));
  }

  @ParameterizedTest
  @CsvSource({
    "1, -6.7, -3.6",
    "2, -7.23, -7.0",
    "3, -18.4, -19.4",
    "4, -21.9, -16.2",
    "5, -13.1, -9.9",
    "6, -18.3, -21.3",
    "7, -11.6, -11.3"
  })
  void sadhuTable5(int building, String published, double second) {
    List<Map<String, String>> rows =
        Cli.csvRun(
                "assess",
                "--model",
                PAPERS.resolve("sadhu-case-" + building + ".json"),
                "--record",
                elCentro(),
                "--record-unit",
                "g",
                "--principal",
                "--sweep",
                5,
                "--rule",
                "sadhu-gupta:order=1..20",
                "--select",
                "base/fx")
            .rows();
    double error = -100 * mean(rows, row -> number(row, "error"));
    list("Sadhu and Gupta, table 5", "Case " + building, published, 1, error);
    assertThat(rows).hasSize(36 * 20);
    assertThat(error).isCloseTo(second, within(1.0));
  }

  /** The paper defines α as the correlation with a mode of infinite frequency. */
  @ParameterizedTest
  @CsvSource({
    "0.5, -0.07, -0.06",
    "2, 0.04, 0.08",
    "5, 0.35, 0.39",
    "10, 0.65, 0.76",
    "21.5, 0.98, 0.97"
  })
  void guptaAndCorderoAlpha(double hertz, double formula, double second, @TempDir Path folder)
      throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("pair.json"),
            "{\"type\": \"storeys\", \"length-unit\": \"m\", \"storeys\": [{\"height\": 3, \"mass\": 1, \"kx\": "
                + Math.pow(2 * Math.PI * hertz, 2)
                + ", \"ky\": 4e8}]}");
    String taft = record("RSN15_KERN_TAF021.AT2") + "," + record("RSN15_KERN_TAF111.AT2");
    Cli.Run run =
        Cli.csvRun(
            "assess",
            "--model",
            model,
            "--record",
            elCentro(),
            "--record",
            taft,
            "--record-unit",
            "g",
            "--damping",
            0.04,
            "--rule",
            "gupta-cordero",
            "--show",
            "correlation");
    list(
        "Gupta and Cordero, equation 12",
        String.format(Locale.ROOT, "%4.1f Hz", hertz),
        String.format(Locale.ROOT, "%.2f", run.number("gupta-cordero")),
        2,
        run.number("measured"));
    assertThat(run.number("gupta-cordero")).isCloseTo(formula, within(0.006));
    assertThat(run.number("measured")).isCloseTo(second, within(0.015));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | 0.50, 1.24, 2.00, 2.78, 3.51, 4.30, 4.97, 5.70, 6.34, 6.98, 7.58, 8.09, 8.61, 8.96, 9.37, 9.80, 10.51, 11.10, 11.59, 12.39, 13.24, 14.49, 16.42, 19.33",
        "2 | 0.83, 2.49, 4.10, 5.64, 7.11, 8.50, 9.83, 11.09, 12.26, 13.32, 14.25, 15.03, 15.65, 16.11, 16.38",
        "3 | 1.94, 5.65, 8.86, 11.29, 12.78"
      })
  void kumariTable3(int building, String published) {
    double[] hertz =
        Cli.csvRun("modes", "--model", PAPERS.resolve("kumari-bd" + building + ".json"))
            .rows()
            .stream()
            .mapToDouble(row -> number(row, "frequency"))
            .toArray();
    double[] printed = numbers(published);
    int last = printed.length - 1;
    list(
        "Kumari and Gupta, table 3",
        "BD" + building,
        String.format(Locale.ROOT, "%.2f, %.2f", printed[0], printed[last]),
        2,
        hertz[0],
        hertz[last]);
    // The second implementation is within 0.02 Hz to the two decimals printed.
    assertThat(hertz).containsExactly(printed, within(0.025));
  }

  /** The errors are those of the full rule, SRSS and quasi-SRSS. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 | 1 | El Centro | 8.18, 58.73, 52.19", "4 | 2 | El Centro | 7.03, 46.93, 49.42",
            "4 | 3 | El Centro | 9.29, 7.20, 10.51",
        "4 | 1 | Taft | 11.73, 39.78, 33.92", "4 | 2 | Taft | 11.81, 29.87, 30.91",
            "4 | 3 | Taft | 4.62, 16.91, 12.98",
        "5 | 1 | El Centro | 14.09, 31.72, 28.14", "5 | 2 | El Centro | 10.25, 22.35, 24.31",
            "5 | 3 | El Centro | 8.94, 2.72, 5.97",
        "5 | 1 | Taft | 16.37, 10.32, 9.84", "5 | 2 | Taft | 14.26, 8.60, 14.85",
            "5 | 3 | Taft | 6.47, 14.10, 11.66"
      })
  void kumariTables4And5(int table, int building, String motion, String published) {
    boolean taft = motion.equals("Taft");
    List<String> rules =
        VARIANTS.stream()
            .map(variant -> "kumari-gupta:variant=" + variant + ",tc=" + (taft ? 0.25 : 0.17))
            .toList();
    Cli.Run run =
        Cli.csvRun(
            "assess",
            "--model",
            PAPERS.resolve("kumari-bd" + building + ".json"),
            "--record",
            record(taft ? "RSN15_KERN_TAF021.AT2" : "elcentro_NS.dat"),
            "--record-unit",
            "g",
            "--damping",
            table == 4 ? 0.05 : 0.02,
            "--rule",
            rules.get(0),
            "--rule",
            rules.get(1),
            "--rule",
            rules.get(2),
            "--show",
            "ranking");
    double[] errors =
        rules.stream()
            .mapToDouble(rule -> 100 * run.number("mean-absolute-error", "rule", rule))
            .toArray();
    list("Kumari and Gupta, table " + table, "BD" + building + ", " + motion, published, 2, errors);
    // In table 4 the second implementation is within 1.6 points, and our worst is 1.65.
    assertThat(errors).containsExactly(numbers(published), within(table == 4 ? 1.7 : 2.0));
    assertThat(errors[0]).isCloseTo(numbers(published)[0], within(table == 4 ? 0.5 : 2.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.2 | 1.26, 0.73 | 1.26, 0.73",
        "0.5 | 1.29, 0.69 | 1.28, 0.66",
        "1.0 | 1.32, 0.66 | 1.27, 0.70"
      })
  void pozosEstradaTable2(double period, String published, String second) {
    List<Map<String, String>> rows =
        Cli.csvRun("spectrum", "--suite", suite(), "--periods", period).rows();
    double[] ratios =
        Stream.of("rotd100", "rotd0")
            .mapToDouble(
                column ->
                    mean(
                        rows,
                        row ->
                            number(row, column)
                                / Math.sqrt(number(row, "psa") * number(row, "psa-2"))))
            .toArray();
    list("Pozos-Estrada et al., table 2", period + " s", published, 2, ratios);
    assertThat(ratios).containsExactly(numbers(second), within(0.006));
  }

  private static List<Map<String, String>> pozosEstrada(int building, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "assess",
            "--model",
            PAPERS.resolve("pozos-estrada-" + building + ".json"),
            "--suite",
            suite(),
            "--sum",
            "r:floor/1/ux=" + SHARES_OF_UX[building - 1] + ",floor/1/uy=1",
            "--select",
            "r");
    return Cli.csvRun(Stream.concat(usual, Arrays.stream(more)).toArray()).rows();
  }

  @ParameterizedTest
  @CsvSource({"1, 0.82, 0.81", "2, 0.82, 0.80", "3, 0.80, 0.79", "4, 0.80, 0.80", "5, 0.79, 0.80"})
  void pozosEstradaTable3(int building, String published, double second) {
    double ratio =
        mean(
            pozosEstrada(building, "--sweep", 10),
            row -> number(row, "exact") / number(row, "critical"));
    list("Pozos-Estrada et al., table 3, column 1", "Row " + building, published, 2, ratio);
    assertThat(ratio).isCloseTo(second, within(0.006));
  }

  @Test
  void pozosEstradaSection42() {
    List<String> rules = List.of("srss", "100-40-40", "100-30-30");
    List<Map<String, String>> scores =
        IntStream.rangeClosed(1, 5)
            .boxed()
            .flatMap(
                b ->
                    pozosEstrada(
                        b,
                        "--spatial",
                        rules.get(0),
                        "--spatial",
                        rules.get(1),
                        "--spatial",
                        rules.get(2),
                        "--show",
                        "ranking")
                        .stream())
            .toList();
    for (String rule : rules) {
      List<Map<String, String>> own =
          scores.stream().filter(row -> row.get("spatial").equals(rule)).toList();
      DoubleSummaryStatistics means =
          own.stream().mapToDouble(row -> number(row, "mean-ratio")).summaryStatistics();
      double deviation =
          own.stream().mapToDouble(row -> number(row, "ratio-deviation")).max().orElseThrow();
      list(
          "Pozos-Estrada et al., section 4.2",
          rule,
          "0.99, 1.04, under 0.27",
          2,
          means.getMin(),
          means.getMax(),
          deviation);
      assertThat(deviation).isLessThan(0.27);
      if (rule.equals("srss")) {
        assertThat(new double[] {means.getMin(), means.getMax(), deviation})
            .containsExactly(new double[] {0.97, 1.03, 0.24}, within(0.01));
      }
    }
  }
}
