package org.modecomb.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.Sheet;
import org.modecomb.spi.Axis;

/** The answers that open a report. Each topic adds its own, and they keep their order. */
public final class FirstPage {
  private final List<Section.Block> verdicts = new ArrayList<>();
  private final List<Map.Entry<String, String>> lines = new ArrayList<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  FirstPage() {}

  /** States, above all else, whether a result keeps within its limit. */
  public FirstPage verdict(boolean passes, String text) {
    verdicts.add(new Section.Bullets(passes ? "verdict passes" : "verdict fails", List.of(text)));
    return this;
  }

  /** States something under a label, such as the spectrum. */
  public FirstPage line(String label, String text) {
    lines.add(Map.entry(label, text));
    return this;
  }

  /** Adds a row to the table of key results. A cell is as {@link PageTable#of} takes it. */
  public FirstPage row(String label, String unit, Function<Axis, @Nullable Object> byAxis) {
    return row(label, unit, byAxis, null);
  }

  /** Adds a row that has a value for torsion too. */
  public FirstPage row(
      String label,
      String unit,
      Function<Axis, @Nullable Object> byAxis,
      @Nullable Object torsion) {
    @Nullable Object[] row =
        Sheet.row(
            label, unit, byAxis.apply(Axis.X), byAxis.apply(Axis.Y), byAxis.apply(Axis.Z), torsion);
    if (Arrays.stream(row).skip(2).anyMatch(cell -> !PageTable.text(cell).isEmpty())) {
      rows.add(row);
    }
    return this;
  }

  /** Adds a sentence to the caption of that table. */
  public FirstPage remark(String sentence) {
    remarks.add(sentence);
    return this;
  }

  List<Section.Block> blocks() {
    List<Section.Block> blocks = new ArrayList<>(verdicts);
    if (!lines.isEmpty()) {
      blocks.add(PageTable.pairs("facts", lines));
    }
    if (!rows.isEmpty()) {
      blocks.add(
          PageTable.of(
              ("Key results, by axis. " + String.join(" ", remarks)).strip(),
              List.of("Result", "Unit", "x", "y", "z", "Torsion"),
              rows));
    }
    return blocks;
  }
}
