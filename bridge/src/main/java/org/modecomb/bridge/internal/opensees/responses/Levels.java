package org.modecomb.bridge.internal.opensees.responses;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;

/**
 * The levels that bound the storeys, from the base up. Each is an elevation, or {@code node:TAG}.
 */
final class Levels {
  private static final Pattern NODE = Pattern.compile("(?i)node\\s*:\\s*(.*)");

  /** A node is at a level if it is within this share of the model's height. */
  private static final double NEAR = 1e-4;

  /**
   * @param members the nodes whose motion is the level's
   */
  private record Level(double elevation, int[] members) {}

  private final Nodes nodes;
  private final int upward;
  private final double tolerance;
  private final List<Level> levels;

  Levels(List<String> items, Nodes nodes, Axis vertical) {
    this.nodes = nodes;
    upward = nodes.dimensions() == 1 ? 0 : vertical.ordinal();
    DoubleSummaryStatistics range = allNodes().mapToDouble(this::elevation).summaryStatistics();
    tolerance = NEAR * (range.getMax() - range.getMin());
    levels = items.stream().map(this::level).toList();
    if (levels.size() < 2) {
      throw new InputException("levels needs the base and at least one floor, such as 0,3.5,7");
    }
    for (int i = 1; i < levels.size(); i++) {
      boolean rises = levels.get(i).elevation() > levels.get(i - 1).elevation() + tolerance;
      if (!rises && !isFlat()) {
        throw new InputException(
            "levels must rise from the base up, but "
                + items.get(i)
                + " follows "
                + items.get(i - 1));
      }
      if (isFlat() && !NODE.matcher(items.get(i)).matches()) {
        throw new InputException(
            "levels: all nodes are at one elevation, so name each as node:TAG");
      }
    }
  }

  /** A stick of zero-length springs has all its nodes in one place. */
  private boolean isFlat() {
    return tolerance == 0;
  }

  private Level level(String item) {
    Matcher named = NODE.matcher(item);
    if (named.matches()) {
      int node = node(nodes, named.group(1), "levels");
      return new Level(elevation(node), new int[] {node});
    }
    double elevation;
    try {
      elevation = new BigDecimal(item).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException("levels: '" + item + "' is neither an elevation nor node:TAG", e);
    }
    int[] members =
        allNodes().filter(n -> Math.abs(elevation(n) - elevation) <= tolerance).toArray();
    if (members.length == 0) {
      double nearest =
          allNodes()
              .mapToObj(this::elevation)
              .min(Comparator.comparingDouble(other -> Math.abs(other - elevation)))
              .orElseThrow();
      throw new InputException(
          "levels: no node has "
              + Axis.values()[upward]
              + " = "
              + item
              + ". The nearest is at "
              + Digits.significant(nearest, 7));
    }
    return new Level(elevation(members[0]), members);
  }

  static int node(Nodes nodes, String tag, String option) {
    int node =
        tag.strip().matches("-?\\d{1,9}") ? nodes.indexOf(Integer.parseInt(tag.strip())) : -1;
    if (node < 0) {
      throw new InputException(option + ": the model has no node '" + tag.strip() + "'");
    }
    return node;
  }

  int storeys() {
    return levels.size() - 1;
  }

  int[] members(int level) {
    return levels.get(level).members();
  }

  /** Returns whether a node lies above a level. */
  boolean isAbove(int node, int level) {
    if (!isFlat()) {
      return elevation(node) > levels.get(level).elevation() + tolerance;
    }
    return levels.stream().skip(level + 1L).anyMatch(other -> other.members()[0] == node);
  }

  /** Returns whether it is known which side of each storey a node is on. */
  boolean places(int node) {
    return !isFlat() || levels.stream().anyMatch(level -> level.members()[0] == node);
  }

  private double elevation(int node) {
    return nodes.coordinate(node, upward);
  }

  private IntStream allNodes() {
    return IntStream.range(0, nodes.count());
  }
}
