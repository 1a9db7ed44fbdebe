package org.modecomb.report.internal.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.assessment.Assessment;
import org.modecomb.assessment.Comparison;
import org.modecomb.files.Spec;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.analysis.GoverningResponses;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/** Estimates beside exact peaks: all together, by angle and by order. */
final class ComparisonPlots {
  private static final int MOST_CHARTS = 6;

  /** Peaks below this share of the largest are left out of a plot in logarithms. */
  private static final double SMALLEST = 1e-3;

  private final List<Comparison> series;
  private final List<ResponseInfo> responses;
  private final UnitLabels units;
  private final GoverningResponses governing;

  ComparisonPlots(Assessment assessment, UnitLabels units) {
    this.series = assessment.comparisons();
    this.responses = assessment.responses();
    this.units = units;
    this.governing =
        new GoverningResponses(
            responses,
            i ->
                series.stream()
                    .filter(one -> one.covers(i))
                    .mapToDouble(one -> one.exact(i))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(Double.NaN));
  }

  /** Returns what a response measures, for the title of a plot. */
  private static String measured(ResponseInfo response) {
    Object what = response.quantity() == Quantity.UNKNOWN ? response.kind() : response.quantity();
    return what == Quantity.LENGTH
        ? "Displacement"
        : Wording.sentence(what.toString().replace('-', ' '));
  }

  void addScatter(Section section) {
    Map<String, List<Comparison>> all = grouped(ofLowestOrder(), ComparisonPlots::label);
    List<List<Comparison>> cases = all.values().stream().limit(Drawing.SERIES).toList();
    Map<List<String>, BitSet> byUnit = new LinkedHashMap<>();
    for (int i = 0; i < responses.size(); i++) {
      String unit = units.of(responses.get(i).quantity());
      byUnit
          .computeIfAbsent(List.of(measured(responses.get(i)), unit), absent -> new BitSet())
          .set(i);
    }
    List<Chart> charts = new ArrayList<>();
    byUnit.forEach(
        (key, members) -> scatter(key.get(0), key.get(1), members, cases).ifPresent(charts::add));
    for (int first = 0; first < charts.size(); first += 4) {
      section.add(
          Figure.of(
              first > 0
                  ? "Estimate against exact, continued."
                  : "Estimate against exact, for every record and response. A point below the dotted line is unconservative. Peaks under a thousandth of the largest are not drawn."
                      + (all.size() > cases.size()
                          ? " Only the first " + cases.size() + " pairs of rules are drawn."
                          : ""),
              charts.subList(first, Math.min(charts.size(), first + 4)),
              Figure.keys(
                  cases.stream().map(group -> label(group.get(0))).toList(), Figure.Key::marks)));
    }
  }

  private static Optional<Chart> scatter(
      String quantity, String unit, BitSet members, List<List<Comparison>> cases) {
    Function<List<Comparison>, Stream<Chart.Point>> points =
        group ->
            group.stream()
                .flatMap(
                    one ->
                        members.stream()
                            .filter(one::covers)
                            .mapToObj(i -> new Chart.Point(one.exact(i), one.estimate(i))));
    Supplier<DoubleStream> values =
        () ->
            cases.stream()
                .flatMap(points)
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .filter(value -> value > 0);
    double most = values.get().max().orElse(0);
    if (most == 0) {
      return Optional.empty();
    }
    double least = values.get().filter(value -> value >= SMALLEST * most).min().orElseThrow();
    Chart chart =
        new Chart(
            Chart.HALF,
            270,
            quantity,
            Scale.logarithmic("Exact", unit, least, most),
            Scale.logarithmic("Estimate", unit, least, most));
    chart.diagonal();
    IntStream.range(0, cases.size()).forEach(c -> chart.marks(c, points.apply(cases.get(c))));
    return Optional.of(chart);
  }

  /** Lists each leading response under each pair of rules, for the record with its largest peak. */
  void addTable(Section section) {
    Collection<List<Comparison>> cases = grouped(ofLowestOrder(), ComparisonPlots::label).values();
    List<@Nullable Object[]> rows =
        governing
            .leading()
            .limit(MOST_CHARTS)
            .flatMap(
                i ->
                    cases.stream()
                        .flatMap(
                            group ->
                                group.stream()
                                    .filter(one -> one.covers(i))
                                    .max(Comparator.comparingDouble(one -> one.exact(i)))
                                    .stream())
                        .map(
                            one ->
                                Sheet.row(
                                    Wording.title(responses.get(i)),
                                    label(one),
                                    one.record().replace("+", " + "),
                                    PageTable.fixed(one.angle(i), 1),
                                    units.of(responses.get(i).quantity()),
                                    one.exact(i),
                                    one.estimate(i),
                                    PageTable.percent(one.estimate(i) / one.exact(i) - 1))))
            .limit(PageTable.MOST_ROWS)
            .toList();
    section.add(
        PageTable.of(
            "Governing responses, each under the record and the angle that give its largest exact peak. All rows are in assessment.csv.",
            List.of(
                "Response",
                "Rules",
                "Record",
                "Angle (°)",
                "Unit",
                "Exact",
                "Estimate",
                "Error (%)"),
            rows));
  }

