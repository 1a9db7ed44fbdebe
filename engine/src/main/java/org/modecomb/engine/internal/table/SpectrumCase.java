package org.modecomb.engine.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;

/**
 * One response spectrum load case in the "response spectrum modal information" of ETABS or SAP2000.
 * For each mode it has an amplitude along each direction, U1Amp to U3Amp, by which the results of
 * the modal load case are multiplied to give that mode's peaks.
 */
record SpectrumCase(PeriodTable source, String name, List<Integer> modes) {
  Optional<Column> column(Axis axis, String quantity) {
    return source.table().find("u" + (axis.ordinal() + 1) + quantity);
  }

  /** Returns each mode's amplitude, or nothing if the case does not act along this axis. */
  Optional<double[]> amplitudes(Axis axis) {
    return column(axis, "amp")
        .map(this::values)
        .filter(values -> Arrays.stream(values).anyMatch(value -> value != 0));
  }

  /** Returns each mode's spectral acceleration in g, if the table gives it with a unit. */
  Optional<double[]> accelerations(Axis axis) {
    return column(axis, "acc")
        .flatMap(
            column ->
                AccelerationUnit.find(column.unit())
                    .map(
                        unit ->
                            Arrays.stream(values(column))
                                .map(sa -> Math.abs(sa) * unit.inG())
                                .toArray()));
  }

  /** Returns a response's modal peaks along each axis of the case, from its value in each shape. */
  List<double[]> peaks(double[] shape) {
    return Arrays.stream(Axis.values())
        .flatMap(axis -> amplitudes(axis).stream())
        .map(
            factors ->
                IntStream.range(0, shape.length).mapToDouble(j -> factors[j] * shape[j]).toArray())
        .toList();
  }

  boolean hasAllModes() {
    return modes.stream().noneMatch(mode -> source.rows(name, mode).isEmpty());
  }

  private double[] values(Column column) {
    return modes.stream().mapToDouble(mode -> value(mode, column)).toArray();
  }

  /** A table with no column of cases may repeat a mode, with zeros for the other directions. */
  private double value(int mode, Column column) {
    Table table = source.table();
    List<Integer> rows = source.rows(name, mode);
    double[] values =
        rows.stream()
            .mapToDouble(row -> table.number(row, column))
            .filter(value -> value != 0)
            .distinct()
            .toArray();
    if (rows.isEmpty() || values.length > 1) {
      throw new InputException(
          rows.isEmpty()
              ? "%s: the load case '%s' has no row for mode %s. Leave it out with --case"
                  .formatted(table.name(), name, mode)
              : "%s: several rows give mode %s a value in %s. Keep one load case for each direction"
                  .formatted(table.name(), mode, column));
    }
    return values.length == 0 ? 0 : values[0];
  }
}
