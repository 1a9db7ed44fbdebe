package org.modecomb.assessment;

import java.util.stream.IntStream;
import org.modecomb.assessment.RuleEstimator.Estimate;
import org.modecomb.motion.SuiteEntry;

/**
 * The estimates of one modal rule with one spatial rule, beside the exact peaks under one record at
 * one angle. Immutable.
 *
 * <p>A response is given by its index in {@link Assessment#responses()}. Angles are in degrees, and
 * NaN stands for a value that does not exist.
 */
public final class Comparison {
  private final String record;
  private final String event;
  private final Estimate estimate;
  private final double angle;
  private final double[] exact;
  private final double[] criticalPeaks;
  private final double[] criticalAngles;

  Comparison(
      SuiteEntry entry,
      Estimate estimate,
      double angle,
      double[] exact,
      double[] criticalPeaks,
      double[] criticalAngles) {
    this.record = entry.name();
    this.event = entry.event();
    this.estimate = estimate;
    this.angle = angle;
    this.exact = exact;
    this.criticalPeaks = criticalPeaks;
    this.criticalAngles = criticalAngles;
  }

  /** Returns the record's name, which no other record of the assessment has. */
  public String record() {
    return record;
  }

  /** Returns the name of the record's earthquake, or an empty string. */
  public String event() {
    return event;
  }

  /** Returns the modal rule with its parameters, as {@code id:key=value,...}. */
  public String rule() {
    return estimate.rule();
  }

  /** Returns the spatial rule in the same form. */
  public String spatial() {
    return estimate.spatial();
  }

  /** Returns which peak of the history is compared: 1 for the largest, 2 for the next. */
  public int order() {
    return estimate.order();
  }

  /** Returns whether each exact peak is the critical one: the largest over all angles. */
  public boolean isCritical() {
    return Double.isNaN(angle);
  }

  /** Returns the record's angle of incidence, or NaN where each response has its critical one. */
  public double angle() {
    return angle;
  }

  /** Returns the angle of incidence at which a response has its {@link #exact} peak. */
  public double angle(int response) {
    return isCritical() ? criticalAngle(response) : angle;
  }

  /** Returns the responses that the modal rule is meant for, in order. */
  public IntStream covered() {
    return estimate.covered().stream();
  }

  /** Returns whether the modal rule is meant for a response. */
  public boolean covers(int response) {
    return estimate.covered().get(response);
  }

  /** Returns a response's peak in the time history. */
  public double exact(int response) {
    return exact[response];
  }

  /** Returns the rules' estimate of that peak. */
  public double estimate(int response) {
    return estimate.peaks()[response];
  }

  /** Returns the angle that the spatial rule reports for a response, as CQC3 does. */
  public double ruleAngle(int response) {
    return estimate.angles().length == 0 ? Double.NaN : estimate.angles()[response];
  }

  /** Returns the largest exact peak over all angles, in a sweep or a critical comparison. */
  public double criticalPeak(int response) {
    return hasCriticalPeaks() ? criticalPeaks[response] : Double.NaN;
  }

  /** Returns the angle of {@link #criticalPeak}. */
  public double criticalAngle(int response) {
    return hasCriticalPeaks() ? criticalAngles[response] : Double.NaN;
  }

  boolean hasCriticalPeaks() {
    return criticalPeaks.length > 0;
  }
}
