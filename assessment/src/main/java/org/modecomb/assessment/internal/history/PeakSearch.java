package org.modecomb.assessment.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.motion.internal.oscillator.OscillatorPass;
import org.modecomb.motion.internal.oscillator.SortKey;
import org.modecomb.simd.TimeLoops;

/**
 * Finds the peaks of a block of signals while computing little of their histories.
 *
 * <p>Spans are visited from the strongest down. A signal skips a span whose bound is below its
 * peaks so far; else it is computed at the samples; and only a step that can still hold a peak is
 * computed in fine parts. The bounds are strict, so no peak is lost.
 */
final class PeakSearch {
  /** After so many spans, the signals that no weaker span can lift are dropped. */
  private static final int ROUND = 16;

  private final Drive drive;
  private final List<Signal> signals;
  private final int count;
  private final TimeLoops loops;
  private final List<OrderedPeaks> found = new ArrayList<>();

  /** For each signal, what a peak must reach to be wanted. */
  private final double[] floors;

  private final List<Lead> leads = new ArrayList<>();
  private final double[] coarse = new double[Basis.SAMPLES];
  private final double[][] coarseValues = new double[3][Basis.SAMPLES];
  private final double[] fine;
  private final double[][] fineValues;

  /** A span that may hold a signal's largest peak. */
  private record Lead(int signal, int span, double ceiling, double overshoot) {}

  PeakSearch(Drive drive, List<Signal> signals, int count) {
    this.drive = drive;
    this.signals = signals;
    this.count = count;
    loops = TimeLoops.forWork(8L * signals.size() * drive.bounds[0].length * drive.bounds.length);
    signals.forEach(signal -> found.add(new OrderedPeaks(count)));
    floors = new double[signals.size()];
    fine = new double[drive.parts + 3];
    fineValues = new double[3][fine.length];
  }

  List<OrderedPeaks> run() {
    Sieve sieve = new Sieve(drive, loops, signals, IntStream.range(0, signals.size()).toArray());
    long[] order = spansByStrength(sieve);
    double[][] remaining = envelopes(order);
    for (int i = order.length - 1; i >= 0 && !sieve.isEmpty(); i--) {
      sieve.sift(SortKey.index(order[i]), floors, this::scan);
      if (i % ROUND == 0) {
        sieve = sieve.narrowedTo(remaining[i / ROUND], floors);
      }
    }
    followLeads();
    return found;
  }

  private void followLeads() {
    Drive.Span span = null;
    for (Lead lead : leads) {
      if (lead.ceiling() >= floors[lead.signal()]) {
        span = span != null && span.index == lead.span() ? span : drive.span(lead.span());
        sample(lead.signal(), span);
        refine(lead.signal(), span, lead.overshoot());
      }
    }
  }

  /** Weighs each column by how much it matters to this block. The order affects only the speed. */
  private long[] spansByStrength(Sieve sieve) {
    double[] weights = sieve.importance();
    long[] order = new long[drive.bounds.length];
    for (int span = 0; span < order.length; span++) {
      double strength = 0;
      for (int column = 0; column < weights.length; column++) {
        strength += weights[column] * drive.bounds[span][column];
      }
      order[span] = SortKey.key(strength, span);
    }
    Arrays.sort(order);
    return order;
  }

  /** Returns, for each r, the columns' bounds over the weakest r rounds of spans. */
  private double[][] envelopes(long[] order) {
    double[][] envelopes = new double[(order.length - 1) / ROUND + 1][];
    double[] envelope = new double[drive.greatest.length];
    for (int i = 0; i < order.length; i++) {
      if (i % ROUND == 0) {
        envelopes[i / ROUND] = envelope.clone();
      }
      double[] bounds = drive.bounds[SortKey.index(order[i])];
      for (int column = 0; column < envelope.length; column++) {
        envelope[column] = bounds[column] > envelope[column] ? bounds[column] : envelope[column];
      }
    }
    return envelopes;
  }

  /**
   * The largest peak is at least the highest sample, so its fine parts can wait until all samples
   * are known. No such floor holds for lesser peaks.
   */
  private void scan(int signal, Drive.Span span, double overshoot) {
    double highest = sample(signal, span);
    if (highest + overshoot < floors[signal]) {
      return;
    }
    if (count == 1) {
      floors[signal] = Math.max(floors[signal], highest);
      leads.add(new Lead(signal, span.index, highest + overshoot, overshoot));
    } else {
      refine(signal, span, overshoot);
    }
  }

  /** Computes a signal at a span's samples, and returns the highest. */
  private double sample(int signal, Drive.Span span) {
    signals.get(signal).magnitudes(loops, span.samples, coarseValues, coarse);
    double highest = 0;
    for (double value : coarse) {
      highest = value > highest ? value : highest;
    }
    return highest;
  }

  private void refine(int signal, Drive.Span span, double overshoot) {
    OrderedPeaks peaks = found.get(signal);
    for (int step = 0; step < OscillatorPass.SPAN; step++) {
      double needed = floors[signal] - overshoot;
      if (coarse[step] >= needed || coarse[step + 1] >= needed) {
        signals.get(signal).magnitudes(loops, span.window(step), fineValues, fine);
        collect(peaks, span.index == 0 && step == 0);
        floors[signal] = Math.max(floors[signal], peaks.least());
      }
    }
  }

  /** Takes the local maxima from just after a window's start up to the end of its step. */
  private void collect(OrderedPeaks peaks, boolean atStart) {
    int end = drive.parts;
    if (atStart && fine[0] >= fine[1]) {
      add(peaks, 1, crest(1, -1, 0, -1));
    }
    for (int p = 1; p <= end; p++) {
      if (fine[p] > fine[p - 1] && fine[p] >= fine[p + 1]) {
        if (p < end) {
          add(peaks, p, crest(p, -1, 1, 0));
        } else {
          addAtSample(peaks, end);
        }
      }
    }
  }

  /** The ground acceleration has a corner at each sample, so no parabola may straddle one. */
  private void addAtSample(OrderedPeaks peaks, int p) {
    double before = crest(p - 1, 0, 1, 1);
    double after = crest(p + 1, -1, 0, -1);
    if (parabola(fine, p - 1, before) >= parabola(fine, p + 1, after)) {
      add(peaks, p - 1, before);
    } else {
      add(peaks, p + 1, after);
    }
  }

  /** Returns the offset from p of the parabola's crest if that is in a range, else the fallback. */
  private double crest(int p, double from, double to, double fallback) {
    double bend = fine[p - 1] - 2 * fine[p] + fine[p + 1];
    double offset = (fine[p - 1] - fine[p + 1]) / (2 * bend);
    return bend < 0 && offset > from && offset < to ? offset : fallback;
  }

  private void add(OrderedPeaks peaks, int p, double offset) {
    if (peaks.add(parabola(fine, p, offset)) && drive.basisCount() > 1) {
      peaks.aim(
          parabola(fineValues[0], p, offset),
          parabola(fineValues[1], p, offset),
          parabola(fineValues[2], p, offset));
    }
  }

  private static double parabola(double[] f, int p, double offset) {
    return f[p] + offset * (f[p + 1] - f[p - 1] + offset * (f[p - 1] - 2 * f[p] + f[p + 1])) / 2;
  }
}
