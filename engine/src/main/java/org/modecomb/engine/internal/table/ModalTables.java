package org.modecomb.engine.internal.table;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.ModalPeaks;
import org.modecomb.files.Table;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Reads the peaks that another program computed, for {@code combine}. */
public final class ModalTables {
  private ModalTables() {}

  /**
   * Reads a table with a row per mode and direction, per item and mode, or per direction alone.
   *
   * @param periods a second table with each mode's period, for a first that has none
   */
  public static ModalPeaks read(Path table, @Nullable Path periods, Notes notes) {
    Table peaks =
        Table.read(table, sheet -> Roles.mayHoldPeaks(sheet, periods != null), notes)
            .requireHeader();
    Roles roles = Roles.of(peaks, periods != null, notes);
    if (roles.timings().isEmpty() && periods == null && !roles.isDirectional()) {
      throw new InputException(
          peaks.name()
              + " has no column 'period', 'frequency' or 'omega'. Add one, with a row for each mode, or give a table of modes and periods with --periods FILE"
              + (roles.mode() == null
                  ? ". For peaks that are already combined, add a column 'direction'"
                  : ""));
    }
    Entries entries = Entries.of(roles, notes);
    ResponseNames responses = ResponseNames.of(roles, entries.all(), notes);
    PeakRows rows = new PeakRows(roles, entries.all(), responses, notes);
    if (periods == null && roles.isDirectional()) {
      return new ModalPeaks(rows.names(), new double[0], null, rows.directions(new ModeData()));
    }
    ModeData modes = new ModeData();
    rows.describeModes(modes, notes);
    PeriodTable second = periods == null ? null : PeriodTable.read(periods, notes);
    if (second != null) {
      second.describeModes(rows.modes(), modes, notes);
    }
    Map<Axis, ModalPeaks.Direction> directions = rows.directions(modes);
    if (entries.areModeShapes()) {
      directions = ModeShapes.toPeaks(peaks.name(), directions, rows.modes(), second, notes);
    }
    return new ModalPeaks(
        rows.names(), modes.omega(rows.modes()), modes.damping(rows.modes()), directions);
  }
}
