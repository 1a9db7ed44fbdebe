package org.modecomb.report.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.engine.Results;
import org.modecomb.files.Digits;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Place;

/** Gives the coordinates of responses, so that a reader can find them in the structure. */
final class Locations {
  static final String HEADING = "At x, y, z";

  private final Optional<Geometry> geometry;
  private final Map<Integer, List<Integer>> corners = new HashMap<>();

  Locations(Results results) {
    geometry = results.model().flatMap(ModalModel::geometry);
    geometry.ifPresent(
        known ->
            known.elements().forEach(element -> corners.put(element.tag(), element.corners())));
  }

  /** Returns the coordinates of a node or of an element's centre, or else an empty string. */
  String of(Place place) {
    List<Integer> tags =
        switch (place.type()) {
          case NODE, SUPPORT -> List.of(place.number());
          case ELEMENT -> corners.getOrDefault(place.number(), List.of());
          default -> List.of();
        };
    List<Geometry.Node> nodes =
        tags.stream().flatMap(tag -> geometry.flatMap(known -> known.node(tag)).stream()).toList();
    return nodes.isEmpty()
        ? ""
        : Stream.of(Axis.values())
            .map(
                axis ->
                    nodes.stream().mapToDouble(node -> node.along(axis)).average().orElseThrow())
            .map(mean -> Wording.signed(Digits.significant(Digits.toDecimals(mean, 6), 5)))
            .collect(Collectors.joining(", "));
  }
}
