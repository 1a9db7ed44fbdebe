package org.modecomb.assessment.internal;

import java.util.Arrays;
import java.util.List;
import org.modecomb.motion.internal.oscillator.Oscillator;
import org.modecomb.motion.internal.oscillator.OscillatorPass;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;

/** The response of each mode's oscillator to each component of a ground motion. Immutable. */
public final class ModalHistories {
  /** The most steps of free vibration that are followed after a record ends. */
  public static final int LONGEST_REST = 500_000;

  /** Free vibration is followed until each mode has fallen to this share of its own peak... */
  private static final double FADED = 0.01;

  /** ...or has made this many cycles. */
  private static final int MOST_CYCLES = 50;

  /** A parabola through points this many radians apart finds a peak to about 0.01 %. */
  private static final double FINE_PHASE = 0.125;

  /** A window holds a step's parts and three more points, and fills whole vectors. */
  private static final int WIDEST_WINDOW = 64;

  final double dt;
  final double[][] grounds;
  final OscillatorPass[] passes;

  /** The number of parts into which a step is cut where it may hold a peak. */
  final int parts;

  /** For each mode, the weights that reach the end of part 0, 1, ... of a step. */
  final double[][][] weights;

  private final boolean cutShort;

  /** Runs the modes under components, in g, that have one length and one time step. */
  public ModalHistories(List<double[]> components, double dt, List<Mode> modes) {
    this.dt = dt;
    int zeros = stepsOfRest(components, dt, modes);
    cutShort = zeros > LONGEST_REST;
    grounds =
        components.stream().map(c -> OscillatorPass.withRest(c, zeros)).toArray(double[][]::new);
    passes =
        Arrays.stream(grounds)
            .map(g -> new OscillatorPass(g, dt, modes))
            .toArray(OscillatorPass[]::new);
    double fastest = modes.stream().mapToDouble(Mode::omega).max().orElseThrow();
    int needed = (int) Math.min(WIDEST_WINDOW - 3, Math.ceil(fastest * dt / FINE_PHASE));
    parts = TimeLoops.padded(needed + 3) - 3;
    weights = new double[modes.size()][parts + 1][];
    for (int j = 0; j < weights.length; j++) {
      for (int p = 0; p <= parts; p++) {
        weights[j][p] = passes[0].oscillator(j).weights(dt * p / parts, dt);
      }
    }
  }

  /**
   * Returns how many steps of free vibration to follow after the components end. One more than
   * {@link #LONGEST_REST} means that a mode is cut short.
   */
  public static int stepsOfRest(List<double[]> components, double dt, List<Mode> modes) {
    double rest = 0;
    for (double[] samples : components) {
      OscillatorPass pass = new OscillatorPass(OscillatorPass.withRest(samples, 1), dt, modes);
      rest = Math.max(rest, timeToFade(pass, modes));
    }
    return 1 + (int) Math.min(LONGEST_REST, Math.ceil(rest / dt));
  }

  /** Warns that {@link #LONGEST_REST} steps were too few. */
  public static void warnCutShort(Notes notes) {
    notes.warn(
        "free vibration after the record is followed for only "
            + LONGEST_REST
            + " steps, so a very long mode may peak later");
  }

  private static double timeToFade(OscillatorPass pass, List<Mode> modes) {
    double longest = 0;
    for (int j = 0; j < modes.size(); j++) {
      Oscillator one = pass.oscillator(j);
      double peak = pass.largestSample(j);
      double left =
          one.amplitude(pass.displacement(j, pass.spans()), pass.velocity(j, pass.spans()));
      if (left > FADED * peak) {
        double fading = Math.log(left / (FADED * peak)) / one.decay();
        longest = Math.max(longest, Math.min(fading, MOST_CYCLES * modes.get(j).period()));
      }
    }
    return longest;
  }

  /** Returns whether a mode was still in free vibration after {@link #LONGEST_REST} steps. */
  public boolean cutShort() {
    return cutShort;
  }

  /**
   * Returns, for each two modes, the sum over the samples of the product of their displacements.
   */
  public double[][] products(int component) {
    int n = modeCount();
    double[][] products = new double[n][n];
    double[][] u = new double[n][OscillatorPass.SPAN + 1];
    double[] v = new double[OscillatorPass.SPAN + 1];
    for (int span = 0; span < spans(); span++) {
      CancelledException.check();
      for (int i = 0; i < n; i++) {
        passes[component].replay(i, span, u[i], v);
        for (int j = 0; j <= i; j++) {
          products[i][j] += spanProduct(u[i], u[j]);
          products[j][i] = products[i][j];
        }
      }
    }
    return products;
  }

  private static double spanProduct(double[] a, double[] b) {
    double sum = 0;
    for (int t = 1; t < a.length; t++) {
      sum += a[t] * b[t];
    }
    return sum;
  }

  int modeCount() {
    return weights.length;
  }

  int spans() {
    return passes[0].spans();
  }
}
