package org.modecomb.bridge.internal.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modecomb.bridge.internal.matrix.MassSolver;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.files.Node;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;

/**
 * The supported DOFs of a matrices model whose K and M include them. A solver gets the same
 * matrices with those DOFs cut loose and massless, so that they are 0 in every mode and the
 * numbering stays.
 */
final class HeldDofs {
  /** One node's DOF along one axis. */
  record Held(int node, Axis axis, int dof) {}

  private final LinearStructure whole;
  private final List<Held> all = new ArrayList<>();
  private final BitSet held = new BitSet();
  private final SparseMatrix freeMass;

  HeldDofs(LinearStructure whole, List<SupportedNode> supports, DofNames names) {
    this.whole = whole;
    Set<Integer> tags = new HashSet<>();
    for (SupportedNode support : supports) {
      for (Axis axis : Axis.values()) {
        Node given = support.dof(axis);
        if (given != null) {
          add(new Held(support.node(), axis, names.find(given.text(), given)), given);
        }
      }
      if (!tags.add(support.node())) {
        throw new InputException(
            "the model's 'supports' lists node "
                + support.node()
                + " twice: give all its DOFs in one entry");
      }
    }
    freeMass = withoutHeld(whole.mass(), false);
  }

  private void add(Held one, Node place) {
    if (held.get(one.dof())) {
      throw place.error(whole.dofName().apply(one.dof()) + " is already held: name each DOF once");
    }
    for (Axis axis : Axis.values()) {
      int expected = axis == one.axis() ? 1 : 0;
      if (whole.influence()[axis.ordinal()][one.dof()] != expected) {
        throw place.error(
            "%s holds node %d along %s, so its 'influence' along %s must be %d"
                .formatted(
                    whole.dofName().apply(one.dof()), one.node(), one.axis(), axis, expected));
      }
    }
    held.set(one.dof());
    all.add(one);
  }

  List<Held> all() {
    return all;
  }

  /** Returns the structure as the file gives it, before its supports are held. */
  LinearStructure whole() {
    return whole;
  }

  /**
   * Returns the structure for a solver. Its loads M ι include the mass that couples to supports.
   */
  LinearStructure onSupports() {
    return new LinearStructure(
        withoutHeld(whole.stiffness(), true),
        freeMass,
        Arrays.stream(whole.influence()).map(this::freePart).toArray(double[][]::new),
        null,
        whole.responses(),
        whole.dofName(),
        null);
  }

  /** Returns a load without its forces on the supports. */
  double[] onFreeDofs(double[] load) {
    double[] free = load.clone();
    held.stream().forEach(dof -> free[dof] = 0);
    return free;
  }

  /**
   * Returns the motion of the free DOFs alone that has the same inertia forces on them as a motion
   * of all DOFs.
   */
  double[] freePart(double[] motion) {
    return MassSolver.solve(
        freeMass::times, freeMass.diagonal(), onFreeDofs(whole.mass().times(motion)));
  }

  private SparseMatrix withoutHeld(SparseMatrix matrix, boolean keepDiagonal) {
    SparseMatrix.Builder rest = new SparseMatrix.Builder(matrix.height(), matrix.height());
    matrix.forEach(
        (i, j, value) -> {
          if ((!held.get(i) && !held.get(j)) || (keepDiagonal && i == j)) {
            rest.add(i, j, value);
          }
        });
    return rest.build();
  }
}
