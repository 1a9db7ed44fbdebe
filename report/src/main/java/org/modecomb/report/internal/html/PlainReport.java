package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modecomb.files.Digits;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.Sheet;

/** The results of the commands that have no report of their own: their tables, and a plot. */
final class PlainReport {
  private PlainReport() {}

  static Section section(Document document) {
    Section section = new Section("Results");
    for (Sheet sheet : document.sheets()) {
      if (sheet.name().equals("modes")) {
        ModeTable modes = new ModeTable(sheet);
        modes.addTable(section);
        modes.addMassPlot(section);
      } else {
        if (sheet.name().equals("spectrum")
            && sheet.columns().containsAll(List.of("period", "damping", "spectrum"))) {
          addSpectra(section, sheet);
        }
        section.add(Grid.of(document.summaryOf(sheet)));
      }
    }
    return section;
  }

  private static void addSpectra(Section section, Sheet sheet) {
    List<String> columns = sheet.columns();
    Map<String, List<Chart.Point>> curves = new LinkedHashMap<>();
    sheet
        .rows()
        .forEach(
            row -> {
              for (int c = 0; c < columns.size(); c++) {
                if (columns.get(c).matches("psa.*|rotd.*")
                    && row[c] instanceof Double sa
                    && !sa.isNaN()
                    && row[columns.indexOf("period")] instanceof Double period
                    && row[columns.indexOf("damping")] instanceof Double damping) {
                  String name =
                      columns.get(c)
                          + " at "
                          + Digits.brief(100 * damping)
                          + " %, "
                          + row[columns.indexOf("spectrum")];
                  if (curves.size() < Drawing.SERIES || curves.containsKey(name)) {
                    curves
                        .computeIfAbsent(name, absent -> new ArrayList<>())
                        .add(new Chart.Point(period, sa));
                  }
                }
              }
            });
    List<Chart.Point> all = curves.values().stream().flatMap(List::stream).toList();
    if (all.size() > curves.size()) {
      Chart chart =
          new Chart(
              Chart.WIDE,
              300,
              "",
              Scale.linear(
                  "Period",
                  "s",
                  0,
                  all.stream().mapToDouble(Chart.Point::x).max().orElseThrow(),
                  8),
              Scale.linear(
                  "Pseudo-acceleration",
                  "g",
                  0,
                  all.stream().mapToDouble(Chart.Point::y).max().orElseThrow(),
                  6));
      List<String> names = List.copyOf(curves.keySet());
      curves.forEach(
          (name, points) ->
              chart.line(
                  names.indexOf(name),
                  points.stream().sorted(Comparator.comparingDouble(Chart.Point::x)).toList()));
      section.add(
          Figure.of(
              "The ordinates, joined by straight lines."
                  + (names.size() == Drawing.SERIES
                      ? " At most " + Drawing.SERIES + " curves are drawn."
                      : ""),
              List.of(chart),
              Figure.keys(names, Figure.Key::line)));
    }
  }
}
