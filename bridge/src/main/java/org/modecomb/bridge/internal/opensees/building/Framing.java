package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;

/**
 * What joins a model's nodes, what holds them, and the mass on them, as storeys need to know it.
 */
final class Framing {
  private final Grid grid;
  private final Diaphragms diaphragms;
  private final SolvedStructure structure;

  /** The nodes of each element and of each constraint. */
  private final List<int[]> links = new ArrayList<>();

  private final BitSet onElement = new BitSet();
  private final BitSet onBeamOrSlab = new BitSet();
  private final BitSet joinedUpward = new BitSet();
  private final BitSet joinedDownward = new BitSet();
  private final double[] masses;

  Framing(Grid grid, Diaphragms diaphragms, SolvedStructure structure) {
    this.grid = grid;
    this.diaphragms = diaphragms;
    this.structure = structure;
    for (int tag : structure.elements().tags()) {
      int[] own = structure.elements().nodesOf(tag);
      links.add(own);
      boolean level = lowestTier(own) == highestTier(own) && grid.spansPlan(own);
      for (int node : own) {
        onElement.set(node);
        onBeamOrSlab.set(node, level || onBeamOrSlab.get(node));
      }
    }
    structure
        .restraints()
        .ties()
        .forEach(tie -> links.add(new int[] {tie.node(), tie.retainedNode()}));
    for (int[] link : links) {
      Arrays.stream(link)
          .filter(node -> grid.tier(node) < highestTier(link))
          .forEach(joinedUpward::set);
      Arrays.stream(link)
          .filter(node -> grid.tier(node) > lowestTier(link))
          .forEach(joinedDownward::set);
    }
    masses =
        grid.all()
            .mapToDouble(
                node ->
                    grid.horizontal().stream()
                        .mapToDouble(axis -> mass(node, axis))
                        .max()
                        .orElse(0))
            .toArray();
  }

  private int lowestTier(int[] nodes) {
    return Arrays.stream(nodes).map(grid::tier).min().orElse(0);
  }

  private int highestTier(int[] nodes) {
    return Arrays.stream(nodes).map(grid::tier).max().orElse(0);
  }

  Grid grid() {
    return grid;
  }

  Diaphragms diaphragms() {
    return diaphragms;
  }

  /** Returns the mass at a node that is free to move along an axis. */
  double mass(int node, Axis axis) {
    int dof = grid.translation(node, axis);
    return dof < 0 ? 0 : Math.max(0, structure.inertia().load(axis)[dof]);
  }

  /** Returns the larger of a node's horizontal masses. */
  double mass(int node) {
    return masses[node];
  }

  double massOf(int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(this::mass).sum();
  }

  /** Returns the nodes' shares of some mass, or equal shares if they have none. */
  static double[] shares(int[] nodes, IntToDoubleFunction mass) {
    double total = Arrays.stream(nodes).mapToDouble(mass).sum();
    return Arrays.stream(nodes)
        .mapToDouble(node -> total > 0 ? mass.applyAsDouble(node) / total : 1.0 / nodes.length)
        .toArray();
  }

  boolean sways(int node) {
    return swayDofs(node).anyMatch(structure.kinematics()::moves);
  }

  /** Returns whether a node is held against sway, in a direction in which others are free. */
  boolean isSupport(int node) {
    return swayDofs(node)
        .anyMatch(
            dof ->
                structure.kinematics().isSupport(dof)
                    && structure.inertia().free(Axis.values()[grid.nodes().direction(dof)]) > 0);
  }

  private IntStream swayDofs(int node) {
    return grid.horizontal().stream()
        .mapToInt(axis -> grid.translation(node, axis))
        .filter(dof -> dof >= 0);
  }

  /** Returns whether a node is a point of the structure, which a diaphragm's bare master is not. */
  boolean isStructural(int node) {
    return onElement.get(node) || diaphragms.masterOf(node) != node;
  }

  boolean isOnBeamOrSlab(int node) {
    return onBeamOrSlab.get(node);
  }

  boolean isJoinedUpward(int node) {
    return joinedUpward.get(node);
  }

  boolean isJoinedDownward(int node) {
    return joinedDownward.get(node);
  }

  /** Returns which nodes hang together once everything under a tier is cut away. */
  Linkage from(int tier) {
    CancelledException.check();
    Linkage linkage = new Linkage(grid.nodes().count());
    for (int[] link : links) {
      int first = -1;
      for (int node : link) {
        if (grid.tier(node) >= tier) {
          first = first < 0 ? node : first;
          linkage.join(first, node);
        }
      }
    }
    return linkage;
  }
}
