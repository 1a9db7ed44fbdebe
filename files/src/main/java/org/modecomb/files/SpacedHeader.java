package org.modecomb.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Regroups the words of a header such as "Mode No. T (s) Base shear" into one name a column. */
final class SpacedHeader {
  private static final Pattern CONTINUATION =
      Pattern.compile("[(\\[].*|(?i:no\\.?|nr\\.?|number|#)");
  private static final Pattern GAP = Pattern.compile("\\s{2,}+|\t");

  private SpacedHeader() {}

  /** Returns the row with as many cells as the table is wide, if there is a clear way to. */
  static Row regroup(Row words, String line, int width) {
    List<String> all = words.cells();
    if (all.stream().allMatch(word -> Units.isUnit(word) || Numeral.isNumber(word))) {
      return words;
    }
    List<String> attached = attach(all, word -> CONTINUATION.matcher(word).matches());
    List<String> aligned = List.of(GAP.split(line.strip(), -1));
    for (List<String> names :
        List.of(
            attached,
            aligned,
            attach(attached, word -> word.equals("in") || Units.mayFollowName(word)))) {
      if (names.size() == width && (width > 1 || attached.size() == 1)) {
        return new Row(words.line(), names);
      }
    }
    return new Row(words.line(), attached);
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
