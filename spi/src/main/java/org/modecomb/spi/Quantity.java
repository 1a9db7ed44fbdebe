package org.modecomb.spi;

import java.util.Locale;

/**
 * The physical dimension of a response, which gives its unit. It is finer than {@link
 * ResponseKind}: a force and a moment are of one kind. Later releases may add quantities.
 */
public enum Quantity {
  /** A displacement or a drift. */
  LENGTH,
  /** An angle in radians. */
  ROTATION,
  /** An absolute acceleration along an axis. */
  ACCELERATION,
  /** An absolute acceleration about an axis. */
  ANGULAR_ACCELERATION,
  /** A force. */
  FORCE,
  /** A moment or a torque. */
  MOMENT,
  /** A force over an area. */
  STRESS,
  /** A membrane or shear force of a shell. */
  FORCE_PER_LENGTH,
  /** A bending or twisting moment of a shell. */
  MOMENT_PER_LENGTH,
  /** The source does not say, so no unit is shown. */
  UNKNOWN;

  /** Returns the name in lower case with hyphens, such as {@code force-per-length}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
