package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.StoreyResult;
import org.modecomb.design.StoreyTable;
import org.modecomb.files.Digits;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.FirstPage;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Quantity;

/** A building's storeys on the page: the worst drift against its limit, a table and plots. */
final class StoreySection {
  /** Above this ratio of edge drifts, ASCE 7 calls a storey torsionally irregular. */
  private static final double IRREGULAR = 1.2;

  private final StoreyTable table;
  private final UnitLabels units;
  private final OptionalDouble limit;

  /** The rows of one pair of rules: that which gives the worst drift. */
  private final Map<Axis, List<StoreyResult>> shown = new EnumMap<>(Axis.class);

  /** Names that pair, or is empty if there is no other. */
  private final String byWhichRules;

  StoreySection(StoreyTable table, UnitLabels units) {
    this.table = table;
    this.units = units;
    limit = table.criteria().limit();
    String rules = rulesOf(table.worstDrift().orElse(table.rows().get(0)));
    table.rows().stream()
        .filter(row -> rulesOf(row).equals(rules))
        .forEach(
            row -> shown.computeIfAbsent(row.direction(), absent -> new ArrayList<>()).add(row));
    byWhichRules =
        table.rows().stream().allMatch(row -> rulesOf(row).equals(rules))
            ? ""
            : " Storey values are by " + Wording.name(rules) + ", the case with the worst drift.";
  }

  void addTo(Page page) {
    addKeyResults(page.firstPage());
    Section own = new Section(ProfilePlots.SECTION).say(explanation());
    shown.forEach((axis, rows) -> own.add(table(axis, rows)));
    addPlots(own);
    // The design values come before the profiles of the plain peaks.
    page.section(Page.Part.RESULTS, ProfilePlots.SECTION).blocks().addAll(0, own.blocks());
  }

  private void addKeyResults(FirstPage first) {
    table.worstDrift().ifPresent(worst -> addVerdict(first, worst));
    first
        .row("Largest drift ratio", "%", axis -> percent(largest(axis, StoreyResult::driftRatio)))
        .row(
            "Largest ratio of edge drifts",
            "",
            axis -> PageTable.fixed(largest(axis, StoreyResult::torsionRatio), 2))
        .row(
            "Largest θ, as in ASCE 7",
            "",
            axis -> PageTable.fixed(largest(axis, StoreyResult::theta), 4))
        .remark(byWhichRules);
    if (thetasDiffer()) {
      first.row(
          "Largest θ, as in Eurocode 8",
          "",
          axis -> PageTable.fixed(largest(axis, StoreyResult::thetaEurocode), 4));
    }
  }

  private void addVerdict(FirstPage first, StoreyResult worst) {
    String found =
        "%s %%, in storey %s along %s, %s"
            .formatted(
                percent(worst.driftRatio()).text(),
                worst.level().number(),
                worst.direction(),
                amplification());
    if (limit.isEmpty()) {
      first.line("Worst drift ratio", found + ". No limit was given");
      return;
    }
    boolean complete = table.rows().stream().noneMatch(row -> Double.isNaN(row.driftRatio()));
    first.verdict(
        complete && !worst.exceedsLimit(),
        "%s The worst drift ratio is %s. That is %s times the limit of %s %%."
            .formatted(
                worst.exceedsLimit()
                    ? "Drift is past its limit."
                    : complete
                        ? "Drift is within its limit."
                        : "Some storeys have no drift to check.",
                found,
                Digits.fixed(worst.driftRatio() / limit.getAsDouble(), 3),
                Digits.brief(100 * limit.getAsDouble())));
  }

  private String amplification() {
    OptionalDouble factor = table.criteria().displacementFactor();
    return factor.isPresent()
        ? "with a displacement factor of " + Digits.brief(factor.getAsDouble())
        : "with no displacement factor";
  }

  private String explanation() {
    return "Drift is taken on the vertical line through the upper level's centre of mass, and the largest drift on any vertical line. The drift ratio is the largest drift over the height, "
        + amplification()
        + ". The edge ratio is the larger drift of the two edges over their mean, under motion along that axis alone. The stability coefficient θ is gravity × drift / (shear × height), as in ASCE 7"
        + (thetasDiffer() ? "; Eurocode 8's is q times that." : ".")
        + byWhichRules;
  }

