package org.modecomb.assessment;

import org.modecomb.spi.ResponseKind;

/**
 * How one modal rule with one spatial rule fared on one kind of response, over all records and
 * angles. NaN stands for a value that does not exist. Immutable.
 */
public final class Score {
  private final ErrorStatistics errors;
  private final int rank;
  private final boolean tied;

  Score(ErrorStatistics errors, int rank, boolean tied) {
    this.errors = errors;
    this.rank = rank;
    this.tied = tied;
  }

  /** Returns the kind of response that was scored. */
  public ResponseKind kind() {
    return errors.kind;
  }

  /** Returns the place within the kind, by mean absolute error, from 1. Tied rules share one. */
  public int rank() {
    return rank;
  }

  /** Returns whether another rule shares the rank, as the records cannot tell the two apart. */
  public boolean isTied() {
    return tied;
  }

  /** Returns the modal rule, as {@link Comparison#rule()} names it. */
  public String rule() {
    return errors.example.rule();
  }

  /** Returns the spatial rule. */
  public String spatial() {
    return errors.example.spatial();
  }

  /** Returns whether the rules were set against the largest exact peaks over all angles. */
  public boolean isCritical() {
    return errors.example.isCritical();
  }

  /** Returns how many estimates were scored: records × angles × responses, less those left out. */
  public long count() {
    return errors.count;
  }

  /** Returns how many were left out, for an empty estimate or an exact peak that is round-off. */
  public long leftOut() {
    return errors.leftOut;
  }

  /** Returns the mean of |estimate − exact| / exact. */
  public double meanAbsoluteError() {
    return errors.meanAbsoluteError();
  }

  /** Returns the share of estimates that are below the exact value. */
  public double unconservative() {
    return errors.below / (double) errors.count;
  }

  /** Returns the mean of exact / estimate, over estimates that are not zero. */
  public double meanRatio() {
    return errors.ratios.mean();
  }

  /** Returns the standard deviation of that ratio. */
  public double ratioDeviation() {
    return errors.ratios.deviation();
  }

  /** Returns the mean of ln(exact / estimate). A positive bias is unconservative. */
  public double bias() {
    return errors.logs.mean();
  }

  /** Returns the standard deviation of that logarithm. */
  public double scatter() {
    return errors.logs.deviation();
  }

  /**
   * Returns a in the fit of ln(exact / estimate) = a + ηe + ηr, where an earthquake's records share
   * ηe: equations 9 and 10 of Pozos-Estrada, Hong and García-Soto. The fit needs two earthquakes,
   * one of them with several records.
   */
  public double fittedBias() {
    return errors.split.intercept();
  }

  /** Returns the scatter between earthquakes: the standard deviation of ηe in that fit. */
  public double interEvent() {
    return errors.split.interEvent();
  }

  /** Returns the scatter within an earthquake: the standard deviation of ηr in that fit. */
  public double intraEvent() {
    return errors.split.intraEvent();
  }
}
