package org.modecomb.assessment.internal;

import org.modecomb.spi.ResponseKind;

/** Gathers one {@link Score}. */
final class Tally {
  /** An estimate this close below the exact value equals it, to the accuracy of the exact value. */
  private static final double EQUAL = 2e-4;

  private final Moments ratios = new Moments();
  private final Moments logs = new Moments();
  private final RandomEffects effects = new RandomEffects();
  private long count;
  private long leftOut;
  private long below;
  private double errors;

  /** Welford's running mean and deviation. */
  private static final class Moments {
    long count;
    double mean;
    double squares;

    void add(double value) {
      double change = value - mean;
      mean += change / (double) ++count;
      squares += change * (value - mean);
    }

    double mean() {
      return count > 0 ? mean : Double.NaN;
    }

    double deviation() {
      return count > 1 ? Math.sqrt(squares / (double) (count - 1)) : Double.NaN;
    }
  }

  /** Counts one comparison, and returns ln(exact / estimate), or NaN where there is none. */
  double add(double exact, double estimate, double roundOff) {
    if (!(exact > roundOff) || Double.isNaN(estimate)) {
      leftOut++;
      return Double.NaN;
    }
    count++;
    errors += Math.abs(estimate / exact - 1);
    below += estimate < exact * (1 - EQUAL) ? 1 : 0;
    if (estimate <= roundOff) {
      return Double.NaN;
    }
    double log = Math.log(exact / estimate);
    ratios.add(exact / estimate);
    logs.add(log);
    return log;
  }

  RandomEffects effects() {
    return effects;
  }

  boolean isEmpty() {
    return count == 0;
  }

  Score score(ResponseKind kind, Series rules) {
    return new Score(
        kind,
        0,
        rules.rule(),
        rules.spatial(),
        rules.basis(),
        count,
        leftOut,
        ratios.mean(),
        ratios.deviation(),
        logs.mean(),
        logs.deviation(),
        errors / (double) count,
        below / (double) count,
        effects.fit());
  }
}
