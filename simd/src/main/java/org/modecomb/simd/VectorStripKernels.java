package org.modecomb.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The eigensolver's loops in vector instructions. Narrow vectors take a strip in several passes.
 */
final class VectorStripKernels implements StripKernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > WIDTH
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int ROWS_AT_ONCE = 4;

  @Override
  public void addProduct(
      double[] a,
      int aRow,
      double[] block,
      int blockRow,
      double[] c,
      int[] rows,
      int from,
      int count) {
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      addProduct(a, aRow, block, blockRow * WIDTH + lane, c, rows, from, count, lane);
    }
  }

  private static void addProduct(
      double[] a,
      int aRow,
      double[] block,
      int at,
      double[] c,
      int[] rows,
      int from,
      int count,
      int lane) {
    DoubleVector b0 = DoubleVector.fromArray(SPECIES, block, at);
    DoubleVector b1 = DoubleVector.fromArray(SPECIES, block, at + WIDTH);
    DoubleVector b2 = DoubleVector.fromArray(SPECIES, block, at + 2 * WIDTH);
    DoubleVector b3 = DoubleVector.fromArray(SPECIES, block, at + 3 * WIDTH);
    DoubleVector b4 = DoubleVector.fromArray(SPECIES, block, at + 4 * WIDTH);
    DoubleVector b5 = DoubleVector.fromArray(SPECIES, block, at + 5 * WIDTH);
    DoubleVector b6 = DoubleVector.fromArray(SPECIES, block, at + 6 * WIDTH);
    DoubleVector b7 = DoubleVector.fromArray(SPECIES, block, at + 7 * WIDTH);
    for (int i = 0; i < count; i++) {
      int k = (aRow + i) * WIDTH;
      int target = rows[from + i] * WIDTH + lane;
      DoubleVector sum = DoubleVector.fromArray(SPECIES, c, target);
      sum = DoubleVector.broadcast(SPECIES, a[k]).fma(b0, sum);
      sum = DoubleVector.broadcast(SPECIES, a[k + 1]).fma(b1, sum);
      sum = DoubleVector.broadcast(SPECIES, a[k + 2]).fma(b2, sum);
      sum = DoubleVector.broadcast(SPECIES, a[k + 3]).fma(b3, sum);
      sum = DoubleVector.broadcast(SPECIES, a[k + 4]).fma(b4, sum);
      sum = DoubleVector.broadcast(SPECIES, a[k + 5]).fma(b5, sum);
      sum = DoubleVector.broadcast(SPECIES, a[k + 6]).fma(b6, sum);
      sum = DoubleVector.broadcast(SPECIES, a[k + 7]).fma(b7, sum);
      sum.intoArray(c, target);
    }
  }

  @Override
  public void addTransposedProduct(
      double[] a,
      int aRow,
      double[] block,
      int blockRow,
      double[] b,
      int[] rows,
      int from,
      int count) {
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      addTransposedProduct(a, aRow, block, blockRow * WIDTH + lane, b, rows, from, count, lane);
    }
  }

  private static void addTransposedProduct(
      double[] a,
      int aRow,
      double[] block,
      int at,
      double[] b,
      int[] rows,
      int from,
      int count,
      int lane) {
    DoubleVector s0 = DoubleVector.fromArray(SPECIES, block, at);
    DoubleVector s1 = DoubleVector.fromArray(SPECIES, block, at + WIDTH);
    DoubleVector s2 = DoubleVector.fromArray(SPECIES, block, at + 2 * WIDTH);
    DoubleVector s3 = DoubleVector.fromArray(SPECIES, block, at + 3 * WIDTH);
    DoubleVector s4 = DoubleVector.fromArray(SPECIES, block, at + 4 * WIDTH);
    DoubleVector s5 = DoubleVector.fromArray(SPECIES, block, at + 5 * WIDTH);
    DoubleVector s6 = DoubleVector.fromArray(SPECIES, block, at + 6 * WIDTH);
    DoubleVector s7 = DoubleVector.fromArray(SPECIES, block, at + 7 * WIDTH);
    for (int i = 0; i < count; i++) {
      int k = (aRow + i) * WIDTH;
      DoubleVector x = DoubleVector.fromArray(SPECIES, b, rows[from + i] * WIDTH + lane);
      s0 = DoubleVector.broadcast(SPECIES, a[k]).fma(x, s0);
      s1 = DoubleVector.broadcast(SPECIES, a[k + 1]).fma(x, s1);
      s2 = DoubleVector.broadcast(SPECIES, a[k + 2]).fma(x, s2);
      s3 = DoubleVector.broadcast(SPECIES, a[k + 3]).fma(x, s3);
      s4 = DoubleVector.broadcast(SPECIES, a[k + 4]).fma(x, s4);
      s5 = DoubleVector.broadcast(SPECIES, a[k + 5]).fma(x, s5);
      s6 = DoubleVector.broadcast(SPECIES, a[k + 6]).fma(x, s6);
      s7 = DoubleVector.broadcast(SPECIES, a[k + 7]).fma(x, s7);
    }
    s0.intoArray(block, at);
    s1.intoArray(block, at + WIDTH);
    s2.intoArray(block, at + 2 * WIDTH);
    s3.intoArray(block, at + 3 * WIDTH);
    s4.intoArray(block, at + 4 * WIDTH);
    s5.intoArray(block, at + 5 * WIDTH);
    s6.intoArray(block, at + 6 * WIDTH);
    s7.intoArray(block, at + 7 * WIDTH);
  }

  @Override
  public void multiplySparse(
      int[] starts, int[] columns, double[] values, double[] strip, double[] into) {
    for (int row = 0; row < starts.length - 1; row++) {
      for (int lane = 0; lane < WIDTH; lane += LANES) {
        sumRows(
            columns, values, starts[row], starts[row + 1], strip, lane, into, row * WIDTH + lane);
      }
    }
  }

  private static void sumRows(
      int[] rows,
      double[] weights,
      int from,
      int to,
      double[] strip,
      int lane,
      double[] into,
      int at) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = from; k < to; k++) {
      DoubleVector row = DoubleVector.fromArray(SPECIES, strip, rows[k] * WIDTH + lane);
      sum = DoubleVector.broadcast(SPECIES, weights[k]).fma(row, sum);
    }
    sum.intoArray(into, at);
  }

  @Override
  public void updateAndMultiply(
      double[][] lower, int from, int to, double[] v, double[] w, double[] u, double[] p) {
    double[] sums = new double[ROWS_AT_ONCE * LANES];
    int r = from;
    for (; r + ROWS_AT_ONCE <= to; r += ROWS_AT_ONCE) {
      int columns = r - r % LANES;
      updateAndMultiplyFour(lower, r, columns, v, w, u, p, sums);
      // reduceLanes may add in any order, which would change the last digits from run to run.
      for (int k = 0; k < sums.length; k++) {
        p[r + k / LANES] += sums[k];
      }
      for (int k = r; k < r + ROWS_AT_ONCE; k++) {
        PlainStripKernels.finishRow(lower[k], columns, k, v, w, u, p);
      }
    }
    for (; r < to; r++) {
      PlainStripKernels.finishRow(lower[r], 0, r, v, w, u, p);
    }
  }

  /**
   * Does the first columns of four rows, and leaves each row's product with u spread over lanes.
   */
  private static void updateAndMultiplyFour(
      double[][] lower,
      int r,
      int columns,
      double[] v,
      double[] w,
      double[] u,
      double[] p,
      double[] sums) {
    double[] row0 = lower[r];
    double[] row1 = lower[r + 1];
    double[] row2 = lower[r + 2];
    double[] row3 = lower[r + 3];
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = DoubleVector.zero(SPECIES);
    DoubleVector sum2 = DoubleVector.zero(SPECIES);
    DoubleVector sum3 = DoubleVector.zero(SPECIES);
    DoubleVector minusV0 = DoubleVector.broadcast(SPECIES, -v[r]);
    DoubleVector minusV1 = DoubleVector.broadcast(SPECIES, -v[r + 1]);
    DoubleVector minusV2 = DoubleVector.broadcast(SPECIES, -v[r + 2]);
    DoubleVector minusV3 = DoubleVector.broadcast(SPECIES, -v[r + 3]);
    DoubleVector minusW0 = DoubleVector.broadcast(SPECIES, -w[r]);
    DoubleVector minusW1 = DoubleVector.broadcast(SPECIES, -w[r + 1]);
    DoubleVector minusW2 = DoubleVector.broadcast(SPECIES, -w[r + 2]);
    DoubleVector minusW3 = DoubleVector.broadcast(SPECIES, -w[r + 3]);
    DoubleVector u0 = DoubleVector.broadcast(SPECIES, u[r]);
    DoubleVector u1 = DoubleVector.broadcast(SPECIES, u[r + 1]);
    DoubleVector u2 = DoubleVector.broadcast(SPECIES, u[r + 2]);
    DoubleVector u3 = DoubleVector.broadcast(SPECIES, u[r + 3]);
    for (int j = 0; j < columns; j += LANES) {
      DoubleVector vj = DoubleVector.fromArray(SPECIES, v, j);
      DoubleVector wj = DoubleVector.fromArray(SPECIES, w, j);
      DoubleVector uj = DoubleVector.fromArray(SPECIES, u, j);
      DoubleVector pj = DoubleVector.fromArray(SPECIES, p, j);
      DoubleVector a0 = minusW0.fma(vj, minusV0.fma(wj, DoubleVector.fromArray(SPECIES, row0, j)));
      DoubleVector a1 = minusW1.fma(vj, minusV1.fma(wj, DoubleVector.fromArray(SPECIES, row1, j)));
      DoubleVector a2 = minusW2.fma(vj, minusV2.fma(wj, DoubleVector.fromArray(SPECIES, row2, j)));
      DoubleVector a3 = minusW3.fma(vj, minusV3.fma(wj, DoubleVector.fromArray(SPECIES, row3, j)));
      a0.intoArray(row0, j);
      a1.intoArray(row1, j);
      a2.intoArray(row2, j);
      a3.intoArray(row3, j);
      sum0 = a0.fma(uj, sum0);
      sum1 = a1.fma(uj, sum1);
      sum2 = a2.fma(uj, sum2);
      sum3 = a3.fma(uj, sum3);
      a3.fma(u3, a2.fma(u2, a1.fma(u1, a0.fma(u0, pj)))).intoArray(p, j);
    }
    sum0.intoArray(sums, 0);
    sum1.intoArray(sums, LANES);
    sum2.intoArray(sums, 2 * LANES);
    sum3.intoArray(sums, 3 * LANES);
  }
}
