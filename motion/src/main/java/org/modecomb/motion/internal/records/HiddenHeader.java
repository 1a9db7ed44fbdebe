package org.modecomb.motion.internal.records;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Numbers;
import org.modecomb.spi.InputException;

/**
 * Refuses a plain record whose first lines of numbers look like a header. Many agencies put dates,
 * coordinates and counts there, which would pass for very large accelerations.
 */
final class HiddenHeader {
  private static final int LONGEST_HEADER = 60;
  private static final int SAMPLE_ROWS = 200;
  private static final int FEWEST_VALUES = 30;

  /** No record starts with a value so many times the peak of all that follows. */
  private static final double OUTLIER = 5;

  private static final int FIRST_VALUES = 12;
  private static final Pattern DECIMAL = Lines.pattern("[-+]?\\d*\\.(\\d+)([ed][-+]?\\d+)?");

  private HiddenHeader() {}

  /**
   * Refuses first rows that are laid out unlike the rest, if the rest have one fixed layout.
   *
   * @param cells gives the text of each value in a row
   * @param line gives a row's line in the file, from 1
   */
  static void requireOneLayout(
      String file, int rows, IntFunction<List<String>> cells, IntUnaryOperator line) {
    int head = Math.min(LONGEST_HEADER, rows / 2);
    // The last row is left out, as it may be short.
    List<List<String>> body =
        IntStream.iterate(head, row -> row < rows - 1, row -> row + 1 + rows / SAMPLE_ROWS)
            .mapToObj(cells)
            .toList();
    Set<Integer> widths = body.stream().map(List::size).collect(Collectors.toSet());
    List<String> values =
        body.stream().flatMap(List::stream).filter(HiddenHeader::isNotZero).toList();
    if (values.size() < FEWEST_VALUES) {
      return;
    }
    Set<String> styles = values.stream().map(HiddenHeader::style).collect(Collectors.toSet());
    // Only a fixed format keeps trailing zeros. Without one, a short number proves nothing.
    boolean fixed =
        styles.size() == 1
            && values.stream().anyMatch(value -> value.matches("(?i).*\\.\\d*0([ed].*)?"));
    for (int row = head - 1; row >= 0; row--) {
      List<String> own = cells.apply(row);
      if ((widths.size() == 1 && !widths.contains(own.size()))
          || (fixed
              && own.stream()
                  .anyMatch(value -> isNotZero(value) && !styles.contains(style(value))))) {
        throw refusal(file, line.applyAsInt(row), "are laid out unlike those below");
      }
    }
  }

  /** Refuses a channel whose first values dwarf all the others. */
  static void requireQuietStart(String file, double[] values, IntUnaryOperator lineOfValue) {
    if (values.length < FEWEST_VALUES) {
      return;
    }
    int head = Math.min(FIRST_VALUES, values.length / 3);
    double peak = Arrays.stream(values, head, values.length).map(Math::abs).max().orElseThrow();
    for (int i = head - 1; i >= 0 && peak > 0; i--) {
      if (Math.abs(values[i]) > OUTLIER * peak) {
        throw refusal(file, lineOfValue.applyAsInt(i), "are far larger than any below");
      }
    }
  }

  private static boolean isNotZero(String value) {
    return Numbers.parse(value) != 0;
  }

  private static String style(String value) {
    Matcher decimal = DECIMAL.matcher(value);
    return decimal.matches()
        ? decimal.group(1).length() + (decimal.group(2) == null ? "f" : "e")
        : "other";
  }

  private static InputException refusal(String file, int line, String evidence) {
    return new InputException(
        "%s: the numbers down to line %s %s, so they may be the header of a format that is not known. If so, add :skip=N to the file's name, with the number of lines above the values. If they are values too, add :skip=0"
            .formatted(file, line, evidence));
  }
}
