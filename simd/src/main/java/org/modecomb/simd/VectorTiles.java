package org.modecomb.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The tile in vector instructions: four rows by two vectors, in eight registers. */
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
    tile(strip, panel, row, into, -1);
  }

  @Override
  public void addDot(double[] strip, double[] panel, int row, double[] sums, int sumsAt) {
    tile(strip, panel, row, sums, sumsAt);
  }

  // One method with two endings, because vectors that cross a call are boxed.
  private static void tile(double[] strip, double[] panel, int row, double[] out, int sumsAt) {
    DoubleVector left0 = DoubleVector.zero(SPECIES);
    DoubleVector left1 = left0;
    DoubleVector left2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right0 = left0;
    DoubleVector right1 = left0;
    DoubleVector right2 = left0;
    DoubleVector right3 = left0;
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
    }
    int at = row * LANES;
    if (sumsAt < 0) {
      left0.intoArray(out, at);
      right0.intoArray(out, at + WIDTH);
      left1.intoArray(out, at + LANES);
      right1.intoArray(out, at + LANES + WIDTH);
      left2.intoArray(out, at + 2 * LANES);
      right2.intoArray(out, at + 2 * LANES + WIDTH);
      left3.intoArray(out, at + 3 * LANES);
      right3.intoArray(out, at + 3 * LANES + WIDTH);
      return;
    }
    DoubleVector left = DoubleVector.fromArray(SPECIES, out, sumsAt);
    DoubleVector right = DoubleVector.fromArray(SPECIES, out, sumsAt + WIDTH);
    left = left0.fma(DoubleVector.fromArray(SPECIES, panel, at), left);
    right = right0.fma(DoubleVector.fromArray(SPECIES, panel, at + WIDTH), right);
    left = left1.fma(DoubleVector.fromArray(SPECIES, panel, at + LANES), left);
    right = right1.fma(DoubleVector.fromArray(SPECIES, panel, at + LANES + WIDTH), right);
    left = left2.fma(DoubleVector.fromArray(SPECIES, panel, at + 2 * LANES), left);
    right = right2.fma(DoubleVector.fromArray(SPECIES, panel, at + 2 * LANES + WIDTH), right);
    left = left3.fma(DoubleVector.fromArray(SPECIES, panel, at + 3 * LANES), left);
    right = right3.fma(DoubleVector.fromArray(SPECIES, panel, at + 3 * LANES + WIDTH), right);
    left.intoArray(out, sumsAt);
    right.intoArray(out, sumsAt + WIDTH);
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
