package org.modecomb.bridge.internal.opensees.domain;

import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.MassSolver;
import org.modecomb.bridge.internal.matrix.SparseMatrix;

/** The mass that the supports leave free to move: Tᵀ M T on the independent DOFs that have any. */
public final class FreeMass {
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
   * them. It is the nearest motion that the restraints allow.
   */
  public double[] project(double[] motion) {
    return kinematics.spread(
        MassSolver.solve(this::times, diagonal, kinematics.gather(mass.times(motion))));
  }
}
