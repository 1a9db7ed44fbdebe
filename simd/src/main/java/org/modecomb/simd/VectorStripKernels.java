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
  public void sumRows(double[] strip, int[] rows, double[] weights, double[] into, int row) {
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int k = 0; k < rows.length; k++) {
        sum =
            DoubleVector.broadcast(SPECIES, weights[k])
                .fma(DoubleVector.fromArray(SPECIES, strip, rows[k] * WIDTH + lane), sum);
      }
      sum.intoArray(into, row * WIDTH + lane);
    }
  }

  @Override
  public void rotate(double[] rotations, int last, double[] first, double[] second) {
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      rotateLanes(rotations, last * WIDTH + lane, first, second);
    }
  }

  /** Each rotation waits for the one before it, so two strips keep the processor busier. */
  private static void rotateLanes(double[] rotations, int end, double[] first, double[] second) {
    int count = rotations.length / 2;
    DoubleVector y1 = DoubleVector.fromArray(SPECIES, first, end);
    DoubleVector y2 = DoubleVector.fromArray(SPECIES, second, end);
    for (int k = 0; k < count; k++) {
      int at = end - k * WIDTH;
      DoubleVector c = DoubleVector.broadcast(SPECIES, rotations[2 * k]);
      DoubleVector s = DoubleVector.broadcast(SPECIES, rotations[2 * k + 1]);
      DoubleVector minusS = DoubleVector.broadcast(SPECIES, -rotations[2 * k + 1]);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, first, at - WIDTH);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, second, at - WIDTH);
      c.fma(y1, s.mul(x1)).intoArray(first, at);
      c.fma(y2, s.mul(x2)).intoArray(second, at);
      y1 = minusS.fma(y1, c.mul(x1));
      y2 = minusS.fma(y2, c.mul(x2));
    }
    y1.intoArray(first, end - count * WIDTH);
    y2.intoArray(second, end - count * WIDTH);
  }

  @Override
  public void updateAndMultiply(
      double[] row, int r, double[] v, double[] w, double[] u, double[] p, double[] scratch) {
    DoubleVector minusVr = DoubleVector.broadcast(SPECIES, -v[r]);
    DoubleVector minusWr = DoubleVector.broadcast(SPECIES, -w[r]);
    DoubleVector ur = DoubleVector.broadcast(SPECIES, u[r]);
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int whole = r - r % LANES;
    for (int j = 0; j < whole; j += LANES) {
      DoubleVector entry = DoubleVector.fromArray(SPECIES, row, j);
      entry = minusVr.fma(DoubleVector.fromArray(SPECIES, w, j), entry);
      entry = minusWr.fma(DoubleVector.fromArray(SPECIES, v, j), entry);
      entry.intoArray(row, j);
      entry.fma(ur, DoubleVector.fromArray(SPECIES, p, j)).intoArray(p, j);
      sums = entry.fma(DoubleVector.fromArray(SPECIES, u, j), sums);
    }
    // reduceLanes may add in any order, which would change the last digits from run to run.
    sums.intoArray(scratch, 0);
    double sum = PlainStripKernels.updateAndMultiply(row, whole, r, v, w, u, p);
    for (int lane = 0; lane < LANES; lane++) {
      sum += scratch[lane];
    }
    p[r] += sum;
  }
}
