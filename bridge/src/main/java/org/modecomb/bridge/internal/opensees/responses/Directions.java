package org.modecomb.bridge.internal.opensees.responses;

import org.modecomb.spi.Axis;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/** Names and describes a response along or about an axis, by its direction in {@link Nodes}. */
final class Directions {
  private Directions() {}

  /** Returns {@code ux} to {@code rz} after a prefix. */
  static ResponseInfo motion(String prefix, Place place, int direction) {
    return direction < 3
        ? along(prefix + "u", Quantity.LENGTH, place, direction)
        : along(prefix + "r", Quantity.ROTATION, place, direction);
  }

  /** Returns {@code fx} to {@code mz} after a prefix. */
  static ResponseInfo force(String prefix, Place place, int direction) {
    return direction < 3
        ? along(prefix + "f", Quantity.FORCE, place, direction)
        : along(prefix + "m", Quantity.MOMENT, place, direction);
  }

  /** Returns a response whose name ends in its axis. */
  static ResponseInfo along(String stem, Quantity quantity, Place place, int direction) {
    Axis axis = Axis.values()[direction % 3];
    return ResponseInfo.of(stem + axis, quantity).at(place.along(axis));
  }
}
