package org.modecomb.assessment.internal.history;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.modecomb.motion.internal.oscillator.OscillatorPass;
import org.modecomb.spi.ModeSet;

/**
 * A structure under a ground motion, ready to give the exact peaks of any response. Thread-safe.
 *
 * <p>At one angle of incidence it has one {@link Basis}. For all angles at once it has two or
 * three: the horizontal components at 0°, the same at 90°, and the vertical one. A response at θ is
 * then A cos θ + B sin θ + V.
 */
public final class Drive {
  private static final long CACHE_BYTES =
      Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);

  final int parts;

  /** For each span and column, a bound on the column at any time and angle. */
  final double[][] bounds;

  /** For each span and column, a bound on what hides between samples, to the end of a window. */
  final double[][] overshoots;

  /** For each column, its bound over all spans. */
  final double[] greatest;

  private final List<Basis> bases;
  private final AtomicReferenceArray<Span> cache;
  private final AtomicLong cachedBytes = new AtomicLong();

  /**
   * @param directions for each basis, the ground motion along x, y and z (rows) for a unit of each
   *     component (columns)
   * @param acceleration whether the responses are absolute accelerations
   */
  public Drive(
      ModalHistories histories, ModeSet modes, List<double[][]> directions, boolean acceleration) {
    parts = histories.parts;
    bases = directions.stream().map(d -> new Basis(histories, modes, d, acceleration)).toList();
    int spans = histories.spans();
    cache = new AtomicReferenceArray<>(spans);
    bounds = new double[spans][modes.count() + 3];
    overshoots = new double[spans][modes.count() + 3];
    greatest = new double[modes.count() + 3];
    double[] each = new double[bases.size()];
    for (int column = 0; column < modes.count() + 3; column++) {
      double later = 0;
      for (int span = spans - 1; span >= 0; span--) {
        for (int b = 0; b < each.length; b++) {
          each[b] = bases.get(b).overshoot(column, span);
        }
        double own = worstAngle(each);
        for (int b = 0; b < each.length; b++) {
          each[b] = bases.get(b).sampleBound(column, span);
        }
        overshoots[span][column] = Math.max(own, later);
        bounds[span][column] = worstAngle(each) + overshoots[span][column];
        greatest[column] = Math.max(greatest[column], bounds[span][column]);
        later = own;
      }
    }
  }

  static double worstAngle(double[] sizes) {
    return sizes.length == 1
        ? sizes[0]
        : Math.sqrt(sizes[0] * sizes[0] + sizes[1] * sizes[1]) + (sizes.length > 2 ? sizes[2] : 0);
  }

  /**
   * Returns the largest local maxima of each signal's magnitude. No history is kept.
   *
   * @param count how many for each signal
   */
  public List<OrderedPeaks> peaks(List<Signal> signals, int count) {
    return signals.isEmpty() ? List.of() : new PeakSearch(this, signals, count).run();
  }

  int basisCount() {
    return bases.size();
  }

  /**
   * Returns a span's columns. Those asked for first are kept for other blocks, while there is room.
   */
  Span span(int index) {
    Span span = cache.get(index);
    if (span == null) {
      span = new Span(index);
      long bytes = 8L * bases.size() * bounds[0].length * Basis.SAMPLES * (parts + 6);
      if (cachedBytes.addAndGet(bytes) <= CACHE_BYTES) {
        cache.set(index, span);
      }
    }
    return span;
  }

  /** Every basis over one span. */
  final class Span {
    final int index;
    final double[][] samples;

    /** For each basis and column, the middle of its range. */
    final double[][] centres = new double[bases.size()][bounds[0].length];

    /** For each column, the most that it strays from there at any time and angle. */
    final double[] radii = new double[bounds[0].length];

    private final List<Basis.Stretch> stretches;
    private final AtomicReferenceArray<double[][]> windows =
        new AtomicReferenceArray<>(OscillatorPass.SPAN);

    private Span(int index) {
      this.index = index;
      stretches = bases.stream().map(basis -> basis.new Stretch(index)).toList();
      samples = stretches.stream().map(stretch -> stretch.values).toArray(double[][]::new);
      for (int column = 0; column < radii.length; column++) {
        measureRange(column);
      }
    }

    private void measureRange(int column) {
      double[] halves = new double[samples.length];
      for (int b = 0; b < samples.length; b++) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int at = column * Basis.SAMPLES; at < (column + 1) * Basis.SAMPLES; at++) {
          low = Math.min(low, samples[b][at]);
          high = Math.max(high, samples[b][at]);
        }
        centres[b][column] = (high + low) / 2;
        halves[b] = (high - low) / 2;
      }
      radii[column] = worstAngle(halves) + overshoots[index][column];
    }

    double[][] window(int step) {
      double[][] window = windows.get(step);
      if (window == null) {
        window = stretches.stream().map(stretch -> stretch.window(step)).toArray(double[][]::new);
        windows.set(step, window);
      }
      return window;
    }
  }
}
