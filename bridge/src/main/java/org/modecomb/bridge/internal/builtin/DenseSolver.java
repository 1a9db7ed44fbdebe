package org.modecomb.bridge.internal.builtin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.modecomb.files.Digits;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;

/**
 * Finds all modes of a small structure. With K⁻¹ = W Wᵀ and M = R Rᵀ, the singular values of G = Wᵀ
 * R are 1/ω, and a left singular vector u gives φ = ω W u. This form needs no condensation of
 * massless DOFs, is blind to the DOFs' units, and is most accurate for the lowest modes.
 */
final class DenseSolver {
  static final int MOST_DOFS = 2000;

  /** Up to this ratio of frequencies, the quicker eigenvalues of GᵀG keep about nine digits. */
  private static final double NARROW_RANGE = 3e3;

  /** Past this ratio to the first frequency, even the singular values keep too few digits. */
  private static final double WIDEST_RANGE = 1e10;

  /** A singular value of G with its left vector. */
  private record Pair(double sigma, double[] vector) {}

  private DenseSolver() {}

  static ModalSolution solve(LinearStructure structure, ModelRequest request) {
    request.progress().update("solving for the modes", 0, 1);
    DMatrixRMaj w = flexibilityRoot(structure);
    DMatrixRMaj g = CommonOps_DDRM.multTransA(w, massRoot(structure), null);
    double scale = CommonOps_DDRM.elementMaxAbs(g);
    if (MatrixFeatures_DDRM.hasUncountable(g) || !(scale > 1e-100 && scale < 1e100)) {
      throw new InputException(
          "the masses and stiffnesses are too far apart to give a period: check their units");
    }
    CommonOps_DDRM.divide(g, scale);
    List<Pair> pairs = resolved(byEigenvalues(g).orElseGet(() -> bySingularValues(g)), request);
    double[] omega = pairs.stream().mapToDouble(pair -> 1 / (scale * pair.sigma())).toArray();
    double[][] vectors = pairs.stream().map(Pair::vector).toArray(double[][]::new);
    DMatrixRMaj shapes = applyToEach(w, vectors);
    CommonOps_DDRM.multRows(omega, shapes);
    DMatrixRMaj statics =
        CommonOps_DDRM.multTransB(
            CommonOps_DDRM.mult(new DMatrixRMaj(structure.loads()), w, null), w, null);
    ModalSolution solution = new ModalSolution(omega, rows(shapes), rows(statics));
    if (structure.flexibilityRoot() == null) {
      SolutionCheck.conditioning(structure, solution, request.notes());
    }
    request.progress().update("solving for the modes", 1, 1);
    return solution;
  }

  private static DMatrixRMaj flexibilityRoot(LinearStructure structure) {
    if (structure.flexibilityRoot() != null) {
      return structure.flexibilityRoot().get();
    }
    PivotedCholesky stiffness = new PivotedCholesky(structure.stiffness());
    if (stiffness.deficiency().isPresent()) {
      throw structure.singularAt(stiffness.deficiency().getAsInt());
    }
    return stiffness.inverseRoot();
  }

  private static DMatrixRMaj massRoot(LinearStructure structure) {
    PivotedCholesky mass = new PivotedCholesky(structure.mass());
    mass.indefiniteness()
        .ifPresent(
            dof -> {
              throw new InputException(
                  "the mass matrix is not positive semi-definite at "
                      + structure.dofName().apply(dof)
                      + ": some motion has a negative mass");
            });
    return mass.root();
  }

  private static Optional<List<Pair>> byEigenvalues(DMatrixRMaj g) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(g.numCols, true, true);
    if (!eigen.decompose(CommonOps_DDRM.mult(CommonOps_DDRM.transpose(g, null), g, null))) {
      return Optional.empty();
    }
    double[] sigma =
        IntStream.range(0, g.numCols)
            .mapToDouble(j -> Math.sqrt(eigen.getEigenvalue(j).real))
            .toArray();
    if (!(Arrays.stream(sigma).max().orElseThrow()
        < NARROW_RANGE * Arrays.stream(sigma).min().orElseThrow())) {
      return Optional.empty();
    }
    double[][] right =
        IntStream.range(0, sigma.length)
            .mapToObj(j -> Objects.requireNonNull(eigen.getEigenVector(j)).data)
            .toArray(double[][]::new);
    DMatrixRMaj left = applyToEach(g, right);
    CommonOps_DDRM.divideRows(sigma, left);
    return Optional.of(descending(sigma, left));
  }

  private static List<Pair> bySingularValues(DMatrixRMaj g) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(g.numRows, g.numCols, true, false, true);
    if (!svd.decompose(g)) {
      throw new FailureException(
          "the built-in eigen solver did not converge: try the sparse one, with --solver-library");
    }
    return descending(svd.getSingularValues(), svd.getU(null, true));
  }

  private static List<Pair> descending(double[] sigma, DMatrixRMaj vectorsInRows) {
    double[][] vectors = rows(vectorsInRows);
    return IntStream.range(0, vectors.length)
        .mapToObj(j -> new Pair(sigma[j], vectors[j]))
        .sorted(Comparator.comparingDouble(Pair::sigma).reversed())
        .toList();
  }

  private static List<Pair> resolved(List<Pair> pairs, ModelRequest request) {
    List<Pair> resolved =
        pairs.stream().filter(pair -> pair.sigma() * WIDEST_RANGE > pairs.get(0).sigma()).toList();
    if (resolved.size() < Math.min(pairs.size(), request.modes().orElse(pairs.size()))) {
      request
          .notes()
          .warn(
              "the modes above mode "
                  + resolved.size()
                  + " are rigid, at over "
                  + Digits.brief(WIDEST_RANGE)
                  + " times the first frequency, and are left out. --missing-mass adds what they carry");
    }
    return resolved;
  }

  /** Returns the products as rows. Transposing first lets EJML's inner loop run along a row. */
  private static DMatrixRMaj applyToEach(DMatrixRMaj matrix, double[][] vectors) {
    return CommonOps_DDRM.mult(
        new DMatrixRMaj(vectors), CommonOps_DDRM.transpose(matrix, null), null);
  }

  private static double[][] rows(DMatrixRMaj matrix) {
    return IntStream.range(0, matrix.numRows)
        .mapToObj(
            i -> Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols))
        .toArray(double[][]::new);
  }
}