  private PageTable table(Axis axis, List<StoreyResult> rows) {
    String length = " (" + units.of(Quantity.LENGTH) + ")";
    String force = " (" + units.of(Quantity.FORCE) + ")";
    List<@Nullable Object[]> cells = new ArrayList<>();
    rows.stream().limit(PageTable.MOST_ROWS).forEach(row -> cells.add(0, cells(row)));
    return PageTable.of(
        "The storeys along "
            + axis
            + ", from the top down."
            + (rows.size() > cells.size() ? " The higher ones are in storeys.csv." : ""),
        List.of(
            "Storey",
            "Height" + length,
            "Mass (" + units.mass() + ")",
            "Shear" + force,
            "Drift" + length,
            "Largest drift" + length,
            "Drift ratio (%)",
            "Within limit",
            "Edge ratio",
            "Gravity" + force,
            "θ",
            "θ of EC8"),
        cells);
  }

  private @Nullable Object[] cells(StoreyResult row) {
    boolean checked = limit.isPresent() && !Double.isNaN(row.driftRatio());
    return Sheet.row(
        row.level().number(),
        row.level().height(),
        row.level().mass(),
        row.shear(),
        row.drift(),
        row.largestDrift(),
        percent(row.driftRatio()),
        checked ? new PageTable.Figures(row.exceedsLimit() ? "NO" : "yes") : null,
        PageTable.fixed(row.torsionRatio(), 2),
        row.gravityLoad(),
        PageTable.fixed(row.theta(), 4),
        thetasDiffer() ? PageTable.fixed(row.thetaEurocode(), 4) : null);
  }

  private void addPlots(Section section) {
    List<Chart> charts =
        Stream.of(
                chart(
                    "Drift ratio",
                    "%",
                    0,
                    row -> 100 * row.driftRatio(),
                    100 * limit.orElse(Double.NaN)),
                chart("Edge ratio", "", 1, StoreyResult::torsionRatio, IRREGULAR),
                chart("θ, as in ASCE 7", "", 0, StoreyResult::theta, Double.NaN))
            .flatMap(Optional::stream)
            .toList();
    if (!charts.isEmpty()) {
      boolean twists =
          shown.keySet().stream().anyMatch(axis -> largest(axis, StoreyResult::torsionRatio) > 0);
      section.add(
          Figure.of(
              "The storeys' checks, up the height."
                  + (limit.isPresent() ? " The dotted line is the limit on drift." : "")
                  + (twists
                      ? " Past an edge ratio of 1.2, ASCE 7 calls a storey torsionally irregular."
                      : ""),
              charts,
              Figure.keys(
                  shown.keySet().stream().map(axis -> "along " + axis).toList(),
                  Figure.Key::line)));
    }
  }

  /**
   * Plots a value from its least possible one, with a dotted line at a bound unless that is NaN.
   */
  private Optional<Chart> chart(
      String title, String unit, double least, ToDoubleFunction<StoreyResult> value, double bound) {
    List<List<Chart.Point>> curves =
        shown.values().stream().map(rows -> steps(rows, value)).toList();
    if (curves.stream().flatMap(List::stream).allMatch(point -> Double.isNaN(point.x()))) {
      return Optional.empty();
    }
    double most = Math.max(Chart.largest(curves, Chart.Point::x), Double.isNaN(bound) ? 0 : bound);
    Chart chart =
        new Chart(
            Chart.THIRD,
            220,
            "",
            Scale.linear(title, unit, least, 1.03 * most, 4),
            Scale.whole("Level", 0, (int) Chart.largest(curves, Chart.Point::y)));
    chart.plumb(bound);
    IntStream.range(0, curves.size()).forEach(c -> chart.line(c, curves.get(c)));
    return Optional.of(chart);
  }

  private static List<Chart.Point> steps(
      List<StoreyResult> rows, ToDoubleFunction<StoreyResult> value) {
    return rows.stream()
        .flatMap(
            row ->
                Stream.of(
                    new Chart.Point(value.applyAsDouble(row), row.level().number() - 1),
                    new Chart.Point(value.applyAsDouble(row), row.level().number())))
        .toList();
  }

  private double largest(Axis axis, ToDoubleFunction<StoreyResult> value) {
    return shown.getOrDefault(axis, List.of()).stream()
        .mapToDouble(value)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  private boolean thetasDiffer() {
    return table.rows().stream().anyMatch(row -> Math.abs(row.thetaEurocode() - row.theta()) > 0);
  }

  private static PageTable.Figures percent(double ratio) {
    return PageTable.fixed(100 * ratio, 3);
  }

  private static String rulesOf(StoreyResult row) {
    return Wording.rules(row.rule(), row.spatial());
  }
}
