package org.modecomb.bridge.internal.opensees.solution;

import org.modecomb.bridge.internal.matrix.Vectors;

/** The changes under a gentle load and under its opposite. In a linear model they are opposite. */
record PushAndPull(double[] load, Reading push, Reading pull) {
  /**
   * Where the whole model's two responses differ by less than this share, one of them is enough.
   */
  private static final double LINEAR = 2e-7;

  static PushAndPull of(LoadProbe probe, double[] load) {
    return new PushAndPull(load, probe.change(load), probe.change(Vectors.times(-1, load)));
  }

  /** Returns the mean of the two responses, in the sense of the push. */
  Reading mean() {
    return push.minus(pull, 0.5);
  }

  boolean isLinear() {
    return areOpposite(push.elements(), pull.elements())
        && areOpposite(push.unbalance(), pull.unbalance());
  }

  private static boolean areOpposite(double[] a, double[] b) {
    return Vectors.peak(Vectors.plus(a, 1, b)) <= 2 * LINEAR * Vectors.peak(a);
  }
}
