package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/** Responses up the height of a building. */
final class ProfilePlots {
  /** The title of the section on storeys, to which other topics add. */
  static final String SECTION = "Storeys";

  private static final int MOST_MARKED_FLOORS = 30;
  private static final Map<Quantity, String> OF_FLOORS =
      Map.of(
          Quantity.LENGTH, "Displacement along ",
          Quantity.ROTATION, "Rotation about ",
          Quantity.ACCELERATION, "Acceleration along ");
  private static final Map<Quantity, String> OF_STOREYS =
      Map.of(
          Quantity.LENGTH, "Drift along ",
          Quantity.ROTATION, "Twist about ",
          Quantity.FORCE, "Shear along ",
          Quantity.MOMENT, "Moment about ");

  private ProfilePlots() {}

  static void add(Section section, ReportedPeaks reported) {
    Map<String, NavigableMap<Integer, Integer>> profiles = profiles(reported.results().responses());
    profiles
        .values()
        .removeIf(byLevel -> byLevel.values().stream().noneMatch(reported.governing()::matters));
    // Four charts make two even rows.
    int width = profiles.size() == 4 ? Chart.HALF : Chart.THIRD;
    List<Chart> charts = new ArrayList<>();
    profiles.forEach((title, byLevel) -> charts.add(chart(title, width, byLevel, reported)));
    if (!charts.isEmpty()) {
      section.add(
          Figure.of(
              "Storey profiles at the centres of mass, with no displacement factor. Each value is its own peak, so a drift is not the difference of two displacements. Storey n lies between levels n − 1 and n."
                  + reported.plottedRemark(),
              charts,
              Figure.keys(
                  reported.plotted().stream().map(reported::label).toList(), Figure.Key::line)));
    }
  }

  /** Returns the response at each level, by the title of its profile. */
  private static Map<String, NavigableMap<Integer, Integer>> profiles(
      List<ResponseInfo> responses) {
    Map<String, NavigableMap<Integer, Integer>> profiles = new LinkedHashMap<>();
    for (int i = 0; i < responses.size(); i++) {
      ResponseInfo response = responses.get(i);
      Place place = response.place();
      String title =
          switch (place.type()) {
            case LEVEL -> OF_FLOORS.get(response.quantity());
            case STOREY -> OF_STOREYS.get(response.quantity());
            default -> null;
          };
      if (title != null && place.axis().isPresent()) {
        profiles
            .computeIfAbsent(title + place.axis().get(), absent -> new TreeMap<>())
            .putIfAbsent(place.number(), i);
      }
    }
    return profiles;
  }

  private static Chart chart(
      String title, int width, NavigableMap<Integer, Integer> byLevel, ReportedPeaks reported) {
    int lowest = byLevel.firstEntry().getValue();
    boolean stepped = reported.response(lowest).place().type() == Place.Type.STOREY;
    List<List<Chart.Point>> series =
        reported.plotted().stream().map(rules -> points(rules, byLevel, stepped)).toList();
    double most = Chart.largest(series, Chart.Point::x);
    Chart chart =
        new Chart(
            width,
            190,
            title,
            Scale.linear("Peak", reported.unit(lowest), 0, 1.03 * most, 4),
            Scale.whole("Level", 0, byLevel.lastKey()));
    for (int c = 0; c < series.size(); c++) {
      chart.line(c, series.get(c));
      chart.marks(
          c,
          series.get(c).stream().filter(point -> !stepped && byLevel.size() <= MOST_MARKED_FLOORS));
    }
    return chart;
  }

  private static List<Chart.Point> points(
      RuleResults rules, Map<Integer, Integer> byLevel, boolean stepped) {
    List<Chart.Point> points = new ArrayList<>();
    byLevel.forEach(
        (level, response) -> {
          if (!byLevel.containsKey(level - 1)) {
            points.add(new Chart.Point(Double.NaN, level));
          }
          if (stepped) {
            points.add(new Chart.Point(rules.peak(response), level - 1));
          }
          points.add(new Chart.Point(rules.peak(response), level));
        });
    return points;
  }
}
