package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.files.Digits;

/**
 * Design groups, on the column of Nie, Morante, Miranda and Braverman (2010) and on closed forms.
 */
class DesignSetsTest {
  /** The paper's table 2: permutation, N and My. */
  private static final String TABLE_2 =
      """
      1: X+0.4Y+0.4Z|380|388
      2: X+0.4Y-0.4Z|-20|372
      3: X-0.4Y+0.4Z|220|-172
      4: X-0.4Y-0.4Z|-180|-188
      5: -X+0.4Y+0.4Z|180|188
      6: -X+0.4Y-0.4Z|-220|172
      7: -X-0.4Y+0.4Z|20|-372
      8: -X-0.4Y-0.4Z|-380|-388
      9: Y+0.4Z+0.4X|440|748
      10: Y+0.4Z-0.4X|360|668
      11: Y-0.4Z+0.4X|40|732
      12: Y-0.4Z-0.4X|-40|652
      13: -Y+0.4Z+0.4X|40|-652
      14: -Y+0.4Z-0.4X|-40|-732
      15: -Y-0.4Z+0.4X|-360|-668
      16: -Y-0.4Z-0.4X|-440|-748
      17: Z+0.4X+0.4Y|620|340
      18: Z+0.4X-0.4Y|460|-220
      19: Z-0.4X+0.4Y|540|260
      20: Z-0.4X-0.4Y|380|-300
      21: -Z+0.4X+0.4Y|-380|300
      22: -Z+0.4X-0.4Y|-540|-260
      23: -Z-0.4X+0.4Y|-460|220
      24: -Z-0.4X-0.4Y|-620|-340
      """;

  @TempDir Path folder;
  private Path column;
  private Path modal;

  @BeforeEach
  void writeTables() throws IOException {
    column =
        Files.writeString(
            folder.resolve("column.csv"), "direction,N,My\nx,100,100\ny,200,700\nz,500,20\n");
    modal =
        Files.writeString(
            folder.resolve("modal.csv"),
            "direction,period,a,b\nx,1,3,1\nx,0.3,4,-2\ny,1,0,2\ny,0.3,12,0\n");
  }

