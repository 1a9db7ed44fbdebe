package org.modecomb.motion.internal.oscillator;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.Mode;

/** Exact peaks of many oscillators, on all cores. With a in g, displacements are in g·s². */
public final class SpectralPeaks {
  private static final int MOST_AT_ONCE = 128;

  /** Keeps one batch's survey to a few tens of megabytes, however long the record. */
  private static final int MOST_STEPS_AT_ONCE = 20_000_000;

  private SpectralPeaks() {}

  /** Returns the peak of each quantity (rows) in each mode (columns). */
  public static double[][] of(
      double[] samples, double dt, List<Mode> modes, Quantity... quantities) {
    double[] ground = Survey.withRest(samples, 1);
    double[][] peaks = new double[quantities.length][modes.size()];
    inBatches(
        modes,
        ground.length,
        (batch, first) -> {
          Survey survey = new Survey(ground, dt, batch);
          for (int j = 0; j < batch.size(); j++) {
            for (int q = 0; q < quantities.length; q++) {
              peaks[q][first + j] = survey.peak(quantities[q], j);
            }
          }
        });
    return peaks;
  }

  /**
   * Returns, for each mode, the least, median and greatest peak displacement over the orientations
   * 0°, 1°, ... 179°. The two components have one length.
   *
   * @param medianOnly whether to save time by giving NaN for the other two
   */
  public static double[][] rotD(
      double[] first, double[] second, double dt, List<Mode> modes, boolean medianOnly) {
    double[] x = Survey.withRest(first, 1);
    double[] y = Survey.withRest(second, 1);
    double[][] peaks = new double[modes.size()][];
    inBatches(
        modes,
        2 * x.length,
        (batch, start) -> {
          Survey alongX = new Survey(x, dt, batch);
          Survey alongY = new Survey(y, dt, batch);
          for (int j = 0; j < batch.size(); j++) {
            peaks[start + j] = Orbit.rotD(alongX, alongY, j, medianOnly);
          }
        });
    return peaks;
  }

  /** Returns the same three for the ground motion itself, which a rigid oscillator follows. */
  public static double[] rotDOfGround(double[] first, double[] second) {
    return Compass.ofPath(first, second);
  }

  private static void inBatches(List<Mode> modes, int steps, ObjIntConsumer<List<Mode>> work) {
    int share = modes.size() / Runtime.getRuntime().availableProcessors() + 1;
    int size =
        TimeLoops.padded(Math.min(share, Math.min(MOST_AT_ONCE, MOST_STEPS_AT_ONCE / steps + 1)));
    IntStream.range(0, (modes.size() + size - 1) / size)
        .parallel()
        .forEach(
            b ->
                work.accept(
                    modes.subList(b * size, Math.min(modes.size(), (b + 1) * size)), b * size));
  }
}
