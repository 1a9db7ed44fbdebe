package org.modecomb.files;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one line, packed so that a large table takes little more room than its text. */
final class Row {
  private final int line;
  private final String packed;
  private final int[] ends;

  /** Trims each cell, and drops the empty ones at the end. */
  Row(int line, List<String> cells) {
    this.line = line;
    StringBuilder text = new StringBuilder();
    int[] offsets = new int[cells.size()];
    int width = 0;
    for (int i = 0; i < offsets.length; i++) {
      String cell = trimmed(cells.get(i));
      offsets[i] = text.append(cell).length();
      width = cell.isEmpty() ? width : i + 1;
    }
    packed = text.toString();
    ends = width == offsets.length ? offsets : Arrays.copyOf(offsets, width);
  }

  private static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c > 0x7F && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  int line() {
    return line;
  }

  /** Returns the number of cells up to the last that is filled. */
  int width() {
    return ends.length;
  }

  String cell(int index) {
    return index < ends.length
        ? packed.substring(index == 0 ? 0 : ends[index - 1], ends[index])
        : "";
  }

  boolean has(int index) {
    return index < ends.length && ends[index] > (index == 0 ? 0 : ends[index - 1]);
  }

  List<String> cells() {
    return IntStream.range(0, ends.length).mapToObj(this::cell).toList();
  }

  List<String> filled() {
    return IntStream.range(0, ends.length).filter(this::has).mapToObj(this::cell).toList();
  }

  boolean repeats(Row other) {
    return packed.equals(other.packed) && Arrays.equals(ends, other.ends);
  }

  /** Returns about how much of the heap this row takes. */
  long bytes() {
    return 96 + packed.length() + 4L * ends.length;
  }

  String text() {
    return String.join(" ", filled());
  }
}
