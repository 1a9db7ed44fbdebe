package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ResponseInfo;

/** The governing rules, and the same under each case. */
final class PeakTables {
  private static final int CASES_IN_A_TABLE = 5;
  private static final int MOST_CASES = 20;
  private static final int MOST_PLOTTED = 16;

  private PeakTables() {}

  static void addGoverning(Section section, ReportedPeaks reported) {
    Locations locations = new Locations(reported.results());
    boolean apart = reported.results().directions().size() > 1;
    boolean several = reported.cases().size() > 1;
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (int response : reported.tabled()) {
      Optional<RuleResults> found = reported.firstFor(response);
      RuleResults rules = found.orElse(reported.cases().get(0));
      double signed = rules.signedPeak(response);
      ResponseInfo info = reported.response(response);
      ToDoubleFunction<Axis> alone = axis -> apart ? rules.peak(response, axis) : Double.NaN;
      rows.add(
          Sheet.row(
              info.name(),
              info.label(),
              locations.of(info.place()),
              reported.unit(response),
              several && found.isPresent() ? reported.number(rules) : null,
              found.isPresent()
                  ? reported.cell(response, rules.peak(response))
                  : new PageTable.Figures("none"),
              reported.cell(response, rules.inertial(response)),
              reported.cell(response, rules.anchor(response)),
              Double.isNaN(signed) ? null : signed < 0 ? "−" : "+",
              rules.hasAccidentalTorsion()
                  ? reported.cell(response, rules.accidental(response))
                  : null,
              reported.angle(response, rules),
              reported.cell(response, alone.applyAsDouble(Axis.X)),
              reported.cell(response, alone.applyAsDouble(Axis.Y)),
              reported.cell(response, alone.applyAsDouble(Axis.Z))));
    }
    int each = reported.governing().perFamily();
    String which =
        reported.showsAll()
            ? "Peak responses."
            : "Governing peaks: the "
                + (each == 1 ? "" : each + " ")
                + "largest of each family, out of "
                + Wording.count(reported.results().responses().size())
                + " responses. All are in peaks.csv.";

    section.add(
        PageTable.of(
            which
                + (several
                    ? " Each is given for the first case that applies to it; the next section has the others."
                    : "")
                + (apart
                    ? " The last columns are the peaks under each direction's own spectrum alone."
                    : ""),
            List.of(
                "Response",
                "Meaning",
                Locations.HEADING,
                "Unit",
                "Case",
                "Peak",
                "Inertial",
                "Anchor",
                "Sign",
                "Of which accidental",
                "Angle (°)",
                "x alone",
                "y alone",
                "z alone"),
            rows));
  }

  static void addComparison(Section section, ReportedPeaks reported) {
    addRatioPlot(section, reported);
    List<RuleResults> cases = reported.cases();
    for (int first = 0; first < Math.min(cases.size(), MOST_CASES); first += CASES_IN_A_TABLE) {
      List<RuleResults> some =
          cases.subList(first, Math.min(cases.size(), first + CASES_IN_A_TABLE));
      List<String> columns =
          Stream.concat(
                  Stream.of("Response", "Unit"),
                  some.stream()
                      .flatMap(rules -> Stream.of("Case " + reported.number(rules), "at (°)")))
              .toList();
      List<@Nullable Object[]> rows =
          reported.tabled().stream()
              .map(
                  response ->
                      Stream.concat(
                              Stream.of(reported.title(response), reported.unit(response)),
                              some.stream()
                                  .flatMap(
                                      rules ->
                                          Stream.of(
                                              reported.cell(response, rules.peak(response)),
                                              reported.angle(response, rules))))
                          .toArray())
              .toList();
      section.add(
          PageTable.of(
              "Peaks by case. "
                  + some.stream()
                      .map(reported::label)
                      .map(Wording::name)
                      .collect(Collectors.joining("; "))
                  + ". A blank is a response for which the rule gives no result.",
              columns,
              rows));
    }
    if (cases.size() > MOST_CASES) {
      section.say("The other " + (cases.size() - MOST_CASES) + " cases are in peaks.csv.");
    }
  }

  private static void addRatioPlot(Section section, ReportedPeaks reported) {
    List<Integer> shown = reported.governing().leading().limit(MOST_PLOTTED).toList();
    List<RuleResults> cases = reported.plotted();
    List<List<Chart.Point>> series =
        IntStream.range(0, cases.size())
            .mapToObj(
                c ->
                    Chart.points(
                        shown.size(),
                        row ->
                            cases.get(c).peak(shown.get(row)) / reported.firstPeak(shown.get(row)),
                        row -> row + 0.5 * (c / (cases.size() - 1.0) - 0.5)))
            .toList();
    double[] ratios =
        series.stream()
            .flatMap(List::stream)
            .mapToDouble(Chart.Point::x)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (ratios.length > 0) {
      Chart chart =
          Chart.ofRows(
              "",
              Scale.linear(
                  "Peak over that of the first case",
                  "ratio",
                  Math.max(0, ratios[0] - 0.02),
                  ratios[ratios.length - 1] + 0.02,
                  8),
              shown.stream().map(response -> reported.title(response)).toList());
      chart.plumb(1);
      IntStream.range(0, cases.size()).forEach(c -> chart.marks(c, series.get(c).stream()));
      section.add(
          Figure.of(
              "Governing peaks by each case, over the peak by the first case that applies."
                  + reported.plottedRemark(),
              List.of(chart),
              Figure.keys(cases.stream().map(reported::label).toList(), Figure.Key::marks)));
    }
  }
}
