package org.modecomb.report.internal.page;

import java.util.Locale;
import java.util.regex.Pattern;
import org.modecomb.files.Digits;
import org.modecomb.spi.ResponseInfo;

/**
 * Numbers and users' text as the page shows them. Long text is cut, which bounds the page's size.
 */
public final class Wording {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private Wording() {}

  /** Returns five significant digits. */
  public static String number(double value) {
    return signed(Digits.padded(value, 5));
  }

  public static String signed(String number) {
    return number.startsWith("-") ? "−" + number.substring(1) : number;
  }

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Names a modal rule with a spatial rule. A table of directional peaks has no modal rule. */
  public static String rules(String modal, String spatial) {
    return modal.isEmpty() ? spatial : modal + " with " + spatial;
  }

  /** Returns a response's name, with what engineers call it. */
  public static String title(ResponseInfo response) {
    return response.name() + (response.label().isEmpty() ? "" : ", " + response.label());
  }

  public static String powerOfTen(int exponent) {
    StringBuilder text = new StringBuilder("10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return text.toString();
  }

  public static String name(String text) {
    return clip(text, 120);
  }

  public static String cell(String text) {
    return clip(text, 300);
  }

  public static String text(String text) {
    return clip(text, 1500);
  }

  public static String sentence(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** Returns the text without its middle if it is long, as names tend to differ at their ends. */
  public static String clip(String text, int most) {
    String kept =
        text.length() <= most
            ? text
            : text.substring(0, most / 2) + "…" + text.substring(text.length() - most / 2 + 1);
    return UNPRINTABLE.matcher(kept).replaceAll(" ");
  }
}
