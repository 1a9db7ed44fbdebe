package org.modecomb.bridge.internal.opensees.solution;

import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Nodes;

/** What has been read of a model once it is at rest in its base state. */
public record StructureAtRest(
    Commands ops,
    Nodes nodes,
    Elements elements,
    SparseMatrix mass,
    BaseState state,
    Amplitudes amplitudes,
    LinearityChecks checks,
    LoadProbe probe) {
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
