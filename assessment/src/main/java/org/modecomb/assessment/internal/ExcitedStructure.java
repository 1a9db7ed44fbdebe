package org.modecomb.assessment.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.modecomb.motion.internal.oscillator.OscillatorPass;
import org.modecomb.simd.Tiles;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.ModeSet;

/**
 * A structure under a ground motion, ready to give the exact peaks of any response. Thread-safe.
 *
 * <p>Time is cut into spans of a few dozen steps. Every response is a weighted sum of a few
 * histories, called columns, and this class knows a bound on each column in each span. It computes
 * a span's columns only when a search finds that the bounds leave room for a peak there.
 *
 * <p>For one angle of incidence it has one set of {@link HistoryColumns}. For all angles at once it
 * has two or three: A for the horizontal components at 0°, B for the same at 90°, and V for the
 * vertical one. A response at the angle θ is then A cos θ + B sin θ + V.
 */
final class ExcitedStructure {
  private static final long CACHE_BYTES =
      Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);

  /** The few samples of a span, its ends among them, that give a first look at a response. */
  private static final int[] KNOTS =
      IntStream.range(0, Tiles.ROWS).map(k -> k * OscillatorPass.SPAN / (Tiles.ROWS - 1)).toArray();

  final int parts;

  /** For each span and column, a bound on the column at any time and angle. */
  final double[][] bounds;

  /** For each span and column, a bound on what hides between samples, to the end of a window. */
  final double[][] overshoots;

  /** For each column, its bound over all spans. */
  final double[] greatest;

  private final List<HistoryColumns> columnSets;
  private final AtomicReferenceArray<Span> cache;
  private final AtomicLong cachedBytes = new AtomicLong();

  /**
   * @param directions for each set of columns, the ground motion along x, y and z (rows) for a unit
   *     of each component (columns)
   * @param acceleration whether the responses are absolute accelerations
   */
  ExcitedStructure(
      ModalHistories histories, ModeSet modes, List<double[][]> directions, boolean acceleration) {
    parts = histories.parts;
    columnSets =
        directions.stream()
            .map(d -> new HistoryColumns(histories, modes, d, acceleration))
            .toList();
    int spans = histories.spans();
    cache = new AtomicReferenceArray<>(spans);
    bounds = new double[spans][modes.count() + 3];
    overshoots = new double[spans][modes.count() + 3];
    greatest = new double[modes.count() + 3];
    double[] each = new double[columnSets.size()];
    for (int column = 0; column < modes.count() + 3; column++) {
      CancelledException.check();
      double later = 0;
      for (int span = spans - 1; span >= 0; span--) {
        for (int b = 0; b < each.length; b++) {
          each[b] = columnSets.get(b).overshoot(column, span);
        }
        double own = worstAngle(each);
        for (int b = 0; b < each.length; b++) {
          each[b] = columnSets.get(b).sampleBound(column, span);
        }
        overshoots[span][column] = Math.max(own, later);
        bounds[span][column] = worstAngle(each) + overshoots[span][column];
        greatest[column] = Math.max(greatest[column], bounds[span][column]);
        later = own;
      }
    }
  }

  /** Returns the most that A cos θ + B sin θ + V can be, from the sizes of A, B and V. */
  static double worstAngle(double[] sizes) {
    return sizes.length == 1
        ? sizes[0]
        : Math.sqrt(sizes[0] * sizes[0] + sizes[1] * sizes[1]) + (sizes.length > 2 ? sizes[2] : 0);
  }

  /**
   * Returns the largest local maxima of each response's magnitude. No history is kept.
   *
   * @param count how many for each response
   */
  List<OrderedPeaks> peaks(List<ResponseWeights> responses, int count) {
    return responses.isEmpty() ? List.of() : new PeakSearch(this, responses, count).run();
  }

  int columnSetCount() {
    return columnSets.size();
  }

  /**
   * Returns a span's columns. Those asked for first are kept for other blocks, while there is room.
   */
  Span span(int index) {
    Span span = cache.get(index);
    if (span == null) {
      span = new Span(index);
      long bytes = 8L * columnSets.size() * bounds[0].length * HistoryColumns.SAMPLES * (parts + 6);
      if (cachedBytes.addAndGet(bytes) <= CACHE_BYTES) {
        cache.set(index, span);
      }
    }
    return span;
  }

  /** Every set of columns over one span. */
  final class Span {
    final int index;
    final double[][] samples;

    /** For each set, the columns at the {@link #KNOTS}, as a strip of {@link Tiles}. */
    final double[][] knots = new double[columnSets.size()][bounds[0].length * Tiles.ROWS];

    /** For each column, the most that it strays, at any time and angle, from its knots' chords. */
    final double[] strays = new double[bounds[0].length];

    private final List<HistoryColumns.SpanValues> spanValues;
    private final AtomicReferenceArray<double[][]> windows =
        new AtomicReferenceArray<>(OscillatorPass.SPAN);

    private Span(int index) {
      this.index = index;
      spanValues = columnSets.stream().map(columns -> columns.new SpanValues(index)).toList();
      samples = spanValues.stream().map(part -> part.values).toArray(double[][]::new);
      double[] each = new double[samples.length];
      for (int column = 0; column < strays.length; column++) {
        for (int b = 0; b < samples.length; b++) {
          for (int k = 0; k < KNOTS.length; k++) {
            knots[b][column * Tiles.ROWS + k] =
                samples[b][column * HistoryColumns.SAMPLES + KNOTS[k]];
          }
          each[b] = offChords(samples[b], column * HistoryColumns.SAMPLES);
        }
        strays[column] = worstAngle(each) + overshoots[index][column];
      }
    }

    /** Returns how far a column's samples lie from the chords between its knots. */
    private static double offChords(double[] values, int first) {
      double most = 0;
      for (int k = 1; k < KNOTS.length; k++) {
        int from = first + KNOTS[k - 1];
        int to = first + KNOTS[k];
        double slope = (values[to] - values[from]) / (to - from);
        for (int at = from + 1; at < to; at++) {
          most = Math.max(most, Math.abs(values[at] - values[from] - slope * (at - from)));
        }
      }
      return most;
    }

    double[][] window(int step) {
      double[][] window = windows.get(step);
      if (window == null) {
        window = spanValues.stream().map(part -> part.window(step)).toArray(double[][]::new);
        windows.set(step, window);
      }
      return window;
    }
  }
}