  private static Map<String, double[]> sets(Cli.Run run, String kind) {
    return run.rows().stream()
        .filter(row -> row.get("kind").equals(kind))
        .collect(
            Collectors.groupingBy(
                row -> row.get("set"),
                LinkedHashMap::new,
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    rows ->
                        rows.stream()
                            .mapToDouble(row -> Double.parseDouble(row.get("value")))
                            .toArray())));
  }

  private Cli.Run design(Path table, String spatial, String group, String kinds) {
    return Cli.csvRun(
        "combine",
        table,
        "--rule",
        "srss",
        "--spatial",
        spatial,
        "--group",
        group,
        "--sets",
        kinds,
        "--show",
        "design");
  }

  @Test
  void reproducesTable2InFull() {
    Cli.Run run = design(column, "100-40-40", "column:N,My", "design,permutation");
    assertThat(
            sets(run, "permutation").entrySet().stream()
                .map(
                    set ->
                        set.getKey()
                            + "|"
                            + Digits.significant(set.getValue()[0], 10)
                            + "|"
                            + Digits.significant(set.getValue()[1], 10)))
        .containsExactlyElementsOf(TABLE_2.lines().toList());
    assertThat(sets(run, "design").get("max min"))
        .containsExactly(new double[] {620, -748}, within(1e-9));
    assertThat(sets(design(column, "srss", "column:N,My", "design"), "design").get("min max"))
        .containsExactly(new double[] {-547.7, 707.4}, within(0.05));
    assertThat(run.rows())
        .filteredOn(row -> row.get("kind").equals("permutation"))
        .allMatch(row -> row.get("for-design").equals("no"));
    assertThat(run.err()).contains("not design cases");
  }

  /** The paper's figure 2, with its dead load of 400 and an elliptical capacity. */
  @Test
  void aCapacityThatEnclosesAll24PermutationsFailsTheDesignSets() {
    Cli.Run run = design(column, "100-40-40", "column:N=400,My=0", "design,permutation");
    Predicate<double[]> carried = set -> Math.hypot((set[0] - 400) / 800, set[1] / 920) <= 1;
    assertThat(sets(run, "permutation").values()).hasSize(24).allMatch(carried);
    assertThat(sets(run, "design").values()).hasSize(4).noneMatch(carried);
  }

  /** With uncorrelated modes, X_aa = 9 + 16 + 144, X_bb = 1 + 4 + 4 and X_ab = 3 − 8. */
  @Test
  void concurrentValuesAndTheEnvelopeFollowTheCrossResponse() {
    Cli.Run run = design(modal, "srss", "g:a=100,b=10", "concurrent,envelope");
    assertThat(sets(run, "concurrent").get("max a"))
        .containsExactly(new double[] {113, 10 - 5.0 / 13}, within(1e-9));
    assertThat(sets(run, "concurrent").get("min b"))
        .containsExactly(new double[] {100 + 5.0 / 3, 7}, within(1e-9));
    assertThat(sets(run, "envelope").values())
        .hasSize(72)
        .allSatisfy(
            point -> {
              double a = point[0] - 100;
              double b = point[1] - 10;
              assertThat((9 * a * a + 10 * a * b + 169 * b * b) / (169 * 9 - 25))
                  .isCloseTo(1, within(1e-9));
            });
  }

  /** a is 5 along x and 12 along y, where b's cross-responses with it are −5 and 0. */
  @Test
  void concurrentValuesWeighTheDirectionsAsTheSpatialRuleDoes() {
    assertThat(sets(design(modal, "100-30-30", "g:a,b", "concurrent"), "concurrent").get("max a"))
        .containsExactly(new double[] {13.5, -0.3}, within(1e-7));
  }

  @Test
  void wildcardsGiveAGroupOnEveryMemberSelectedOrNot() throws IOException {
    Path members =
        Files.writeString(
            folder.resolve("members.csv"),
            "direction,e/1/N,e/1/M,e/2/N,e/2/M,e/3/N\nx,1,2,3,4,5\n");
    Cli.Run run =
        Cli.csvRun(
            "combine",
            members,
            "--group",
            "column:e/*/N=10,e/*/M",
            "--select",
            "e/3/N",
            "--show",
            "design");
    assertThat(run.rows().stream().map(row -> row.get("group")).distinct())
        .containsExactly("column/1", "column/2");
    assertThat(run.number("value", "group", "column/2", "set", "min max", "response", "e/2/N"))
        .isEqualTo(7);
    assertThat(run.err()).contains("leaves out 1 members").contains("not given is 0");
  }

  @Test
  void aGroupPastTheLimitIsRefused() {
    String thirteen =
        IntStream.range(0, 13).mapToObj(i -> "r" + i).collect(Collectors.joining(",", "big:", ""));
    assertThat(Cli.run("combine", column, "--group", thirteen).refusal())
        .contains("13 responses")
        .contains("12");
  }

  /** ρ = 0.523215 for ω = 10 and 11 at 5 %. */
  @Test
  void contributionsAreTheTermsOfTheDoubleSum() throws IOException {
    Path close = Files.writeString(folder.resolve("close.csv"), "omega,r\n10,2\n11,-1\n");
    Cli.Run run =
        Cli.csvRun(
            "combine",
            close,
            "--rule",
            "cqc",
            "--rule",
            "abs",
            "--explain",
            "r",
            "--show",
            "contributions");
    assertThat(run.number("square", "rule", "cqc", "mode", "1", "with", "2"))
        .isCloseTo(-4 * 0.523215, within(2e-6));
    assertThat(run.number("share", "rule", "cqc", "mode", "1", "with", ""))
        .isCloseTo(4 / (5 - 4 * 0.523215), within(1e-6));
    assertThat(run.number("share", "rule", "abs", "mode", "2")).isCloseTo(1.0 / 3, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cqc3:gamma=0.5", "100-40-40", "gcqc3:gamma2=0.8,gamma3=0.5"})
  void sharesAddUpToOneUnderAnySpatialRule(String spatial) {
    assertThat(
            Cli.csvRun(
                    "combine",
                    modal,
                    "--spatial",
                    spatial,
                    "--explain",
                    "b",
                    "--show",
                    "contributions")
                .rows()
                .stream()
                .mapToDouble(row -> Double.parseDouble(row.get("share")))
                .sum())
        .isCloseTo(1, within(1e-7));
  }

  @Test
  void eachDirectionIsScaledUpToItsBaseShearAndNeverDown() {
    Cli.Run run =
        Cli.csvRun(
            "combine",
            modal,
            "--rule",
            "srss",
            "--base-shear",
            "x=a,y=a",
            "--min-base-shear",
            "x=10,y=6");
    assertThat(run.number("x", "response", "a")).isCloseTo(10, within(1e-12));
    assertThat(run.peak("b")).isCloseTo(Math.sqrt(4 * 5 + 4), within(1e-12));
    assertThat(run.err()).contains("scaled by 2").contains("nothing is scaled");
  }

  @Test
  void peaksTakeTheSignOfTheChosenModeInTheirLargestDirection() {
    Cli.Run run = Cli.csvRun("combine", modal, "--rule", "srss", "--sign-by", 2);
    assertThat(run.number("signed", "response", "b")).isCloseTo(-3, within(1e-12));
    assertThat(run.number("signed-y", "response", "b")).isCloseTo(2, within(1e-12));
    assertThat(run.peak("b")).isPositive();
  }
}