  void addSweep(Section section) {
    Map<String, List<Comparison>> cases =
        grouped(
            ofFirstRecord().filter(one -> !one.isCritical() && one.order() == 1),
            ComparisonPlots::label);
    cases.values().removeIf(group -> group.size() < 2);
    int last =
        cases.values().stream().flatMap(List::stream).anyMatch(one -> one.angle() > 180)
            ? 360
            : 180;
    addCurves(
        section,
        "The peak against the angle of incidence",
        cases,
        Scale.degrees("Incidence", last),
        Comparison::angle);
  }

  void addOrdered(Section section) {
    Function<Comparison, String> withoutOrder =
        one ->
            Wording.rules(Spec.parse(one.rule()).id(), one.spatial())
                + (one.isCritical() ? ", critical" : "");
    double angle =
        series.stream()
            .mapToDouble(Comparison::angle)
            .filter(Double::isFinite)
            .findFirst()
            .orElse(0);
    Map<String, List<Comparison>> cases =
        grouped(
            ofFirstRecord().filter(one -> one.isCritical() || one.angle() == angle), withoutOrder);
    cases.values().removeIf(group -> group.stream().allMatch(one -> one.order() == 1));
    int last =
        cases.values().stream().flatMap(List::stream).mapToInt(Comparison::order).max().orElse(1);
    addCurves(
        section,
        "The largest peak of the history, the second, and so on",
        cases,
        Scale.whole("Order of the peak", 1, last),
        Comparison::order);
  }

  /**
   * Draws the exact values once for each way that they were taken, and then each case's estimates.
   */
  private void addCurves(
      Section section,
      String what,
      Map<String, List<Comparison>> all,
      Scale across,
      ToDoubleFunction<Comparison> place) {
    Map<String, List<Comparison>> cases = new LinkedHashMap<>();
    all.entrySet().stream()
        .limit(Drawing.SERIES - 2)
        .forEach(entry -> cases.put(entry.getKey(), entry.getValue()));
    Map<String, List<Comparison>> exact = new LinkedHashMap<>();
    cases
        .values()
        .forEach(
            group ->
                exact.putIfAbsent(
                    group.get(0).isCritical() ? "exact, at the critical angle" : "exact", group));
    List<Chart> charts =
        governing
            .leading()
            .filter(i -> cases.values().stream().anyMatch(group -> group.get(0).covers(i)))
            .limit(MOST_CHARTS)
            .map(
                i -> {
                  List<List<Chart.Point>> curves =
                      Stream.concat(
                              exact.values().stream()
                                  .map(group -> curve(group, place, one -> one.exact(i))),
                              cases.values().stream()
                                  .map(group -> curve(group, place, one -> one.estimate(i))))
                          .toList();
                  double most = Chart.largest(curves, Chart.Point::y);
                  Chart chart =
                      new Chart(
                          Chart.THIRD,
                          200,
                          Wording.title(responses.get(i)),
                          across,
                          Scale.linear(
                              "Peak", units.of(responses.get(i).quantity()), 0, 1.05 * most, 5));
                  IntStream.range(0, curves.size())
                      .forEach(c -> chart.markedLine(c, curves.get(c)));
                  return chart;
                })
            .toList();
    if (!charts.isEmpty()) {
      section.add(
          Figure.of(
              what
                  + ", under the record "
                  + Wording.name(series.get(0).record())
                  + ". An estimate is missing where its rule gives no result.",
              charts,
              Figure.keys(
                  Stream.concat(exact.keySet().stream(), cases.keySet().stream()).toList(),
                  Figure.Key::markedLine)));
    }
  }

  private static List<Chart.Point> curve(
      List<Comparison> group,
      ToDoubleFunction<Comparison> place,
      ToDoubleFunction<Comparison> value) {
    return group.stream()
        .sorted(Comparator.comparingDouble(place))
        .map(one -> new Chart.Point(place.applyAsDouble(one), value.applyAsDouble(one)))
        .toList();
  }

  private Stream<Comparison> ofLowestOrder() {
    int order = series.stream().mapToInt(Comparison::order).min().orElse(1);
    return series.stream().filter(one -> one.order() == order);
  }

  private Stream<Comparison> ofFirstRecord() {
    return series.stream().filter(one -> one.record().equals(series.get(0).record()));
  }

  private static Map<String, List<Comparison>> grouped(
      Stream<Comparison> some, Function<Comparison, String> key) {
    return some.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private static String label(Comparison one) {
    return Wording.rules(one.rule(), one.spatial()) + (one.isCritical() ? ", critical" : "");
  }
}
