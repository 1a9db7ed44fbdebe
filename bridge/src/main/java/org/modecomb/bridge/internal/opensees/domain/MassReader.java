package org.modecomb.bridge.internal.opensees.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.spi.InputException;

/**
 * Measures the mass matrix by giving nodes accelerations and reading their inertia forces. This
 * finds element mass too, which no command lists.
 */
public final class MassReader {
  /** So large that inertia stands far above the round-off of gravity forces. A power of two. */
  private static final double MOST_ACCELERATION = 0x1p20;

  /** The Tcl executable prints a number into a short buffer, and may abort on one over 1e15. */
  private static final double MOST_FORCE = 1e13;

  private static final double TOLERANCE = 1e-9;

  private final Commands ops;
  private final Nodes nodes;
  private final double[] atRest;
  private double[] current;
  private double acceleration = 1 / MOST_ACCELERATION;

  private MassReader(Commands ops, Nodes nodes) {
    this.ops = ops;
    this.nodes = nodes;
    current = new double[nodes.dofCount()];
    atRest = forces();
  }

  public static SparseMatrix read(Commands ops, Nodes nodes, Elements elements) {
    MassReader reader = new MassReader(ops, nodes);
    SparseMatrix mass = reader.measure(elements);
    reader.accelerate(new double[nodes.dofCount()]);
    return mass;
  }

  private SparseMatrix measure(Elements elements) {
    double[] ones = nodes.dofs().mapToDouble(dof -> 1).toArray();
    double allowed = Math.scalb(1.0, Math.getExponent(MOST_FORCE / Vectors.peak(inertia(ones))));
    acceleration = Math.min(MOST_ACCELERATION, allowed);
    double[] random = new SplittableRandom(1).doubles(nodes.dofCount(), 1, 2).toArray();
    double[] expected = inertia(random);
    SparseMatrix lumped = SparseMatrix.ofDiagonal(inertia(ones));
    if (agree(lumped.times(random), expected)) {
      return lumped;
    }
    SparseMatrix consistent = consistent(neighbours(elements));
    if (!agree(consistent.times(random), expected)) {
      throw new InputException(
          "the model's inertia forces are not a mass matrix times its accelerations,"
              + " so it has no modes. Look for an element with a mass that is not finite");
    }
    return consistent;
  }

  private static boolean agree(double[] a, double[] b) {
    return Vectors.peak(Vectors.difference(a, b, 1)) <= TOLERANCE * Vectors.peak(b);
  }

  /** Nodes with no neighbour in common are shaken together, so few readings give every column. */
  private SparseMatrix consistent(List<Set<Integer>> neighbours) {
    SparseMatrix.Builder mass = new SparseMatrix.Builder(nodes.dofCount(), nodes.dofCount());
    for (int[] group : distantGroups(neighbours)) {
      int most = Arrays.stream(group).map(nodes::dofsAt).max().orElse(0);
      for (int local = 0; local < most; local++) {
        int[] shaken = dofsOf(group, local);
        double[] unit = new double[nodes.dofCount()];
        Arrays.stream(shaken).forEach(dof -> unit[dof] = 1);
        double[] forces = inertia(unit);
        for (int dof : shaken) {
          neighbours.get(nodes.owner(dof)).stream()
              .flatMapToInt(n -> IntStream.range(nodes.firstDof(n), nodes.firstDof(n + 1)))
              .forEach(other -> mass.add(dof, other, forces[other]));
        }
      }
    }
    return mass.build();
  }

  private int[] dofsOf(int[] group, int local) {
    return Arrays.stream(group)
        .filter(node -> local < nodes.dofsAt(node))
        .map(node -> nodes.firstDof(node) + local)
        .toArray();
  }

  private List<Set<Integer>> neighbours(Elements elements) {
    List<Set<Integer>> neighbours = new ArrayList<>();
    IntStream.range(0, nodes.count()).forEach(n -> neighbours.add(new TreeSet<>(Set.of(n))));
    for (int tag : elements.tags()) {
      List<Integer> own = Arrays.stream(elements.nodesOf(tag)).boxed().toList();
      own.forEach(node -> neighbours.get(node).addAll(own));
    }
    return neighbours;
  }

  private static List<int[]> distantGroups(List<Set<Integer>> neighbours) {
    List<BitSet> groups = new ArrayList<>();
    List<BitSet> reached = new ArrayList<>();
    for (int node = 0; node < neighbours.size(); node++) {
      int group = 0;
      while (group < groups.size()
          && neighbours.get(node).stream().anyMatch(reached.get(group)::get)) {
        group++;
      }
      if (group == groups.size()) {
        groups.add(new BitSet());
        reached.add(new BitSet());
      }
      groups.get(group).set(node);
      neighbours.get(node).forEach(reached.get(group)::set);
    }
    return groups.stream().map(group -> group.stream().toArray()).toList();
  }

  private double[] inertia(double[] accelerations) {
    accelerate(Vectors.times(acceleration, accelerations));
    return Vectors.difference(forces(), atRest, 1 / acceleration);
  }

  private void accelerate(double[] next) {
    int[] changed = nodes.dofs().filter(dof -> next[dof] != current[dof]).toArray();
    nodes.write(ops, "setNodeAccel", changed, next);
    current = next;
  }

  private double[] forces() {
    ops.run("reactions", "-dynamic");
    return nodes.read(ops, "nodeReaction");
  }
}
