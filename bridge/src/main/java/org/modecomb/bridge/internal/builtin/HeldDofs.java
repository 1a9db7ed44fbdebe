package org.modecomb.bridge.internal.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Node;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/**
 * The supported DOFs of a matrices model whose K and M include them. A solver gets the same
 * matrices with those DOFs cut loose and massless, so that they are 0 in every mode and the
 * numbering stays.
 */
final class HeldDofs {
  /** One node's DOF along one axis. */
  record Held(int node, Axis axis, int dof) {}

  private static final double TOLERANCE = 1e-24;
  private static final int MOST_ITERATIONS = 5_000;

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
   * of all DOFs. With lumped mass it is that motion itself; otherwise conjugate gradients find it.
   */
  double[] freePart(double[] motion) {
    double[] diagonal = freeMass.diagonal();
    double[] load = onFreeDofs(whole.mass().times(motion));
    double[] solution = onFreeDofs(motion);
    double[] residual = Vectors.difference(load, freeMass.times(solution), 1);
    double[] direction = divided(residual, diagonal);
    double size = Vectors.dot(residual, direction);
    double enough = TOLERANCE * Vectors.dot(load, divided(load, diagonal));
    for (int i = 0; size > enough; i++) {
      CancelledException.check();
      if (i == MOST_ITERATIONS) {
        throw new InputException("the model's mass matrix is not positive: check 'mass'");
      }
      double[] image = freeMass.times(direction);
      double step = size / Vectors.dot(direction, image);
      Vectors.add(solution, step, direction);
      Vectors.add(residual, -step, image);
      double[] next = divided(residual, diagonal);
      double nextSize = Vectors.dot(residual, next);
      direction = Vectors.plus(next, nextSize / size, direction);
      size = nextSize;
    }
    return solution;
  }

  private static double[] divided(double[] vector, double[] diagonal) {
    double[] quotient = new double[vector.length];
    Arrays.setAll(quotient, dof -> diagonal[dof] > 0 ? vector[dof] / diagonal[dof] : 0);
    return quotient;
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
