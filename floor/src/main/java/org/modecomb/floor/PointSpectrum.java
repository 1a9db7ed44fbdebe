package org.modecomb.floor;

import java.util.ArrayList;
import java.util.List;
import org.modecomb.motion.internal.oscillator.OscillatorPass;
import org.modecomb.motion.internal.oscillator.OscillatorQuantity;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Mode;

/**
 * Takes the spectrum of one point's motion, from its displacement at finely spaced times.
 *
 * <p>An oscillator is solved exactly only for an acceleration that is straight between samples. A
 * floor's is curved, and joining its samples would lose 0.3 % even at 32 steps a cycle. So the
 * acceleration used is that of the cubic spline through the displacements. Of all broken lines, it
 * is the nearest to the true one in least squares, and its error falls with the step's fourth
 * power.
 *
 * <p>To save time, each oscillator takes only every stride-th displacement. The spline's distance
 * from the displacements in between is about the error in the oscillator's own. Where that is too
 * much, the oscillator is run again at half the stride.
 */
final class PointSpectrum {
  /** An oscillator's cycle has at least this many steps. */
  static final int STEPS_PER_CYCLE = 4;

  /** No step is longer than this, in seconds. */
  static final double LONGEST_STEP = 0.0201;

  /** The spline may miss the displacements by this share of an oscillator's peak. */
  private static final double TOLERANCE = 1e-3;

  /** So many oscillators are run at a time, which bounds the memory of a pass. */
  private static final int OSCILLATORS_AT_ONCE = 64;

  /** The pivots of the spline's equations settle at 2 + √3 within this many rows. */
  private static final double[] INVERSE_PIVOTS = new double[32];

  static {
    INVERSE_PIVOTS[0] = 0.5;
    for (int i = 1; i < INVERSE_PIVOTS.length; i++) {
      INVERSE_PIVOTS[i] = 1 / (4 - INVERSE_PIVOTS[i - 1]);
    }
  }

  private PointSpectrum() {}

  /**
   * Returns each oscillator's peak pseudo-acceleration.
   *
   * @param displacement from rest, and on until well after the motion has died away
   * @param fineStep the seconds between the displacements
   */
  static double[] of(double[] displacement, double fineStep, List<Mode> oscillators) {
    double[] peaks = new double[oscillators.size()];
    boolean[] done = new boolean[peaks.length];
    int longest = Math.max(1, Integer.highestOneBit((int) (LONGEST_STEP / fineStep)));
    for (int stride = longest; stride > 0; stride /= 2) {
      double step = stride * fineStep;
      List<Integer> due = new ArrayList<>();
      for (int e = 0; e < peaks.length; e++) {
        if (!done[e] && (stride == 1 || step * STEPS_PER_CYCLE <= oscillators.get(e).period())) {
          due.add(e);
        }
      }
      if (!due.isEmpty()) {
        double[] acceleration = splineAcceleration(displacement, stride, step);
        double miss = stride == 1 ? 0 : missAtMidpoints(displacement, stride, step, acceleration);
        run(acceleration, step, oscillators, due, peaks);
        for (int e : due) {
          double omega = oscillators.get(e).omega();
          done[e] = omega * omega * miss <= TOLERANCE * peaks[e];
        }
      }
    }
    return peaks;
  }

  private static void run(
      double[] acceleration, double step, List<Mode> all, List<Integer> due, double[] peaks) {
    double[] padded = OscillatorPass.withRest(acceleration, 1);
    for (int from = 0; from < due.size(); from += OSCILLATORS_AT_ONCE) {
      CancelledException.check();
      List<Integer> some = due.subList(from, Math.min(due.size(), from + OSCILLATORS_AT_ONCE));
      OscillatorPass pass = new OscillatorPass(padded, step, some.stream().map(all::get).toList());
      for (int e = 0; e < some.size(); e++) {
        double omega = pass.oscillator(e).omega();
        peaks[some.get(e)] = omega * omega * pass.peak(OscillatorQuantity.DISPLACEMENT, e);
      }
    }
  }

  /**
   * Solves aᵢ₋₁ + 4aᵢ + aᵢ₊₁ = 6 (uᵢ₋₁ − 2uᵢ + uᵢ₊₁) / step², for a spline that starts at rest and
   * ends with no acceleration.
   */
  private static double[] splineAcceleration(double[] u, int stride, double step) {
    int last = (u.length - 1) / stride;
    int settled = INVERSE_PIVOTS.length - 1;
    double scale = 6 / (step * step);
    double[] a = new double[last + 1];
    a[0] = scale * u[stride] * INVERSE_PIVOTS[0];
    for (int i = 1, at = stride; i < last; i++, at += stride) {
      double bend = u[at - stride] - 2 * u[at] + u[at + stride];
      a[i] = (scale * bend - a[i - 1]) * INVERSE_PIVOTS[Math.min(i, settled)];
    }
    for (int i = last - 1; i >= 0; i--) {
      a[i] -= INVERSE_PIVOTS[Math.min(i, settled)] * a[i + 1];
    }
    return a;
  }

  private static double missAtMidpoints(double[] u, int stride, double step, double[] a) {
    double most = 0;
    double sag = step * step / 16;
    for (int i = 0, at = 0; i + 1 < a.length; i++, at += stride) {
      double spline = (u[at] + u[at + stride]) / 2 - sag * (a[i] + a[i + 1]);
      double miss = Math.abs(spline - u[at + stride / 2]);
      most = miss > most ? miss : most;
    }
    return most;
  }
}
