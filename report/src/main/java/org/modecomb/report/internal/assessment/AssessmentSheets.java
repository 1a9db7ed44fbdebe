package org.modecomb.report.internal.assessment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modecomb.assessment.Assessment;
import org.modecomb.assessment.Comparison;
import org.modecomb.assessment.ModalCorrelation;
import org.modecomb.assessment.Score;
import org.modecomb.report.Sheet;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** The sheets of an assessment. */
final class AssessmentSheets {
  private static final String ROWS = "assessment";
  private static final String RANKING = "ranking";
  private static final int MOST_SHOWN = 40;

  /** Every record has a row for each response, whose description is slow to read from a file. */
  private static final int MOST_DESCRIPTIONS_KEPT = 100_000;

  private static final List<String> COLUMNS =
      List.of(
          "record",
          "response",
          "rule",
          "spatial",
          "exact",
          "estimate",
          "error",
          "order",
          "basis",
          "angle",
          "rule-angle",
          "critical",
          "critical-angle",
          "kind",
          "label",
          "event");

  private final Assessment assessment;
  private final List<ResponseInfo> responses;

  AssessmentSheets(Assessment assessment) {
    this.assessment = assessment;
    List<ResponseInfo> view = assessment.responses();
    responses = view.size() <= MOST_DESCRIPTIONS_KEPT ? List.copyOf(view) : view;
  }

  List<Sheet> all() {
    List<Sheet> sheets =
        new ArrayList<>(
            List.of(rows().withSummary(rowsInShort()), ranking().withSummary(rankingInShort())));
    assessment.correlation().ifPresent(correlation -> sheets.add(correlation(correlation)));
    if (!assessment.failures().isEmpty()) {
      sheets.add(
          Sheet.of(
              "failures",
              "Records left out",
              List.of("record", "reason"),
              rows ->
                  assessment
                      .failures()
                      .forEach(
                          failure -> rows.accept(Sheet.row(failure.record(), failure.reason())))));
    }
    return sheets;
  }

  /** Returns the word for which exact value stands beside an estimate. */
  static String basis(boolean critical) {
    return critical ? "critical" : "at-angle";
  }

  private Sheet rows() {
    return Sheet.of(
        ROWS,
        "Estimates and exact peaks",
        COLUMNS,
        rows ->
            assessment
                .comparisons()
                .forEach(
                    comparison ->
                        comparison.covered().forEach(i -> rows.accept(row(comparison, i)))));
  }

  private @Nullable Object[] row(Comparison comparison, int i) {
    ResponseInfo response = responses.get(i);
    return Sheet.row(
        comparison.record(),
        response.name(),
        comparison.rule(),
        comparison.spatial(),
        comparison.exact(i),
        comparison.estimate(i),
        comparison.exact(i) > 0 ? comparison.estimate(i) / comparison.exact(i) - 1 : Double.NaN,
        comparison.order(),
        basis(comparison.isCritical()),
        comparison.angle(i),
        comparison.ruleAngle(i),
        comparison.criticalPeak(i),
        comparison.criticalAngle(i),
        response.kind(),
        response.label(),
        comparison.event());
  }

  /** Where the rows are many, people get each pair of rules at the largest peak of each kind. */
  private Sheet rowsInShort() {
    boolean few =
        assessment.comparisons().stream()
                .mapToLong(comparison -> comparison.covered().count())
                .sum()
            <= MOST_SHOWN;
    List<String> kept =
        new ArrayList<>(assessment.records().size() > 1 ? List.of("record") : List.of());
    kept.addAll(List.of("response", "label", "rule", "spatial", "exact", "estimate", "error"));
    if (assessment.comparisons().stream().anyMatch(comparison -> comparison.angle() != 0)) {
      kept.addAll(List.of("basis", "angle", "rule-angle"));
    }
    String title =
        few
            ? "Estimates and exact peaks"
            : "The largest exact peak of each kind (see --select, --format csv and --out)";
    Sheet.Rows rows = few ? rows()::forEachRow : this::largest;
    return some(Sheet.of(ROWS, title + "; error = estimate / exact - 1", COLUMNS, rows), kept);
  }

