package org.modecomb.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Regroups the words of a header such as "Mode No. T (s) Base shear" into one name a column. */
final class SpacedHeader {
  private static final Pattern CONTINUATION =
      Pattern.compile("[(\\[].*|(?i:no\\.?|nr\\.?|number|#)");
  private static final Pattern GAP = Pattern.compile("\\s{2,}+|\t");

  private static final Pattern AFTER_UNIT = Pattern.compile("(?<=[)\\]])\\s++");

  private SpacedHeader() {}

  /** Returns the row with as many cells as the table is wide, if there is a clear way to. */
  static Row regroup(Row words, String line, int width) {
    List<String> all = words.cells();
    if (all.stream().allMatch(word -> UnitWords.isUnit(word) || Numeral.isNumber(word))) {
      return words;
    }
    List<String> attached = attach(all, word -> CONTINUATION.matcher(word).matches());
    List<String> aligned = List.of(GAP.split(line.strip(), -1));
    for (List<String> names :
        List.of(
            attached,
            aligned,
            List.of(AFTER_UNIT.split(line.strip(), -1)),
            attach(attached, word -> word.equals("in") || UnitWords.mayFollowName(word)))) {
      if (names.size() == width && (width > 1 || attached.size() == 1)) {
        return new Row(words.line(), names);
      }
    }
    return new Row(words.line(), attached);
  }

  /** Puts each unit of a row that has too few under the name that it stands nearest to. */
  static Row align(Row units, Row header, CellGrid grid) {
    if (units.width() >= header.width()) {
      return units;
    }
    double[] names = centres(header, grid.lineText(header));
    double[] centres = centres(units, grid.lineText(units));
    List<String> cells = new ArrayList<>(Collections.nCopies(header.width(), ""));
    for (int i = 0; i < centres.length; i++) {
      double centre = centres[i];
      int nearest =
          IntStream.range(0, names.length)
              .boxed()
              .min(Comparator.comparingDouble(j -> Math.abs(names[j] - centre)))
              .orElseThrow();
      if (!cells.set(nearest, units.cell(i)).isEmpty()) {
        throw grid.error(
            units.line(),
            "it is not clear which column each unit is for. Write - for a column that has none");
      }
    }
    return new Row(units.line(), cells);
  }

  private static double[] centres(Row row, String line) {
    double[] centres = new double[row.width()];
    int end = 0;
    for (int i = 0; i < centres.length; i++) {
      int start = Math.max(end, line.indexOf(row.cell(i).split(" ", 2)[0], end));
      end = start + row.cell(i).length();
      centres[i] = (start + end) / 2.0;
    }
    return centres;
  }

  private static List<String> attach(List<String> words, Predicate<String> continues) {
    List<String> names = new ArrayList<>();
    for (String word : words) {
      int last = names.size() - 1;
      if (last >= 0
          && names.get(last).length() < 200
          && (continues.test(word) || isOpen(names.get(last)))) {
        names.set(last, names.get(last) + " " + word);
      } else {
        names.add(word);
      }
    }
    return names;
  }

  private static boolean isOpen(String name) {
    return name.lastIndexOf('(') > name.lastIndexOf(')')
        || name.lastIndexOf('[') > name.lastIndexOf(']');
  }
}
