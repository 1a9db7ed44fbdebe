package org.modecomb.bridge.internal.opensees.building;

import java.util.Map;
import org.modecomb.spi.Axis;

/**
 * The rigid motion in plan that best fits some nodes of a floor, by least squares. It gives the
 * floor's displacement at a point where the floor has no node, and is exact on a rigid floor.
 */
final class PlaneMotion {
  private final Grid grid;
  private final int[] nodes;
  private final double[] centre;
  private final DofSum twist = new DofSum();

  PlaneMotion(Grid grid, int[] nodes) {
    this.grid = grid;
    this.nodes = nodes;
    centre = grid.centre(nodes, Framing.shares(nodes, node -> 1));
    if (!grid.spansPlan(nodes)) {
      twist.add(grid.twist(nodes[0]), 1);
    } else if (grid.canTwist()) {
      DofSum moment = new DofSum();
      double inertia = 0;
      for (int node : nodes) {
        for (Axis axis : grid.horizontal()) {
          double lever = grid.lever(node, axis, centre);
          moment.add(grid.translation(node, axis), lever);
          inertia += lever * lever;
        }
      }
      twist.add(moment, 1 / inertia);
    }
  }

  /**
   * Returns the weighted sum of the displacements along an axis, straight under some other nodes.
   */
  DofSum under(Map<Integer, Double> weights, Axis axis) {
    double total = 0;
    double lever = 0;
    for (Map.Entry<Integer, Double> node : weights.entrySet()) {
      total += node.getValue();
      lever += node.getValue() * grid.lever(node.getKey(), axis, centre);
    }
    DofSum sum = new DofSum().add(twist, lever);
    for (int node : nodes) {
      sum.add(grid.translation(node, axis), total / nodes.length);
    }
    return sum;
  }
}
