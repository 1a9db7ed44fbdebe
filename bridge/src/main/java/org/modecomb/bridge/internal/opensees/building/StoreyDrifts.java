package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.responses.ResponseFormula;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/**
 * One storey's drifts. Each is measured on one vertical line: between two points that are not above
 * each other, the twist of the floors would count as drift.
 */
final class StoreyDrifts {
  /** A vertical line from a node of the upper floor, down to a node or else to the lower floor. */
  private record Line(int top, OptionalInt bottom) {}

  private final Framing framing;
  private final Grid grid;
  private final StoreyBounds storey;
  private final int number;
  private final Map<Long, Integer> upperByLine;
  private final Map<Long, Integer> lowerByLine;
  private final PlaneMotion lowerMotion;
  private final List<Line> lines = new ArrayList<>();

  /**
   * Prepares a storey.
   *
   * @param landings by vertical line, the nodes at which a column can end: on any floor, or held
   */
  StoreyDrifts(
      Framing framing, StoreyBounds storey, int number, Map<Long, List<Integer>> landings) {
    this.framing = framing;
    this.grid = framing.grid();
    this.storey = storey;
    this.number = number;
    upperByLine = byLine(storey.upper(), framing::isJoinedDownward);
    lowerByLine = byLine(storey.lower(), framing::isJoinedUpward);
    lowerMotion = new PlaneMotion(grid, bearingNodes());
    upperByLine.forEach(
        (line, top) -> {
          OptionalInt bottom =
              lowerByLine.containsKey(line)
                  ? OptionalInt.of(Objects.requireNonNull(lowerByLine.get(line)))
                  : framing.isJoinedDownward(top)
                      ? landing(top, landings.getOrDefault(line, List.of()))
                      : OptionalInt.empty();
          if (framing.isStructural(top) && (bottom.isPresent() || framing.isJoinedDownward(top))) {
            lines.add(new Line(top, bottom));
          }
        });
  }

  /**
   * Of several nodes at one point, as at a hinge or a bearing, keeps the one that is the floor's.
   */
  private Map<Long, Integer> byLine(FloorNodes floor, IntPredicate facesStorey) {
    Comparator<Integer> fitness =
        Comparator.<Integer, Boolean>comparing(node -> node == floor.named())
            .thenComparing(node -> framing.diaphragms().holds(node) && framing.isStructural(node))
            .thenComparing(facesStorey::test)
            .thenComparing(framing::sways);
    Map<Long, Integer> byLine = new TreeMap<>();
    for (int node : floor.nodes()) {
      byLine.merge(grid.line(node), node, (a, b) -> fitness.compare(a, b) >= 0 ? a : b);
    }
    return byLine;
  }

  /**
   * Returns the nodes of the lower floor that the storey stands on. A flexible podium bends
   * elsewhere.
   */
  private int[] bearingNodes() {
    List<Integer> bearing = lowerByLine.values().stream().filter(framing::isJoinedUpward).toList();
    List<Integer> ownColumns =
        bearing.stream().filter(node -> upperByLine.containsKey(grid.line(node))).toList();
    return Stream.of(ownColumns, bearing, lowerByLine.values())
        .filter(some -> !some.isEmpty())
        .findFirst()
        .orElseThrow()
        .stream()
        .mapToInt(node -> node)
        .toArray();
  }

  /** Finds where a column ends that passes the lower floor by, as it may a mezzanine. */
  private OptionalInt landing(int top, List<Integer> onLine) {
    return onLine.stream()
        .filter(node -> grid.tier(node) < grid.tier(top) && framing.isJoinedUpward(node))
        .max(Comparator.comparingInt(grid::tier))
        .stream()
        .mapToInt(node -> node)
        .findFirst();
  }

