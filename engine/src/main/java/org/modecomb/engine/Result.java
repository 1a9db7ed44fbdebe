package org.modecomb.engine;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** One response's peak under one modal and one spatial rule, in the model's units. */
public final class Result {
  private final RuleResults rules;
  private final int output;

  Result(RuleResults rules, int output) {
    this.rules = rules;
    this.output = output;
  }

  /** Returns the response's name. */
  public String response() {
    return rules.outputs().name(output);
  }

  /** Returns what the response measures. */
  public ResponseKind kind() {
    return rules.outputs().kind(output);
  }

  /** Returns the response's name, kind, label, quantity and place. */
  public ResponseInfo info() {
    return rules.outputs().info(output);
  }

  /** Returns the modal rule, as {@code id} or {@code id:key=value,...}. */
  public String rule() {
    return rules.rule();
  }

  /** Returns the spatial rule in the same way. */
  public String spatial() {
    return rules.spatial();
  }

  /** Returns the peak. It is empty, with a warning, where the rule gives a negative square. */
  public OptionalDouble peak() {
    return present(rules.peak(output));
  }

  /** Returns the inertial part of the peak, where supports move in different ways. */
  public OptionalDouble inertial() {
    return present(rules.inertial(output));
  }

  /** Returns the part that the anchor movements cause, likewise. */
  public OptionalDouble anchor() {
    return present(rules.anchor(output));
  }

  /** Returns what each support gives if it moves alone, as {@link RuleResults#bySupport} does. */
  public List<SupportShare> bySupport() {
    return rules.bySupport(output);
  }

  /** Returns the peak under one axis alone, if that axis is excited and such peaks were kept. */
  public OptionalDouble peak(Axis axis) {
    return present(rules.peak(output, axis));
  }

  /** Returns the peak with the sign of its largest direction, if signs were asked for. */
  public OptionalDouble signedPeak() {
    return present(rules.signedPeak(output));
  }

  /** Returns the peak under one axis alone with its sign, if signs were asked for. */
  public OptionalDouble signedPeak(Axis axis) {
    return present(rules.signedPeak(output, axis));
  }

  /** Returns the modal rule's statistics under one axis, as {@link RuleResults#statistics} does. */
  public Map<String, Double> statistics(Axis axis) {
    return rules.statistics(output, axis);
  }

  /** Returns the angle of incidence in degrees, where the spatial rule gives one. */
  public OptionalDouble angle() {
    return present(rules.angle(output));
  }

  /** Returns what makes up the peak, as {@link RuleResults#breakdown} does. */
  public PeakBreakdown breakdown() {
    return rules.breakdown(output);
  }

  @Override
  public String toString() {
    return "%s = %s (%s, %s)"
        .formatted(
            response(), peak().isPresent() ? rules.peak(output) : "empty", rule(), spatial());
  }

  static OptionalDouble present(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
