package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.FailureException;

/**
 * Makes a strip's columns orthonormal, and orthogonal to a basis. A pass takes out the basis by
 * Gram and Schmidt's method, and then divides by the Cholesky factor of the strip's own products. A
 * pass that shortens a column much leaves mostly round-off in it, so passes repeat until one does
 * not. A column that vanishes is replaced by a random one.
 */
final class StripOrthogonaliser {
  private static final int MOST_PASSES = 20;

  /**
   * Of a column's squared length, less than this share is lost in the round-off of the products.
   */
  private static final double LEAST_PIVOT = 1e-13;

  /** A unit column with less than this squared length left lay wholly within the basis. */
  private static final double VANISHED = 1e-26;

  private final int size;
  private final StripAlgebra algebra;
  private final SplittableRandom random;

  /** The strip as it was given equals basis × along + the strip as it is now × across. */
  record Parts(double[] along, double[] across) {}

  StripOrthogonaliser(int size, StripAlgebra algebra, SplittableRandom random) {
    this.size = size;
    this.algebra = algebra;
    this.random = random;
  }

  double[] randomStrip(List<double[]> basis) {
    double[] strip = StripAlgebra.newStrip(size);
    for (int lane = 0; lane < WIDTH; lane++) {
      randomise(strip, lane);
    }
    orthonormalise(strip, basis, 0);
    return strip;
  }

  /**
   * Works on a strip in place.
   *
   * @param recent how many strips, at the end of the basis, hold nearly all of the strip's part
   *     along it. The first pass takes out only those
   */
  Parts orthonormalise(double[] strip, List<double[]> basis, int recent) {
    DMatrixRMaj along = new DMatrixRMaj(basis.size() * WIDTH, WIDTH);
    DMatrixRMaj across = CommonOps_DDRM.identity(WIDTH);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      List<double[]> against =
          pass == 0 ? basis.subList(basis.size() - recent, basis.size()) : basis;
      double[] overlap = algebra.transposeTimes(against, strip);
      algebra.addProduct(against, Vectors.times(-1, overlap), strip);
      DMatrixRMaj taken = new DMatrixRMaj(along.numRows, WIDTH);
      System.arraycopy(overlap, 0, taken.data, taken.data.length - overlap.length, overlap.length);
      CommonOps_DDRM.multAdd(taken, across, along);
      double[] products = algebra.transposeTimes(List.of(strip), strip);
      if (!replaceVanished(strip, products, pass == 0 ? 0 : VANISHED, across)) {
        DMatrixRMaj lower = cholesky(products);
        across = CommonOps_DDRM.multTransA(lower, across, null);
        boolean settled = pass > 0 && isNearlyUnit(lower);
        TriangularSolver_DDRM.invertLower(lower.data, WIDTH);
        CommonOps_DDRM.transpose(lower);
        algebra.multiplyInPlace(List.of(strip), List.of(lower.data));
        if (settled) {
          return new Parts(along.data, across.data);
        }
      }
    }
    throw new FailureException("the built-in eigensolver broke down: try --solver-library");
  }

  private boolean replaceVanished(
      double[] strip, double[] products, double least, DMatrixRMaj across) {
    boolean any = false;
    for (int lane = 0; lane < WIDTH; lane++) {
      if (products[lane * WIDTH + lane] <= least) {
        randomise(strip, lane);
        Arrays.fill(across.data, lane * WIDTH, (lane + 1) * WIDTH, 0);
        any = true;
      }
    }
    return any;
  }

  private void randomise(double[] strip, int lane) {
    double unitLength = Math.sqrt(12.0 / size);
    for (int i = 0; i < size; i++) {
      strip[i * WIDTH + lane] = unitLength * (random.nextDouble() - 0.5);
    }
  }

  /** Never fails: a column that depends on those before it is only scaled, for the next pass. */
  private static DMatrixRMaj cholesky(double[] products) {
    DMatrixRMaj lower = new DMatrixRMaj(WIDTH, WIDTH);
    for (int j = 0; j < WIDTH; j++) {
      double least = LEAST_PIVOT * products[j * WIDTH + j];
      for (int i = j; i < WIDTH; i++) {
        double sum = products[i * WIDTH + j];
        for (int k = 0; k < j; k++) {
          sum -= lower.get(i, k) * lower.get(j, k);
        }
        if (i == j && sum <= least) {
          lower.set(j, j, Math.sqrt(least));
          break;
        }
        lower.set(i, j, i == j ? Math.sqrt(sum) : sum / lower.get(j, j));
      }
    }
    return lower;
  }

  private static boolean isNearlyUnit(DMatrixRMaj lower) {
    return CommonOps_DDRM.elementMaxAbs(
            CommonOps_DDRM.subtract(lower, CommonOps_DDRM.identity(WIDTH), null))
        < 0.25;
  }
}
