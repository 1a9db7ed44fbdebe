package org.modecomb.floor;

import java.util.Arrays;

/**
 * Widens the peaks of a floor spectrum, to allow for doubt in the structure's frequencies. A curve
 * is given by its ordinates at rising frequencies, and is straight in ln f between them.
 */
final class Broadening {
  /** A peak is narrow if its width at this share of its height... */
  private static final double WIDTH_LEVEL = 0.8;

  /** ...is under this share of its frequency. */
  private static final double NARROW = 0.3;

  /** A narrow peak may be cut to this share of its height... */
  private static final double CUT = 0.85;

  /** ...where the equipment's damping is below this. */
  static final double CUT_BELOW_DAMPING = 0.1;

  private Broadening() {}

  /**
   * Returns the curve with each ordinate spread over ± a share of its frequency. At f, that is the
   * greatest ordinate from f / (1 + share) to f / (1 − share).
   */
  static double[] broadened(double[] frequencies, double[] ordinates, double share) {
    double[] broadened = new double[ordinates.length];
    for (int k = 0; k < broadened.length; k++) {
      double from = frequencies[k] / (1 + share);
      double to = frequencies[k] / (1 - share);
      double most = Math.max(at(frequencies, ordinates, from), at(frequencies, ordinates, to));
      for (int i = firstFrom(frequencies, from);
          i < ordinates.length && frequencies[i] <= to;
          i++) {
        most = Math.max(most, ordinates[i]);
      }
      broadened[k] = most;
    }
    return broadened;
  }

  /** Returns the curve with its narrow peaks cut, as ASCE 4-16 is reported to allow in 6.2.3(b). */
  static double[] withNarrowPeaksCut(double[] frequencies, double[] ordinates) {
    double[] cut = ordinates.clone();
    for (int top = 0; top < ordinates.length; top++) {
      double level = WIDTH_LEVEL * ordinates[top];
      int left = foot(ordinates, top, -1);
      int right = foot(ordinates, top, 1);
      if (left >= 0
          && right >= 0
          && crossing(frequencies, ordinates, right - 1, level)
                  - crossing(frequencies, ordinates, left, level)
              < NARROW * frequencies[top]) {
        for (int i = left; i <= right; i++) {
          cut[i] = Math.min(cut[i], CUT * ordinates[top]);
        }
      }
    }
    return cut;
  }

  /**
   * Returns the first point on one side that is below the level at which a peak's width is taken.
   * Returns −1 if a higher point or the end comes first, as the top is then no peak of its own.
   */
  private static int foot(double[] ordinates, int top, int side) {
    for (int i = top; i >= 0 && i < ordinates.length && ordinates[i] <= ordinates[top]; i += side) {
      if (ordinates[i] < WIDTH_LEVEL * ordinates[top]) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the frequency at which the curve passes a level, between point i and the next. */
  private static double crossing(double[] frequencies, double[] ordinates, int i, double level) {
    double share = (level - ordinates[i]) / (ordinates[i + 1] - ordinates[i]);
    return frequencies[i] * Math.pow(frequencies[i + 1] / frequencies[i], share);
  }

  /** Returns the ordinate at a frequency, or that of the nearer end for one outside the curve. */
  private static double at(double[] frequencies, double[] ordinates, double frequency) {
    int i = firstFrom(frequencies, frequency);
    if (i == 0 || i == frequencies.length) {
      return ordinates[Math.max(0, i - 1)];
    }
    double share =
        Math.log(frequency / frequencies[i - 1]) / Math.log(frequencies[i] / frequencies[i - 1]);
    return ordinates[i - 1] + share * (ordinates[i] - ordinates[i - 1]);
  }

  private static int firstFrom(double[] frequencies, double frequency) {
    int found = Arrays.binarySearch(frequencies, frequency);
    return found >= 0 ? found : -found - 1;
  }
}
