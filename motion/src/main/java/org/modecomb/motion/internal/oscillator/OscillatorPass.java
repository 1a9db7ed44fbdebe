package org.modecomb.motion.internal.oscillator;

import java.util.Arrays;
import java.util.List;
import org.modecomb.simd.OscillatorLanes;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.Mode;

/**
 * One fast pass of many oscillators over a ground motion. It cuts time into spans, and keeps for
 * each span only the state at its start and bounds on the response in it. A search then replays the
 * few spans that can hold a peak. Immutable.
 */
public final class OscillatorPass {
  /** The steps in a span. With both ends it has 32 samples, which fill whole vectors. */
  public static final int SPAN = 31;

  private static final int U = 0;
  private static final int V = 1;
  private static final int PEAK_U = 2;
  private static final int PEAK_V = 3;
  private static final int PEAK_A = 4;

  private final double[] ground;
  private final double dt;
  private final Oscillator[] oscillators;
  private final double[][] weights;
  private final double[][][] spanEnds;
  private final double[] steepest;

  /**
   * Runs the oscillators from rest.
   *
   * @param ground from {@link #withRest}; kept, and never modified
   */
  public OscillatorPass(double[] ground, double dt, List<Mode> modes) {
    this.ground = ground;
    this.dt = dt;
    int count = modes.size();
    oscillators = new Oscillator[count];
    weights = new double[count][];
    OscillatorLanes lanes = new OscillatorLanes(count);
    for (int j = 0; j < count; j++) {
      Oscillator one = new Oscillator(modes.get(j));
      oscillators[j] = one;
      weights[j] = one.weights(dt, dt);
      lanes.define(j, weights[j], 2 * one.decay(), one.omega() * one.omega());
    }
    spanEnds = new double[(ground.length - 1) / SPAN][][];
    steepest = new double[spanEnds.length];
    TimeLoops loops = TimeLoops.forWork(10L * count * ground.length);
    for (int span = 0; span < spanEnds.length; span++) {
      loops.advance(lanes, ground, span * SPAN, (span + 1) * SPAN);
      spanEnds[span] = lanes.snapshot();
      steepest[span] = steepestSlope(span);
    }
  }

  /** Returns the samples followed by at least so many zeros, and by enough to end a span. */
  public static double[] withRest(double[] samples, int zeros) {
    int steps = samples.length - 1 + zeros;
    return Arrays.copyOf(samples, (steps + SPAN - 1) / SPAN * SPAN + 1);
  }

  private double steepestSlope(int span) {
    double change = 0;
    for (int t = span * SPAN; t < (span + 1) * SPAN; t++) {
      change = Math.max(change, Math.abs(ground[t + 1] - ground[t]));
    }
    return change / dt;
  }

  public int spans() {
    return spanEnds.length;
  }

  public Oscillator oscillator(int j) {
    return oscillators[j];
  }

  /** Returns u at the start of a span; {@link #spans()} stands for the end of the motion. */
  public double displacement(int j, int span) {
    return span == 0 ? 0 : spanEnds[span - 1][U][j];
  }

  /** Returns u̇ likewise. */
  public double velocity(int j, int span) {
    return span == 0 ? 0 : spanEnds[span - 1][V][j];
  }

  /** Returns a value that the quantity does not exceed at a span's samples. */
  public double sampleBound(OscillatorQuantity quantity, int j, int span) {
    double[][] peaks = spanEnds[span];
    return switch (quantity) {
      case DISPLACEMENT -> peaks[PEAK_U][j];
      case VELOCITY -> peaks[PEAK_V][j];
      case RELATIVE_ACCELERATION -> peaks[PEAK_A][j];
      case ABSOLUTE_ACCELERATION ->
          -oscillators[j].acceleration(peaks[PEAK_U][j], peaks[PEAK_V][j], 0);
    };
  }

