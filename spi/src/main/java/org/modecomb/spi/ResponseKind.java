package org.modecomb.spi;

import java.util.Arrays;
import java.util.Locale;

/** What a response measures. Later releases may add kinds. */
public enum ResponseKind {
  /** A displacement, a rotation or a drift. */
  DISPLACEMENT,
  /** A force or a moment. */
  FORCE,
  /** A stress, or a shell's force or moment per length. */
  STRESS,
  /** An absolute acceleration: φ ω² in each mode, and statically 1 along the excitation, else 0. */
  ACCELERATION,
  /** Anything else, or a response whose source does not say. */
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
