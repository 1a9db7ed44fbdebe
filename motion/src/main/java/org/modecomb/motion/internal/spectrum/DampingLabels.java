package org.modecomb.motion.internal.spectrum;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.files.Column;

/** Reads the damping ratio from a header such as "Sa 5%", "ζ=0.02" or "0.05". */
final class DampingLabels {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,9})?)";
  private static final String WORD =
      "(?:damp(?:ing|ed|\\.)?(?: ratio)?|\\bzeta|\\bxi|[ζξβ]|\\b[dhz](?= ?=))";

  /** "2% in 50 years" is a hazard level, and "% g" a unit. */
  private static final Pattern PERCENT =
      Pattern.compile(
          "(?i)(?<![\\d.])"
              + NUMBER
              + " ?(?:%|pct|percent)(?! ?(?:g\\b|in ?\\d|/ ?\\d|-? ?\\d\\d ?y|po?e\\b|prob|exc|ile))");

  private static final Pattern AFTER_WORD =
      Pattern.compile("(?i)" + WORD + "[ _:=]{0,4}" + NUMBER + " ?(%?)");
  private static final Pattern BEFORE_WORD =
      Pattern.compile("(?i)(?<![\\d.])" + NUMBER + " ?(%)[ -]?(?:of critical )?damp");
  private static final Pattern BARE_RATIO =
      Pattern.compile("(?i)(?:p?s[ae][ _(]{0,2})?(0(?:[.,]\\d{1,9})?)\\)?(?: ?[(\\[].*)?");

  /** A larger number in a header is more likely a percentile. */
  private static final double LARGEST = 0.4;

  private DampingLabels() {}

  static OptionalDouble inHeader(Column column) {
    Matcher percent = PERCENT.matcher(column.header() + " " + column.unit());
    Matcher bare = BARE_RATIO.matcher(column.header());
    OptionalDouble worded = worded(column.header());
    if (worded.isPresent()) {
      return worded;
    }
    double ratio =
        percent.find() ? number(percent) / 100 : bare.matches() ? number(bare) : Double.NaN;
    return ratio <= LARGEST ? OptionalDouble.of(ratio) : OptionalDouble.empty();
  }

  static OptionalDouble inTitles(List<String> titles) {
    double[] ratios =
        titles.stream().flatMapToDouble(title -> worded(title).stream()).distinct().toArray();
    return ratios.length == 1 ? OptionalDouble.of(ratios[0]) : OptionalDouble.empty();
  }

  private static OptionalDouble worded(String text) {
    for (Pattern pattern : List.of(BEFORE_WORD, AFTER_WORD)) {
      Matcher label = pattern.matcher(text);
      if (label.find()) {
        double value = number(label);
        // No spectrum is drawn for half of critical damping or more, so 0.5 and 5 are percentages.
        return OptionalDouble.of(label.group(2).isEmpty() && value < 0.5 ? value : value / 100);
      }
    }
    return OptionalDouble.empty();
  }

  private static double number(Matcher label) {
    return Double.parseDouble(label.group(1).replace(',', '.'));
  }
}
