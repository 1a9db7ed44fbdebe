package org.modecomb.engine.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** The second table of a long export: a row for each mode, perhaps once for each load case. */
final class PeriodTable {
  private final Roles roles;
  private final ExportedCases cases;
  private final List<String> picked;

  /** The rows of each load case and mode. A table with no cases has one, with an empty name. */
  private final Map<String, Map<Integer, List<Integer>>> rowsByCase = new LinkedHashMap<>();

  private PeriodTable(Roles roles, List<String> chosen) {
    this.roles = roles;
    cases = new ExportedCases(roles, chosen, List.of());
    for (int row = 0; row < roles.table().rowCount(); row++) {
      int mode = Entries.mode(cases, row);
      rowsByCase
          .computeIfAbsent(cases.name(row), name -> new TreeMap<>())
          .computeIfAbsent(mode == Entry.UNNUMBERED ? row + 1 : mode, key -> new ArrayList<>())
          .add(row);
    }
    picked = cases.pick(List.copyOf(rowsByCase.keySet()));
  }

  /** Reads the table, from a workbook preferring a sheet that has amplitudes too. */
  static PeriodTable read(Path file, List<String> chosen, Notes notes) {
    Predicate<Table> hasPeriods = sheet -> !Roles.namedTimings(sheet).isEmpty();
    Predicate<Table> hasModes = hasPeriods.and(sheet -> Roles.modeOf(sheet).isPresent());
    Table table =
        Table.read(
                file,
                List.of(
                    hasModes.and(sheet -> sheet.find("u1 amp").isPresent()), hasModes, hasPeriods),
                notes)
            .requireHeader();
    Roles roles = Roles.of(table, false, notes);
    if (roles.timings().isEmpty()) {
      throw new InputException(
          table.name() + " has no column 'period', 'frequency' or 'omega', which --periods needs");
    }
    if (roles.mode() == null) {
      notes.assume(
          table.name() + " has no column 'mode': its rows are taken as modes 1, 2 and so on");
    }
    return new PeriodTable(roles, chosen);
  }

  Table table() {
    return roles.table();
  }

  List<String> allCases() {
    return List.copyOf(rowsByCase.keySet());
  }

  List<String> pickedCases() {
    return picked;
  }

  /** Returns the modal cases on which the picked response spectrum cases are built. */
  List<String> modalCases() {
    Optional<Column> column = table().find("modal case");
    return IntStream.range(0, column.isEmpty() ? 0 : table().rowCount())
        .filter(row -> picked.contains(cases.name(row)))
        .mapToObj(row -> table().text(row, column.orElseThrow()))
        .distinct()
        .toList();
  }

  /** Returns a case's rows for a mode, which may be none. */
  List<Integer> rows(String loadCase, int mode) {
    return rowsByCase.getOrDefault(loadCase, Map.of()).getOrDefault(mode, List.of());
  }

  void describeModes(List<Integer> modes, ModeData data, Notes notes) {
    Set<Integer> unused = new TreeSet<>();
    picked.forEach(name -> unused.addAll(rowsByCase.getOrDefault(name, Map.of()).keySet()));
    for (int mode : Stream.concat(modes.stream(), Stream.of(Entry.STATIC)).toList()) {
      if (!unused.remove(mode) && mode != Entry.STATIC) {
        throw new InputException(table().name() + " has no period for mode " + mode);
      }
      for (String name : picked) {
        rows(name, mode).forEach(row -> data.add(roles, row, mode, axes(row), notes));
      }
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
