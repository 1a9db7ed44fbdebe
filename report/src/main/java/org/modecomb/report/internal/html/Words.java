package org.modecomb.report.internal.html;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Numbers and users' text as the page shows them. Long text is cut, which bounds the page's size.
 */
final class Words {
  private static final MathContext DIGITS = new MathContext(5);
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private Words() {}

  /** Returns five significant digits. */
  static String number(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(DIGITS);
    double size = rounded.abs().doubleValue();
    return signed(
        size >= 1e-3 && size < 1e8
            ? rounded
                .setScale(
                    rounded.scale() + DIGITS.getPrecision() - rounded.precision(),
                    RoundingMode.UNNECESSARY)
                .toPlainString()
            : String.format(Locale.ROOT, "%.4e", value));
  }

  static String signed(String number) {
    return number.startsWith("-") ? "−" + number.substring(1) : number;
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String powerOfTen(int exponent) {
    StringBuilder text = new StringBuilder("10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return text.toString();
  }

  static String name(String text) {
    return clip(text, 120);
  }

  static String cell(String text) {
    return clip(text, 300);
  }

  static String text(String text) {
    return clip(text, 1500);
  }

  static String sentence(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** Returns the text without its middle if it is long, as names tend to differ at their ends. */
  static String clip(String text, int most) {
    String kept =
        text.length() <= most
            ? text
            : text.substring(0, most / 2) + "…" + text.substring(text.length() - most / 2 + 1);
    return UNPRINTABLE.matcher(kept).replaceAll(" ");
  }
}
