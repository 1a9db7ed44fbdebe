package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.PeakBreakdown;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;

/** One response from its modal peaks to its result, so that a checker can repeat the arithmetic. */
final class WorkedExample {
  static final String SECTION = "One peak in detail";

  private static final int MOST_MODES = 15;

  private WorkedExample() {}

  static void add(Section section, ReportedPeaks reported) {
    if (!reported.results().modes().isEmpty() && reported.results().supports().isEmpty()) {
      reported
          .governing()
          .leading()
          .filter(response -> !reported.results().isNorm(response))
          .findFirst()
          .ifPresent(response -> add(section, reported, response));
    }
  }

  private static void add(Section section, ReportedPeaks reported, int response) {
    RuleResults rules = reported.firstFor(response).orElseThrow();

    List<Mode> modes = reported.results().modes();
    PeakBreakdown breakdown = rules.breakdown(response);
    List<Axis> directions = reported.results().directions();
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
                        modal.stream()
                            .map(each -> PageTable.beside(each[j], rules.peak(response))))));
    if (!rest.isEmpty()) {
      rows.add(
          row(
              "The other " + Wording.count(rest.size()) + " modes, as a root sum of squares",
              Double.NaN,
              modal.stream()
                  .map(
                      each -> Math.sqrt(rest.stream().mapToDouble(j -> each[j] * each[j]).sum()))));
    }
    if (rules.usesStatic()) {
      rows.add(
          row(
              "Static, at zero-period acceleration",
              Double.NaN,
              modal.stream().map(each -> each[modes.size()])));
    }
    rows.add(
        row(
            "Combined by " + rules.rule(),
            Double.NaN,
            directions.stream()
                .map(
                    direction ->
                        PageTable.beside(rules.peak(response, direction), rules.peak(response)))));
    String unit = reported.unit(response);
    String title = Wording.name(reported.title(response));
    section.add(
        PageTable.of(
            "The signed modal peaks of "
                + title
                + (rules.scaling().isEmpty() ? "." : ", with any scale factor that applies to it."),
            Stream.concat(
                    Stream.of("Term", "Period (s)"),
                    directions.stream().map(direction -> "Under " + direction + " (" + unit + ")"))
                .toList(),
            rows));
    section.say(
        "The spatial rule "
            + Wording.name(rules.spatial())
            + " then gives "
            + title
            + " = "
            + Wording.number(rules.peak(response) - rules.accidental(response))
            + " "
            + unit
            + (Double.isNaN(rules.angle(response))
                ? "."
                : ", at " + PageTable.fixed(rules.angle(response), 1).text() + "°.")
            + (rules.accidental(response) > PageTable.ROUND_OFF * rules.peak(response)
                ? " Accidental torsion adds %s, which makes %s %s."
                    .formatted(
                        Wording.number(rules.accidental(response)),
                        Wording.number(rules.peak(response)),
                        unit)
                : ""));
  }

  private static @Nullable Object[] row(String term, double period, Stream<?> values) {
    return Stream.concat(Stream.of(term, period), values).toArray();
  }
}
