package org.modecomb.bridge.internal.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.eigen.ModeSolver;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Progress;

/**
 * A linear structure on its supports: K, M, and what is asked of them.
 *
 * @param influence ι, the DOFs' values in a unit translation along x, y and z
 * @param torsion the DOFs' values in a unit rotation about z, where the model knows them
 * @param dofName names a DOF in a message
 * @param flexibilityRoot gives the columns of W with K⁻¹ = W Wᵀ, where that is known without
 *     factorising K
 */
record LinearStructure(
    SparseMatrix stiffness,
    SparseMatrix mass,
    double[][] influence,
    double @Nullable [] torsion,
    List<ResponseRow> responses,
    IntFunction<String> dofName,
    @Nullable Supplier<double[][]> flexibilityRoot) {
  int size() {
    return stiffness.height();
  }

  /** Returns M ι along x, y and z: the loads of a unit ground acceleration. */
  double[][] loads() {
    return Arrays.stream(influence).map(mass::times).toArray(double[][]::new);
  }

  /** Returns ιᵀ M ι along x, y and z: the mass that is free to move. */
  double[] masses() {
    return Arrays.stream(influence).mapToDouble(along -> Math.max(0, mass.energy(along))).toArray();
  }

  /** Returns the modes of these frequencies, with the participation of their shapes. */
  ModeSet modes(double[] omega, double[][] shapes, double gravity) {
    double[][] loads = loads();
    double[][] participation = new double[omega.length][3];
    for (int j = 0; j < omega.length; j++) {
      double[] shape = shapes[j];
      Arrays.setAll(participation[j], axis -> Vectors.dot(shape, loads[axis]));
    }
    double[] masses = masses();
    ModeSet modes =
        ModeSet.of(omega, participation, gravity).withMass(masses[0], masses[1], masses[2]);
    if (torsion == null) {
      return modes;
    }
    double[] torques = mass.times(torsion);
    double[] factors = new double[omega.length];
    Arrays.setAll(factors, j -> Vectors.dot(shapes[j], torques));
    return modes.withRotation(Axis.Z, factors, Vectors.dot(torsion, torques));
  }

  /** Factorises K, unless its inverse is known. */
  ModeSolver solver(Progress progress) {
    return flexibilityRoot == null
        ? ModeSolver.of(stiffness, mass, dofName, progress)
        : ModeSolver.ofFlexibility(flexibilityRoot.get(), mass.diagonal(), progress);
  }
}
