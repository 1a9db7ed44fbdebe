package org.modecomb.motion.internal.oscillator;

import java.util.Arrays;
import java.util.List;
import org.modecomb.simd.OscillatorLanes;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Mode;

/**
 * One fast pass of many oscillators over a ground motion. It cuts time into spans, and keeps for
 * each span only the state at its start and bounds on the response in it. A search then replays the
 * few spans that can hold a peak. Immutable.
 */
public final class OscillatorPass {
  /** The steps in a span. With both ends it has 32 samples, which fill whole vectors. */
  public static final int SPAN = 31;

  private final double[] ground;
  private final double dt;
  private final Oscillator[] oscillators;
  private final double[][] weights;
  private final OscillatorLanes lanes;

  /** The ground acceleration's steepest slope in each span, and in all. */
  private final double[] steepest;

  private final double steepestOfAll;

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
    steepest = new double[(ground.length - 1) / SPAN];
    lanes = new OscillatorLanes(count, spans());
    for (int j = 0; j < count; j++) {
      Oscillator one = new Oscillator(modes.get(j));
      oscillators[j] = one;
      weights[j] = one.weights(dt, dt);
      lanes.define(j, weights[j], 2 * one.decay(), one.omega() * one.omega());
    }
    steepestOfAll = run(TimeLoops.forWork(10L * count * ground.length));
  }

  private double run(TimeLoops loops) {
    double slope = 0;
    for (int span = 0; span < spans(); span++) {
      CancelledException.check();
      loops.advance(lanes, ground, span, SPAN);
      steepest[span] = steepestSlope(span);
      slope = Math.max(slope, steepest[span]);
    }
    return slope;
  }

  /** Returns the samples followed by at least so many zeros, and by enough to end a span. */
  public static double[] withRest(double[] samples, int zeros) {
    int steps = samples.length - 1 + zeros;
    return Arrays.copyOf(samples, (steps + SPAN - 1) / SPAN * SPAN + 1);
  }

  private double steepestSlope(int span) {
    double change = 0;
    for (int t = span * SPAN; t < (span + 1) * SPAN; t++) {
      double size = Math.abs(ground[t + 1] - ground[t]);
      change = size > change ? size : change;
    }
    return change / dt;
  }

  public int spans() {
    return steepest.length;
  }

  public Oscillator oscillator(int j) {
    return oscillators[j];
  }

  /** Returns u at the start of a span; {@link #spans()} stands for the end of the motion. */
  public double displacement(int j, int span) {
    return lanes.displacement(j, span);
  }

  /** Returns u̇ likewise. */
  public double velocity(int j, int span) {
    return lanes.velocity(j, span);
  }

  /** Returns a value that the quantity does not exceed at a span's samples. */
  public double sampleBound(OscillatorQuantity quantity, int j, int span) {
    return switch (quantity) {
      case DISPLACEMENT -> lanes.peakDisplacement(j, span);
      case VELOCITY -> lanes.peakVelocity(j, span);
      case RELATIVE_ACCELERATION -> lanes.peakAcceleration(j, span);
      case ABSOLUTE_ACCELERATION ->
          -oscillators[j].acceleration(
              lanes.peakDisplacement(j, span), lanes.peakVelocity(j, span), 0);
    };
  }

  /** Returns the largest |u| at any sample. */
  public double largestSample(int j) {
    return lanes.peaks(j)[0];
  }

  /** Returns the most that the quantity, anywhere in a span, can stray from its samples' chord. */
  public double overshoot(OscillatorQuantity quantity, int j, int span) {
    return overshoot(
        quantity, j, lanes.peakVelocity(j, span), lanes.peakAcceleration(j, span), steepest[span]);
  }

  /** Returns the same from the largest |u̇|, |ü| and slope of the ground, with which it grows. */
  private double overshoot(
      OscillatorQuantity quantity, int j, double velocity, double acceleration, double slope) {
    Oscillator one = oscillators[j];
    double amplitude =
        one.amplitude(acceleration, -one.acceleration(velocity, acceleration, -slope));
    if (quantity == OscillatorQuantity.DISPLACEMENT && one.omega() * dt < 1) {
      // A slow oscillator's ü has no time to reach its amplitude within one step.
      amplitude = Math.min(amplitude, acceleration + amplitude * one.omega() * dt / 2);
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
    double[] sampled = lanes.peaks(j);
    double peak = withFreeVibration(reached(quantity, j, sampled), quantity, j);
    // This bound for all spans is loose, but rules out most of them at a glance.
    double slack = overshoot(quantity, j, sampled[1], sampled[2], steepestOfAll);
    double[] boundWeights = quantity.boundWeights(oscillators[j]);
    double[] u = new double[SPAN + 1];
    double[] v = new double[SPAN + 1];
    for (int span = lanes.firstSpanAbove(j, 0, boundWeights, peak - slack);
        span < spans();
        span = lanes.firstSpanAbove(j, span + 1, boundWeights, peak - slack)) {
      if (bound(quantity, j, span) > peak) {
        replay(j, span, u, v);
        peak = raised(peak, quantity, j, span * SPAN, u, v);
      }
    }
    return peak;
  }

  /** Returns a value that the quantity is sure to reach, from the largest |u|, |u̇| and |ü|. */
  private double reached(OscillatorQuantity quantity, int j, double[] sampled) {
    return switch (quantity) {
      case DISPLACEMENT -> sampled[0];
      case VELOCITY -> sampled[1];
      case RELATIVE_ACCELERATION -> sampled[2];
      case ABSOLUTE_ACCELERATION ->
          Math.abs(oscillators[j].acceleration(sampled[0], -sampled[1], 0));
    };
  }

  private double withFreeVibration(double known, OscillatorQuantity quantity, int j) {
    Oscillator one = oscillators[j];
    double u = displacement(j, spans());
    double v = velocity(j, spans());
    double amplitude = one.amplitude(u, v) * one.omega() * one.omega();
    return amplitude * quantity.perAcceleration(one) > known
        ? Math.max(known, Step.free(one, u, v).peak(quantity))
        : known;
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
