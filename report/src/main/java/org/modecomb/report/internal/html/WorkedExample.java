package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.internal.Breakdown;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.spi.Component;
import org.modecomb.spi.Mode;

/** One response from its modal peaks to its result, so that a checker can repeat the arithmetic. */
final class WorkedExample {
  private static final int MOST_MODES = 15;

  private WorkedExample() {}

  static void add(Section section, Findings findings) {
    if (!findings.outcome().loading().modes().isEmpty()) {
      findings
          .survey()
          .leading()
          .filter(output -> output < findings.outputs().linearCount())
          .findFirst()
          .ifPresent(output -> add(section, findings, output));
    }
  }

  private static void add(Section section, Findings findings, int output) {
    CombinedPeaks peaks = findings.firstFor(output).orElseThrow();
    Loading loading = findings.outcome().loading();
    List<Mode> modes = loading.modes();
    Breakdown breakdown = new Breakdown(peaks, findings.outputs().response(output));
    List<Component> directions =
        loading.excited().stream().sorted(Comparator.comparing(loading::axis)).toList();
    List<double[]> modal = directions.stream().map(breakdown::modalPeaks).toList();
    List<Integer> bySize =
        IntStream.range(0, modes.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    j -> -modal.stream().mapToDouble(each -> each[j] * each[j]).sum()))
            .toList();
    List<Integer> rest = bySize.subList(Math.min(MOST_MODES, modes.size()), modes.size());
    List<@Nullable Object[]> rows = new ArrayList<>();
    bySize.stream()
        .limit(MOST_MODES)
        .sorted()
        .forEach(
            j ->
                rows.add(
                    row(
                        "Mode " + (j + 1),
                        modes.get(j).period(),
                        modal.stream().map(each -> Grid.beside(each[j], peaks.peak(output))))));
    if (!rest.isEmpty()) {
      rows.add(
          row(
              "The other " + Words.count(rest.size()) + " modes, as a root sum of squares",
              Double.NaN,
              modal.stream()
                  .map(
                      each -> Math.sqrt(rest.stream().mapToDouble(j -> each[j] * each[j]).sum()))));
    }
    if (peaks.rule().usesStatic()) {
      rows.add(
          row(
              "Static, at zero-period acceleration",
              Double.NaN,
              modal.stream().map(each -> each[modes.size()])));
    }
    rows.add(
        row(
            "Combined by " + peaks.rule().label(),
            Double.NaN,
            directions.stream().map(direction -> peaks.directional(direction, output))));
    String unit = findings.unit(output);
    String title = Words.name(Findings.title(findings.outputs(), output));
    section.add(
        Grid.of(
            "The signed modal peaks of " + title + ".",
            Stream.concat(
                    Stream.of("Term", "Period (s)"),
                    directions.stream()
                        .map(direction -> "Under " + loading.axis(direction) + " (" + unit + ")"))
                .toList(),
            rows));
    section.say(
        "The spatial rule "
            + Words.name(peaks.spatial().choice().label())
            + " then gives "
            + title
            + " = "
            + Words.number(peaks.peak(output))
            + " "
            + unit
            + (Double.isNaN(peaks.angle(output))
                ? "."
                : ", at " + Grid.fixed(peaks.angle(output), 1).text() + "°."));
  }

  private static @Nullable Object[] row(String term, double period, Stream<?> values) {
    return Stream.concat(Stream.of(term, period), values).toArray();
  }
}
