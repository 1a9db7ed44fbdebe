package org.modecomb.floor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.internal.oscillator.Oscillator;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;

/** The motion of points of a structure under one ground motion, from the exact modal histories. */
final class FloorMotion {
  /** So many time steps are summed at a time, which keeps the modes' histories in the cache. */
  private static final int STEPS_AT_ONCE = 24;

  private final List<Mode> modes;
  private final int parts;

  /**
   * For each column, which is a mode or else the ground along x, y or z, its share of each axis.
   */
  private final double[][] gains;

  /** For each column and each part of a step, the weights that reach the end of that part. */
  private final double[][][] stepWeights;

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
    this.modes = modes;
    this.parts = parts;
    double dt = components.values().iterator().next().dt();
    int n = modes.size();
    gains = new double[n + 3][3];
    stepWeights = new double[n + 3][parts][];
    for (int j = 0; j < n; j++) {
      int mode = j;
      Oscillator oscillator = new Oscillator(modes.get(j));
      Arrays.setAll(gains[j], k -> modeSet.participation(mode, Axis.values()[k]));
      Arrays.setAll(stepWeights[j], p -> oscillator.weights(dt * (p + 1) / parts, dt));
    }
    for (int k = 0; k < 3; k++) {
      gains[n + k][k] = 1;
      Arrays.setAll(stepWeights[n + k], p -> freeMass(dt * (p + 1) / parts, dt));
    }
    ground = new double[3][samples];
    components.forEach(
        (axis, record) -> ground[axis.ordinal()] = Arrays.copyOf(record.samples(), samples));
  }

  /**
   * Returns each point's absolute displacement, in g·s², at every part of every step. It is the
   * ground's displacement, less φⱼ uⱼ for each mode, where ü + 2ζωu̇ + ω²u = Σ Γₖ aₖ.
   */
  double[][] displacements(List<FloorPoint> points) {
    int steps = ground[0].length - 1;
    int n = modes.size();
    double[][] weights = new double[points.size()][n + 3];
    for (int p = 0; p < weights.length; p++) {
      FloorPoint point = points.get(p);
      Arrays.setAll(weights[p], j -> j < n ? -point.shape()[j] : point.rigid()[j - n]);
    }
    int width = STEPS_AT_ONCE * parts;
    double[] columns = new double[(n + 3) * width];
    double[] u = new double[n + 3];
    double[] v = new double[n + 3];
    double[] sum = new double[width];
    double[][] displacements = new double[weights.length][steps * parts + 1];
    TimeLoops loops = TimeLoops.forWork((long) weights.length * n * steps * parts);
    for (int first = 0; first < steps; first += STEPS_AT_ONCE) {
      CancelledException.check();
      int count = Math.min(STEPS_AT_ONCE, steps - first);
      for (int column = 0; column < n + 3; column++) {
        advance(column, first, count, u, v, columns);
      }
      for (int p = 0; p < weights.length; p++) {
        loops.weightedSum(weights[p], columns, sum);
        System.arraycopy(sum, 0, displacements[p], first * parts + 1, count * parts);
      }
    }
    return displacements;
  }

  /** Moves a column's displacement u and velocity v on by some steps, and fills in its history. */
  private void advance(int column, int first, int count, double[] u, double[] v, double[] columns) {
    double[][] toParts = stepWeights[column];
    int at = column * STEPS_AT_ONCE * parts;
    double displacement = u[column];
    double velocity = v[column];
    double start = force(column, first);
    for (int t = first; t < first + count; t++) {
      double end = force(column, t + 1);
      for (double[] toPart : toParts) {
        columns[at++] = Oscillator.displacement(toPart, displacement, velocity, start, end);
      }
      velocity = Oscillator.velocity(toParts[parts - 1], displacement, velocity, start, end);
      displacement = columns[at - 1];
      start = end;
    }
    u[column] = displacement;
    v[column] = velocity;
  }

  private double force(int column, int sample) {
    double[] gain = gains[column];
    return gain[0] * ground[0][sample] + gain[1] * ground[1][sample] + gain[2] * ground[2][sample];
  }

  /**
   * Returns what {@link Oscillator#weights} would for a free mass, which moves as the ground does.
   */
  private static double[] freeMass(double tau, double dt) {
    double cubic = tau * tau * tau / (6 * dt);
    double square = tau * tau / (2 * dt);
    return new double[] {1, tau, tau * tau / 2 - cubic, cubic, 0, 1, tau - square, square};
  }
}
