package org.modecomb.bridge.internal.opensees.building;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.Axis;

/**
 * Where the nodes lie in elevation and in plan. Coordinates that differ only by a script's rounding
 * count as one. A <i>tier</i> is all the nodes at one elevation, and tiers count from the lowest.
 */
final class Grid {
  /** Coordinates are the same if they are within this share of the model's height. */
  private static final double NEAR = 1e-4;

  private final Nodes nodes;
  private final Axis upward;
  private final List<Axis> horizontal;
  private final double tolerance;
  private final int[] tiers;
  private final List<int[]> byTier;
  private final long[] lines;

  Grid(Nodes nodes, Axis vertical) {
    this.nodes = nodes;
    upward = nodes.dimensions() == 1 ? Axis.X : vertical;
    horizontal =
        Stream.of(Axis.values())
            .limit(nodes.dimensions())
            .filter(axis -> axis != vertical)
            .toList();
    DoubleSummaryStatistics range = all().mapToDouble(this::elevation).summaryStatistics();
    tolerance = NEAR * (range.getMax() - range.getMin());
    tiers = ranks(upward);
    byTier =
        all()
            .boxed()
            .collect(Collectors.groupingBy(node -> tiers[node], TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(tier -> tier.stream().mapToInt(node -> node).toArray())
            .toList();
    lines = new long[nodes.count()];
    for (Axis axis : horizontal) {
      int[] ranks = axis == upward ? new int[lines.length] : ranks(axis);
      Arrays.setAll(lines, node -> lines[node] * nodes.count() + ranks[node]);
    }
  }

  /** Numbers the distinct coordinates along an axis, and gives each node that of its own. */
  private int[] ranks(Axis axis) {
    int[] ranks = new int[nodes.count()];
    int rank = -1;
    double first = Double.NEGATIVE_INFINITY;
    for (int node :
        all().boxed().sorted(Comparator.comparingDouble(n -> coordinate(n, axis))).toList()) {
      if (coordinate(node, axis) > first + tolerance) {
        first = coordinate(node, axis);
        rank++;
      }
      ranks[node] = rank;
    }
    return ranks;
  }

  Nodes nodes() {
    return nodes;
  }

  IntStream all() {
    return IntStream.range(0, nodes.count());
  }

  /**
   * Returns the axis of elevations. In a model of one dimension, that is also the axis of motion.
   */
  Axis upward() {
    return upward;
  }

  /** Returns the axes along which storeys drift. */
  List<Axis> horizontal() {
    return horizontal;
  }

  /** Returns the horizontal axis at right angles to one, which only a model in space has. */
  Optional<Axis> across(Axis axis) {
    return horizontal.stream().filter(other -> other != axis).findFirst();
  }

  boolean canTwist() {
    return nodes.dimensions() == 3;
  }

  /** Returns whether all nodes are at one elevation, as in a stick of zero-length springs. */
  boolean isFlat() {
    return tolerance == 0;
  }

  double tolerance() {
    return tolerance;
  }

  double coordinate(int node, Axis axis) {
    return nodes.coordinate(node, axis.ordinal());
  }

  double elevation(int node) {
    return coordinate(node, upward);
  }

  int tier(int node) {
    return tiers[node];
  }

  int tierCount() {
    return byTier.size();
  }

  int[] nodesAt(int tier) {
    return byTier.get(tier);
  }

  /** Returns a number that the nodes on one vertical line share. */
  long line(int node) {
    return lines[node];
  }

  /** Returns whether some nodes lie on more than one vertical line. */
  boolean spansPlan(int... some) {
    return Arrays.stream(some).anyMatch(node -> lines[node] != lines[some[0]]);
  }

  /** Returns a node's translation along an axis, or -1 if it has none. */
  int translation(int node, Axis axis) {
    return dof(node, axis.ordinal());
  }

  /** Returns a node's rotation about the vertical, or -1 if it has none. */
  int twist(int node) {
    return canTwist() ? dof(node, 3 + upward.ordinal()) : -1;
  }

  private int dof(int node, int direction) {
    return nodes
        .dofsOf(node)
        .filter(dof -> nodes.direction(dof) == direction)
        .findFirst()
        .orElse(-1);
  }

  /** Returns how far a node moves along an axis in a unit twist about a point. */
  double lever(int node, Axis axis, double[] point) {
    int dof = translation(node, axis);
    return canTwist() && dof >= 0 ? nodes.lever(dof, upward.ordinal(), point) : 0;
  }

  /** Returns the weighted mean position of some nodes. The weights add up to 1. */
  double[] centre(int[] some, double[] weights) {
    double[] centre = new double[3];
    for (int i = 0; i < some.length; i++) {
      Vectors.add(centre, weights[i], nodes.position(some[i]));
    }
    return centre;
  }
}
