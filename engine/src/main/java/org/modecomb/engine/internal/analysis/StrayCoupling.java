package org.modecomb.engine.internal.analysis;

import java.util.stream.DoubleStream;

/**
 * Recognises a response that the motion reaches only through round-off, as the shear along y of a
 * symmetric building under motion along x. Its modal peaks are all noise, so a rule that can give a
 * negative square may give one here, where 0 is right.
 */
final class StrayCoupling {
  /** The share of a response's reach below which a peak is noise. */
  private static final double NOISE = 1e-12;

  private StrayCoupling() {}

  /**
   * Returns whether a square is that of noise. It is set against the response's reach: its largest
   * value in any mode, times the largest gain of any mode.
   */
  static boolean explains(double square, DoubleStream rows, DoubleStream gains) {
    return Math.sqrt(Math.abs(square)) <= NOISE * largest(rows) * largest(gains);
  }

  private static double largest(DoubleStream values) {
    return values.map(Math::abs).max().orElse(0);
  }
}
