package org.modecomb.motion.internal.records;

import java.util.Optional;
import java.util.regex.Pattern;
import org.modecomb.spi.AccelerationUnit;

/** Reads the unit that a file gives for its values. */
final class StatedUnit {
  private static final String LENGTH = "[(\\[]?(?:[cm]?m|in|inch|inches|ft)";
  private static final Pattern VELOCITY = Lines.pattern(LENGTH + "/(?:s|sec)[)\\]]?|kines?");
  private static final Pattern DISPLACEMENT = Lines.pattern(LENGTH + "[)\\]]?");

  private StatedUnit() {}

  /** Returns the unit if it is known, and refuses that of a velocity or a displacement. */
  static Optional<AccelerationUnit> of(String where, String text) {
    if (VELOCITY.matcher(text).matches()) {
      throw Lines.notAcceleration(where, "velocity (" + text + ")");
    }
    if (DISPLACEMENT.matcher(text).matches()) {
      throw Lines.notAcceleration(where, "displacement (" + text + ")");
    }
    return AccelerationUnit.find(text);
  }

  static boolean isOfAnotherQuantity(String text) {
    return VELOCITY.matcher(text).matches() || DISPLACEMENT.matcher(text).matches();
  }
}
