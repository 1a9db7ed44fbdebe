package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.spi.ModelRequest;

/** The table of modes, and the plot of their cumulative mass. */
final class ModeTable {
  private static final int MOST_MODES = 60;
  private static final int LOWEST = 20;
  private static final List<String> AXES = List.of("x", "y", "z");

  private final List<String> columns;
  private final List<double[]> rows = new ArrayList<>();

  /** Takes the sheet of modes, all of whose cells are numbers or empty. */
  ModeTable(Sheet sheet) {
    columns = sheet.columns();
    sheet
        .rows()
        .forEach(
            row ->
                rows.add(
                    Arrays.stream(row)
                        .mapToDouble(
                            cell ->
                                cell instanceof Number number ? number.doubleValue() : Double.NaN)
                        .toArray()));
  }

  void addTable(Section section) {
    List<Integer> shown = shown();
    List<String> head =
        new ArrayList<>(List.of("Mode", "Period (s)", "Frequency (Hz)", "Damping (%)"));
    Stream.of("Sa %s (g)", "Γ%s", "Mass %s (%%)", "Sum %s (%%)")
        .forEach(title -> AXES.forEach(axis -> head.add(title.formatted(axis))));
    List<@Nullable Object[]> cells = new ArrayList<>();
    for (int j : shown) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  j + 1,
                  value(j, "period"),
                  value(j, "frequency"),
                  Grid.percent(value(j, "damping"))));
      AXES.forEach(axis -> row.add(Grid.fixed(value(j, "sa-" + axis), 4)));
      AXES.forEach(axis -> row.add(factor(j, axis)));
      AXES.forEach(axis -> row.add(Grid.percent(value(j, "mass-" + axis))));
      AXES.forEach(axis -> row.add(Grid.percent(value(j, "sum-" + axis))));
      cells.add(row.toArray());
    }
    String which =
        shown.size() == rows.size()
            ? "The modes."
            : shown.size()
                + " of the "
                + Words.count(rows.size())
                + " modes: the lowest, the last, and those with the most mass. All are in modes.csv.";
    section.add(
        Grid.of(
            which
                + (axes().isEmpty()
                    ? ""
                    : " Γ is the participation factor. Mass is Γ² over the mass that is free to move."),
            head,
            cells));
  }

  void addMassPlot(Section section) {
    List<String> axes = axes();
    if (axes.isEmpty()) {
      return;
    }
    double most =
        axes.stream()
            .mapToDouble(axis -> 100 * value(rows.size() - 1, "sum-" + axis))
            .max()
            .orElseThrow();
    Chart chart =
        new Chart(
            Chart.WIDE,
            240,
            "",
            Scale.whole("Modes included", 0, rows.size()),
            Scale.linear("Cumulative mass", "%", 0, most > 100.1 ? most : 100, 5));
    chart.level(100 * ModelRequest.MASS_TARGET);
    for (int k = 0; k < axes.size(); k++) {
      String column = "sum-" + axes.get(k);
      List<Chart.Point> points =
          Chart.points(rows.size() + 1, j -> j, j -> j == 0 ? 0 : 100 * value(j - 1, column));
      chart.line(k, points);
      chart.marks(
          k,
          points.stream()
              .skip(1)
              .filter(point -> rows.size() <= MOST_MODES || point.x() == rows.size()));
    }
    List<String> meanings =
        axes.stream()
            .map(
                axis ->
                    "along "
                        + axis
                        + ": "
                        + Grid.percent(value(rows.size() - 1, "sum-" + axis)).text()
                        + " %")
            .toList();
    section.add(
        Figure.of(
            "Cumulative effective mass, as a share of the mass that is free to move. The dotted line is 90 %.",
            List.of(chart), Figure.keys(meanings, Figure.Key::markedLine)));
  }

  /**
   * Returns the factor to four digits of the largest, or nothing along an axis that no mode moves.
   */
  private Grid.Figures factor(int mode, String axis) {
    double largest = AXES.stream().mapToDouble(this::largestFactor).max().orElseThrow();
    return largestFactor(axis) > 1e-6 * largest
        ? Grid.fixed(
            value(mode, "participation-" + axis),
            Math.max(0, 3 - (int) Math.floor(Math.log10(largest))))
        : new Grid.Figures("");
  }

  private double largestFactor(String axis) {
    int column = columns.indexOf("participation-" + axis);
    return rows.stream().mapToDouble(row -> Math.abs(row[column])).max().orElseThrow();
  }

  private List<Integer> shown() {
    Comparator<Integer> byMass =
        Comparator.comparingDouble(
            j ->
                -AXES.stream()
                    .mapToDouble(axis -> value(j, "mass-" + axis))
                    .filter(Double::isFinite)
                    .sum());
    return Stream.of(
            IntStream.range(0, Math.min(LOWEST, rows.size())).boxed(),
            Stream.of(rows.size() - 1),
            IntStream.range(0, rows.size()).boxed().sorted(byMass))
        .flatMap(modes -> modes)
        .distinct()
        .limit(MOST_MODES)
        .sorted()
        .toList();
  }

  private List<String> axes() {
    return AXES.stream().filter(axis -> Double.isFinite(value(0, "sum-" + axis))).toList();
  }

  private double value(int mode, String column) {
    return rows.get(mode)[columns.indexOf(column)];
  }
}
