package org.modecomb.rules.modal.randomvibration;

import java.util.OptionalDouble;
import org.modecomb.spi.SpectralMoments;

/**
 * Which peak is wanted: its order, and its mean or a confidence.
 *
 * <p>Of the n peaks in the strongest third of the motion, those above a high level come as a
 * Poisson process. A level that is expected to be exceeded m times is proportional to √ln(1 + n/m).
 * At the level of the s-th peak, m has a gamma distribution of shape s. The mean of ln m is ψ(s),
 * the digamma function, and a quantile of m gives the peak at a confidence.
 *
 * @param exceedances m for the wanted peak
 */
record PeakLevel(double exceedances) {
  /** Euler's constant, which is −ψ(1). */
  private static final double EULER = 0.5772156649015329;

  private static final double MEAN_LARGEST = Math.exp(-EULER);

  static PeakLevel of(int order, OptionalDouble confidence) {
    if (confidence.isPresent()) {
      return new PeakLevel(quantile(order, confidence.getAsDouble()));
    }
    double digamma = -EULER;
    for (int s = 1; s < order; s++) {
      digamma += 1.0 / s;
    }
    return new PeakLevel(Math.exp(digamma));
  }

  /** Returns the wanted peak over the mean of the largest. */
  double overMeanLargest(SpectralMoments moments, double duration) {
    if (exceedances == MEAN_LARGEST) {
      return 1;
    }
    double peaks = moments.peakRate() * duration / 3;
    return peaks > 0
        ? Math.sqrt(Math.log1p(peaks / exceedances) / Math.log1p(peaks / MEAN_LARGEST))
        : Math.sqrt(MEAN_LARGEST / exceedances);
  }

  /** Returns the m at which fewer than {@code order} exceedances have this probability. */
  private static double quantile(int order, double confidence) {
    double low = 0;
    double high = 2 * order + 20;
    for (int step = 0; step < 60; step++) {
      double m = (low + high) / 2;
      double logTerm = -m;
      double probability = 0;
      for (int count = 1; count <= order; count++) {
        probability += Math.exp(logTerm);
        logTerm += Math.log(m / count);
      }
      low = probability > confidence ? m : low;
      high = probability > confidence ? high : m;
    }
    return low;
  }
}
