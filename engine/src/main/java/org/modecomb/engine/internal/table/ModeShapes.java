package org.modecomb.engine.internal.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.ModalPeaks;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Turns the results of a modal load case into peaks. ETABS and SAP2000 export these for shapes of
 * unit modal mass, and give the multipliers apart, as the amplitudes U1Amp, U2Amp and U3Amp.
 */
final class ModeShapes {
  private ModeShapes() {}

  static Map<Axis, ModalPeaks.Direction> toPeaks(
      String name,
      Map<Axis, ModalPeaks.Direction> shapes,
      List<Integer> modes,
      @Nullable PeriodTable second,
      Notes notes) {
    Map<Axis, ModalPeaks.Direction> peaks = new EnumMap<>(Axis.class);
    ModalPeaks.Direction shape = shapes.values().iterator().next();
    if (second != null) {
      for (Axis axis : Axis.values()) {
        second
            .table()
            .find(prefix(axis) + "amp")
            .flatMap(amplitude -> scaled(shape, modes, second, amplitude, axis, notes))
            .ifPresent(direction -> peaks.put(axis, direction));
      }
    }
    if (peaks.isEmpty()) {
      notes.warn(
          name
              + " comes from a modal load case, whose values are usually mode shapes of arbitrary size and NOT peaks."
              + " They are combined as they stand. To scale them, give the program's table of response spectrum modal"
              + " information, with U1Amp, as --periods");
      return shapes;
    }
    return peaks;
  }

  private static String prefix(Axis axis) {
    return "u" + (axis.ordinal() + 1);
  }

  private static Optional<ModalPeaks.Direction> scaled(
      ModalPeaks.Direction shape,
      List<Integer> modes,
      PeriodTable second,
      Column amplitude,
      Axis axis,
      Notes notes) {
    Table table = second.table();
    double[] factors =
        modes.stream().mapToDouble(mode -> onlyValue(second, mode, amplitude)).toArray();
    if (Arrays.stream(factors).allMatch(factor -> factor == 0)) {
      return Optional.empty();
    }
    notes.assume(
        "the peaks along "
            + axis
            + " are the mode shapes times "
            + amplitude
            + " of "
            + table.name());
    if (!amplitude.unit().isEmpty()) {
      notes.warn(
          table.name()
              + " gives amplitudes in "
              + amplitude.unit()
              + ", which must be the length unit that the shapes were normalised in. Check one result against the program's own");
    }
    double[][] peaks =
        IntStream.range(0, factors.length)
            .mapToObj(
                j -> Arrays.stream(shape.peaks()[j]).map(value -> value * factors[j]).toArray())
            .toArray(double[][]::new);
    return Optional.of(
        new ModalPeaks.Direction(peaks, accelerations(modes, second, axis), null, null));
  }

  private static double @Nullable [] accelerations(
      List<Integer> modes, PeriodTable second, Axis axis) {
    Optional<Column> column = second.table().find(prefix(axis) + "acc");
    return column
        .flatMap(sa -> AccelerationUnit.find(sa.unit()))
        .map(
            unit ->
                modes.stream()
                    .mapToDouble(
                        mode -> Math.abs(onlyValue(second, mode, column.get())) * unit.inG())
                    .toArray())
        .orElse(null);
  }

  /** A load case has zeros for the directions that it does not excite. */
  private static double onlyValue(PeriodTable second, int mode, Column column) {
    Table table = second.table();
    double[] values =
        second.rows(mode).stream()
            .mapToDouble(row -> table.number(row, column))
            .filter(value -> value != 0)
            .distinct()
            .toArray();
    if (values.length > 1) {
      throw new InputException(
          table.name()
              + ": several load cases give mode "
              + mode
              + " a value in "
              + column
              + ". Keep one case for each direction");
    }
    return values.length == 0 ? 0 : values[0];
  }
}
