package org.modecomb.engine.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** The second table of a long export: a row for each mode, perhaps once for each load case. */
final class PeriodTable {
  private final Roles roles;
  private final Map<Integer, List<Integer>> rowsByMode = new TreeMap<>();

  private PeriodTable(Roles roles) {
    this.roles = roles;
    for (int row = 0; row < roles.table().rowCount(); row++) {
      int mode = Entries.mode(roles, row);
      rowsByMode
          .computeIfAbsent(mode == Entry.UNNUMBERED ? row + 1 : mode, key -> new ArrayList<>())
          .add(row);
    }
  }

  static PeriodTable read(Path file, Notes notes) {
    Table table =
        Table.read(file, sheet -> !Roles.namedTimings(sheet).isEmpty(), notes).requireHeader();
    Roles roles = Roles.of(table, false, notes);
    if (roles.timings().isEmpty()) {
      throw new InputException(
          table.name() + " has no column 'period', 'frequency' or 'omega', which --periods needs");
    }
    if (roles.mode() == null) {
      notes.assume(
          table.name() + " has no column 'mode': its rows are taken as modes 1, 2 and so on");
    }
    return new PeriodTable(roles);
  }

  Table table() {
    return roles.table();
  }

  List<Integer> rows(int mode) {
    List<Integer> rows = rowsByMode.get(mode);
    if (rows == null) {
      throw new InputException(table().name() + " has no period for mode " + mode);
    }
    return rows;
  }

  void describeModes(List<Integer> modes, ModeData data, Notes notes) {
    Set<Integer> unused = new TreeSet<>(rowsByMode.keySet());
    for (int mode :
        rowsByMode.containsKey(Entry.STATIC)
            ? Stream.concat(modes.stream(), Stream.of(Entry.STATIC)).toList()
            : modes) {
      rows(mode).forEach(row -> data.add(roles, row, mode, axes(row), notes));
      unused.remove(mode);
    }
    if (!unused.isEmpty()) {
      notes.warn(
          table().name()
              + " lists "
              + unused.size()
              + " more modes than have results, from mode "
              + unused.iterator().next()
              + ": they are not combined");
    }
  }

  private List<Axis> axes(int row) {
    Column direction = roles.direction();
    return direction == null
        ? List.of(Axis.values())
        : List.of(Entries.axis(table(), row, direction));
  }
}
