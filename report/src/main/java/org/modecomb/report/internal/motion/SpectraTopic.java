package org.modecomb.report.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.modecomb.files.Digits;
import org.modecomb.motion.Ordinate;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Topic;

/** The ordinates of one spectrum or many, with a row for each period. */
public final class SpectraTopic implements Topic {
  /** What follows an ordinate's name in the columns of each component. */
  public static final List<String> SUFFIXES = List.of("", "-2", "-v");

  /** One spectrum's columns at one damping. */
  public record Curves(
      String name, double damping, double[] periods, Map<String, double[]> columns) {}

  private record Trace(String meaning, List<Chart.Point> points) {}

  private final List<Curves> spectra;
  private final List<String> ordinates;

  public SpectraTopic(List<Curves> spectra) {
    this.spectra = spectra;
    ordinates =
        SUFFIXES.stream()
            .flatMap(suffix -> Arrays.stream(Ordinate.values()).map(ordinate -> ordinate + suffix))
            .filter(name -> spectra.stream().anyMatch(one -> one.columns().containsKey(name)))
            .toList();
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(whole().withSummary(summary()));
  }

  @Override
  public void addTo(Page page) {
    page.offerKind("Response spectrum");
    Section section = page.section(Page.Part.RESULTS, "Spectrum");
    addPlot(section);
    section.add(PageTable.of(summary()));
  }

  private Sheet whole() {
    List<String> columns = new ArrayList<>(List.of("period"));
    columns.addAll(ordinates);
    columns.addAll(List.of("damping", "spectrum"));
    return Sheet.of(
        "spectrum",
        "Spectrum",
        columns,
        rows -> {
          for (Curves one : spectra) {
            for (int p = 0; p < one.periods().length; p++) {
              List<Object> row = new ArrayList<>(List.of(one.periods()[p]));
              for (String ordinate : ordinates) {
                double[] values = one.columns().get(ordinate);
                row.add(values == null ? Double.NaN : values[p]);
              }
              row.addAll(List.of(one.damping(), one.name()));
              rows.accept(row.toArray());
            }
          }
        });
  }

  /** Leaves out the columns that never change, and of a pair all but the accelerations. */
  private Sheet summary() {
    List<String> kept = new ArrayList<>(List.of("period"));
    kept.addAll(ordinates.size() > Ordinate.values().length ? accelerations().toList() : ordinates);
    if (spectra.stream().map(Curves::damping).distinct().count() > 1) {
      kept.add("damping");
    }
    if (spectra.stream().map(Curves::name).distinct().count() > 1) {
      kept.add("spectrum");
    }
    return whole().select(kept);
  }

  private Stream<String> accelerations() {
    return ordinates.stream().filter(name -> name.matches("psa.*|rot.*"));
  }

  private Stream<Trace> traces(Curves one) {
    return accelerations()
        .flatMap(
            name ->
                Stream.ofNullable(one.columns().get(name))
                    .map(sa -> Chart.points(sa.length, p -> one.periods()[p], p -> sa[p]))
                    .map(
                        points ->
                            new Trace(
                                "%s at %s %%, %s"
                                    .formatted(name, Digits.brief(100 * one.damping()), one.name()),
                                points.stream()
                                    .sorted(Comparator.comparingDouble(Chart.Point::x))
                                    .toList())));
  }

  private void addPlot(Section section) {
    List<Trace> traces = spectra.stream().flatMap(this::traces).limit(Drawing.SERIES).toList();
    List<List<Chart.Point>> curves = traces.stream().map(Trace::points).toList();
    if (curves.stream().anyMatch(points -> points.size() > 1)) {
      Chart chart =
          new Chart(
              Chart.WIDE,
              300,
              "",
              Scale.linear("Period", "s", 0, Chart.largest(curves, Chart.Point::x), 8),
              Scale.linear(
                  "Pseudo-acceleration", "g", 0, Chart.largest(curves, Chart.Point::y), 6));
      for (int c = 0; c < curves.size(); c++) {
        chart.line(c, curves.get(c));
      }
      section.add(
          Figure.of(
              "The ordinates, joined by straight lines."
                  + (traces.size() == Drawing.SERIES
                      ? " At most " + Drawing.SERIES + " curves are drawn."
                      : ""),
              List.of(chart),
              Figure.keys(traces.stream().map(Trace::meaning).toList(), Figure.Key::line)));
    }
  }
}
