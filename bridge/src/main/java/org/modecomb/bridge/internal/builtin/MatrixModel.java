package org.modecomb.bridge.internal.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Inline;
import org.modecomb.files.Node;
import org.modecomb.files.Required;
import org.modecomb.spi.Axis;

/**
 * A model file of the type {@code matrices}. Its matrices and vectors have several forms and may
 * lie in other files, so they stay nodes until {@link MatrixFields} reads them.
 */
record MatrixModel(
    @Inline ModelSettings settings,
    @Required Node stiffness,
    @Required Node mass,
    @Required Influence influence,
    @Nullable Node dofs,
    List<UserResponse> responses,
    List<SupportedNode> supports,
    @Nullable Axis vertical) {
  /** The DOFs' values when the ground moves by 1 along each axis. */
  record Influence(@Nullable Node x, @Nullable Node y, @Nullable Node z) {
    private double[][] read(MatrixFields fields, DofNames names) {
      return Arrays.asList(x, y, z).stream()
          .map(
              given ->
                  given == null
                      ? new double[names.count()]
                      : fields.vector(given, names).toDense(names.count()))
          .toArray(double[][]::new);
    }
  }

  /** Reads the matrices. The check sees the number of DOFs as early as it is known. */
  LinearStructure structure(MatrixFields fields, IntConsumer sizeCheck) {
    SparseMatrix k = fields.symmetric(stiffness, sizeCheck);
    SparseMatrix m = fields.symmetric(mass, sizeCheck);
    if (m.height() != k.height()) {
      throw mass.error("has " + m.height() + " DOFs, but 'stiffness' has " + k.height());
    }
    DofNames names = new DofNames(k.height(), dofs);
    requireSoundDiagonal(stiffness, k, names, false);
    requireSoundDiagonal(mass, m, names, true);
    double[][] translations = influence.read(fields, names);
    return new LinearStructure(
        k,
        m,
        translations,
        null,
        new MatrixResponses(responses, fields, names, m, translations),
        dof -> "DOF " + names.name(dof),
        null);
  }

  /** Returns the supported DOFs, if the structure's matrices include any. */
  @Nullable HeldDofs held(LinearStructure whole) {
    return supports.isEmpty()
        ? null
        : new HeldDofs(whole, supports, new DofNames(whole.size(), dofs));
  }

  private static void requireSoundDiagonal(
      Node node, SparseMatrix matrix, DofNames names, boolean mayBeZero) {
    double[] diagonal = matrix.diagonal();
    for (int dof = 0; dof < diagonal.length; dof++) {
      if (diagonal[dof] < 0 || !Double.isFinite(diagonal[dof])) {
        throw node.error(
            "must be finite and not negative, but is "
                + diagonal[dof]
                + " at DOF "
                + names.name(dof));
      }
      if (diagonal[dof] == 0 && !mayBeZero) {
        throw node.error(
            "is singular: nothing holds DOF "
                + names.name(dof)
                + ". Leave fixed and unused DOFs out of the matrices");
      }
      if (diagonal[dof] == 0 && Vectors.peak(matrix.row(dof).weights()) != 0) {
        throw node.error(
            "is 0 on the diagonal at DOF "
                + names.name(dof)
                + ", so the rest of that row must be 0 too");
      }
    }
  }
}
