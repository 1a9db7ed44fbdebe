package org.modecomb.files;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.spi.AccelerationUnit;

/** Tells the text of a unit from a name. What a unit means is left to whoever reads the table. */
public final class UnitWords {
  private static final String FORCE =
      "(?:[kKM]?N|kn|kips?|Kips?|KIPS?|lbf?|lbs|[kK]gf?|[tT]onf?|tf|t)";
  private static final String LENGTH = "(?:[cm]?m|in|ft)";
  private static final String TIMING =
      "(?i:m?s|secs?\\.?|seconds?|seg|hz|cps|1/s(?:ec)?|(?:rad|cyc)2?/s(?:ec)?2?)";
  private static final Pattern AFTER_NAME = Pattern.compile(TIMING + "|%|(?i:percent|pct)");
  private static final Pattern OTHER =
      Pattern.compile(
          "(?:"
              + FORCE
              + "(?:[-·*./ ]?"
              + LENGTH
              + "[2²]?)?|"
              + LENGTH
              + "(?:/s(?:ec)?)?|[kMG]?Pa|[kp]s[if]"
              + "|(?i:rad|radians|deg|degrees|text|unitless|none|ratio|units?)|rad²/sec²|°|-+)");
  private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern AFTER_NUMBER =
      Pattern.compile("(.*?\\d)\\h?((?![eEdD][-+\\d])[\\p{L}%].*)");

  private UnitWords() {}

  static boolean isUnit(String text) {
    return mayFollowName(text)
        || OTHER.matcher(text).matches()
        || (IN_BRACKETS.matcher(text).matches() && !Numeral.isNumber(text));
  }

  /** Returns whether this is a unit that may follow a name with no brackets, as in period_s. */
  static boolean mayFollowName(String text) {
    return text.length() < 24
        && (AFTER_NAME.matcher(text).matches() || AccelerationUnit.find(text).isPresent());
  }

  /** Returns a unit without its brackets, and nothing for the ways of writing "no unit". */
  static String bare(String text) {
    Matcher brackets = IN_BRACKETS.matcher(text);
    String unit = brackets.matches() ? brackets.group(1).strip() : text;
    return unit.matches("-+|(?i:text|unitless|none)") ? "" : unit;
  }

  /** Returns the unit in a cell such as "5 %" or "0.3s", or nothing. */
  static String after(String cell) {
    if (cell.isEmpty() || cell.length() > 48 || Character.isLetter(cell.charAt(0))) {
      return "";
    }
    Matcher parts = AFTER_NUMBER.matcher(cell);
    return parts.matches() && Numeral.isNumber(parts.group(1)) && isUnit(parts.group(2))
        ? parts.group(2)
        : "";
  }

  static String without(String cell, String unit) {
    boolean carries = !unit.isEmpty() && cell.endsWith(unit);
    return carries ? Numbers.ascii(cell.substring(0, cell.length() - unit.length())).strip() : cell;
  }

  /** Returns the units of acceleration that appear as words of a title or a header. */
  public static Set<AccelerationUnit> accelerationsIn(String text) {
    Set<AccelerationUnit> units = EnumSet.noneOf(AccelerationUnit.class);
    String joined = text.replaceAll(" ?/ ?", "/").replaceAll("% [gG]\\b", "%g");
    for (String word :
        joined.replaceAll("(?<=m) (?=s\\^?[-⁻])", "").split("[\\s,;:=()\\[\\]\"]+", -1)) {
      AccelerationUnit.find(word).ifPresent(units::add);
    }
    return units;
  }
}
