package org.modecomb.rules.spatial.gcqc3;

import java.util.Arrays;

/**
 * The eigenvalues of a symmetric 3 × 3 matrix, by Jacobi rotations. The closed form loses half its
 * digits where two are equal, as they are whenever one mode governs.
 */
final class Eigenvalues {
  private static final int SWEEPS = 8;

  private Eigenvalues() {}

  /** Returns them, least first, for the entries 11, 22, 33, 23, 13 and 12. */
  static double[] rising(double[] entries) {
    double[] diagonal = Arrays.copyOfRange(entries, 0, 3);
    // Entry k joins the two rows other than k.
    double[] off = Arrays.copyOfRange(entries, 3, 6);
    for (int step = 0; step < 3 * SWEEPS; step++) {
      rotate(diagonal, off, step % 3);
    }
    Arrays.sort(diagonal);
    return diagonal;
  }

  /** Turns about axis k until {@code off[k]} is zero. Modifies both arrays. */
  private static void rotate(double[] diagonal, double[] off, int k) {
    int p = (k + 1) % 3;
    int q = (k + 2) % 3;
    if (Math.abs(off[k]) <= 1e-17 * (Math.abs(diagonal[p]) + Math.abs(diagonal[q]))) {
      return;
    }
    double cotangent = (diagonal[q] - diagonal[p]) / (2 * off[k]);
    double tan =
        Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
    double cos = 1 / Math.sqrt(tan * tan + 1);
    diagonal[p] -= tan * off[k];
    diagonal[q] += tan * off[k];
    off[k] = 0;
    double kp = off[q];
    double kq = off[p];
    off[q] = cos * (kp - tan * kq);
    off[p] = cos * (kq + tan * kp);
  }
}
