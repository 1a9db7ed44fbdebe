package org.modecomb.simd;

/** The eigensolver's loops in plain Java, a column at a time so that sums stay in registers. */
final class PlainStripKernels implements StripKernels {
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
    for (int lane = 0; lane < WIDTH; lane++) {
      int at = blockRow * WIDTH + lane;
      double b0 = block[at];
      double b1 = block[at + WIDTH];
      double b2 = block[at + 2 * WIDTH];
      double b3 = block[at + 3 * WIDTH];
      double b4 = block[at + 4 * WIDTH];
      double b5 = block[at + 5 * WIDTH];
      double b6 = block[at + 6 * WIDTH];
      double b7 = block[at + 7 * WIDTH];
      for (int i = 0; i < count; i++) {
        int k = (aRow + i) * WIDTH;
        c[rows[from + i] * WIDTH + lane] +=
            (a[k] * b0 + a[k + 1] * b1 + a[k + 2] * b2 + a[k + 3] * b3)
                + (a[k + 4] * b4 + a[k + 5] * b5 + a[k + 6] * b6 + a[k + 7] * b7);
      }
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
    for (int lane = 0; lane < WIDTH; lane++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      double s5 = 0;
      double s6 = 0;
      double s7 = 0;
      for (int i = 0; i < count; i++) {
        int k = (aRow + i) * WIDTH;
        double x = b[rows[from + i] * WIDTH + lane];
        s0 += a[k] * x;
        s1 += a[k + 1] * x;
        s2 += a[k + 2] * x;
        s3 += a[k + 3] * x;
        s4 += a[k + 4] * x;
        s5 += a[k + 5] * x;
        s6 += a[k + 6] * x;
        s7 += a[k + 7] * x;
      }
      int at = blockRow * WIDTH + lane;
      block[at] += s0;
      block[at + WIDTH] += s1;
      block[at + 2 * WIDTH] += s2;
      block[at + 3 * WIDTH] += s3;
      block[at + 4 * WIDTH] += s4;
      block[at + 5 * WIDTH] += s5;
      block[at + 6 * WIDTH] += s6;
      block[at + 7 * WIDTH] += s7;
    }
  }

  @Override
  public void multiplySparse(
      int[] starts, int[] columns, double[] values, double[] strip, double[] into) {
    for (int row = 0; row < starts.length - 1; row++) {
      for (int lane = 0; lane < WIDTH; lane++) {
        double sum = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
          sum += values[k] * strip[columns[k] * WIDTH + lane];
        }
        into[row * WIDTH + lane] = sum;
      }
    }
  }

  @Override
  public void updateAndMultiply(
      double[][] lower, int from, int to, double[] v, double[] w, double[] u, double[] p) {
    for (int r = from; r < to; r++) {
      finishRow(lower[r], 0, r, v, w, u, p);
    }
  }

  /** Does {@link #updateAndMultiply} on row r, from a column up to the diagonal. */
  static void finishRow(
      double[] row, int column, int r, double[] v, double[] w, double[] u, double[] p) {
    double vr = v[r];
    double wr = w[r];
    double ur = u[r];
    double sum = 0;
    for (int j = column; j < r; j++) {
      double entry = row[j] - vr * w[j] - wr * v[j];
      row[j] = entry;
      p[j] += entry * ur;
      sum += entry * u[j];
    }
    row[r] -= 2 * vr * wr;
    p[r] += sum + row[r] * ur;
  }
}
