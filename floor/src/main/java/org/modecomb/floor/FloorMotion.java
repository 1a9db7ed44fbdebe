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
    double[] values = new double[(n + 3) * width];
    Column[] columns = new Column[n + 3];
    Arrays.setAll(columns, Column::new);
    double[] sum = new double[width];
    double[][] displacements = new double[weights.length][steps * parts + 1];
    TimeLoops loops = TimeLoops.forWork((long) weights.length * n * steps * parts);
    for (int first = 0; first < steps; first += STEPS_AT_ONCE) {
      CancelledException.check();
      int count = Math.min(STEPS_AT_ONCE, steps - first);
      for (int c = 0; c < columns.length; c++) {
        columns[c].advance(first, count, values, c * width);
      }
      for (int p = 0; p < weights.length; p++) {
        loops.weightedSum(weights[p], values, sum);
        System.arraycopy(sum, 0, displacements[p], first * parts + 1, count * parts);
      }
    }
    return displacements;
  }

  /** Follows a mode or the ground through time, and holds its latest run of steps. */
  private final class Column {
    private final double[] gain;
    private final double[][] toParts;
    private final double[] u = new double[STEPS_AT_ONCE + 1];
    private final double[] v = new double[u.length];
    private final double[] force = new double[u.length];

    Column(int index) {
      gain = gains[index];
      toParts = stepWeights[index];
    }

    /** Moves on by some steps, and writes the displacement at each of their parts. */
    void advance(int first, int count, double[] into, int at) {
      takeSteps(first, count);
      for (int part = 0; part < parts; part++) {
        fill(toParts[part], count, into, at + part);
      }
      u[0] = u[count];
      v[0] = v[count];
    }

    private void takeSteps(int first, int count) {
      double[] toEnd = toParts[parts - 1];
      double displacement = u[0];
      double velocity = v[0];
      force[0] = force(first);
      for (int i = 0; i < count; i++) {
        double start = force[i];
        double end = force(first + i + 1);
        double moved = Oscillator.displacement(toEnd, displacement, velocity, start, end);
        velocity = Oscillator.velocity(toEnd, displacement, velocity, start, end);
        displacement = moved;
        u[i + 1] = displacement;
        v[i + 1] = velocity;
        force[i + 1] = end;
      }
    }

    private void fill(double[] toPart, int count, double[] into, int at) {
      for (int i = 0; i < count; i++) {
        into[at + i * parts] = Oscillator.displacement(toPart, u[i], v[i], force[i], force[i + 1]);
      }
    }

    private double force(int sample) {
      return gain[0] * ground[0][sample]
          + gain[1] * ground[1][sample]
          + gain[2] * ground[2][sample];
    }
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
