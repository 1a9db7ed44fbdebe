package org.modecomb.assessment;

import java.util.Arrays;
import org.modecomb.assessment.RandomEffects.EventSplit;
import org.modecomb.spi.ResponseKind;

/** Gathers the errors of one pair of rules on one kind of response, for a {@link Score}. */
final class ErrorStatistics {
  /** An estimate this close below the exact value equals it, to the accuracy of the exact value. */
  private static final double EQUAL = 2e-4;

  final ResponseKind kind;

  /** One of the comparisons, which names the rules. */
  final Comparison example;

  final RunningMean ratios = new RunningMean();
  final RunningMean logs = new RunningMean();
  final RandomEffects effects = new RandomEffects();
  EventSplit split = EventSplit.NONE;
  long count;
  long leftOut;
  long below;

  /** The absolute errors under each sample: an earthquake or a record, as the ranking chooses. */
  private final RunningMean[] bySample;

  private double errors;

  /** Welford's running mean and deviation. */
  static final class RunningMean {
    private long count;
    private double mean;
    private double squares;

    void add(double value) {
      double change = value - mean;
      mean += change / (double) ++count;
      squares += change * (value - mean);
    }

    long count() {
      return count;
    }

    double mean() {
      return count > 0 ? mean : Double.NaN;
    }

    double deviation() {
      return count > 1 ? Math.sqrt(squares / (double) (count - 1)) : Double.NaN;
    }
  }

  ErrorStatistics(ResponseKind kind, Comparison example, int samples) {
    this.kind = kind;
    this.example = example;
    bySample = new RunningMean[samples];
    Arrays.setAll(bySample, unused -> new RunningMean());
  }

  /** Counts one estimate, and returns ln(exact / estimate), or NaN where there is none. */
  double add(int sample, double exact, double estimate, double roundOff) {
    if (!(exact > roundOff) || Double.isNaN(estimate)) {
      leftOut++;
      return Double.NaN;
    }
    count++;
    double error = Math.abs(estimate / exact - 1);
    errors += error;
    bySample[sample].add(error);
    below += estimate < exact * (1 - EQUAL) ? 1 : 0;
    if (estimate <= roundOff) {
      return Double.NaN;
    }
    double log = Math.log(exact / estimate);
    ratios.add(exact / estimate);
    logs.add(log);
    return log;
  }

  double meanAbsoluteError() {
    return errors / (double) count;
  }

  /** Fits {@link #split}, once every estimate has been added. */
  void fitEvents() {
    split = effects.fit();
  }

  /** Returns by how much this error exceeds another's, over the samples that both were tried on. */
  RunningMean excessOver(ErrorStatistics other) {
    RunningMean excess = new RunningMean();
    for (int s = 0; s < bySample.length; s++) {
      if (bySample[s].count() > 0 && other.bySample[s].count() > 0) {
        excess.add(bySample[s].mean() - other.bySample[s].mean());
      }
    }
    return excess;
  }
}
