package org.modecomb.engine;

import java.util.OptionalDouble;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ResponseKind;

/** One response's peak under one modal and one spatial rule, in the model's units. */
public final class Result {
  private final Outcome outcome;
  private final CombinedPeaks peaks;
  private final int output;

  Result(Outcome outcome, CombinedPeaks peaks, int output) {
    this.outcome = outcome;
    this.peaks = peaks;
    this.output = output;
  }

  public String response() {
    return outcome.outputs().name(output);
  }

  public ResponseKind kind() {
    return outcome.outputs().kind(output);
  }

  /** Returns the modal rule, as {@code id} or {@code id:key=value,...}. */
  public String rule() {
    return peaks.rule().label();
  }

  /** Returns the spatial rule in the same way. */
  public String spatial() {
    return peaks.spatial().choice().label();
  }

  /** Returns the peak. It is empty, with a warning, where the rule gives a negative square. */
  public OptionalDouble peak() {
    return present(peaks.peak(output));
  }

  /** Returns the peak under one axis alone, if that axis is excited and such peaks were kept. */
  public OptionalDouble peak(Axis axis) {
    return outcome
        .loading()
        .direction(axis)
        .map(direction -> present(peaks.directional(direction, output)))
        .orElse(OptionalDouble.empty());
  }

  /** Returns the angle of incidence in degrees, where the spatial rule gives one. */
  public OptionalDouble angle() {
    return present(peaks.angle(output));
  }

  @Override
  public String toString() {
    return response()
        + " = "
        + (peak().isPresent() ? peaks.peak(output) : "empty")
        + " ("
        + rule()
        + ", "
        + spatial()
        + ")";
  }

  private static OptionalDouble present(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
