package org.modecomb.simd;

/** The tile in plain Java, one matrix row at a time so that its eight sums stay in registers. */
final class PlainTiles implements Tiles {
  private static final int LANES = 8;

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void multiply(double[] strip, double[] panel, double[] into, int row) {
    for (int r = 0; r < ROWS; r++) {
      multiplyRow(strip, r, panel, into, (row + r) * LANES);
    }
  }

  @Override
  public void addDot(
      double[] products, double[] panel, int row, int rows, double[] sums, int column) {
    for (int r = 0; r < rows; r++) {
      for (int lane = 0; lane < LANES; lane++) {
        sums[column + lane] += products[r * LANES + lane] * panel[(row + r) * LANES + lane];
      }
    }
  }

  private static void multiplyRow(double[] strip, int r, double[] panel, double[] into, int at) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int k = 0, depth = strip.length / ROWS; k < depth; k++) {
      double a = strip[k * ROWS + r];
      int x = k * LANES;
      s0 += a * panel[x];
      s1 += a * panel[x + 1];
      s2 += a * panel[x + 2];
      s3 += a * panel[x + 3];
      s4 += a * panel[x + 4];
      s5 += a * panel[x + 5];
      s6 += a * panel[x + 6];
      s7 += a * panel[x + 7];
    }
    into[at] = s0;
    into[at + 1] = s1;
    into[at + 2] = s2;
    into[at + 3] = s3;
    into[at + 4] = s4;
    into[at + 5] = s5;
    into[at + 6] = s6;
    into[at + 7] = s7;
  }

  @Override
  public void pack(
      double[] block,
      int stride,
      int column,
      int[] rows,
      double[] scales,
      double[] panel,
      int row,
      double[] norms) {
    for (int r = 0; r < rows.length; r++) {
      for (int lane = 0; lane < LANES; lane++) {
        double value = scales[r] * block[rows[r] * stride + column + lane];
        panel[(row + r) * LANES + lane] = value;
        norms[column + lane] += value * value;
      }
    }
  }
}
