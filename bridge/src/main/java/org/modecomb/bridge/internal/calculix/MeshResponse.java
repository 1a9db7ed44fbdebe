package org.modecomb.bridge.internal.calculix;

import java.util.function.IntToDoubleFunction;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/**
 * A response and how to read it from the results. A mesh has millions, so its name is made only
 * when it is asked for.
 *
 * @param number the node in its name. For a stress on the surface of a beam or a shell this is the
 *     node that ccx added, while the place has the deck's node
 * @param modal gives its value in a mode
 * @param statics gives its value under a unit acceleration along an axis
 */
record MeshResponse(
    Place place,
    int number,
    String component,
    Quantity quantity,
    IntToDoubleFunction modal,
    IntToDoubleFunction statics) {

  ResponseInfo info() {
    String owner =
        switch (place.type()) {
          case BASE -> "base";
          case SUPPORT -> "reaction/" + number;
          default -> (quantity == Quantity.STRESS ? "stress/" : "node/") + number;
        };
    return ResponseInfo.of(owner + "/" + component, quantity).at(place).withLabel(label());
  }

  private String label() {
    if (quantity == Quantity.MOMENT) {
      return "about the origin";
    }
    return number == place.number() ? "" : "surface at node " + place.number();
  }
}
