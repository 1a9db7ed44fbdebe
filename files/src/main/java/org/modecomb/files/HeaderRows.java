package org.modecomb.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words of a row say about its being a header. */
final class HeaderRows {
  /** What marks a row as the header although it is a comment, or its other names are numbers. */
  private static final Pattern FIRST_HEADER =
      Pattern.compile(
          "t|tn|f|time|period[eo]?|freq|frequency|omega|mode(no|number)?|dir|direction|file(s|name|h?\\d)?");

  private static final int SAMPLE_CELLS = 50;

  private HeaderRows() {}

  static boolean startsAsHeader(Row row) {
    return FIRST_HEADER.matcher(Column.of(0, row.cell(0), "").key()).matches();
  }

  static boolean namesAColumn(Row row) {
    return row.filled().stream()
        .limit(SAMPLE_CELLS)
        .anyMatch(cell -> FIRST_HEADER.matcher(Column.keyOf(cell)).matches() && cell.length() > 2);
  }

  static boolean hasTwins(Row row) {
    return Set.copyOf(row.filled()).size() < row.filled().size();
  }

  /** Joins two rows of names. A name above spans the blanks to its right, as merged cells do. */
  static Row joined(Row above, Row below) {
    List<String> names = new ArrayList<>();
    String group = "";
    for (int i = 0; i < Math.max(above.width(), below.width()); i++) {
      group = above.has(i) ? above.cell(i) : group;
      names.add(below.has(i) ? group + " " + below.cell(i) : above.cell(i));
    }
    return new Row(below.line(), names);
  }
}
