package org.modecomb.floor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.internal.oscillator.Oscillator;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;

/** The motion of points of a structure under one ground motion, from the exact modal histories. */
final class FloorMotion {
  private final ModeSet modeSet;
  private final List<Mode> modes;
  private final double dt;
  private final int parts;

  /** For x, y and z, the ground's acceleration in g, with zeros for the free vibration. */
  private final double[][] ground;

  /**
   * @param components along each axis that moves, with one time step and one length
   * @param samples how many time steps to follow, which may be more than the record has
   * @param parts how many parts each time step is cut into
   */
  FloorMotion(
      ModeSet modeSet,
      List<Mode> modes,
      Map<Axis, Accelerogram> components,
      int samples,
      int parts) {
    this.modeSet = modeSet;
    this.modes = modes;
    this.parts = parts;
    dt = components.values().iterator().next().dt();
    ground = new double[3][samples];
    components.forEach(
        (axis, record) -> ground[axis.ordinal()] = Arrays.copyOf(record.samples(), samples));
  }

  /** Returns each point's absolute displacement, in g·s², at every part of every step. */
  double[][] displacements(List<FloorPoint> points) {
    double[] history = new double[(ground[0].length - 1) * parts + 1];
    double[][] sums = new double[points.size()][history.length];
    for (int j = 0; j < modes.size(); j++) {
      CancelledException.check();
      int mode = j;
      if (points.stream().anyMatch(point -> point.shape()[mode] != 0)) {
        modalDisplacement(j, history);
        for (int p = 0; p < sums.length; p++) {
          add(sums[p], -points.get(p).shape()[j], history);
        }
      }
    }
    for (int k = 0; k < 3; k++) {
      int axis = k;
      if (points.stream().anyMatch(point -> point.rigid()[axis] != 0)) {
        groundDisplacement(ground[k], history);
        for (int p = 0; p < sums.length; p++) {
          add(sums[p], points.get(p).rigid()[k], history);
        }
      }
    }
    return sums;
  }

  private static void add(double[] sum, double weight, double[] history) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += weight * history[t];
    }
  }

  /** Solves ü + 2ζωu̇ + ω²u = Σ Γₖ aₖ. The structure moves by −φu relative to the ground. */
  private void modalDisplacement(int mode, double[] history) {
    Oscillator oscillator = new Oscillator(modes.get(mode));
    double[][] weights = new double[parts][];
    Arrays.setAll(weights, p -> oscillator.weights(dt * (p + 1) / parts, dt));
    double[] force = new double[ground[0].length];
    for (Axis axis : Axis.values()) {
      add(force, modeSet.participation(mode, axis), ground[axis.ordinal()]);
    }
    double u = 0;
    double v = 0;
    for (int t = 0; t + 1 < force.length; t++) {
      for (int p = 0; p < parts; p++) {
        history[t * parts + p + 1] =
            Oscillator.displacement(weights[p], u, v, force[t], force[t + 1]);
      }
      v = Oscillator.velocity(weights[parts - 1], u, v, force[t], force[t + 1]);
      u = history[(t + 1) * parts];
    }
  }

  private void groundDisplacement(double[] a, double[] history) {
    double u = 0;
    double v = 0;
    for (int t = 0; t + 1 < a.length; t++) {
      double slope = (a[t + 1] - a[t]) / dt;
      for (int p = 1; p <= parts; p++) {
        double tau = dt * p / parts;
        history[t * parts + p] = u + tau * (v + tau * (a[t] / 2 + tau * slope / 6));
      }
      u = history[(t + 1) * parts];
      v += dt * (a[t] + a[t + 1]) / 2;
    }
  }
}
