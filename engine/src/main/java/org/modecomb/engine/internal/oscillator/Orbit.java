package org.modecomb.engine.internal.oscillator;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.modecomb.simd.TimeLoops;

/**
 * The path in plan of one oscillator under two components, and its peaks along 180 orientations.
 *
 * <p>Only the parts of the path outside the circle of the least peak can matter. Their samples are
 * projected on every orientation, and the exact peak between samples is then found for those
 * orientations that could be the least, a median or the greatest.
 */
final class Orbit {
  private static final int ANGLES = 180;
  private static final int[] RANKS = {0, ANGLES / 2 - 1, ANGLES / 2, ANGLES - 1};
  private static final double[] COS = table(Math::cos);
  private static final double[] SIN = table(Math::sin);

  // What is kept of each step that can matter.
  private static final int X = 0;
  private static final int Y = 1;
  private static final int NEXT_X = 2;
  private static final int NEXT_Y = 3;
  private static final int SLACK = 4;
  private static final int RATE_X = 5;
  private static final int RATE_Y = 6;
  private static final int SAMPLE = 7;
  private static final int FIELDS = 8;

  private final Survey first;
  private final Survey second;
  private final int j;
  private final Oscillator oscillator;
  private final TimeLoops loops = TimeLoops.forWork(200_000);
  private final double[] peaks = new double[COS.length];
  private final double[][] states = new double[4][Survey.SPAN + 1];
  private double[] steps = new double[64 * FIELDS];
  private int filled;
  private double least;
  private double slack;

  private Orbit(Survey first, Survey second, int j) {
    this.first = first;
    this.second = second;
    this.j = j;
    oscillator = first.oscillator(j);
  }

  /** Returns the least, the median and the greatest peak displacement of oscillator j. */
  static double[] rotD(Survey first, Survey second, int j) {
    Orbit orbit = new Orbit(first, second, j);
    orbit.sample();
    return orbit.ranked();
  }

  /** Returns the same for a path that is straight between its points. */
  static double[] rotD(double[] x, double[] y) {
    double[] peaks = new double[COS.length];
    TimeLoops loops = TimeLoops.forWork(2L * ANGLES * x.length);
    for (int t = 0; t < x.length; t++) {
      loops.project(x[t], y[t], COS, SIN, peaks);
    }
    return leastMedianAndGreatest(peaks);
  }

  private static double[] table(DoubleUnaryOperator function) {
    double[] values = new double[TimeLoops.padded(ANGLES)];
    Arrays.setAll(values, degrees -> function.applyAsDouble(Math.toRadians(degrees)));
    return values;
  }

  /** Visits the spans from the widest down, until the rest lie inside the least peak's circle. */
  private void sample() {
    long[] order = new long[first.spans()];
    for (int span = 0; span < order.length; span++) {
      double x = reach(first, span);
      double y = reach(second, span);
      order[span] = SortKey.key(Math.sqrt(x * x + y * y), span);
    }
    Arrays.sort(order);
    for (int i = order.length - 1; i >= 0 && SortKey.ceiling(order[i]) > least; i--) {
      visit(SortKey.index(order[i]));
    }
  }

  private double reach(Survey survey, int span) {
    return survey.sampleBound(Quantity.DISPLACEMENT, j, span)
        + survey.overshoot(Quantity.DISPLACEMENT, j, span);
  }

  private void visit(int span) {
    first.replay(j, span, states[0], states[1]);
    second.replay(j, span, states[2], states[3]);
    double[] x = states[0];
    double[] y = states[2];
    double overX = first.overshoot(Quantity.DISPLACEMENT, j, span);
    double overY = second.overshoot(Quantity.DISPLACEMENT, j, span);
    double over = Math.sqrt(overX * overX + overY * overY);
    double before = 0;
    for (int i = 0; i <= Survey.SPAN; i++) {
      double radius = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
      if (radius > least) {
        loops.project(x[i], y[i], COS, SIN, peaks);
      }
      if (i > 0 && Math.max(before, radius) + over > least) {
        keep(span * Survey.SPAN + i - 1, i - 1, Math.max(before, radius), over);
      }
      before = radius;
    }
    least = peaks[0];
    for (double peak : peaks) {
      least = peak < least ? peak : least;
    }
  }

