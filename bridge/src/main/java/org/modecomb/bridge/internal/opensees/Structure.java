package org.modecomb.bridge.internal.opensees;

import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;

/** What has been read of a model once it is at rest in its base state. */
record Structure(
    Commands ops,
    Nodes nodes,
    Elements elements,
    SparseMatrix mass,
    BaseState state,
    Amplitudes amplitudes,
    Checks checks,
    Probe probe) {
  private static final double TRIAL = 1e-3;

  /**
   * Calibrates the probe with a load on every mass, and returns that load, which is a gentle one.
   */
  double[] stir() {
    double[] load = amplitudes.stirring(mass);
    double[] motion = Vectors.times(1 / TRIAL, probe.deflection(Vectors.times(TRIAL, load)));
    double[] gentle = Vectors.times(Math.min(1, amplitudes.fraction(motion, 0)), load);
    probe.calibrate(gentle);
    return gentle;
  }
}
