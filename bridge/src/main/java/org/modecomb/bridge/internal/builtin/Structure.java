package org.modecomb.bridge.internal.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.spi.InputException;

/**
 * A linear structure on its supports: K, M, and what is asked of them.
 *
 * @param influence ι, the DOFs' values in a unit translation along x, y and z
 * @param dofName names a DOF in a message
 * @param flexibilityRoot gives W with K⁻¹ = W Wᵀ, where that is known without factorising K
 */
record Structure(
    SparseMatrix stiffness,
    SparseMatrix mass,
    double[][] influence,
    List<Response> responses,
    IntFunction<String> dofName,
    @Nullable Supplier<org.ejml.data.DMatrixRMaj> flexibilityRoot) {
  int size() {
    return stiffness.height();
  }

  /** Returns M ι along x, y and z: the loads of a unit ground acceleration. */
  double[][] loads() {
    return Arrays.stream(influence).map(mass::times).toArray(double[][]::new);
  }

  InputException singularAt(int dof) {
    return new InputException(
        "the stiffness matrix is singular or not positive definite at "
            + dofName.apply(dof)
            + ": the model is a mechanism, lacks supports, or has stiffnesses too far apart to add up. Leave fixed DOFs out of the matrices");
  }
}
