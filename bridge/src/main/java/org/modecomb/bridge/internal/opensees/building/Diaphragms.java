package org.modecomb.bridge.internal.opensees.building;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.bridge.internal.opensees.domain.Tie;

/**
 * The rigid floors of a model. In space those are its {@code rigidDiaphragm} constraints. In a
 * plane frame they are the {@code equalDOF} constraints that tie only the sway of nodes at one
 * elevation.
 */
final class Diaphragms {
  static final int NONE = -1;

  private final int[] masters;

  Diaphragms(Grid grid, Restraints restraints) {
    masters = new int[grid.nodes().count()];
    Arrays.fill(masters, NONE);
    List<Tie> ties = restraints.ties().stream().filter(tie -> holdsFloor(tie, grid)).toList();
    Linkage linked = new Linkage(masters.length);
    ties.forEach(tie -> linked.join(tie.retainedNode(), tie.node()));
    // Ties between nodes at one point are hinges, unless they belong to a wider floor.
    Set<Integer> floors =
        ties.stream()
            .filter(tie -> grid.spansPlan(tie.node(), tie.retainedNode()))
            .map(tie -> linked.root(tie.node()))
            .collect(Collectors.toSet());
    grid.all()
        .filter(node -> floors.contains(linked.root(node)))
        .forEach(node -> masters[node] = linked.root(node));
  }

  private static boolean holdsFloor(Tie tie, Grid grid) {
    IntStream sway =
        grid.horizontal().stream().mapToInt(axis -> grid.translation(tie.node(), axis));
    int[] inPlane =
        IntStream.concat(
                sway, grid.canTwist() ? IntStream.of(grid.twist(tie.node())) : IntStream.empty())
            .sorted()
            .toArray();
    return grid.tier(tie.node()) == grid.tier(tie.retainedNode())
        && (tie.rigid() || !grid.canTwist())
        && Arrays.equals(inPlane, Arrays.stream(tie.dofs()).sorted().toArray());
  }

  /** Returns the node that stands for a node's diaphragm, or {@link #NONE}. */
  int masterOf(int node) {
    return masters[node];
  }

  boolean holds(int node) {
    return masters[node] != NONE;
  }

  /** Returns the diaphragms that hold any of some nodes, by their masters. */
  int[] among(int[] nodes) {
    return Arrays.stream(nodes).filter(this::holds).map(this::masterOf).distinct().toArray();
  }
}
