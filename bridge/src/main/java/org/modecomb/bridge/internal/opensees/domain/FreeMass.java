package org.modecomb.bridge.internal.opensees.domain;

import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.InputException;

/** The mass that the supports leave free to move: Tᵀ M T on the independent DOFs that have any. */
public final class FreeMass {
  private static final double TOLERANCE = 1e-24;
  private static final int MOST_ITERATIONS = 5_000;

  private final SparseMatrix mass;
  private final Kinematics kinematics;
  private final double[] diagonal;
  private final int[] dofs;

  public FreeMass(SparseMatrix mass, Kinematics kinematics) {
    this.mass = mass;
    this.kinematics = kinematics;
    diagonal = new double[mass.height()];
    for (int row = 0; row < diagonal.length; row++) {
      double own = mass.get(row, row);
      if (own != 0) {
        kinematics.movers(row).forEach((dof, factor) -> diagonal[dof] += factor * factor * own);
      }
    }
    dofs = IntStream.range(0, diagonal.length).filter(dof -> diagonal[dof] > 0).toArray();
  }

  /** Returns the DOFs with mass. The model has at most as many modes. */
  public int[] dofs() {
    return dofs;
  }

  /** Returns a positive mass of the size of a DOF's own, for scaling. */
  public double scale(int dof) {
    return diagonal[dof];
  }

  public double[] times(double[] independent) {
    return kinematics.gather(mass.times(kinematics.spread(independent)));
  }

  /**
   * Returns the part of a motion that all the modes together make up, Σ φ φᵀ M v, without finding
   * them. It is the nearest motion that the restraints allow, here by conjugate gradients.
   */
  public double[] project(double[] motion) {
    double[] solution = new double[motion.length];
    double[] residual = kinematics.gather(mass.times(motion));
    double[] direction = precondition(residual);
    double size = Vectors.dot(residual, direction);
    double enough = TOLERANCE * size;
    for (int i = 0; size > enough; i++) {
      if (i == MOST_ITERATIONS) {
        throw new InputException("the model's mass matrix is not positive: check its masses");
      }
      double[] image = times(direction);
      double step = size / Vectors.dot(direction, image);
      Vectors.add(solution, step, direction);
      Vectors.add(residual, -step, image);
      double[] next = precondition(residual);
      double nextSize = Vectors.dot(residual, next);
      Vectors.add(next, nextSize / size, direction);
      direction = next;
      size = nextSize;
    }
    return kinematics.spread(solution);
  }

  private double[] precondition(double[] residual) {
    double[] scaled = new double[residual.length];
    for (int dof : dofs) {
      scaled[dof] = residual[dof] / diagonal[dof];
    }
    return scaled;
  }
}
