package org.modecomb.design;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/**
 * Where one storey's responses along one axis are among a list of responses.
 *
 * @param drift the index of the drift at the centre of mass, or -1
 * @param shear the index of the shear, or -1
 * @param lines the indices of the drifts on vertical lines, by the line's coordinate across the
 *     axis
 * @param twists whether the storey has a twist among its responses
 */
record StoreyMeasures(
    int drift, int shear, NavigableMap<Double, List<Integer>> lines, boolean twists) {
  /** Returns whether a response is measured in a storey, and may be one of these. */
  static boolean mayInclude(ResponseInfo response) {
    Place.Type type = response.place().type();
    return type == Place.Type.STOREY || type == Place.Type.STOREY_LINE;
  }

  /** Picks the measures along an axis from the indices of one storey's responses. */
  static StoreyMeasures among(List<Integer> ofStorey, List<ResponseInfo> responses, Axis axis) {
    int drift = -1;
    int shear = -1;
    boolean twists = false;
    NavigableMap<Double, List<Integer>> lines = new TreeMap<>();
    for (int index : ofStorey) {
      Place place = responses.get(index).place();
      Quantity quantity = responses.get(index).quantity();
      twists |= quantity == Quantity.ROTATION;
      if (!place.axis().equals(Optional.of(axis))) {
        continue;
      }
      if (place.type() == Place.Type.STOREY_LINE) {
        lines.computeIfAbsent(place.position().orElse(0), across -> new ArrayList<>()).add(index);
      } else if (quantity == Quantity.LENGTH) {
        drift = index;
      } else if (quantity == Quantity.FORCE) {
        shear = index;
      }
    }
    return new StoreyMeasures(drift, shear, lines, twists);
  }

  /** Returns whether the edges' drifts are unknown, and differ from that at the centre. */
  boolean lacksEdges() {
    return twists && lines.isEmpty();
  }
}
