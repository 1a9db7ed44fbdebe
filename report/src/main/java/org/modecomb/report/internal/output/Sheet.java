package org.modecomb.report.internal.output;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One table of results, whose rows are made anew each time they are read.
 *
 * @param name names its file, its JSON key and its choice for {@code --show}
 */
public record Sheet(String name, String title, List<String> columns, Rows rows) {
  /** Feeds each row to a consumer. A cell is text, a number, or empty: null or NaN. */
  @FunctionalInterface
  public interface Rows {
    void forEach(Consumer<@Nullable Object[]> consumer);
  }

  /** Returns cells as a row. */
  public static @Nullable Object[] row(@Nullable Object... cells) {
    return cells;
  }

  public static boolean isEmpty(@Nullable Object cell) {
    return cell == null || (cell instanceof Double number && number.isNaN());
  }
}