  private void keep(int sample, int i, double radius, double spanOvershoot) {
    double x = swing(first, sample, states[0][i], states[1][i]);
    double y = swing(second, sample, states[2][i], states[3][i]);
    double reach =
        oscillator.overshoot(first.dt()) * Quantity.DISPLACEMENT.perAcceleration(oscillator);
    double over = Math.min(spanOvershoot, reach * Math.sqrt(x * x + y * y));
    if (radius + over <= least) {
      return;
    }
    if (filled == steps.length) {
      steps = Arrays.copyOf(steps, 2 * filled);
    }
    steps[filled + X] = states[0][i];
    steps[filled + Y] = states[2][i];
    steps[filled + NEXT_X] = states[0][i + 1];
    steps[filled + NEXT_Y] = states[2][i + 1];
    steps[filled + SLACK] = over;
    steps[filled + RATE_X] = states[1][i];
    steps[filled + RATE_Y] = states[3][i];
    steps[filled + SAMPLE] = sample;
    filled += FIELDS;
    slack = Math.max(slack, over);
  }

  /** Returns the amplitude of ü in the step that starts at a sample. */
  private double swing(Survey survey, int sample, double u, double v) {
    double acceleration = oscillator.acceleration(u, v, survey.ground(sample));
    double slope = (survey.ground(sample + 1) - survey.ground(sample)) / survey.dt();
    return oscillator.amplitude(acceleration, oscillator.acceleration(v, acceleration, slope));
  }

  private double[] ranked() {
    addFreeVibration();
    double[] sorted = Arrays.copyOf(peaks, ANGLES);
    Arrays.sort(sorted);
    for (int angle = 0; angle < ANGLES; angle++) {
      if (mayTakeARank(peaks[angle], sorted)) {
        peaks[angle] = exact(angle);
      }
    }
    return leastMedianAndGreatest(peaks);
  }

  private static double[] leastMedianAndGreatest(double[] peaks) {
    Arrays.sort(peaks, 0, ANGLES);
    return new double[] {peaks[RANKS[0]], (peaks[RANKS[1]] + peaks[RANKS[2]]) / 2, peaks[RANKS[3]]};
  }

  private boolean mayTakeARank(double peak, double[] sorted) {
    for (int rank : RANKS) {
      if (Math.abs(peak - sorted[rank]) <= slack) {
        return true;
      }
    }
    return false;
  }

  private void addFreeVibration() {
    int end = first.spans();
    for (int angle = 0; angle < ANGLES; angle++) {
      double u = along(angle, first.displacement(j, end), second.displacement(j, end));
      double v = along(angle, first.velocity(j, end), second.velocity(j, end));
      if (oscillator.amplitude(u, v) > peaks[angle]) {
        peaks[angle] =
            Math.max(peaks[angle], Step.free(oscillator, u, v).peak(Quantity.DISPLACEMENT));
      }
    }
  }

  private double exact(int angle) {
    double peak = peaks[angle];
    for (int at = 0; at < filled; at += FIELDS) {
      double u = along(angle, steps[at + X], steps[at + Y]);
      double next = along(angle, steps[at + NEXT_X], steps[at + NEXT_Y]);
      double needed = peak - steps[at + SLACK];
      if (Math.abs(u) > needed || Math.abs(next) > needed) {
        int t = (int) steps[at + SAMPLE];
        double v = along(angle, steps[at + RATE_X], steps[at + RATE_Y]);
        double start = along(angle, first.ground(t), second.ground(t));
        double end = along(angle, first.ground(t + 1), second.ground(t + 1));
        Step step = new Step(oscillator, first.dt(), u, v, start, end);
        peak = Math.max(peak, step.peak(Quantity.DISPLACEMENT));
      }
    }
    return peak;
  }

  private static double along(int angle, double x, double y) {
    return COS[angle] * x + SIN[angle] * y;
  }
}
