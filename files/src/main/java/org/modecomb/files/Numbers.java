package org.modecomb.files;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as programs print them, with a decimal point, the same in every locale. */
public final class Numbers {
  static final int LONGEST = 400;

  /** Fortran drops the letter from an exponent of three digits: 1.5-101. */
  private static final Pattern BARE_EXPONENT =
      Pattern.compile("([+-]?\\d*\\.\\d+)([+-][1-3]\\d\\d)");

  private Numbers() {}

  /**
   * Returns the finite number that the text spells, or NaN. Takes Fortran's exponents, Unicode
   * minus signs and full-width digits, but none of Java's own forms, such as 1f or 0x10.
   */
  public static double parse(String text) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    String plain = isPlain(text) ? text : respelled(text);
    double value =
        plain.isEmpty() ? Double.NaN : NumberInput.parseDouble(plain, /* useFastParser= */ true);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  public static boolean isNumber(String text) {
    return !Double.isNaN(parse(text));
  }

  private static String respelled(String text) {
    String plain = ascii(text).strip().replace('D', 'e').replace('d', 'e');
    if (isPlain(plain)) {
      return plain;
    }
    Matcher bare = BARE_EXPONENT.matcher(plain);
    return bare.matches() ? bare.group(1) + "e" + bare.group(2) : "";
  }

  /** Replaces typographic dashes and spaces, and full-width forms, by their plain ones. */
  static String ascii(String text) {
    char[] chars = null;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        chars = chars == null ? text.toCharArray() : chars;
        chars[i] = ascii(chars[i]);
      }
    }
    return chars == null ? text : new String(chars);
  }

  private static char ascii(char c) {
    if (c >= 0xFF01 && c <= 0xFF5E) {
      return (char) (c - 0xFF01 + '!');
    }
    if (c == '−' || (c >= '‐' && c <= '—')) {
      return '-';
    }
    return Character.isSpaceChar(c) ? ' ' : c;
  }

  private static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      int fraction = end + 1;
      end = afterDigits(text, fraction);
      digits += end - fraction;
    }
    if (digits == 0 || end == text.length()) {
      return digits > 0;
    }
    int exponent = afterSign(text, end + 1);
    return (text.charAt(end) == 'e' || text.charAt(end) == 'E')
        && exponent < text.length()
        && afterDigits(text, exponent) == text.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
