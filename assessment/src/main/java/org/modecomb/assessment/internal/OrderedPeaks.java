package org.modecomb.assessment.internal;

/** The largest local maxima of one history's magnitude. */
final class OrderedPeaks {
  private final double[] peaks;
  private double angle;

  OrderedPeaks(int count) {
    peaks = new double[count];
  }

  /** Returns the largest peak for order 1, the next for 2, and 0 past the last that there is. */
  double peak(int order) {
    return peaks[order - 1];
  }

  /**
   * Returns the angle of the largest peak in degrees, after a search over all angles. It is below
   * 180 unless there is a vertical component, which tells θ from θ + 180°.
   */
  double angle() {
    return angle;
  }

  /** Returns what a new peak must exceed to be kept. */
  double least() {
    return peaks[peaks.length - 1];
  }

  /** Keeps a peak if it is large enough, and returns whether it is now the largest. */
  boolean add(double peak) {
    if (!(peak > least())) {
      return false;
    }
    int at = peaks.length - 1;
    for (; at > 0 && peaks[at - 1] < peak; at--) {
      peaks[at] = peaks[at - 1];
    }
    peaks[at] = peak;
    return at == 0;
  }

  /** Notes the angle at which a cos θ + b sin θ + vertical is farthest from zero. */
  void noteAngle(double a, double b, double vertical) {
    double turn = vertical == 0 ? 180 : 360;
    double degrees = Math.toDegrees(Math.atan2(b, a)) + (vertical < 0 ? 180 : 0);
    double wrapped = degrees - turn * Math.floor(degrees / turn);
    angle = wrapped < turn - 1e-9 ? wrapped : 0;
  }
}
