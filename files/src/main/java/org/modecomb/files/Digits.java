package org.modecomb.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers for people, the same in every locale. */
public final class Digits {
  private Digits() {}

  /** Returns four significant digits, for a message. */
  public static String brief(double value) {
    return significant(value, 4);
  }

  /** Returns the number that {@link #significant} writes. */
  public static double rounded(double value, int digits) {
    return Double.parseDouble(significant(value, digits));
  }

  /** Returns the value rounded, with no trailing zeros, and an exponent only at the extremes. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-4 && size < 1e9)
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  /** Returns a count of significant digits with their trailing zeros, for a column of a table. */
  public static String padded(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    double size = rounded.abs().doubleValue();
    return size >= 1e-3 && size < 1e8
        ? rounded
            .setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY)
            .toPlainString()
        : String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
  }

  /** Returns a value with a count of decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(value);
  }

  /** Returns the number that {@link #fixed} writes. */
  public static double toDecimals(double value, int decimals) {
    return Double.parseDouble(fixed(value, decimals));
  }
}
