package org.modecomb.engine.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
 */
record Entries(List<Entry> all, boolean areModeShapes) {
  private static final Pattern MODE_NUMBER =
      Pattern.compile("(?i)(?:mod(?:e|al)[ _#-]{0,2})(\\d{1,9})");
  private static final Pattern AXIS =
      Pattern.compile("(?:u|e|eq|global|dir|direction)?([xyz123])(?:dir|direction)?");
  private static final Pattern AXIS_IN_CASE = Pattern.compile("[^xyz]*([xyz])(?:dir|direction)?");
  private static final Pattern MODAL_CASE = Pattern.compile("(modal|eigen|ritz|mode\\d).*");
  private static final Pattern TOTAL =
      Pattern.compile("(?i).*(total|sum|srss|cqc|max|min|envelope).*");

  static Entries of(Roles roles, Notes notes) {
    List<Integer> rows = modalRows(roles, notes);
    boolean shapes =
        roles.direction() == null
            && firstOfEachCase(roles, rows).stream().allMatch(row -> isModeShape(roles, row));
    Map<String, Axis> byCase =
        roles.direction() == null && !shapes ? axesOfCases(roles, rows, notes) : Map.of();
    List<Entry> entries = new ArrayList<>();
    for (int row : rows) {
      Column direction = roles.direction();
      Axis axis =
          direction == null
              ? byCase.getOrDefault(roles.text(row, roles.loadCase()), Axis.X)
              : axis(roles.table(), row, direction);
      entries.add(new Entry(row, axis, mode(roles, row)));
    }
    return new Entries(entries, shapes);
  }

  /** Leaves out the other load cases of an export: those with no row for a mode. */
  private static List<Integer> modalRows(Roles roles, Notes notes) {
    Table table = roles.table();
    Set<String> modalCases =
        IntStream.range(0, table.rowCount())
            .filter(row -> isModal(roles, row))
            .mapToObj(row -> roles.text(row, roles.loadCase()))
            .collect(Collectors.toSet());
    if (modalCases.isEmpty() && roles.loadCase() != null) {
      throw new InputException(
          table.name()
              + " has no rows for single modes. Export the results mode by mode, not combined");
    }
    Map<Boolean, List<Integer>> rows =
        IntStream.range(0, table.rowCount())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    row -> {
                      String name = roles.text(row, roles.loadCase());
                      return name.isEmpty() || modalCases.contains(name);
                    }));
    String others =
        rows.getOrDefault(false, List.of()).stream()
            .map(row -> roles.text(row, roles.loadCase()))
            .distinct()
            .limit(10)
            .collect(Collectors.joining(", "));
    if (!others.isEmpty()) {
      notes.assume(table.name() + ": load cases that have no modes are left out: " + others);
    }
    return rows.getOrDefault(true, List.of());
  }

  private static boolean isModal(Roles roles, int row) {
    if (roles.mode() == null) {
      return !roles.timings().isEmpty()
          || roles.direction() != null
          || MODE_NUMBER.matcher(roles.text(row, roles.loadCase())).matches();
    }
    String step = roles.text(row, roles.stepType());
    return !roles.text(row, roles.mode()).isEmpty()
        && (step.isEmpty() || step.equalsIgnoreCase("mode"));
  }

  private static List<Integer> firstOfEachCase(Roles roles, List<Integer> rows) {
    Set<String> seen = new HashSet<>();
    return rows.stream().filter(row -> seen.add(roles.text(row, roles.loadCase()))).toList();
  }

  private static boolean isModeShape(Roles roles, int row) {
    String name = Column.keyOf(roles.text(row, roles.loadCase()));
    return Column.keyOf(roles.text(row, roles.caseType())).startsWith("linmod")
        || MODAL_CASE.matcher(name).matches()
        || (roles.text(row, roles.stepType()).equalsIgnoreCase("mode")
            && !AXIS_IN_CASE.matcher(name).matches());
  }

  private static Map<String, Axis> axesOfCases(Roles roles, List<Integer> rows, Notes notes) {
    List<String> names =
        rows.stream().map(row -> roles.text(row, roles.loadCase())).distinct().toList();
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
                + " gives it no direction of its own. Keep one case for each direction, with a name that ends in x, y or z");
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
  static int mode(Roles roles, int row) {
    Column column = roles.mode();
    Column marked =
        column == null ? roles.timings().keySet().stream().findFirst().orElse(null) : column;
    if (roles.text(row, marked).equalsIgnoreCase("static")) {
      return Entry.STATIC;
    }
    Matcher named =
        MODE_NUMBER.matcher(roles.text(row, column == null ? roles.loadCase() : column));
    if (named.matches()) {
      return Integer.parseInt(named.group(1));
    }
    if (column == null) {
      return Entry.UNNUMBERED;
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
