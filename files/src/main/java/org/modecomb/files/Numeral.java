package org.modecomb.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell read in both conventions. Each reading is NaN where the cell cannot be written that way,
 * and they differ only for the likes of 1,234.
 */
record Numeral(double withPoint, double withComma) {
  private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
  private static final Pattern GROUPED_POINT = grouped(",", "\\.");
  private static final Pattern GROUPED_COMMA = grouped("\\.", ",");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+([eEdD]?[+-]?\\d+)?");
  private static final Pattern ACCOUNTING = Pattern.compile("\\((\\d[^()]*)\\)|(\\d.*\\d|\\d)-");
  private static final int LONGEST = 64;

  private static Pattern grouped(String separator, String mark) {
    return Pattern.compile(
        "[+-]?[1-9]\\d{0,2}([" + separator + " '’])\\d{3}(?:\\1\\d{3})*(?:" + mark + "\\d+)?");
  }

  static Numeral of(String cell) {
    double plain = Numbers.parse(cell);
    if (!Double.isNaN(plain)) {
      String text = Numbers.ascii(cell);
      double other = mayBeThousands(text) ? Math.rint(plain * 1000) : Double.NaN;
      return new Numeral(plain, text.indexOf('.') < 0 ? plain : other);
    }
    if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
      return NONE;
    }
    String text = Numbers.ascii(cell);
    Matcher negative = ACCOUNTING.matcher(text);
    if (negative.matches()) {
      text = "-" + negative.group(negative.group(1) == null ? 2 : 1);
    }
    return new Numeral(withPoint(text), withComma(text));
  }

  /**
   * Returns whether a plain number has one to three digits, not led by 0, a point, and three more.
   */
  private static boolean mayBeThousands(String number) {
    int first = number.charAt(0) == '-' || number.charAt(0) == '+' ? 1 : 0;
    int point = number.length() - 4;
    return point > first
        && point <= first + 3
        && number.charAt(point) == '.'
        && number.charAt(first) != '0'
        && Character.isDigit(number.charAt(point + 1))
        && Character.isDigit(number.charAt(point + 2));
  }

  private static double withPoint(String text) {
    Matcher grouped = GROUPED_POINT.matcher(text);
    return Numbers.parse(grouped.matches() ? text.replace(grouped.group(1), "") : text);
  }

  private static double withComma(String text) {
    Matcher grouped = GROUPED_COMMA.matcher(text);
    if (grouped.matches()) {
      return Numbers.parse(text.replace(grouped.group(1), "").replace(',', '.'));
    }
    boolean fits =
        text.indexOf('.') < 0 && (text.indexOf(',') < 0 || DECIMAL_COMMA.matcher(text).matches());
    return fits ? Numbers.parse(text.replace(',', '.')) : Double.NaN;
  }

  static boolean isNumber(String cell) {
    return of(cell).isNumber();
  }

  boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  boolean needsPoint() {
    return !Double.isNaN(withPoint) && Double.isNaN(withComma);
  }

  boolean needsComma() {
    return Double.isNaN(withPoint) && !Double.isNaN(withComma);
  }

  boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** Returns the only reading of a cell that is not ambiguous. */
  double value() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }
}
