package org.modecomb.motion.internal.oscillator;

import static org.modecomb.motion.internal.oscillator.RotatedPeaks.ANGLES;
import static org.modecomb.motion.internal.oscillator.RotatedPeaks.LOWER_MEDIAN;
import static org.modecomb.motion.internal.oscillator.RotatedPeaks.along;

import java.util.Arrays;

/**
 * The path in plan of one oscillator under two components, and its peaks along 180 orientations.
 *
 * <p>RotD needs only a few ranks among the 180 peaks: the least, the median and the greatest. The
 * floor is a value that the lowest wanted rank is known to reach, so the path matters only where it
 * leaves the circle of that radius. The samples there are projected on every orientation. The path
 * can overshoot its samples by at most the slack, so the exact peak between samples is then found
 * only for orientations within the slack of a wanted rank.
 */
final class Orbit {
  private static final int[] ALL_RANKS = {0, LOWER_MEDIAN, LOWER_MEDIAN + 1, ANGLES - 1};
  private static final int[] MEDIAN_RANKS = {LOWER_MEDIAN, LOWER_MEDIAN + 1};

  // What is kept of each step that can matter.
  private static final int X = 0;
  private static final int Y = 1;
  private static final int NEXT_X = 2;
  private static final int NEXT_Y = 3;
  private static final int OVERSHOOT = 4;
  private static final int RATE_X = 5;
  private static final int RATE_Y = 6;
  private static final int SAMPLE = 7;
  private static final int FIELDS = 8;

  private final OscillatorPass first;
  private final OscillatorPass second;
  private final int j;
  private final int[] ranks;
  private final Oscillator oscillator;

  /** A step's overshoot for each unit of the amplitude of its acceleration. */
  private final double reach;

  private final RotatedPeaks rotated = new RotatedPeaks();
  private final double[] x = new double[OscillatorPass.SPAN + 1];
  private final double[] y = new double[x.length];
  private final double[] rateX = new double[x.length];
  private final double[] rateY = new double[x.length];
  private double[] steps = new double[128 * FIELDS];
  private int filled;
  private double floor;
  private double slack;

  private Orbit(OscillatorPass first, OscillatorPass second, int j, int[] ranks) {
    this.first = first;
    this.second = second;
    this.j = j;
    this.ranks = ranks;
    oscillator = first.oscillator(j);
    reach =
        oscillator.overshoot(first.dt())
            * OscillatorQuantity.DISPLACEMENT.perAcceleration(oscillator);
  }

  /** Returns the least, the median and the greatest peak displacement of oscillator j. */
  static double[] rotD(OscillatorPass first, OscillatorPass second, int j, boolean medianOnly) {
    Orbit orbit = new Orbit(first, second, j, medianOnly ? MEDIAN_RANKS : ALL_RANKS);
    orbit.sample();
    orbit.addFreeVibration();
    orbit.refine();
    double[] peaks = orbit.rotated.leastMedianAndGreatest();
    return medianOnly ? new double[] {Double.NaN, peaks[1], Double.NaN} : peaks;
  }

  /** Visits the spans from the widest down, until the rest lie inside the floor's circle. */
  private void sample() {
    long[] order = new long[first.spans()];
    double widest = 0;
    for (int span = 0; span < order.length; span++) {
      double radius =
          length(
              first.bound(OscillatorQuantity.DISPLACEMENT, j, span),
              second.bound(OscillatorQuantity.DISPLACEMENT, j, span));
      order[span] = SortKey.key(radius, span);
      widest = Math.max(widest, radius);
    }
    // Most spans never matter, so the wide ones are sorted and visited before the others are.
    visitAbove(order, 0.6 * widest);
    visitAbove(order, 0);
  }

  private void visitAbove(long[] order, double radius) {
    long[] chosen = new long[order.length];
    int count = 0;
    for (int span = 0; span < order.length; span++) {
      if (SortKey.ceiling(order[span]) > Math.max(radius, floor)) {
        chosen[count++] = order[span];
        order[span] = 0;
      }
    }
    SortKey.sort(chosen, count);
    for (int visits = 1;
        visits <= count && SortKey.ceiling(chosen[count - visits]) > floor;
        visits++) {
      visit(SortKey.index(chosen[count - visits]));
      if (Integer.bitCount(visits) == 1 || visits == count) {
        floor = rotated.floor(ranks[0], floor);
      }
    }
  }

