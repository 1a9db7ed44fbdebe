package org.modecomb.assessment.internal;

import org.modecomb.motion.internal.oscillator.Oscillator;
import org.modecomb.motion.internal.oscillator.OscillatorPass;
import org.modecomb.motion.internal.oscillator.OscillatorQuantity;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModeSet;

/**
 * The histories of which every response is a weighted sum: a column for each mode, and then the
 * ground acceleration along x, y and z, whose weights are the static response of the modes left
 * out.
 *
 * <p>A mode's column is Σₖ Γₖ qₖ. For absolute accelerations it is Σₖ Γₖ (qₖ + 2ζ q̇ₖ/ω), which is
 * the oscillator's absolute acceleration over ω².
 */
final class HistoryColumns {
  static final int SAMPLES = OscillatorPass.SPAN + 1;

  private final ModalHistories histories;
  private final boolean acceleration;

  /** For each column, its share of each component. */
  private final double[][] gains;

  /**
   * @param directions the ground motion along x, y and z (rows) for a unit of each component
   */
  HistoryColumns(
      ModalHistories histories, ModeSet modes, double[][] directions, boolean acceleration) {
    this.histories = histories;
    this.acceleration = acceleration;
    int n = modes.count();
    gains = new double[n + 3][histories.grounds.length];
    for (Axis axis : Axis.values()) {
      double[] along = directions[axis.ordinal()];
      gains[n + axis.ordinal()] = along.clone();
      for (int j = 0; j < n; j++) {
        for (int c = 0; c < along.length; c++) {
          gains[j][c] += modes.participation(j, axis) * along[c];
        }
      }
    }
  }

  /** Returns a value that a column does not exceed at a span's samples. */
  double sampleBound(int column, int span) {
    double bound = 0;
    if (column >= histories.modeCount()) {
      for (int t = span * OscillatorPass.SPAN; t <= (span + 1) * OscillatorPass.SPAN; t++) {
        bound = Math.max(bound, Math.abs(force(column, t)));
      }
      return bound;
    }
    for (int c = 0; c < histories.passes.length; c++) {
      bound +=
          Math.abs(gains[column][c]) * histories.passes[c].sampleBound(quantity(), column, span);
    }
    return bound * scale(column);
  }

  /** Returns the most that a column strays from the chord between two samples of a span. */
  double overshoot(int column, int span) {
    if (column >= histories.modeCount()) {
      return 0;
    }
    double bound = 0;
    for (int c = 0; c < histories.passes.length; c++) {
      bound += Math.abs(gains[column][c]) * histories.passes[c].overshoot(quantity(), column, span);
    }
    return bound * scale(column);
  }

  private OscillatorQuantity quantity() {
    return acceleration
        ? OscillatorQuantity.ABSOLUTE_ACCELERATION
        : OscillatorQuantity.DISPLACEMENT;
  }

  private double scale(int mode) {
    double omega = histories.passes[0].oscillator(mode).omega();
    return acceleration ? 1 / (omega * omega) : 1;
  }

  /** Returns the weight of q̇ in a mode's column. */
  private double rateWeight(int mode) {
    return acceleration ? 2 * histories.passes[0].oscillator(mode).decay() * scale(mode) : 0;
  }

  private double force(int column, int sample) {
    double sum = 0;
    if (sample < histories.grounds[0].length) {
      for (int c = 0; c < histories.grounds.length; c++) {
        sum += gains[column][c] * histories.grounds[c][sample];
      }
    }
    return sum;
  }

  /** The columns over one span, each {@link #SAMPLES} long. */
  final class SpanValues {
    final double[] values = new double[gains.length * SAMPLES];
    private final double[] u = new double[histories.modeCount() * SAMPLES];
    private final double[] v = new double[u.length];
    private final int first;

    SpanValues(int span) {
      first = span * OscillatorPass.SPAN;
      for (int j = 0; j < histories.modeCount(); j++) {
        replay(j, span);
      }
      for (int at = u.length; at < values.length; at++) {
        values[at] = force(at / SAMPLES, first + at % SAMPLES);
      }
    }

    private void replay(int j, int span) {
      int at = j * SAMPLES;
      for (int c = 0; c < histories.passes.length; c++) {
        u[at] += gains[j][c] * histories.passes[c].displacement(j, span);
        v[at] += gains[j][c] * histories.passes[c].velocity(j, span);
      }
      double[] w = histories.weights[j][histories.parts];
      double rateWeight = rateWeight(j);
      values[at] = u[at] + rateWeight * v[at];
      double start = force(j, first);
      for (int i = 1; i < SAMPLES; i++, at++) {
        double end = force(j, first + i);
        u[at + 1] = Oscillator.displacement(w, u[at], v[at], start, end);
        v[at + 1] = Oscillator.velocity(w, u[at], v[at], start, end);
        values[at + 1] = u[at + 1] + rateWeight * v[at + 1];
        start = end;
      }
    }

    /** Returns the columns at each part of one step, and two parts into the next step. */
    double[] window(int step) {
      int parts = histories.parts;
      double[] window = new double[gains.length * (parts + 3)];
      for (int column = 0; column < gains.length; column++) {
        fill(window, column * (parts + 3), parts, column, step);
        fill(window, column * (parts + 3) + parts, 3, column, step + 1);
      }
      return window;
    }

    private void fill(double[] window, int from, int count, int column, int step) {
      double start = force(column, first + step);
      double end = force(column, first + step + 1);
      if (column >= histories.modeCount()) {
        for (int p = 0; p < count; p++) {
          window[from + p] = start + (end - start) * p / histories.parts;
        }
        return;
      }
      int at = column * SAMPLES + step;
      double rateWeight = rateWeight(column);
      for (int p = 0; p < count; p++) {
        double[] w = histories.weights[column][p];
        window[from + p] =
            Oscillator.displacement(w, u[at], v[at], start, end)
                + rateWeight * Oscillator.velocity(w, u[at], v[at], start, end);
      }
    }
  }
}
