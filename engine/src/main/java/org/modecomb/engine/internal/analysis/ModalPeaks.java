package org.modecomb.engine.internal.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.Axis;

/**
 * Peaks that another program computed.
 *
 * @param omega of each mode in rad/s; empty where the table holds one peak for each direction
 * @param damping of each mode, where the table gives it
 * @param directions the rows of each direction; a table that names none has x alone
 */
public record ModalPeaks(
    List<String> names,
    double[] omega,
    double @Nullable [] damping,
    Map<Axis, Direction> directions) {
  /**
   * The rows of one direction of excitation.
   *
   * @param peaks signed, by mode and then by response; a single row for directional peaks
   * @param accelerations each mode's ordinate in g
   * @param statics each response's static value at the zero-period acceleration
   * @param zeroPeriodAcceleration in g
   */
  public record Direction(
      double[][] peaks,
      double @Nullable [] accelerations,
      double @Nullable [] statics,
      @Nullable Double zeroPeriodAcceleration) {}

  /** Returns whether the modes are already combined. */
  public boolean isDirectional() {
    return omega.length == 0;
  }
}
