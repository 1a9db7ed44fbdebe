package org.modecomb.report.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.spi.QuadraticForm;

/** Correlation matrices as shaded cells. Past 60 modes a cell shows the extreme of a block. */
public final class CorrelationPlot {
  private static final int MOST_CELLS = 60;
  private static final int MOST_NUMBERED = 8;
  private static final double[] LIMITS = {0.02, 0.1, 0.25, 0.5, 0.75};
  private static final int MOST_MATRICES = 4;

  private CorrelationPlot() {}

  /** Draws the first few matrices, by their titles. Their modes are counted from 1. */
  public static Figure figure(
      String caption, int modes, Map<String, QuadraticForm.Entries> matrices) {
    int block = (modes + MOST_CELLS - 1) / MOST_CELLS;
    List<Chart> charts =
        matrices.entrySet().stream()
            .limit(MOST_MATRICES)
            .map(matrix -> chart(matrix.getKey(), modes, block, matrix.getValue()))
            .toList();
    List<Figure.Key> keys = new ArrayList<>();
    for (int shade = 0; shade < LIMITS.length; shade++) {
      keys.add(Figure.Key.fill("shade" + shade, "from " + LIMITS[shade]));
    }
    if (charts.stream()
        .flatMap(chart -> chart.drawing().strokes().stream())
        .anyMatch(stroke -> stroke.style().equals("negative"))) {
      keys.add(Figure.Key.fill("negative", "below −" + LIMITS[0]));
    }
    return Figure.of(
        caption
            + (block > 1
                ? " Each cell shows the entry of largest size in a block of "
                    + block
                    + " by "
                    + block
                    + " modes."
                : ""),
        charts,
        keys);
  }

  /** Returns a rule's matrix without its static part, scaled to a unit diagonal. */
  public static QuadraticForm.Entries ofModes(QuadraticForm form) {
    int n = form.modeCount();
    double rigid = form.coefficient(n, n);
    QuadraticForm.Entries periodic =
        (i, j) ->
            form.coefficient(i, j)
                - (rigid > 0 ? form.coefficient(i, n) * form.coefficient(j, n) / rigid : 0);
    double[] roots =
        IntStream.range(0, n)
            .mapToDouble(j -> periodic.at(j, j))
            .map(own -> own > QuadraticForm.ROUND_OFF ? Math.sqrt(own) : 0)
            .toArray();
    return (i, j) -> roots[i] * roots[j] > 0 ? periodic.at(i, j) / (roots[i] * roots[j]) : 0;
  }

  private static Chart chart(String title, int modes, int block, QuadraticForm.Entries matrix) {
    List<Scale.Tick> ticks =
        Scale.whole("", 1, modes).ticks().stream()
            .filter(tick -> modes < 1000 || tick.value() == 1 || tick.value() % 500 == 0)
            .toList();
    Chart chart =
        new Chart(
            Chart.HALF,
            Chart.HALF - 50,
            title,
            new Scale("Mode", 0.5, modes + 0.5, false, ticks),
            new Scale("Mode", modes + 0.5, 0.5, false, ticks));
    chart.drawing().strokes().removeIf(stroke -> stroke.style().equals("grid"));
    Map<String, StringBuilder> cells = new TreeMap<>();
    for (int i = 0; i < modes; i += block) {
      for (int j = 0; j < modes; j += block) {
        int lastI = Math.min(modes, i + block);
        int lastJ = Math.min(modes, j + block);
        double value = extreme(matrix, i, lastI, j, lastJ);
        long reached = Arrays.stream(LIMITS).filter(limit -> value >= limit).count();
        if (Math.abs(value) >= LIMITS[0]) {
          cells
              .computeIfAbsent(
                  value < 0 ? "negative" : "shade" + (reached - 1), style -> new StringBuilder())
              .append(chart.box(j + 0.5, i + 0.5, lastJ + 0.5, lastI + 0.5));
        }
        if (modes <= MOST_NUMBERED) {
          chart.write(
              new Chart.Point(j + 1, i + 1),
              value >= 0.5 ? "light" : "",
              PageTable.fixed(value, 2).text());
        }
      }
    }
    cells.forEach(chart.drawing()::stroke);
    return chart;
  }

  private static double extreme(
      QuadraticForm.Entries matrix, int firstI, int lastI, int firstJ, int lastJ) {
    double extreme = 0;
    for (int i = firstI; i < lastI; i++) {
      for (int j = firstJ; j < lastJ; j++) {
        double value = matrix.at(i, j);
        extreme = Math.abs(value) > Math.abs(extreme) ? value : extreme;
      }
    }
    return extreme;
  }
}
