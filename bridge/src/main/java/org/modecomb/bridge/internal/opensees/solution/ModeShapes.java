package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.List;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModeSet;

/** The lowest modes: their circular frequencies, and their mass-normalised shapes at every DOF. */
public record ModeShapes(double[] omega, List<double[]> vectors) {
  ModeShapes first(int count) {
    return new ModeShapes(Arrays.copyOf(omega, count), vectors.subList(0, count));
  }

  /** Returns Γ = φᵀ M ι for each mode, given the inertia forces M ι. */
  public double[] participation(double[] inertia) {
    return vectors.stream().mapToDouble(shape -> Vectors.dot(shape, inertia)).toArray();
  }

  /** Returns the modes with their participation factors, and the mass that is free to move. */
  public ModeSet toModeSet(Inertia inertia, double gravity, Axis vertical) {
    double[][] participation = new double[omega.length][3];
    for (Axis axis : Axis.values()) {
      double[] gamma = participation(inertia.load(axis));
      for (int mode = 0; mode < gamma.length; mode++) {
        participation[mode][axis.ordinal()] = gamma[mode];
      }
    }
    return ModeSet.of(omega, participation, gravity)
        .withMass(inertia.free(Axis.X), inertia.free(Axis.Y), inertia.free(Axis.Z))
        .withVertical(vertical);
  }
}
