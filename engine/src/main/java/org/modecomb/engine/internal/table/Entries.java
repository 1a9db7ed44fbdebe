package org.modecomb.engine.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * The rows that hold modal values, each with its mode and direction.
 *
 * @param areModeShapes whether they come from a modal load case, and so are not yet peaks
 * @param caseNames the load cases that they come from
 */
record Entries(List<Entry> all, boolean areModeShapes, List<String> caseNames) {
  private static final Pattern MODE_NUMBER =
      Pattern.compile("(?i)(?:mod(?:e|al)[ _#-]{0,2})(\\d{1,9})");
  private static final Pattern AXIS =
      Pattern.compile("(?:u|e|eq|global|dir|direction)?([xyz123])(?:dir|direction)?");
  private static final Pattern AXIS_IN_CASE = Pattern.compile("[^xyz]*([xyz])(?:dir|direction)?");
  private static final Pattern TOTAL =
      Pattern.compile("(?i).*(total|sum|srss|cqc|max|min|envelope).*");

  static Entries of(ExportedCases cases, Notes notes) {
    Roles roles = cases.roles();
    List<Integer> rows = modalRows(cases, notes);
    Map<String, Integer> firstRows = new LinkedHashMap<>();
    rows.forEach(row -> firstRows.putIfAbsent(cases.name(row), row));
    if (firstRows.size() > 1) {
      // A row with no case is refused below, with its line.
      firstRows.remove("");
    }
    List<String> names = List.copyOf(firstRows.keySet());
    Column direction = roles.direction();
    boolean shapes =
        direction == null && firstRows.values().stream().allMatch(row -> isModeShape(cases, row));
    if (shapes && names.size() > 1) {
      throw new InputException(
          roles.table().name()
              + " has the modal load cases "
              + String.join(", ", names)
              + ". Pick one with --case");
    }
    Map<String, Axis> byCase =
        direction == null && !shapes ? axesOfCases(roles, names, notes) : Map.of();
    List<Entry> entries = new ArrayList<>();
    for (int row : rows) {
      if (direction == null && cases.name(row).isEmpty() && !names.contains("")) {
        throw roles
            .table()
            .error(
                row,
                "the row has no load case. Name one, or remove rows of totals and combined values");
      }
      Axis axis =
          direction == null
              ? byCase.getOrDefault(cases.name(row), Axis.X)
              : axis(roles.table(), row, direction);
      entries.add(new Entry(row, axis, mode(cases, row)));
    }
    return new Entries(entries, shapes, names);
  }

  /** Leaves out the cases that have no modes or were not picked, and the program's own results. */
  private static List<Integer> modalRows(ExportedCases cases, Notes notes) {
    Table table = cases.roles().table();
    List<String> usable =
        IntStream.range(0, table.rowCount())
            .filter(row -> isModal(cases, row))
            .mapToObj(cases::name)
            .distinct()
            .toList();
    if (usable.isEmpty() && cases.roles().loadCase() != null) {
      throw new InputException(
          table.name()
              + " has no rows for single modes. Export the results mode by mode, not combined. If a load case is modal, name it with --case");
    }
    List<String> picked = cases.pick(usable);
    noteLeftOut(table, "that have no modes", cases.names(), usable, notes);
    noteLeftOut(table, "that were not picked", usable, picked, notes);
    return IntStream.range(0, table.rowCount())
        .filter(
            row ->
                cases.name(row).isEmpty()
                    || (picked.contains(cases.name(row)) && !cases.isCombined(row)))
        .boxed()
        .toList();
  }

  private static void noteLeftOut(
      Table table, String which, List<String> all, List<String> kept, Notes notes) {
    String others =
        all.stream()
            .filter(name -> !kept.contains(name))
            .limit(10)
            .collect(Collectors.joining(", "));
    if (!others.isEmpty()) {
      notes.assume(table.name() + ": load cases " + which + " are left out: " + others);
    }
  }

  private static boolean isModal(ExportedCases cases, int row) {
    Roles roles = cases.roles();
    if (roles.mode() == null) {
      return !roles.timings().isEmpty()
          || roles.direction() != null
          || cases.modeInName(row).isPresent();
    }
    String step = roles.text(row, roles.stepType());
    return !roles.text(row, roles.mode()).isEmpty()
        && (step.isEmpty() || step.equalsIgnoreCase("mode"));
  }

  private static boolean isModeShape(ExportedCases cases, int row) {
    Roles roles = cases.roles();
    return cases.isOfModalCase(row)
        || (roles.text(row, roles.stepType()).equalsIgnoreCase("mode")
            && !AXIS_IN_CASE.matcher(Column.keyOf(cases.name(row))).matches());
  }

  private static Map<String, Axis> axesOfCases(Roles roles, List<String> names, Notes notes) {
    Map<String, Axis> axes = new LinkedHashMap<>();
    for (String name : names) {
      Matcher letter = AXIS_IN_CASE.matcher(Column.keyOf(name));
      if (letter.matches() && !axes.containsValue(Axis.parse(letter.group(1)))) {
        axes.put(name, Axis.parse(letter.group(1)));
      } else if (names.size() > 1) {
        throw new InputException(
            roles.table().name()
                + " has several load cases, and the name "
                + TextFile.quote(name)
                + " gives it no direction of its own. Pick one case for each direction with --case, each with a name that ends in x, y or z");
      }
    }
    axes.forEach(
        (name, axis) ->
            notes.assume(
                roles.table().name()
                    + ": the load case "
                    + TextFile.quote(name)
                    + " is taken as excitation along "
                    + axis));
    return axes;
  }

  static Axis axis(Table table, int row, Column column) {
    String cell = table.text(row, column);
    Matcher axis = AXIS.matcher(Column.keyOf(cell.replaceFirst("[.,]0$", "")));
    if (!axis.matches()) {
      throw refusal(table, row, column, "x, y or z");
    }
    return Axis.values()["xyz123".indexOf(axis.group(1)) % 3];
  }

  /** Returns the row's mode as {@link Entry#mode} gives it. */
  static int mode(ExportedCases cases, int row) {
    Roles roles = cases.roles();
    Column column = roles.mode();
    Column marked =
        column == null ? roles.timings().keySet().stream().findFirst().orElse(null) : column;
    if (roles.text(row, marked).equalsIgnoreCase("static")) {
      return Entry.STATIC;
    }
    if (column == null) {
      return cases.modeInName(row).orElse(Entry.UNNUMBERED);
    }
    Matcher named = MODE_NUMBER.matcher(roles.text(row, column));
    if (named.matches()) {
      return Integer.parseInt(named.group(1));
    }

    double number = roles.table().isNumber(row, column) ? roles.table().number(row, column) : -1;
    if (number < 0 || number != (int) number) {
      throw refusal(roles.table(), row, column, "a mode's number, or 'static'");
    }
    return (int) number;
  }

  private static InputException refusal(Table table, int row, Column column, String expected) {
    String cell = table.text(row, column);
    return table.error(
        row,
        column,
        "expected "
            + expected
            + ", but found "
            + (cell.isEmpty() ? "an empty cell" : TextFile.quote(cell))
            + (TOTAL.matcher(cell).matches() ? ". Remove rows of totals and combined values" : ""));
  }
}
