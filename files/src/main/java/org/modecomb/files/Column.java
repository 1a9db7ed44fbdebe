package org.modecomb.files;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of a table.
 *
 * @param index its place among the table's columns, from 0
 * @param header as it was typed, or empty
 * @param name the header without its unit
 * @param key the name's letters and digits, in lower case and without accents, for matching
 * @param unit from the header, a row of units or the cells, or empty
 */
public record Column(int index, String header, String name, String key, String unit) {
  private static final Pattern BRACKETED =
      Pattern.compile("(.*?)[\\s_,]*[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern TRAILING =
      Pattern.compile("(.+?)(?:\\s+in\\s+|\\s*[,/]\\s*|[\\s_]+)(\\S+)");
  private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern TIME =
      Pattern.compile("t|time|times|seconds?|secs?|zeit|temps|tiempo|tempo");
  private static final int LONGEST_WITH_UNIT = 120;

  static Column of(int index, String typed, String unitBelow) {
    String header =
        SPACES.matcher(Normalizer.normalize(typed, Normalizer.Form.NFC)).replaceAll(" ");
    String name = header;
    String unit = "";
    if (header.length() <= LONGEST_WITH_UNIT) {
      Matcher bracketed = BRACKETED.matcher(Numbers.ascii(header));
      Matcher trailing = TRAILING.matcher(header);
      if (bracketed.matches() && !bracketed.group(1).isEmpty()) {
        name = header.substring(0, bracketed.end(1));
        unit = bracketed.group(2).strip();
      } else if (trailing.matches()
          && UnitWords.mayFollowName(trailing.group(2))
          && !UnitWords.isUnit(header)) {
        name = trailing.group(1);
        unit = trailing.group(2);
      }
    }
    String below = UnitWords.bare(unitBelow);
    boolean both = !unit.isEmpty() && !below.isEmpty() && !unit.equalsIgnoreCase(below);
    return new Column(
        index,
        header,
        name,
        keyOf(name),
        both ? unit + ", " + below : unit.isEmpty() ? below : unit);
  }

  /** Returns the text's letters and digits, in lower case and without accents. */
  public static String keyOf(String text) {
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NOT_IN_KEY.matcher(decomposed).replaceAll("").replace('ı', 'i');
  }

  /** Returns whether the name may be that of a record's times. */
  public boolean isTime() {
    return TIME.matcher(key).matches();
  }

  /** Returns how a message names this column. */
  @Override
  public String toString() {
    return "column " + (header.isEmpty() ? String.valueOf(index + 1) : TextFile.quote(header));
  }
}
