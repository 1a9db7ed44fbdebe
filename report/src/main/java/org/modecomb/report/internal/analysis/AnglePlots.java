package org.modecomb.report.internal.analysis;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.modecomb.engine.PeakBreakdown;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.spi.Component;

/** Responses against the angle of incidence, for the spatial rules that turn the ground motion. */
final class AnglePlots {
  private static final int MOST_RESPONSES = 6;
  private static final int MOST_CASES = 4;
  private static final int STEP = 3;

  private AnglePlots() {}

  static void add(Section section, ReportedPeaks reported) {
    Predicate<RuleResults> turns =
        rules ->
            rules.isQuadratic()
                && reported
                    .governing()
                    .leading()
                    .anyMatch(response -> !Double.isNaN(rules.angle(response)));
    List<RuleResults> cases = reported.cases().stream().filter(turns).limit(MOST_CASES).toList();
    List<Chart> charts =
        reported
            .governing()
            .leading()
            .filter(
                response ->
                    !reported.results().isNorm(response)
                        && cases.stream().anyMatch(rules -> !Double.isNaN(rules.angle(response))))
            .limit(MOST_RESPONSES)
            .map(response -> chart(response, cases, reported))
            .toList();
    if (!charts.isEmpty()) {

      section.add(
          Figure.of(
              "Peaks against the angle of the major component, from "
                  + reported.results().axis(Component.FIRST)
                  + " towards "
                  + reported.results().axis(Component.SECOND)
                  + ". The marker is the result that is reported"
                  + (cases.get(0).hasAccidentalTorsion()
                      ? ", before accidental torsion is added."
                      : "."),
              charts,
              Figure.keys(cases.stream().map(reported::label).toList(), Figure.Key::markedLine)));
    }
  }

  private static Chart chart(int response, List<RuleResults> cases, ReportedPeaks reported) {
    List<List<Chart.Point>> curves = cases.stream().map(rules -> curve(rules, response)).toList();
    double most = Chart.largest(curves, Chart.Point::y);
    Chart chart =
        new Chart(
            Chart.THIRD,
            200,
            reported.title(response),
            Scale.degrees("Incidence", 180),
            Scale.linear("Peak", reported.unit(response), 0, 1.2 * most, 5));
    for (int c = 0; c < cases.size(); c++) {
      Chart.Point result =
          new Chart.Point(
              (cases.get(c).angle(response) % 180 + 180) % 180,
              cases.get(c).peak(response) - cases.get(c).accidental(response));
      chart.line(c, curves.get(c));
      chart.marks(c, Stream.of(result));
      chart.note(result, cases.size() == 1 ? PageTable.fixed(result.x(), 1).text() + "°" : "");
    }
    return chart;
  }

  /** The square is A + B cos 2θ + C sin 2θ, so three angles give it at all. */
  private static List<Chart.Point> curve(RuleResults rules, int response) {
    if (Double.isNaN(rules.angle(response))) {
      return List.of();
    }
    PeakBreakdown breakdown = rules.breakdown(response);
    double[] squares =
        DoubleStream.of(0, 45, 90)
            .map(angle -> Math.pow(breakdown.atAngle(angle).orElse(Double.NaN), 2))
            .toArray();
    double mean = (squares[0] + squares[2]) / 2;
    return Chart.points(
        180 / STEP + 1,
        i -> i * STEP,
        i -> {
          double twice = Math.toRadians(2.0 * i * STEP);
          return Math.sqrt(
              Math.max(
                  0,
                  mean
                      + (squares[0] - mean) * Math.cos(twice)
                      + (squares[1] - mean) * Math.sin(twice)));
        });
  }
}
