package org.modecomb.bridge.internal.eigen;

/**
 * An eigenvalue with its vector. For a mode, the value is θ = 1/ω²: see {@link FlexibilityRoot}.
 */
record Eigenpair(double value, double[] vector) {
  /**
   * Round-off in an eigenvalue goes by the largest one. So only those above this share of the
   * largest, which keep nine digits, are taken. The others are solved for again, without them.
   */
  static final double RESOLVED = 1e-7;

  /** Below this share of the first mode's θ, even that leaves too few digits. */
  static final double RIGID = 1 / (ModeSolver.WIDEST_RANGE * ModeSolver.WIDEST_RANGE);
}
