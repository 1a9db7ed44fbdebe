package org.modecomb.report.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.internal.model.ModeList.MassShares;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModelRequest;

/** The table of modes, and the plot of their cumulative mass. */
final class ModeTable {
  private static final int MOST_MODES = 60;
  private static final int LOWEST = 20;
  private static final List<Axis> AXES = List.of(Axis.values());

  private final ModeList modes;
  private final int count;
  private final List<MassShares> shares;
  private final double[] largestFactors;

  ModeTable(ModeList modes) {
    this.modes = modes;
    count = modes.modes().size();
    shares = modes.shares().stream().filter(MassShares::isKnown).toList();
    largestFactors =
        AXES.stream()
            .mapToDouble(
                axis ->
                    IntStream.range(0, count)
                        .mapToDouble(j -> Math.abs(modes.participation(j, axis)))
                        .max()
                        .orElseThrow())
            .toArray();
  }

  void addTable(Section section) {
    List<Integer> shown =
        Stream.of(
                IntStream.range(0, Math.min(LOWEST, count)).boxed(),
                Stream.of(count - 1),
                modes.byMass())
            .flatMap(some -> some)
            .distinct()
            .limit(MOST_MODES)
            .sorted()
            .toList();
    List<String> head = new ArrayList<>(List.of("Mode", "Period (s)", "Freq. (Hz)", "Damp. (%)"));
    AXES.forEach(axis -> head.add("Sa " + axis + " (g)"));
    AXES.forEach(axis -> head.add("Γ" + axis));
    shares.forEach(share -> head.add("Mass " + share.name() + " (%)"));
    shares.forEach(share -> head.add("Sum " + share.name() + " (%)"));
    String which =
        shown.size() == count
            ? "The modes."
            : "%s of the %s modes: the lowest, the last, and those with the most mass. All are in modes.csv."
                .formatted(shown.size(), Wording.count(count));
    String mass = " Γ is the participation factor. Mass is Γ² over the mass that is free to move.";
    String torsion = " Torsion is about the vertical through the centre of mass.";
    List<@Nullable Object[]> rows = new ArrayList<>();
    shown.forEach(j -> rows.add(row(j)));
    section.add(
        PageTable.of(
            which + (shares.isEmpty() ? "" : mass) + (modes.torsion().isKnown() ? torsion : ""),
            head,
            rows));
  }

  void addMassPlot(Section section) {
    if (shares.isEmpty()) {
      return;
    }
    double most = 100 * shares.stream().mapToDouble(MassShares::total).max().orElseThrow();
    Chart chart =
        new Chart(
            Chart.WIDE,
            200,
            "",
            Scale.whole("Modes included", 0, count),
            Scale.linear("Cumulative mass", "%", 0, most > 100.1 ? most : 100, 5));
    chart.level(100 * ModelRequest.MASS_TARGET);
    for (int k = 0; k < shares.size(); k++) {
      double[] sums = shares.get(k).sums();
      List<Chart.Point> points =
          Chart.points(count + 1, j -> j, j -> j == 0 ? 0 : 100 * sums[j - 1]);
      chart.line(k, points);
      chart.marks(k, points.stream().skip(count <= MOST_MODES ? 1 : count));
    }
    List<String> meanings =
        shares.stream()
            .map(share -> share.name() + ": " + PageTable.percent(share.total()).text() + " %")
            .toList();
    section.add(
        Figure.of(
            "Cumulative effective mass, as a share of the mass that is free to move. The dotted line is 90 %.",
            List.of(chart), Figure.keys(meanings, Figure.Key::markedLine)));
  }

  private Object[] row(int j) {
    Mode mode = modes.modes().get(j);
    List<Object> row =
        new ArrayList<>(
            List.of(j + 1, mode.period(), mode.frequency(), PageTable.percent(mode.damping())));
    AXES.forEach(axis -> row.add(PageTable.fixed(modes.ordinate(j, axis), 4)));
    AXES.forEach(axis -> row.add(factor(j, axis)));
    shares.forEach(share -> row.add(PageTable.percent(share.ratios()[j])));
    shares.forEach(share -> row.add(PageTable.percent(share.sums()[j])));
    return row.toArray();
  }

  /** Returns Γ to four digits of the largest, or nothing along an axis that no mode moves. */
  private PageTable.Figures factor(int mode, Axis axis) {
    double largest = Arrays.stream(largestFactors).max().orElseThrow();
    return largestFactors[axis.ordinal()] > 1e-6 * largest
        ? PageTable.fixed(
            modes.participation(mode, axis), Math.max(0, 3 - (int) Math.floor(Math.log10(largest))))
        : new PageTable.Figures("");
  }
}