  /**
   * Returns the drift through the upper floor's centre of mass, or its named node. It is the mean,
   * by mass, of the drift under each of the floor's nodes, which suits a flexible floor too.
   */
  ResponseFormula atCentre(Axis axis) {
    FloorNodes upper = storey.upper();
    int[] nodes = upper.named() == FloorNodes.NOT_NAMED ? upper.nodes() : new int[] {upper.named()};
    double[] shares = Framing.shares(nodes, node -> framing.mass(node, axis));
    DofSum drift = new DofSum();
    Map<Integer, Double> overNoNode = new TreeMap<>();
    for (int i = 0; i < nodes.length; i++) {
      drift.add(grid.translation(nodes[i], axis), shares[i]);
      Integer under = lowerByLine.get(grid.line(nodes[i]));
      if (under == null) {
        overNoNode.put(nodes[i], shares[i]);
      } else {
        drift.add(grid.translation(under, axis), -shares[i]);
      }
    }
    return drift
        .add(lowerMotion.under(overNoNode, axis), -1)
        .as(
            ResponseInfo.of("storey/" + number + "/drift-" + axis, Quantity.LENGTH)
                .at(Place.of(Place.Type.STOREY, number).along(axis)));
  }

  /**
   * Returns whether some columns do not end on the lower floor, as beside a mezzanine or on a
   * slope.
   */
  boolean hasColumnsOfOtherLengths() {
    return lines.stream()
        .flatMapToInt(line -> line.bottom().stream())
        .anyMatch(bottom -> grid.tier(bottom) != grid.tier(storey.lower().any()));
  }

  /** Returns the drifts on the vertical lines on which the largest can lie. */
  List<ResponseFormula> onLines(Axis axis) {
    Map<List<Integer>, List<Line>> alike =
        lines.stream()
            .collect(
                Collectors.groupingBy(this::rigidBodies, LinkedHashMap::new, Collectors.toList()));
    Comparator<Line> across = Comparator.comparingDouble(line -> position(line, axis));
    // Between two rigid floors the drift varies linearly, so its peak is largest at an edge.
    return alike.values().stream()
        .flatMap(
            group ->
                Stream.of(Collections.min(group, across), Collections.max(group, across))
                    .distinct())
        .map(line -> onLine(line, axis))
        .toList();
  }

  /** Returns a key that two lines share only if they join the same two rigid bodies. */
  private List<Integer> rigidBodies(Line line) {
    int bottom = line.bottom().orElse(-1);
    Diaphragms rigid = framing.diaphragms();
    if (bottom < 0 || !rigid.holds(line.top()) || (framing.sways(bottom) && !rigid.holds(bottom))) {
      return List.of(line.top());
    }
    return List.of(rigid.masterOf(line.top()), rigid.masterOf(bottom), grid.tier(bottom));
  }

  private double position(Line line, Axis axis) {
    return grid.across(axis).map(across -> grid.coordinate(line.top(), across)).orElse(0.0);
  }

  private ResponseFormula onLine(Line line, Axis axis) {
    int top = line.top();
    DofSum drift = new DofSum().add(grid.translation(top, axis), 1);
    double proportion = 1;
    if (line.bottom().isEmpty()) {
      drift.add(lowerMotion.under(Map.of(top, 1.0), axis), -1);
    } else {
      int bottom = line.bottom().getAsInt();
      drift.add(grid.translation(bottom, axis), -1);
      if (!storey.lower().contains(bottom)) {
        proportion =
            (grid.elevation(top) - grid.elevation(storey.lower().any()))
                / (grid.elevation(top) - grid.elevation(bottom));
      }
    }
    int tag = grid.nodes().tag(top);
    return new DofSum()
        .add(drift, proportion)
        .as(
            ResponseInfo.of("line/" + number + "/" + tag + "/drift-" + axis, Quantity.LENGTH)
                .at(Place.of(Place.Type.STOREY_LINE, number).along(axis).at(position(line, axis)))
                .withLabel(
                    "drift under node "
                        + tag
                        + (proportion == 1 ? "" : ", in proportion to the storey's height")));
  }
}
