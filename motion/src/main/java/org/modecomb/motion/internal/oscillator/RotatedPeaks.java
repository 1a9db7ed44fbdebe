package org.modecomb.motion.internal.oscillator;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.modecomb.simd.TimeLoops;

/** The peaks of a path in plan along the orientations 0°, 1°, ... 179°. */
final class RotatedPeaks {
  static final int ANGLES = 180;
  static final int LOWER_MEDIAN = ANGLES / 2 - 1;

  private static final double[] COS = table(Math::cos);
  private static final double[] SIN = table(Math::sin);

  /** More than twice the error of {@link #heading}, in degrees. */
  private static final double MARGIN = 0.5;

  final double[] peaks = new double[COS.length];
  private final TimeLoops loops = TimeLoops.forWork(20_000);

  private static double[] table(DoubleUnaryOperator function) {
    double[] values = new double[TimeLoops.padded(ANGLES)];
    Arrays.setAll(values, degrees -> function.applyAsDouble(Math.toRadians(degrees)));
    return values;
  }

  /** Returns the least, median and greatest peak of a path that is straight between its points. */
  static double[] ofPath(double[] x, double[] y) {
    RotatedPeaks rotated = new RotatedPeaks();
    for (int t = 0; t < x.length; t++) {
      rotated.add(x[t], y[t]);
    }
    return rotated.leastMedianAndGreatest();
  }

  static double along(int angle, double x, double y) {
    return COS[angle] * x + SIN[angle] * y;
  }

  void add(double x, double y) {
    loops.project(x, y, COS, SIN, peaks);
  }

  /**
   * Adds point i of a path whose neighbours will be added too. It can then be a peak only along the
   * normals that the path sweeps as it turns there, which are few.
   */
  void addCorner(double[] x, double[] y, int i) {
    double before = heading(x[i] - x[i - 1], y[i] - y[i - 1]);
    double turn = heading(x[i + 1] - x[i], y[i + 1] - y[i]) - before;
    turn += turn > 180 ? -360 : turn < -180 ? 360 : 0;
    if (!(Math.abs(turn) < 120)) {
      add(x[i], y[i]);
      return;
    }
    // Adding whole turns keeps the angles positive.
    double normal = before + 90 + 360;
    int last = (int) (normal + (turn > 0 ? turn : 0) + MARGIN);
    for (int degrees = 1 + (int) (normal + (turn < 0 ? turn : 0) - MARGIN);
        degrees <= last;
        degrees++) {
      int angle = degrees % ANGLES;
      double size = Math.abs(along(angle, x[i], y[i]));
      if (size > peaks[angle]) {
        peaks[angle] = size;
      }
    }
  }

  /** Returns atan2 in degrees to within 0.22°, many times faster; NaN for no movement. */
  private static double heading(double dx, double dy) {
    boolean steep = Math.abs(dy) > Math.abs(dx);
    double ratio = Math.abs(steep ? dx / dy : dy / dx);
    double octant = ratio * (45 + 15.64 * (1 - ratio));
    double quadrant = steep ? 90 - octant : octant;
    return Math.copySign(dx < 0 ? 180 - quadrant : quadrant, dy);
  }

  double[] sorted() {
    // Numbers that are not negative order as their bits do.
    long[] bits = new long[ANGLES];
    for (int angle = 0; angle < ANGLES; angle++) {
      bits[angle] = Double.doubleToRawLongBits(peaks[angle]);
    }
    SortKey.sort(bits, ANGLES);
    double[] sorted = new double[ANGLES];
    for (int rank = 0; rank < ANGLES; rank++) {
      sorted[rank] = Double.longBitsToDouble(bits[rank]);
    }
    return sorted;
  }

  /** Returns a value that the peak of this rank, counted from the least, has reached. */
  double floor(int rank, double known) {
    double low = known;
    double high = 0;
    for (int angle = 0; angle < ANGLES; angle++) {
      high = peaks[angle] > high ? peaks[angle] : high;
    }
    // A few halvings come close enough, at a fraction of the cost of a sort.
    for (int halving = 0; halving < 5; halving++) {
      double middle = (low + high) / 2;
      int below = 0;
      for (int angle = 0; angle < ANGLES; angle++) {
        below += peaks[angle] < middle ? 1 : 0;
      }
      low = below <= rank ? middle : low;
      high = below <= rank ? high : middle;
    }
    return low;
  }

  double[] leastMedianAndGreatest() {
    double[] sorted = sorted();
    return new double[] {
      sorted[0], (sorted[LOWER_MEDIAN] + sorted[LOWER_MEDIAN + 1]) / 2, sorted[ANGLES - 1]
    };
  }
}
