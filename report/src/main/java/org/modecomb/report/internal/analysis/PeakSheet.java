package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.Sheet;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ResponseInfo;

/** The sheet of peaks, with a row for each response and pair of rules. */
final class PeakSheet {
  /** Up to this many responses, the summary shows all. */
  private static final int FEW = 30;

  private static final List<String> COLUMNS =
      List.of(
          "response", "rule", "spatial", "peak", "angle", "x", "y", "z", "kind", "label", "order");

  private static final List<String> SIGNED = List.of("signed", "signed-x", "signed-y", "signed-z");

  private static final List<String> PARTS = List.of("inertial", "anchor");

  private final Results results;
  private final List<ResponseInfo> responses;
  private final boolean signed;
  private final boolean accidental;

  PeakSheet(Results results) {
    this.results = results;
    responses = results.responses();
    signed = results.byRules().get(0).isSigned();
    accidental = results.byRules().get(0).hasAccidentalTorsion();
  }

  Sheet sheet() {
    return of("Peaks", () -> IntStream.range(0, responses.size())).withSummary(summary());
  }

  /** Returns the governing responses, without the columns that say nothing here. */
  private Sheet summary() {
    List<String> kept = new ArrayList<>(List.of("response", "label"));
    kept.addAll(results.byRules().size() > 1 ? List.of("rule", "spatial") : List.of());
    kept.addAll(List.of("peak", "angle"));
    kept.addAll(results.supports().isEmpty() ? List.of() : PARTS);
    kept.addAll(results.directions().size() > 1 ? List.of("x", "y", "z") : List.of());
    kept.addAll(accidental ? List.of("accidental") : List.of());
    kept.addAll(signed ? List.of("signed") : List.of());
    if (responses.size() <= FEW) {
      return of("Peaks", () -> IntStream.range(0, responses.size())).select(kept);
    }
    return of(
            "The largest peak of each family, out of "
                + responses.size()
                + " responses (see --select, --format csv and --out)",
            () -> ReportedPeaks.governingIn(results).largestOfEach(1).mapToInt(i -> i).sorted())
        .select(kept);
  }

  private Sheet of(String title, Supplier<IntStream> shown) {
    List<String> columns = new ArrayList<>(COLUMNS);
    columns.addAll(signed ? SIGNED : List.of());
    columns.addAll(accidental ? List.of("accidental") : List.of());
    columns.addAll(results.supports().isEmpty() ? List.of() : PARTS);
    return Sheet.of("peaks", title, columns, rows -> shown.get().forEach(i -> rowsOf(i, rows)));
  }

  private void rowsOf(int i, Consumer<@Nullable Object[]> rows) {
    ResponseInfo response = responses.get(i);
    for (RuleResults rules : results.byRules()) {
      if (rules.covers(i)) {
        @Nullable Object[] row =
            Sheet.row(
                response.name(),
                rules.rule(),
                rules.spatial(),
                rules.peak(i),
                rules.angle(i),
                rules.peak(i, Axis.X),
                rules.peak(i, Axis.Y),
                rules.peak(i, Axis.Z),
                response.kind(),
                response.label(),
                rules.order());
        row = signed ? withSigns(row, rules, i) : row;
        if (accidental) {
          row = Arrays.copyOf(row, row.length + 1);
          row[row.length - 1] = rules.accidental(i);
        }
        if (!results.supports().isEmpty()) {
          row = Arrays.copyOf(row, row.length + PARTS.size());
          row[row.length - 2] = rules.inertial(i);
          row[row.length - 1] = rules.anchor(i);
        }
        rows.accept(row);
      }
    }
  }

  private static @Nullable Object[] withSigns(@Nullable Object[] row, RuleResults rules, int i) {
    @Nullable Object[] longer = Arrays.copyOf(row, row.length + SIGNED.size());
    longer[row.length] = rules.signedPeak(i);
    for (Axis axis : Axis.values()) {
      longer[row.length + 1 + axis.ordinal()] = rules.signedPeak(i, axis);
    }
    return longer;
  }
}
