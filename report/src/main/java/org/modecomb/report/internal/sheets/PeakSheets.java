package org.modecomb.report.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;

/** The sheet of peaks, whole and in short. */
public final class PeakSheets {
  private static final String NAME = "peaks";

  private static final List<String> COLUMNS =
      List.of(
          "response", "rule", "spatial", "peak", "angle", "x", "y", "z", "kind", "label", "order");

  private static final List<String> SIGNED = List.of("signed", "signed-x", "signed-y", "signed-z");

  private final Outcome outcome;
  private final boolean signed;
  private final List<Optional<Component>> directions;
  private final int[] orders;

  public PeakSheets(Outcome outcome) {
    this.outcome = outcome;
    this.signed = outcome.peaks().get(0).isSigned();
    this.directions = Arrays.stream(Axis.values()).map(outcome.loading()::direction).toList();
    this.orders = outcome.peaks().stream().mapToInt(peaks -> peaks.rule().order()).toArray();
  }

  public Sheet whole() {
    return new Sheet(
        NAME,
        "Peaks",
        columns(),
        rows ->
            IntStream.range(0, outcome.outputs().count()).forEach(output -> rowsOf(output, rows)));
  }

  /** Returns the governing responses, without the columns that say nothing here. */
  public Sheet summary() {
    List<String> kept = new ArrayList<>(List.of("response", "label"));
    kept.addAll(
        outcome.peaks().size() > 1
            ? List.of("rule", "spatial", "peak", "angle")
            : List.of("peak", "angle"));
    kept.addAll(outcome.loading().excited().size() > 1 ? List.of("x", "y", "z") : List.of());
    kept.addAll(signed ? List.of("signed") : List.of());
    int[] from = kept.stream().mapToInt(columns()::indexOf).toArray();
    int count = outcome.outputs().count();
    String title =
        count <= Governing.FEW
            ? "Peaks"
            : "The largest peak of each family, out of "
                + count
                + " responses (see --select, --format csv and --out)";
    return new Sheet(
        NAME,
        title,
        kept,
        rows ->
            Arrays.stream(Governing.outputs(outcome))
                .forEach(
                    output ->
                        rowsOf(
                            output,
                            row ->
                                rows.accept(Arrays.stream(from).mapToObj(c -> row[c]).toArray()))));
  }

  private List<String> columns() {
    return signed ? Stream.concat(COLUMNS.stream(), SIGNED.stream()).toList() : COLUMNS;
  }

  private void rowsOf(int output, Consumer<@Nullable Object[]> rows) {
    Outputs outputs = outcome.outputs();
    for (int p = 0; p < orders.length; p++) {
      CombinedPeaks peaks = outcome.peaks().get(p);
      if (peaks.covers(output)) {
        @Nullable Object[] row =
            Sheet.row(
                outputs.name(output),
                peaks.rule().label(),
                peaks.spatial().choice().label(),
                peaks.peak(output),
                peaks.angle(output),
                along(peaks, 0, output),
                along(peaks, 1, output),
                along(peaks, 2, output),
                outputs.kind(output),
                outputs.label(output),
                orders[p]);
        rows.accept(signed ? withSigns(row, peaks, output) : row);
      }
    }
  }

  private double along(CombinedPeaks peaks, int axis, int output) {
    return directions.get(axis).isPresent()
        ? peaks.directional(directions.get(axis).get(), output)
        : Double.NaN;
  }

  private @Nullable Object[] withSigns(@Nullable Object[] row, CombinedPeaks peaks, int output) {
    @Nullable Object[] longer = Arrays.copyOf(row, row.length + SIGNED.size());
    longer[row.length] = peaks.sign(output) * peaks.peak(output);
    for (int axis = 0; axis < 3; axis++) {
      longer[row.length + 1 + axis] =
          directions.get(axis).map(direction -> peaks.sign(direction, output)).orElse(1)
              * along(peaks, axis, output);
    }
    return longer;
  }
}
