package org.modecomb.bridge.internal.opensees.building;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;

/** The levels that the user lists from the base up. Each is an elevation, or {@code node:TAG}. */
final class NamedLevels {
  private static final Pattern NODE = Pattern.compile("(?i)node\\s*:\\s*(.*)");

  private final Grid grid;
  private final List<FloorNodes> floors;

  NamedLevels(List<String> items, Grid grid) {
    this.grid = grid;
    floors = items.stream().map(this::floor).toList();
    if (floors.size() < 2) {
      throw new InputException(
          "levels needs the base and at least one floor, such as 0,3.5,7, or else auto or none");
    }
    if (grid.isFlat() && !items.stream().allMatch(item -> NODE.matcher(item).matches())) {
      throw new InputException("levels: all nodes are at one elevation, so name each as node:TAG");
    }
    for (int i = 1; i < floors.size() && !grid.isFlat(); i++) {
      if (grid.tier(floors.get(i).any()) <= grid.tier(floors.get(i - 1).any())) {
        throw new InputException(
            "levels must rise from the base up, but "
                + items.get(i)
                + " follows "
                + items.get(i - 1));
      }
    }
  }

  private FloorNodes floor(String item) {
    Matcher named = NODE.matcher(item);
    if (named.matches()) {
      int node = node(grid.nodes(), named.group(1), "levels");
      return new FloorNodes(grid.isFlat() ? new int[] {node} : grid.nodesAt(grid.tier(node)), node);
    }
    double elevation;
    try {
      elevation = new BigDecimal(item).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException("levels: '" + item + "' is neither an elevation nor node:TAG", e);
    }
    int nearest =
        grid.all()
            .boxed()
            .min(Comparator.comparingDouble(node -> Math.abs(grid.elevation(node) - elevation)))
            .orElseThrow();
    if (Math.abs(grid.elevation(nearest) - elevation) > grid.tolerance()) {
      throw new InputException(
          "levels: no node has %s = %s. The nearest is at %s"
              .formatted(grid.upward(), item, Digits.significant(grid.elevation(nearest), 7)));
    }
    return FloorNodes.of(grid.nodesAt(grid.tier(nearest)));
  }

  static int node(Nodes nodes, String tag, String option) {
    int node =
        tag.strip().matches("-?\\d{1,9}") ? nodes.indexOf(Integer.parseInt(tag.strip())) : -1;
    if (node < 0) {
      throw new InputException(option + ": the model has no node '" + tag.strip() + "'");
    }
    return node;
  }

  /** Returns a storey between each two levels. It carries everything above the lower one. */
  List<StoreyBounds> storeys(Framing framing) {
    if (grid.isFlat()) {
      requireAllMassesNamed(framing);
    }
    List<StoreyBounds> storeys = new ArrayList<>();
    for (int i = 1; i < floors.size(); i++) {
      FloorNodes lower = floors.get(i - 1);
      BitSet above = new BitSet();
      (grid.isFlat()
              ? floors.stream().skip(i).mapToInt(FloorNodes::named)
              : grid.all().filter(node -> grid.tier(node) > grid.tier(lower.any())))
          .forEach(above::set);
      storeys.add(new StoreyBounds(lower, floors.get(i), above));
    }
    return storeys;
  }

  private void requireAllMassesNamed(Framing framing) {
    int[] stray =
        grid.all()
            .filter(
                node ->
                    framing.mass(node) > 0
                        && floors.stream().noneMatch(floor -> floor.contains(node)))
            .map(grid.nodes()::tag)
            .toArray();
    if (stray.length > 0) {
      throw new InputException(
          "levels: all nodes are at one elevation, so each with mass must be a level. Add "
              + Words.list("node", stray));
    }
  }
}
