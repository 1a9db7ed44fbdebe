package org.modecomb.assessment.internal;

import java.util.BitSet;
import java.util.Optional;

/**
 * One pair of rules under one record, for every response. The arrays are indexed as {@link
 * Assessment#responses()}, hold NaN for an empty value, and are shared: do not modify them.
 *
 * @param event the earthquake, or empty
 * @param order which peak the modal rule estimates, and {@code exact} holds: 1 for the largest
 * @param angle the incidence of {@code exact} in degrees, or NaN where it is each response's
 *     critical one
 * @param covered the responses that the modal rule is meant for
 * @param ruleAngles the angle that the spatial rule reports, if it reports any
 * @param critical the exact largest peak over all angles, where it was computed
 */
public record Series(
    String record,
    String event,
    String rule,
    String spatial,
    int order,
    double angle,
    BitSet covered,
    double[] exact,
    double[] estimate,
    Optional<double[]> ruleAngles,
    Optional<Critical> critical) {

  /** Each response's exact largest peak over all angles of incidence, and that angle in degrees. */
  public record Critical(double[] peaks, double[] angles) {}

  public boolean isCritical() {
    return Double.isNaN(angle);
  }

  /** Returns "critical" or "at-angle": which exact value stands beside the estimate. */
  public String basis() {
    return isCritical() ? "critical" : "at-angle";
  }

  /** Returns the incidence at which a response has its exact value, in degrees. */
  public double angleOf(int response) {
    return isCritical() ? critical.orElseThrow().angles()[response] : angle;
  }
}
