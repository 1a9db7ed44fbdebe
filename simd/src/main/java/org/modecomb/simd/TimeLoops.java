package org.modecomb.simd;

/**
 * The inner loops over time. The vector and the plain version do the same operations in the same
 * order, so they agree to the last bit.
 */
public interface TimeLoops {
  /** Arrays across oscillators or times have a multiple of this length. */
  int LANES = 8;

  /** Returns the count rounded up to a multiple of {@link #LANES}. */
  static int padded(int count) {
    return (count + LANES - 1) / LANES * LANES;
  }

  /** Returns the loops best suited to do so many more multiplications. */
  static TimeLoops forWork(long multiplications) {
    TimeLoopChoice.add(multiplications);
    return TimeLoopChoice.best();
  }

  /** Says roughly how many multiplications are coming, so that a long run starts on fast loops. */
  static void expect(long multiplications) {
    TimeLoopChoice.add(multiplications);
  }

  /**
   * Moves every oscillator through a span of time, and notes its peaks there. The spans are taken
   * in order.
   *
   * @param steps how many of the ground motion's steps each span has
   */
  void advance(OscillatorLanes lanes, double[] ground, int span, int steps);

  /**
   * Returns tiles of the same kind as these loops. Unlike the loops, the kinds round differently.
   */
  Tiles tiles();

  /** Sets {@code out[p]} to Σⱼ {@code weights[j] * rows[j * out.length + p]}. */
  void weightedSum(double[] weights, double[] rows, double[] out);

  /** Raises each {@code peaks[p]} to |x cos[p] + y sin[p]| where that is greater. */
  void project(double x, double y, double[] cos, double[] sin, double[] peaks);
}
