package org.modecomb.spi;

import java.util.Arrays;
import java.util.Locale;

/** A model's unit of length. Time is always in seconds. */
public enum LengthUnit {
  /** The metre. */
  M(1),
  /** The centimetre. */
  CM(0.01),
  /** The millimetre. */
  MM(0.001),
  /** The inch, of 25.4 mm. */
  IN(0.0254),
  /** The foot, of 12 inches. */
  FT(0.3048);

  /** Standard gravity in m/s². */
  public static final double STANDARD_GRAVITY = 9.80665;

  private final double metres;

  LengthUnit(double metres) {
    this.metres = metres;
  }

  /** Returns standard gravity in this unit per second squared. */
  public double gravity() {
    return STANDARD_GRAVITY / metres;
  }

  /**
   * Reads a unit's symbol, in any case.
   *
   * @throws InputException for any other text
   */
  public static LengthUnit parse(String text) {
    for (LengthUnit unit : values()) {
      if (unit.name().equalsIgnoreCase(text.strip())) {
        return unit;
      }
    }
    throw InputException.unknown(
        "length-unit", text, Arrays.stream(values()).map(LengthUnit::toString).toList());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
