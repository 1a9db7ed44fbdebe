package org.modecomb.report.internal.format;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Digits;
import org.modecomb.report.Sheet;

/** Writes a sheet for people: aligned, rounded, and without its empty columns. */
public final class TextWriter {
  private static final int DIGITS = 5;

  private TextWriter() {}

  public static String format(Sheet sheet) {
    Cells first = Cells.of(sheet);
    List<@Nullable Object[]> rows = first.rows();
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (int c = 0; c < sheet.columns().size(); c++) {
      appendColumn(lines, sheet.columns().get(c), rows, c);
    }
    String more =
        first.leftOut() > 0
            ? "... and " + first.leftOut() + " more rows, which --format csv and --out give\n"
            : "";
    return printable(sheet.title())
        + "\n"
        + lines.stream()
            .map(line -> line.toString().stripTrailing() + "\n")
            .collect(Collectors.joining())
        + more;
  }

  /** Returns users' text without the control characters that would drive a terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }

  private static void appendColumn(
      List<StringBuilder> lines, String header, List<@Nullable Object[]> rows, int column) {
    List<String> cells =
        Stream.concat(Stream.of(header), rows.stream().map(row -> text(row[column]))).toList();
    if (!rows.isEmpty() && cells.stream().skip(1).allMatch(String::isEmpty)) {
      return;
    }
    boolean numeric = rows.stream().anyMatch(row -> row[column] instanceof Number);
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    for (int r = 0; r < cells.size(); r++) {
      String padding = " ".repeat(width - cells.get(r).length());
      lines.get(r).append(numeric ? padding + cells.get(r) : cells.get(r) + padding).append("  ");
    }
  }

  private static String text(@Nullable Object cell) {
    if (Cells.isEmpty(cell)) {
      return "";
    }
    return cell instanceof Double number
        ? Digits.significant(number, DIGITS)
        : printable(String.valueOf(cell)).replace('\n', ' ');
  }
}