  private void largest(Consumer<@Nullable Object[]> rows) {
    record Place(Comparison comparison, int response) {}
    Map<ResponseKind, Map<List<String>, Place>> largest = new EnumMap<>(ResponseKind.class);
    for (Comparison comparison : assessment.comparisons()) {
      Map<ResponseKind, Integer> own = new EnumMap<>(ResponseKind.class);
      comparison
          .covered()
          .forEach(
              i ->
                  own.merge(
                      responses.get(i).kind(),
                      i,
                      (a, b) -> comparison.exact(b) > comparison.exact(a) ? b : a));
      own.forEach(
          (kind, i) ->
              largest
                  .computeIfAbsent(kind, unused -> new LinkedHashMap<>())
                  .merge(
                      List.of(comparison.rule(), comparison.spatial()),
                      new Place(comparison, i),
                      (a, b) -> comparison.exact(i) > a.comparison().exact(a.response()) ? b : a));
    }
    largest
        .values()
        .forEach(
            places ->
                places
                    .values()
                    .forEach(place -> rows.accept(row(place.comparison(), place.response()))));
  }

  private Sheet ranking() {
    List<String> columns =
        List.of(
            "kind",
            "rank",
            "rule",
            "spatial",
            "basis",
            "count",
            "left-out",
            "mean-absolute-error",
            "unconservative",
            "mean-ratio",
            "ratio-deviation",
            "bias",
            "scatter",
            "fitted-bias",
            "inter-event",
            "intra-event",
            "tied");
    return Sheet.of(
        RANKING,
        "Ranking; bias and scatter are of ln(exact / estimate), so a positive bias is unconservative",
        columns,
        rows -> {
          for (Score s : assessment.ranking()) {
            rows.accept(
                Sheet.row(
                    s.kind(),
                    s.rank(),
                    s.rule(),
                    s.spatial(),
                    basis(s.isCritical()),
                    s.count(),
                    s.leftOut(),
                    s.meanAbsoluteError(),
                    s.unconservative(),
                    s.meanRatio(),
                    s.ratioDeviation(),
                    s.bias(),
                    s.scatter(),
                    s.fittedBias(),
                    s.interEvent(),
                    s.intraEvent(),
                    s.isTied() ? "yes" : "no"));
          }
        });
  }

  private Sheet rankingInShort() {
    List<String> kept =
        new ArrayList<>(
            List.of(
                "kind",
                "rank",
                "tied",
                "rule",
                "spatial",
                "count",
                "mean-absolute-error",
                "unconservative",
                "bias",
                "scatter",
                "inter-event",
                "intra-event"));
    if (assessment.comparisons().stream().anyMatch(Comparison::isCritical)) {
      kept.add(kept.indexOf("count"), "basis");
    }
    return some(ranking(), kept);
  }

  /** Keeps some columns, with shares and logarithms to three decimals. */
  private static Sheet some(Sheet sheet, List<String> kept) {
    return sheet.select(kept).rounded(3, column -> !List.of("exact", "estimate").contains(column));
  }

  private static Sheet correlation(ModalCorrelation c) {
    List<String> columns =
        new ArrayList<>(
            List.of("mode-i", "mode-j", "frequency-i", "frequency-j", "measured", "deviation"));
    // A third party's rule could be named like another column.
    c.rules().forEach(rule -> columns.add(columns.contains(rule) ? "rule " + rule : rule));
    return Sheet.of(
        "correlation",
        "Modal correlation, measured over "
            + c.components()
            + " components, beside each quadratic rule's own",
        columns,
        rows -> {
          for (int i = 0; i < c.modes().size(); i++) {
            for (int j = i + 1; j < c.modes().size(); j++) {
              List<Object> row =
                  new ArrayList<>(
                      List.of(
                          c.number(i),
                          c.number(j),
                          c.modes().get(i).frequency(),
                          c.modes().get(j).frequency(),
                          c.measured(i, j),
                          c.deviation(i, j)));
              for (String rule : c.rules()) {
                row.add(c.assumed(rule, i, j));
              }
              rows.accept(row.toArray());
            }
          }
        });
  }
}
