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
    return TimeLoopChoice.after(multiplications);
  }

  /** Says that much work is coming, so that the fastest loops can be made ready meanwhile. */
  static void expectMuchWork() {
    TimeLoopChoice.prepare();
  }

  /**
   * Moves every oscillator from sample {@code first} of the ground motion to sample {@code last}.
   *
   * @param lanes gives the state at the first sample, and receives the state at the last one and
   *     the largest values at the samples, both ends included
   */
  void advance(OscillatorLanes lanes, double[] ground, int first, int last);

  /** Sets {@code out[p]} to Σⱼ {@code weights[j] * rows[j * out.length + p]}. */
  void weightedSum(double[] weights, double[] rows, double[] out);

  /** Raises each {@code peaks[p]} to |x cos[p] + y sin[p]| where that is greater. */
  void project(double x, double y, double[] cos, double[] sin, double[] peaks);
}
