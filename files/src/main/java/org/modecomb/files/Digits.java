package org.modecomb.files;

import java.math.BigDecimal;
import java.math.MathContext;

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
}