  private void visit(int span) {
    first.replay(j, span, x, rateX);
    second.replay(j, span, y, rateY);
    double overshoot =
        length(
            first.overshoot(OscillatorQuantity.DISPLACEMENT, j, span),
            second.overshoot(OscillatorQuantity.DISPLACEMENT, j, span));
    double before = 0;
    for (int i = 0; i <= OscillatorPass.SPAN; i++) {
      double radius = length(x[i], y[i]);
      if (radius + overshoot > floor) {
        if (i == 0 || i == OscillatorPass.SPAN) {
          rotated.add(x[i], y[i]);
        } else {
          rotated.addCorner(x, y, i);
        }
      }
      double outer = radius > before ? radius : before;
      if (i > 0 && outer + overshoot > floor) {
        keep(span * OscillatorPass.SPAN + i - 1, i - 1, outer, overshoot);
      }
      before = radius;
    }
  }

  private void keep(int sample, int i, double radius, double spanOvershoot) {
    double overshoot = spanOvershoot;
    // The span's bound is loose for a fast oscillator, and then worth tightening.
    if (overshoot > 0.005 * radius) {
      overshoot =
          Math.min(
              overshoot,
              reach
                  * length(
                      first.swing(j, sample, x[i], rateX[i]),
                      second.swing(j, sample, y[i], rateY[i])));
    }
    if (radius + overshoot <= floor) {
      return;
    }
    if (filled == steps.length) {
      steps = Arrays.copyOf(steps, 2 * filled);
    }
    steps[filled + X] = x[i];
    steps[filled + Y] = y[i];
    steps[filled + NEXT_X] = x[i + 1];
    steps[filled + NEXT_Y] = y[i + 1];
    steps[filled + OVERSHOOT] = overshoot;
    steps[filled + RATE_X] = rateX[i];
    steps[filled + RATE_Y] = rateY[i];
    steps[filled + SAMPLE] = sample;
    filled += FIELDS;
    slack = overshoot > slack ? overshoot : slack;
  }

  private void addFreeVibration() {
    int end = first.spans();
    double u = first.displacement(j, end);
    double v = first.velocity(j, end);
    double otherU = second.displacement(j, end);
    double otherV = second.velocity(j, end);
    if (length(oscillator.amplitude(u, v), oscillator.amplitude(otherU, otherV)) > floor) {
      for (int angle = 0; angle < ANGLES; angle++) {
        Step free = Step.free(oscillator, along(angle, u, otherU), along(angle, v, otherV));
        rotated.peaks[angle] =
            Math.max(rotated.peaks[angle], free.peak(OscillatorQuantity.DISPLACEMENT));
      }
    }
  }

  /** Each exact peak is at most the slack above its sampled one, and so is each rank. */
  private void refine() {
    double[] sorted = rotated.sorted();
    for (int angle = 0; angle < ANGLES; angle++) {
      for (int rank : ranks) {
        if (Math.abs(rotated.peaks[angle] - sorted[rank]) <= slack) {
          rotated.peaks[angle] = exact(angle, rotated.peaks[angle], sorted[rank]);
          break;
        }
      }
    }
  }

  /**
   * Returns the exact peak along an orientation, unless it is below a value that the rank has
   * already reached. There it cannot change the rank's value, and may be left short.
   */
  private double exact(int angle, double sampled, double reached) {
    double peak = sampled;
    double wanted = Math.max(sampled, reached);
    for (int at = 0; at < filled; at += FIELDS) {
      double u = along(angle, steps[at + X], steps[at + Y]);
      double next = along(angle, steps[at + NEXT_X], steps[at + NEXT_Y]);
      double needed = wanted - steps[at + OVERSHOOT];
      if ((Math.abs(u) > needed || Math.abs(next) > needed)
          && oscillator.ceiling(u, next, steps[at + OVERSHOOT], first.dt()) > wanted) {
        peak = Math.max(peak, step(angle, at, u).peak(OscillatorQuantity.DISPLACEMENT));
        wanted = Math.max(wanted, peak);
      }
    }
    return peak;
  }

  private Step step(int angle, int at, double u) {
    int t = (int) steps[at + SAMPLE];
    return new Step(
        oscillator,
        first.dt(),
        u,
        along(angle, steps[at + RATE_X], steps[at + RATE_Y]),
        along(angle, first.ground(t), second.ground(t)),
        along(angle, first.ground(t + 1), second.ground(t + 1)));
  }

  private static double length(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }
}
