package org.modecomb.bridge.internal.builtin;

import org.modecomb.bridge.internal.matrix.SparseRow;
import org.modecomb.spi.ResponseKind;

/**
 * A response as a weighted sum of the displacements, or of the absolute accelerations, of the DOFs.
 */
record Response(String name, ResponseKind kind, Basis basis, SparseRow row, String label) {
  enum Basis {
    DISPLACEMENTS,
    ACCELERATIONS
  }

  static Response displacement(String name, int dof) {
    return new Response(
        name, ResponseKind.DISPLACEMENT, Basis.DISPLACEMENTS, SparseRow.unit(dof), "");
  }

  static Response acceleration(String name, int dof) {
    return new Response(
        name, ResponseKind.ACCELERATION, Basis.ACCELERATIONS, SparseRow.unit(dof), "");
  }

  /**
   * A response that follows from the inertia forces, and so needs no difference of displacements.
   */
  static Response inertial(String name, ResponseKind kind, double[] weights) {
    return new Response(name, kind, Basis.ACCELERATIONS, SparseRow.of(weights), "");
  }
}
