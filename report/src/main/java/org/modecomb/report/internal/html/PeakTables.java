package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.spi.Axis;

/** The governing peaks, and the same under each case. */
final class PeakTables {
  private static final int CASES_IN_A_TABLE = 5;
  private static final int MOST_CASES = 20;
  private static final int MOST_PLOTTED = 16;

  private PeakTables() {}

  static void addGoverning(Section section, Findings findings) {
    Outputs outputs = findings.outputs();
    boolean several = findings.cases().size() > 1;
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (int output : findings.survey().governing()) {
      Optional<CombinedPeaks> found = findings.firstFor(output);
      CombinedPeaks peaks = found.orElse(findings.cases().get(0));
      int sign = found.isPresent() && peaks.isSigned() ? peaks.sign(output) : 0;
      rows.add(
          Sheet.row(
              outputs.name(output),
              outputs.label(output),
              findings.unit(output),
              several && found.isPresent() ? findings.number(peaks) : null,
              found.isPresent()
                  ? findings.cell(output, peaks.peak(output))
                  : new Grid.Figures("none"),
              sign == 0 ? null : sign > 0 ? "+" : "−",
              findings.angle(output, peaks),
              findings.cell(output, along(peaks, Axis.X, output)),
              findings.cell(output, along(peaks, Axis.Y, output)),
              findings.cell(output, along(peaks, Axis.Z, output))));
    }
    int each = findings.survey().perFamily();
    String which =
        outputs.count() <= Survey.FEW
            ? "Peak responses."
            : "Governing peaks: the "
                + (each == 1 ? "" : each + " ")
                + "largest of each family, out of "
                + Words.count(outputs.count())
                + " responses. All are in peaks.csv.";
    section.say(findings.units().key());
    section.add(
        Grid.of(
            which
                + (several
                    ? " Each is given for the first case that applies to it; the next section has the others."
                    : "")
                + (findings.outcome().loading().excited().size() > 1
                    ? " The last columns are the peaks under each direction's own spectrum alone."
                    : ""),
            List.of(
                "Response",
                "Meaning",
                "Unit",
                "Case",
                "Peak",
                "Sign",
                "Angle (°)",
                "x alone",
                "y alone",
                "z alone"),
            rows));
  }

  static void addComparison(Section section, Findings findings) {
    addRatioPlot(section, findings);
    Outputs outputs = findings.outputs();
    List<CombinedPeaks> cases = findings.cases();
    for (int first = 0; first < Math.min(cases.size(), MOST_CASES); first += CASES_IN_A_TABLE) {
      List<CombinedPeaks> some =
          cases.subList(first, Math.min(cases.size(), first + CASES_IN_A_TABLE));
      List<String> columns =
          Stream.concat(
                  Stream.of("Response", "Unit"),
                  some.stream()
                      .flatMap(peaks -> Stream.of("Case " + findings.number(peaks), "at (°)")))
              .toList();
      List<@Nullable Object[]> rows =
          findings.survey().governing().stream()
              .map(
                  output ->
                      Stream.concat(
                              Stream.of(Findings.title(outputs, output), findings.unit(output)),
                              some.stream()
                                  .flatMap(
                                      peaks ->
                                          Stream.of(
                                              findings.cell(output, peaks.peak(output)),
                                              findings.angle(output, peaks))))
                          .toArray())
              .toList();
      section.add(
          Grid.of(
              "Peaks by case. "
                  + some.stream()
                      .map(findings::label)
                      .map(Words::name)
                      .collect(Collectors.joining("; "))
                  + ". A blank is a response for which the rule gives no result.",
              columns,
              rows));
    }
    if (cases.size() > MOST_CASES) {
      section.say("The other " + (cases.size() - MOST_CASES) + " cases are in peaks.csv.");
    }
  }

  private static void addRatioPlot(Section section, Findings findings) {
    List<Integer> shown = findings.survey().leading().limit(MOST_PLOTTED).toList();
    List<CombinedPeaks> cases = findings.plotted();
    List<List<Chart.Point>> series =
        IntStream.range(0, cases.size())
            .mapToObj(
                c ->
                    Chart.points(
                        shown.size(),
                        row ->
                            cases.get(c).peak(shown.get(row))
                                / findings
                                    .firstFor(shown.get(row))
                                    .orElseThrow()
                                    .peak(shown.get(row)),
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
              shown.stream().map(output -> Findings.title(findings.outputs(), output)).toList());
      chart.plumb(1);
      IntStream.range(0, cases.size()).forEach(c -> chart.marks(c, series.get(c).stream()));
      section.add(
          Figure.of(
              "Governing peaks by each case, over the peak by the first case that applies."
                  + findings.plottedRemark(),
              List.of(chart),
              Figure.keys(cases.stream().map(findings::label).toList(), Figure.Key::marks)));
    }
  }

  private static double along(CombinedPeaks peaks, Axis axis, int output) {
    Loading loading = peaks.rule().loading();
    return loading
        .direction(axis)
        .filter(direction -> loading.excited().size() > 1)
        .map(direction -> peaks.directional(direction, output))
        .orElse(Double.NaN);
  }
}
