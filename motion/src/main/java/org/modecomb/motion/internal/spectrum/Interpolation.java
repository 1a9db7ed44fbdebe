package org.modecomb.motion.internal.spectrum;

import java.util.Arrays;

/** How values between the points of a curve are found. */
enum Interpolation {
  LINEAR,
  /** Straight on log-log axes, and linear on a segment that touches zero. */
  LOG;

  /** Returns the curve's value at x, or its value at the nearer end. A step gives its top. */
  double at(double[] xs, double[] ys, double x) {
    int found = Arrays.binarySearch(xs, x);
    if (found >= 0) {
      int twin = found > 0 && xs[found - 1] == x ? found - 1 : Math.min(found + 1, xs.length - 1);
      return xs[twin] == x ? Math.max(ys[found], ys[twin]) : ys[found];
    }
    int upper = -found - 1;
    if (upper == 0 || upper == xs.length) {
      return ys[upper == 0 ? 0 : upper - 1];
    }
    int lower = upper - 1;
    if (this == LOG && xs[lower] > 0 && ys[lower] > 0 && ys[upper] > 0) {
      return ys[lower]
          * Math.pow(
              ys[upper] / ys[lower], Math.log(x / xs[lower]) / Math.log(xs[upper] / xs[lower]));
    }
    return ys[lower] + (ys[upper] - ys[lower]) * ((x - xs[lower]) / (xs[upper] - xs[lower]));
  }
}