  /** Returns the most that the quantity, anywhere in a span, can stray from its samples' chord. */
  public double overshoot(OscillatorQuantity quantity, int j, int span) {
    Oscillator one = oscillators[j];
    double[][] peaks = spanEnds[span];
    double jerk = -one.acceleration(peaks[PEAK_V][j], peaks[PEAK_A][j], -steepest[span]);
    double amplitude = one.amplitude(peaks[PEAK_A][j], jerk);
    if (quantity == OscillatorQuantity.DISPLACEMENT && one.omega() * dt < 1) {
      // A slow oscillator's ü has no time to reach its amplitude within one step.
      amplitude = Math.min(amplitude, peaks[PEAK_A][j] + amplitude * one.omega() * dt / 2);
    }
    return amplitude * one.overshoot(dt) * quantity.perAcceleration(one);
  }

  /** Returns a value that the quantity does not exceed anywhere in a span. */
  double bound(OscillatorQuantity quantity, int j, int span) {
    return sampleBound(quantity, j, span) + overshoot(quantity, j, span);
  }

  /** Returns the amplitude of ü in the step that starts at a sample, from the state there. */
  double swing(int j, int sample, double u, double v) {
    Oscillator one = oscillators[j];
    double acceleration = one.acceleration(u, v, ground[sample]);
    return one.amplitude(
        acceleration,
        one.acceleration(v, acceleration, (ground[sample + 1] - ground[sample]) / dt));
  }

  /** Fills u and v with the states at a span's {@code SPAN + 1} samples. */
  public void replay(int j, int span, double[] u, double[] v) {
    double[] w = weights[j];
    u[0] = displacement(j, span);
    v[0] = velocity(j, span);
    for (int i = 0, t = span * SPAN; i < SPAN; i++, t++) {
      u[i + 1] = Oscillator.displacement(w, u[i], v[i], ground[t], ground[t + 1]);
      v[i + 1] = Oscillator.velocity(w, u[i], v[i], ground[t], ground[t + 1]);
    }
  }

  double ground(int sample) {
    return ground[sample];
  }

  double dt() {
    return dt;
  }

  /** Returns the exact peak, between samples and in the free vibration after the motion too. */
  public double peak(OscillatorQuantity quantity, int j) {
    double peak =
        Step.free(oscillators[j], displacement(j, spans()), velocity(j, spans())).peak(quantity);
    for (int span = 0; span < spans(); span++) {
      peak = Math.max(peak, reached(quantity, j, span));
    }
    double[] u = new double[SPAN + 1];
    double[] v = new double[SPAN + 1];
    for (int span = 0; span < spans(); span++) {
      if (bound(quantity, j, span) > peak) {
        replay(j, span, u, v);
        peak = raised(peak, quantity, j, span * SPAN, u, v);
      }
    }
    return peak;
  }

  /** Returns a value that the quantity is sure to reach in a span. */
  private double reached(OscillatorQuantity quantity, int j, int span) {
    double[][] peaks = spanEnds[span];
    return quantity == OscillatorQuantity.ABSOLUTE_ACCELERATION
        ? Math.abs(oscillators[j].acceleration(peaks[PEAK_U][j], -peaks[PEAK_V][j], 0))
        : sampleBound(quantity, j, span);
  }

  private double raised(
      double known, OscillatorQuantity quantity, int j, int first, double[] u, double[] v) {
    Oscillator one = oscillators[j];
    double peak = known;
    double reach = one.overshoot(dt) * quantity.perAcceleration(one);
    double before = quantity.of(one, u[0], v[0], ground[first]);
    for (int i = 0, t = first; i < SPAN; i++, t++) {
      double after = quantity.of(one, u[i + 1], v[i + 1], ground[t + 1]);
      if (one.ceiling(before, after, reach * swing(j, t, u[i], v[i]), dt) > peak) {
        peak =
            Math.max(peak, new Step(one, dt, u[i], v[i], ground[t], ground[t + 1]).peak(quantity));
      }
      before = after;
    }
    return peak;
  }
}
