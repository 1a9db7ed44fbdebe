package org.modecomb.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The tile in vector instructions: six rows by two vectors, in twelve of the sixteen registers. */
final class VectorTiles implements Tiles {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();
  private static final int LANES = 2 * WIDTH;

  /** Narrow x86 vectors come without fused multiply-add, whose emulation is very slow. */
  static boolean isWorthwhile() {
    return WIDTH >= 4 || (WIDTH == 2 && "aarch64".equals(System.getProperty("os.arch")));
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void multiply(double[] strip, double[] panel, double[] into, int row) {
    DoubleVector left0 = DoubleVector.zero(SPECIES);
    DoubleVector right0 = DoubleVector.zero(SPECIES);
    DoubleVector left1 = DoubleVector.zero(SPECIES);
    DoubleVector right1 = DoubleVector.zero(SPECIES);
    DoubleVector left2 = DoubleVector.zero(SPECIES);
    DoubleVector right2 = DoubleVector.zero(SPECIES);
    DoubleVector left3 = DoubleVector.zero(SPECIES);
    DoubleVector right3 = DoubleVector.zero(SPECIES);
    DoubleVector left4 = DoubleVector.zero(SPECIES);
    DoubleVector right4 = DoubleVector.zero(SPECIES);
    DoubleVector left5 = DoubleVector.zero(SPECIES);
    DoubleVector right5 = DoubleVector.zero(SPECIES);
    for (int k = 0, depth = strip.length / ROWS; k < depth; k++) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, panel, k * LANES);
      DoubleVector right = DoubleVector.fromArray(SPECIES, panel, k * LANES + WIDTH);
      DoubleVector a = DoubleVector.broadcast(SPECIES, strip[k * ROWS]);
      left0 = a.fma(left, left0);
      right0 = a.fma(right, right0);
      a = DoubleVector.broadcast(SPECIES, strip[k * ROWS + 1]);
      left1 = a.fma(left, left1);
      right1 = a.fma(right, right1);
      a = DoubleVector.broadcast(SPECIES, strip[k * ROWS + 2]);
      left2 = a.fma(left, left2);
      right2 = a.fma(right, right2);
      a = DoubleVector.broadcast(SPECIES, strip[k * ROWS + 3]);
      left3 = a.fma(left, left3);
      right3 = a.fma(right, right3);
      a = DoubleVector.broadcast(SPECIES, strip[k * ROWS + 4]);
      left4 = a.fma(left, left4);
      right4 = a.fma(right, right4);
      a = DoubleVector.broadcast(SPECIES, strip[k * ROWS + 5]);
      left5 = a.fma(left, left5);
      right5 = a.fma(right, right5);
    }
    int at = row * LANES;
    left0.intoArray(into, at);
    right0.intoArray(into, at + WIDTH);
    left1.intoArray(into, at + 2 * WIDTH);
    right1.intoArray(into, at + 3 * WIDTH);
    left2.intoArray(into, at + 4 * WIDTH);
    right2.intoArray(into, at + 5 * WIDTH);
    left3.intoArray(into, at + 6 * WIDTH);
    right3.intoArray(into, at + 7 * WIDTH);
    left4.intoArray(into, at + 8 * WIDTH);
    right4.intoArray(into, at + 9 * WIDTH);
    left5.intoArray(into, at + 10 * WIDTH);
    right5.intoArray(into, at + 11 * WIDTH);
  }

  @Override
  public void addDot(
      double[] products, double[] panel, int row, int rows, double[] sums, int column) {
    DoubleVector left = DoubleVector.fromArray(SPECIES, sums, column);
    DoubleVector right = DoubleVector.fromArray(SPECIES, sums, column + WIDTH);
    for (int r = 0; r < rows; r++) {
      int at = (row + r) * LANES;
      left =
          DoubleVector.fromArray(SPECIES, products, r * LANES)
              .fma(DoubleVector.fromArray(SPECIES, panel, at), left);
      right =
          DoubleVector.fromArray(SPECIES, products, r * LANES + WIDTH)
              .fma(DoubleVector.fromArray(SPECIES, panel, at + WIDTH), right);
    }
    left.intoArray(sums, column);
    right.intoArray(sums, column + WIDTH);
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
    DoubleVector leftNorm = DoubleVector.fromArray(SPECIES, norms, column);
    DoubleVector rightNorm = DoubleVector.fromArray(SPECIES, norms, column + WIDTH);
    for (int r = 0; r < rows.length; r++) {
      int from = rows[r] * stride + column;
      DoubleVector scale = DoubleVector.broadcast(SPECIES, scales[r]);
      DoubleVector left = DoubleVector.fromArray(SPECIES, block, from).mul(scale);
      DoubleVector right = DoubleVector.fromArray(SPECIES, block, from + WIDTH).mul(scale);
      left.intoArray(panel, (row + r) * LANES);
      right.intoArray(panel, (row + r) * LANES + WIDTH);
      leftNorm = left.fma(left, leftNorm);
      rightNorm = right.fma(right, rightNorm);
    }
    leftNorm.intoArray(norms, column);
    rightNorm.intoArray(norms, column + WIDTH);
  }
}
