package org.modecomb.assessment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.motion.internal.oscillator.OscillatorPass;
import org.modecomb.motion.internal.oscillator.SortKey;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.CancelledException;

/**
 * Finds the peaks of a block of responses while computing little of their histories.
 *
 * <p>The spans of time are visited from the strongest shaking down. Each response has a threshold:
 * the least that a peak must reach to be among those found so far. A response skips a span whose
 * bound is below its threshold. Otherwise it is computed at the span's samples, and only a step
 * that can still hold a peak is computed in fine parts. The bounds are strict, so no peak is lost.
 */
final class PeakSearch {
  /** After so many spans, the responses that no weaker span can lift are dropped. */
  private static final int ROUND = 16;

  private final ExcitedStructure structure;
  private final List<ResponseWeights> responses;
  private final int count;
  private final TimeLoops loops;
  private final List<OrderedPeaks> found = new ArrayList<>();

  /** For each response, what a peak must reach to be wanted. */
  private final double[] thresholds;

  private final List<Candidate> candidates = new ArrayList<>();
  private final double[] coarse = new double[HistoryColumns.SAMPLES];
  private final double[][] coarseValues = new double[3][HistoryColumns.SAMPLES];
  private final double[] fine;
  private final double[][] fineValues;

  /** A span that may hold a response's largest peak. */
  private record Candidate(int response, int span, double ceiling, double overshoot) {}

  PeakSearch(ExcitedStructure structure, List<ResponseWeights> responses, int count) {
    this.structure = structure;
    this.responses = responses;
    this.count = count;
    loops =
        TimeLoops.forWork(
            8L * responses.size() * structure.bounds[0].length * structure.bounds.length);
    responses.forEach(response -> found.add(new OrderedPeaks(count)));
    thresholds = new double[responses.size()];
    fine = new double[structure.parts + 3];
    fineValues = new double[3][fine.length];
  }

  List<OrderedPeaks> run() {
    SpanFilter filter =
        new SpanFilter(structure, loops, responses, IntStream.range(0, responses.size()).toArray());
    long[] order = spansByStrength(filter);
    double[][] remaining = envelopes(order);
    for (int i = order.length - 1; i >= 0 && !filter.isEmpty(); i--) {
      CancelledException.check();
      filter.visit(SortKey.index(order[i]), thresholds, this::scan);
      if (i % ROUND == 0) {
        filter = filter.narrowedTo(remaining[i / ROUND], thresholds);
      }
    }
    refineCandidates();
    return found;
  }

  private void refineCandidates() {
    ExcitedStructure.Span span = null;
    for (Candidate candidate : candidates) {
      CancelledException.check();
      if (candidate.ceiling() >= thresholds[candidate.response()]) {
        span =
            span != null && span.index == candidate.span()
                ? span
                : structure.span(candidate.span());
        sample(candidate.response(), span);
        refine(candidate.response(), span, candidate.overshoot());
      }
    }
  }

  /** Weighs each column by how much it matters to this block. The order affects only the speed. */
  private long[] spansByStrength(SpanFilter filter) {
    double[] weights = filter.importance();
    long[] order = new long[structure.bounds.length];
    for (int span = 0; span < order.length; span++) {
      double strength = 0;
      for (int column = 0; column < weights.length; column++) {
        strength += weights[column] * structure.bounds[span][column];
      }
      order[span] = SortKey.key(strength, span);
    }
    SortKey.sort(order, order.length);
    return order;
  }

  /** Returns, for each r, the columns' bounds over the weakest r rounds of spans. */
  private double[][] envelopes(long[] order) {
    double[][] envelopes = new double[(order.length - 1) / ROUND + 1][];
    double[] envelope = new double[structure.greatest.length];
    for (int i = 0; i < order.length; i++) {
      if (i % ROUND == 0) {
        envelopes[i / ROUND] = envelope.clone();
      }
      double[] bounds = structure.bounds[SortKey.index(order[i])];
      for (int column = 0; column < envelope.length; column++) {
        envelope[column] = bounds[column] > envelope[column] ? bounds[column] : envelope[column];
      }
    }
    return envelopes;
  }

  /**
   * The largest peak is at least the highest sample, so its fine parts can wait until all samples
   * are known. No such threshold holds for lesser peaks.
   */
  private void scan(int response, ExcitedStructure.Span span) {
    double highest = sample(response, span);
    double overshoot = responses.get(response).bound(structure.overshoots[span.index]);
    if (highest + overshoot < thresholds[response]) {
      return;
    }
    if (count == 1) {
      thresholds[response] = Math.max(thresholds[response], highest);
      candidates.add(new Candidate(response, span.index, highest + overshoot, overshoot));
    } else {
      refine(response, span, overshoot);
    }
  }

  /** Computes a response at a span's samples, and returns the highest. */
  private double sample(int response, ExcitedStructure.Span span) {
    responses.get(response).magnitudes(loops, span.samples, coarseValues, coarse);
    double highest = 0;
    for (double value : coarse) {
      highest = value > highest ? value : highest;
    }
    return highest;
  }

  private void refine(int response, ExcitedStructure.Span span, double overshoot) {
    OrderedPeaks peaks = found.get(response);
    for (int step = 0; step < OscillatorPass.SPAN; step++) {
      double needed = thresholds[response] - overshoot;
      if (coarse[step] >= needed || coarse[step + 1] >= needed) {
        responses.get(response).magnitudes(loops, span.window(step), fineValues, fine);
        collect(peaks, span.index == 0 && step == 0);
        thresholds[response] = Math.max(thresholds[response], peaks.least());
      }
    }
  }

  /** Takes the local maxima from just after a window's start up to the end of its step. */
  private void collect(OrderedPeaks peaks, boolean atStart) {
    int end = structure.parts;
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
    if (peaks.add(parabola(fine, p, offset)) && structure.columnSetCount() > 1) {
      peaks.noteAngle(
          parabola(fineValues[0], p, offset),
          parabola(fineValues[1], p, offset),
          parabola(fineValues[2], p, offset));
    }
  }

  private static double parabola(double[] f, int p, double offset) {
    return f[p] + offset * (f[p + 1] - f[p - 1] + offset * (f[p - 1] - 2 * f[p] + f[p + 1])) / 2;
  }
}
