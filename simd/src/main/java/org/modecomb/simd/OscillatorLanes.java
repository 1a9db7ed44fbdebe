package org.modecomb.simd;

import static org.modecomb.simd.TimeLoops.LANES;

/**
 * Oscillators ü + c u̇ + k u = a(t) side by side, with what each has done in every span of time.
 *
 * <p>Each quantity has one array. In it a group of {@link TimeLoops#LANES} oscillators has all its
 * spans together, so that following one oscillator through time reads memory in order.
 */
public final class OscillatorLanes {
  final int width;
  final double[][] step;
  final double[] viscosity;
  final double[] stiffness;
  final double[] displacement;
  final double[] velocity;
  final double[] peakDisplacement;
  final double[] peakVelocity;
  final double[] peakAcceleration;
  private final int spans;

  /** Makes oscillators that are at rest when the first span starts. */
  public OscillatorLanes(int count, int spans) {
    this.spans = spans;
    width = TimeLoops.padded(count);
    step = new double[8][width];
    viscosity = new double[width];
    stiffness = new double[width];
    int size = Math.multiplyExact(width, spans + 1);
    displacement = new double[size];
    velocity = new double[size];
    peakDisplacement = new double[size];
    peakVelocity = new double[size];
    peakAcceleration = new double[size];
  }

  /**
   * Describes one oscillator.
   *
   * @param coefficients the weights of (u, u̇, a, next a) in the next u, then those in the next u̇
   */
  public void define(int lane, double[] coefficients, double c, double k) {
    for (int i = 0; i < step.length; i++) {
      step[i][lane] = coefficients[i];
    }
    viscosity[lane] = c;
    stiffness[lane] = k;
  }

  /** Returns where an oscillator's span lies in the arrays. The next lies {@code LANES} later. */
  int index(int lane, int span) {
    return (lane / LANES * (spans + 1) + span) * LANES + lane % LANES;
  }

  /** Returns u at the start of a span. The span after the last stands for the end. */
  public double displacement(int lane, int span) {
    return displacement[index(lane, span)];
  }

  /** Returns u̇ likewise. */
  public double velocity(int lane, int span) {
    return velocity[index(lane, span)];
  }

  /** Returns the largest |u| at a span's samples, both ends included. */
  public double peakDisplacement(int lane, int span) {
    return peakDisplacement[index(lane, span)];
  }

  /** Returns the largest |u̇| likewise. */
  public double peakVelocity(int lane, int span) {
    return peakVelocity[index(lane, span)];
  }

  /** Returns the largest |ü| likewise. */
  public double peakAcceleration(int lane, int span) {
    return peakAcceleration[index(lane, span)];
  }

  /** Returns the largest |u|, |u̇| and |ü| at the samples of all spans. */
  public double[] peaks(int lane) {
    double u = 0;
    double v = 0;
    double a = 0;
    for (int at = index(lane, 0), end = index(lane, spans); at < end; at += LANES) {
      u = peakDisplacement[at] > u ? peakDisplacement[at] : u;
      v = peakVelocity[at] > v ? peakVelocity[at] : v;
      a = peakAcceleration[at] > a ? peakAcceleration[at] : a;
    }
    return new double[] {u, v, a};
  }

  /**
   * Returns the first span, from a given one on, in which a weighted sum of the three peaks is
   * above a level; or else the number of spans.
   */
  public int firstSpanAbove(int lane, int from, double[] weights, double level) {
    int span = from;
    for (int at = index(lane, from); span < spans; span++, at += LANES) {
      double sum =
          weights[0] * peakDisplacement[at]
              + weights[1] * peakVelocity[at]
              + weights[2] * peakAcceleration[at];
      if (sum > level) {
        break;
      }
    }
    return span;
  }
}
