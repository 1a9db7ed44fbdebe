package org.modecomb.spi;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One history of acceleration, as its file gives it. Immutable.
 *
 * <p>Give the time step and the unit only if the file states them or its format fixes them. The
 * user is then asked for whichever is missing.
 */
public final class RecordChannel {
  private final double[] values;
  private final String label;
  private final OptionalDouble dt;
  private final Optional<AccelerationUnit> unit;

  private RecordChannel(
      double[] values, String label, OptionalDouble dt, Optional<AccelerationUnit> unit) {
    this.values = values;
    this.label = label;
    this.dt = dt;
    this.unit = unit;
  }

  /** Returns a channel of evenly spaced values, which are copied. */
  public static RecordChannel of(double[] values) {
    return new RecordChannel(values.clone(), "", OptionalDouble.empty(), Optional.empty());
  }

  /** Returns this channel with the file's name for it, such as "N10E". */
  public RecordChannel withLabel(String label) {
    return new RecordChannel(values, label, dt, unit);
  }

  /** Returns this channel with its time step, in seconds. */
  public RecordChannel withDt(double dt) {
    return new RecordChannel(values, label, OptionalDouble.of(dt), unit);
  }

  /** Returns this channel with the unit of its values. */
  public RecordChannel withUnit(AccelerationUnit unit) {
    return new RecordChannel(values, label, dt, Optional.of(unit));
  }

  /** Returns a copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the file's name for the channel, or an empty string. */
  public String label() {
    return label;
  }

  /** Returns the time step in seconds, if the file gives it. */
  public OptionalDouble dt() {
    return dt;
  }

  /** Returns the unit of the values, if the file gives it. */
  public Optional<AccelerationUnit> unit() {
    return unit;
  }
}
