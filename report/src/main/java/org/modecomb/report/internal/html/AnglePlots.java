package org.modecomb.report.internal.html;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.modecomb.design.internal.Breakdown;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.Component;

/** Responses against the angle of incidence, for the spatial rules that turn the ground motion. */
final class AnglePlots {
  private static final int MOST_RESPONSES = 6;
  private static final int MOST_CASES = 4;
  private static final int STEP = 3;

  private AnglePlots() {}

  static void add(Section section, Findings findings) {
    Predicate<CombinedPeaks> turns =
        peaks ->
            peaks.rule().isQuadratic()
                && findings
                    .survey()
                    .leading()
                    .anyMatch(output -> !Double.isNaN(peaks.angle(output)));
    List<CombinedPeaks> cases = findings.cases().stream().filter(turns).limit(MOST_CASES).toList();
    List<Chart> charts =
        findings
            .survey()
            .leading()
            .filter(
                output ->
                    output < findings.outputs().linearCount()
                        && cases.stream().anyMatch(peaks -> !Double.isNaN(peaks.angle(output))))
            .limit(MOST_RESPONSES)
            .map(output -> chart(output, cases, findings))
            .toList();
    if (!charts.isEmpty()) {
      Loading loading = findings.outcome().loading();
      section.add(
          Figure.of(
              "Peaks against the angle of the major component, from "
                  + loading.axis(Component.FIRST)
                  + " towards "
                  + loading.axis(Component.SECOND)
                  + ". The marker is the result that is reported.",
              charts,
              Figure.keys(cases.stream().map(findings::label).toList(), Figure.Key::markedLine)));
    }
  }

  private static Chart chart(int output, List<CombinedPeaks> cases, Findings findings) {
    List<List<Chart.Point>> curves =
        cases.stream().map(peaks -> curve(peaks, output, findings.outputs())).toList();
    double most = Chart.largest(curves, Chart.Point::y);
    Chart chart =
        new Chart(
            Chart.THIRD,
            200,
            Findings.title(findings.outputs(), output),
            Scale.degrees("Incidence", 180),
            Scale.linear("Peak", findings.unit(output), 0, 1.2 * most, 5));
    for (int c = 0; c < cases.size(); c++) {
      Chart.Point result =
          new Chart.Point(
              (cases.get(c).angle(output) % 180 + 180) % 180, cases.get(c).peak(output));
      chart.line(c, curves.get(c));
      chart.marks(c, Stream.of(result));
      chart.note(result, cases.size() == 1 ? Grid.fixed(result.x(), 1).text() + "°" : "");
    }
    return chart;
  }

  /** The square is A + B cos 2θ + C sin 2θ, so three angles give it at all. */
  private static List<Chart.Point> curve(CombinedPeaks peaks, int output, Outputs outputs) {
    if (Double.isNaN(peaks.angle(output))) {
      return List.of();
    }
    Breakdown breakdown = new Breakdown(peaks, outputs.response(output));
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
