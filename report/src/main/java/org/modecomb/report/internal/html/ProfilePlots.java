package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.modecomb.engine.internal.analysis.CombinedPeaks;

/** Responses up the height of a building. */
final class ProfilePlots {
  private static final int IN_A_FIGURE = 6;
  private static final int MOST_MARKED_FLOORS = 30;

  private ProfilePlots() {}

  static void add(Section section, Findings findings) {
    List<Chart> charts =
        findings.survey().profiles.entrySet().stream()
            .filter(
                profile ->
                    profile.getValue().values().stream().anyMatch(findings.survey()::matters))
            .map(profile -> chart(profile.getKey(), profile.getValue(), findings))
            .toList();
    List<Figure.Key> keys =
        Figure.keys(findings.plotted().stream().map(findings::label).toList(), Figure.Key::line);
    for (int first = 0; first < charts.size(); first += IN_A_FIGURE) {
      section.add(
          Figure.of(
              first > 0
                  ? "Storey profiles, continued."
                  : "Storey profiles. Each value is its own peak, so a drift is not the difference of two displacements. Storey n lies between levels n − 1 and n."
                      + findings.plottedRemark(),
              charts.subList(first, Math.min(charts.size(), first + IN_A_FIGURE)),
              keys));
    }
  }

  private static Chart chart(
      String quantity, NavigableMap<Integer, Integer> outputs, Findings findings) {
    boolean stepped = quantity.startsWith("storey");
    List<List<Chart.Point>> series =
        findings.plotted().stream().map(peaks -> points(peaks, outputs, stepped)).toList();
    double most = Chart.largest(series, Chart.Point::x);
    Chart chart =
        new Chart(
            Chart.THIRD,
            205,
            Words.sentence(quantity),
            Scale.linear("Peak", findings.unit(outputs.firstEntry().getValue()), 0, 1.03 * most, 4),
            Scale.whole("Level", 0, outputs.lastKey()));
    for (int c = 0; c < series.size(); c++) {
      chart.line(c, series.get(c));
      chart.marks(
          c,
          series.get(c).stream().filter(point -> !stepped && outputs.size() <= MOST_MARKED_FLOORS));
    }
    return chart;
  }

  private static List<Chart.Point> points(
      CombinedPeaks peaks, Map<Integer, Integer> outputs, boolean stepped) {
    List<Chart.Point> points = new ArrayList<>();
    outputs.forEach(
        (level, output) -> {
          if (!outputs.containsKey(level - 1)) {
            points.add(new Chart.Point(Double.NaN, level));
          }
          if (stepped) {
            points.add(new Chart.Point(peaks.peak(output), level - 1));
          }
          points.add(new Chart.Point(peaks.peak(output), level));
        });
    return points;
  }
}
