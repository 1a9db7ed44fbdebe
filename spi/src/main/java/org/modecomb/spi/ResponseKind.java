package org.modecomb.spi;

import java.util.Arrays;
import java.util.Locale;

/** What a response measures. Later releases may add kinds. */
public enum ResponseKind {
  /** A displacement, a rotation or a drift. */
  DISPLACEMENT,
  /** A force or a moment. */
  FORCE,
  STRESS,
  /** An absolute acceleration: φ ω² in each mode, and statically 1 along the excitation, else 0. */
  ACCELERATION,
  OTHER;

  /**
   * Reads a kind's name, in any case. "absolute acceleration" is {@link #ACCELERATION}.
   *
   * @throws InputException for any other text
   */
  public static ResponseKind parse(String text) {
    String name =
        text.strip().toLowerCase(Locale.ROOT).replaceFirst("^absolute[ _-](?=acceleration)", "");
    for (ResponseKind kind : values()) {
      if (kind.toString().equals(name)) {
        return kind;
      }
    }
    throw InputException.unknown(
        "kind of response", text, Arrays.stream(values()).map(ResponseKind::toString).toList());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
