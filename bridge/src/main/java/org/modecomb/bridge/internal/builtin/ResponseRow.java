package org.modecomb.bridge.internal.builtin;

import org.modecomb.bridge.internal.matrix.SparseRow;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** A response as a weighted sum of the DOFs' displacements, or of their absolute accelerations. */
record ResponseRow(ResponseInfo info, Basis basis, SparseRow weights) {
  /** What the weights multiply. */
  enum Basis {
    DISPLACEMENTS,
    ACCELERATIONS
  }

  /** An acceleration weights the accelerations, and any other response the displacements. */
  static ResponseRow of(ResponseInfo info, SparseRow weights) {
    boolean accelerates = info.kind() == ResponseKind.ACCELERATION;
    return new ResponseRow(info, accelerates ? Basis.ACCELERATIONS : Basis.DISPLACEMENTS, weights);
  }

  /** A response that follows from the inertia forces, with no difference of displacements. */
  static ResponseRow inertial(ResponseInfo info, double[] weights) {
    return new ResponseRow(info, Basis.ACCELERATIONS, SparseRow.of(weights));
  }
}
