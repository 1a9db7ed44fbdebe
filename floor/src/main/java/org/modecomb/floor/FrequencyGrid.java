package org.modecomb.floor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;

/**
 * The frequencies of floor spectra, in hertz and rising.
 *
 * @param reported those that the user gets
 * @param computed those and, for broadening, all that are needed to find the peaks between them
 */
record FrequencyGrid(double[] reported, double[] computed) {
  /** The usual grid runs from 0.1 to 100 Hz, with this many points to a decade. */
  private static final int PER_DECADE = 66;

  /** A mode makes a peak if a point feels at least this share of it. */
  private static final double FELT = 0.01;

  /** Frequencies this close, as a share, are on one peak. */
  private static final double SAME_PEAK = 0.005;

  /**
   * @param asked the user's frequencies, or none for the usual ones and those of the modes
   * @param lowest the frequency below which there is no result
   * @param broadening the share by which peaks are widened, or 0
   */
  static FrequencyGrid of(
      double[] asked,
      ModeSet modes,
      List<FloorPoint> points,
      double lowest,
      double broadening,
      Notes notes) {
    NavigableSet<Double> peaks = peaks(modes, points);
    NavigableSet<Double> usual = new TreeSet<>();
    for (int i = 0; i <= 3 * PER_DECADE; i++) {
      double frequency = 0.1 * Math.pow(10, (double) i / PER_DECADE);
      usual.add(Math.max(lowest, Digits.rounded(frequency, 4)));
    }
    // With broadening, each peak becomes a plateau, whose corners must be on the grid too.
    for (double peak : peaks) {
      for (double frequency :
          new double[] {peak, peak * (1 - broadening), peak * (1 + broadening)}) {
        if (frequency >= Math.max(lowest, 0.05) && frequency <= 100) {
          usual.add(frequency);
        }
      }
    }
    if (asked.length == 0) {
      return new FrequencyGrid(array(usual), array(usual));
    }
    NavigableSet<Double> own =
        Arrays.stream(asked).boxed().collect(Collectors.toCollection(TreeSet::new));
    if (broadening == 0) {
      noteMissedPeaks(peaks, own, notes);
      return new FrequencyGrid(array(own), array(own));
    }
    for (double frequency : own) {
      usual.addAll(
          List.of(
              frequency,
              Math.max(lowest, frequency / (1 + broadening)),
              frequency / (1 - broadening)));
    }
    return new FrequencyGrid(array(own), array(usual));
  }

  /** Returns the frequencies of the modes that the points feel. Of close ones, the strongest. */
  private static NavigableSet<Double> peaks(ModeSet modes, List<FloorPoint> points) {
    double[] strengths = new double[modes.count()];
    for (FloorPoint point : points) {
      for (Axis axis : Axis.values()) {
        Arrays.setAll(
            strengths, j -> Math.max(strengths[j], Math.abs(point.share(modes, j, axis))));
      }
    }
    NavigableSet<Double> peaks = new TreeSet<>();
    IntStream.range(0, strengths.length)
        .filter(j -> strengths[j] >= FELT)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -strengths[j]))
        .map(j -> modes.omega(j) / (2 * Math.PI))
        .filter(frequency -> !hasNear(peaks, frequency, SAME_PEAK))
        .forEachOrdered(peaks::add);
    return peaks;
  }

  private static void noteMissedPeaks(
      NavigableSet<Double> peaks, NavigableSet<Double> own, Notes notes) {
    List<String> missed =
        peaks.subSet(own.first(), own.last()).stream()
            .filter(peak -> !hasNear(own, peak, 4 * SAME_PEAK))
            .map(peak -> Digits.significant(peak, 4))
            .toList();
    if (!missed.isEmpty()) {
      notes.warn(
          "--frequencies passes over the modes at "
              + String.join(", ", missed.subList(0, Math.min(5, missed.size())))
              + (missed.size() > 5 ? " Hz and " + (missed.size() - 5) + " more" : " Hz")
              + ", so a curve through the results misses their peaks. Add them, or leave the option out");
    }
  }

  private static boolean hasNear(NavigableSet<Double> frequencies, double frequency, double share) {
    return !frequencies.subSet(frequency * (1 - share), frequency * (1 + share)).isEmpty();
  }

  private static double[] array(NavigableSet<Double> frequencies) {
    return frequencies.stream().mapToDouble(frequency -> frequency).toArray();
  }

  /** Returns a curve's ordinates at the reported frequencies, from those at the computed ones. */
  double[] report(double[] ordinates) {
    return Arrays.stream(reported).map(f -> ordinates[Arrays.binarySearch(computed, f)]).toArray();
  }
}
