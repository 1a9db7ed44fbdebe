package org.modecomb.engine.internal.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.ModalPeaks;
import org.modecomb.files.Column;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Turns the results of a modal load case into peaks. ETABS and SAP2000 export these for shapes of
 * unit modal mass, and give the multipliers apart: see {@link SpectrumCase}.
 */
final class ExportedShapes {
  private ExportedShapes() {}

  /**
   * Returns the peaks along each axis that a case excites, which is none without amplitudes.
   *
   * @param shapes by mode and then by response
   */
  static Map<Axis, ModalPeaks.Direction> toPeaks(
      double[][] shapes, List<SpectrumCase> cases, Notes notes) {
    Map<Axis, ModalPeaks.Direction> peaks = new EnumMap<>(Axis.class);
    for (Axis axis : Axis.values()) {
      List<SpectrumCase> along =
          cases.stream().filter(one -> one.amplitudes(axis).isPresent()).toList();
      if (!along.isEmpty()) {
        peaks.put(axis, scaled(shapes, along, axis, notes));
      }
    }
    return peaks;
  }

  private static ModalPeaks.Direction scaled(
      double[][] shapes, List<SpectrumCase> along, Axis axis, Notes notes) {
    SpectrumCase first = along.get(0);
    String table = first.source().table().name();
    double[] factors = first.amplitudes(axis).orElseThrow();
    Column column = first.column(axis, "amp").orElseThrow();
    if (along.stream()
        .anyMatch(other -> !Arrays.equals(factors, other.amplitudes(axis).orElseThrow()))) {
      throw new InputException(
          "%s: several load cases give different values in %s: %s. Pick one for each direction with --case"
              .formatted(
                  table,
                  column,
                  along.stream().map(SpectrumCase::name).collect(Collectors.joining(", "))));
    }
    notes.assume(
        "the peaks along %s are the mode shapes times %s of %s%s"
            .formatted(
                axis, column, table, first.name().isEmpty() ? "" : ", load case " + first.name()));
    double[][] peaks =
        IntStream.range(0, factors.length)
            .mapToObj(j -> Arrays.stream(shapes[j]).map(value -> value * factors[j]).toArray())
            .toArray(double[][]::new);
    return new ModalPeaks.Direction(peaks, first.accelerations(axis).orElse(null), null, null);
  }
}
