package org.modecomb.files;

import java.util.ArrayList;
import java.util.List;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/** The rows of a text file or a sheet, before it is known which are titles, headers or data. */
final class CellGrid {
  private final String name;
  private final Separator separator;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> comments = new ArrayList<>();
  private List<String> lines = List.of();
  private long bytes;
  private boolean startsWithHeader;

  /** Starts a grid, beside a source that already takes this much of the heap. */
  CellGrid(String name, Separator separator, long bytes) {
    this.name = name;
    this.separator = separator;
    this.bytes = bytes;
  }

  void add(int line, List<String> cells) {
    keep(new Row(line, cells), rows);
  }

  void addComment(int line, List<String> cells) {
    keep(new Row(line, cells), comments);
  }

  private void keep(Row row, List<Row> list) {
    if (row.width() > 0) {
      Limits.check(name, "columns", row.width(), Limits.COLUMNS);
      Limits.check(name, "rows", list.size() + 1L, Limits.LINES);
      long before = bytes;
      bytes += row.bytes();
      if (bytes >> 20 != before >> 20) {
        CancelledException.check();
        Limits.checkMemory(name, bytes);
      }
      list.add(row);
    }
  }

  /** Keeps the text of the lines, in which the gaps between a header's words can be seen. */
  void keepLines(List<String> text) {
    lines = text;
  }

  String lineText(Row row) {
    return row.line() <= lines.size() ? lines.get(row.line() - 1) : "";
  }

  /** Says that the first row is known to be the header, so that it need not be looked for. */
  void markHeader() {
    startsWithHeader = true;
  }

  boolean startsWithHeader() {
    return startsWithHeader;
  }

  long bytes() {
    return bytes;
  }

  String name() {
    return name;
  }

  Separator separator() {
    return separator;
  }

  List<Row> rows() {
    return rows;
  }

  List<Row> comments() {
    return comments;
  }

  InputException error(int line, String problem) {
    return new InputException(where(line) + ": " + problem);
  }

  String where(int line) {
    return name + (separator == Separator.SHEET ? ", row " : ", line ") + line;
  }
}
