package org.modecomb.spi;

import java.util.List;
import java.util.Locale;

/** An axis of the model. */
public enum Axis {
  /** The first axis of the model's coordinates. */
  X,
  /** The second axis, which is usually the vertical one in a plane model. */
  Y,
  /** The third axis, which is usually the vertical one in a model in space. */
  Z;

  /**
   * Reads {@code x}, {@code y} or {@code z}, in any case.
   *
   * @throws InputException for any other text
   */
  public static Axis parse(String text) {
    for (Axis axis : values()) {
      if (axis.name().equalsIgnoreCase(text.strip())) {
        return axis;
      }
    }
    throw InputException.unknown("axis", text, List.of("x", "y", "z"));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
