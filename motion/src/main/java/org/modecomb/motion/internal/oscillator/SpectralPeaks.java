package org.modecomb.motion.internal.oscillator;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.modecomb.files.Parallel;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Mode;

/** Exact peaks of many oscillators, on all cores. With a in g, displacements are in g·s². */
public final class SpectralPeaks {
  private static final int MOST_AT_ONCE = 128;

  /** Keeps one batch's pass to a few tens of megabytes, however long the record. */
  private static final int MOST_STEPS_AT_ONCE = 20_000_000;

  private SpectralPeaks() {}

  /** Returns the peak of each quantity (rows) in each mode (columns). */
  public static double[][] of(
      double[] samples, double dt, List<Mode> modes, OscillatorQuantity... quantities) {
    double[] ground = OscillatorPass.withRest(samples, 1);
    double[][] peaks = new double[quantities.length][modes.size()];
    inBatches(
        modes,
        ground.length,
        (batch, first) -> {
          OscillatorPass pass = new OscillatorPass(ground, dt, batch);
          for (int j = 0; j < batch.size(); j++) {
            CancelledException.check();
            for (int q = 0; q < quantities.length; q++) {
              peaks[q][first + j] = pass.peak(quantities[q], j);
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
    double[] x = OscillatorPass.withRest(first, 1);
    double[] y = OscillatorPass.withRest(second, 1);
    double[][] peaks = new double[modes.size()][];
    inBatches(
        modes,
        2 * x.length,
        (batch, start) -> {
          OscillatorPass alongX = new OscillatorPass(x, dt, batch);
          OscillatorPass alongY = new OscillatorPass(y, dt, batch);
          for (int j = 0; j < batch.size(); j++) {
            CancelledException.check();
            peaks[start + j] = Orbit.rotD(alongX, alongY, j, medianOnly);
          }
        });
    return peaks;
  }

  /** Returns the same three for the ground motion itself, which a rigid oscillator follows. */
  public static double[] rotDOfGround(double[] first, double[] second) {
    return RotatedPeaks.ofPath(first, second);
  }

  private static void inBatches(List<Mode> modes, int steps, ObjIntConsumer<List<Mode>> work) {
    int cores = Runtime.getRuntime().availableProcessors();
    int share = modes.size() / cores + 1;
    int size =
        TimeLoops.padded(Math.min(share, Math.min(MOST_AT_ONCE, MOST_STEPS_AT_ONCE / steps + 1)));
    Parallel.forEach(
        (modes.size() + size - 1) / size,
        cores,
        () ->
            b ->
                work.accept(
                    modes.subList(b * size, Math.min(modes.size(), (b + 1) * size)), b * size));
  }
}
