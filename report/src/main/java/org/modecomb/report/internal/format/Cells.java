package org.modecomb.report.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.Sheet;

/**
 * The first rows of a sheet, as many as a person would read.
 *
 * @param leftOut the number of further rows
 */
public record Cells(List<@Nullable Object[]> rows, long leftOut) {
  public static final int MOST_ROWS = 200;

  public static Cells of(Sheet sheet) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    AtomicLong count = new AtomicLong();
    sheet.forEachRow(
        row -> {
          if (count.incrementAndGet() <= MOST_ROWS) {
            rows.add(row.clone());
          }
        });
    return new Cells(rows, count.get() - rows.size());
  }

  public static boolean isEmpty(@Nullable Object cell) {
    return cell == null || (cell instanceof Double number && number.isNaN());
  }
}
