package org.modecomb.engine.internal.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.internal.analysis.ModalPeaks;
import org.modecomb.files.Limits;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Sorts a table's rows by direction, item and mode, and holds that each is there exactly once. */
final class PeakRows {
  private final Roles roles;
  private final Table table;
  private final ResponseNames responses;

  /** The row of each direction, item and mode. */
  private final Map<Axis, Map<String, Map<Integer, Integer>>> rows = new EnumMap<>(Axis.class);

  private final Set<String> items = new LinkedHashSet<>();
  private final Set<Integer> keys = new TreeSet<>();
  private final List<Integer> modes;

  PeakRows(Roles roles, List<Entry> entries, ResponseNames responses, Notes notes) {
    this.roles = roles;
    this.responses = responses;
    table = roles.table();
    entries.forEach(entry -> items.add(responses.item(table, entry.row())));
    boolean unnumbered = entries.stream().anyMatch(entry -> entry.mode() == Entry.UNNUMBERED);
    (unnumbered && !roles.timings().isEmpty() ? byFrequency(entries, notes) : entries)
        .forEach(this::add);
    modes = keys.stream().filter(mode -> mode != Entry.STATIC).toList();
    if (modes.isEmpty()) {
      throw new InputException(table.name() + " has no rows for modes");
    }
    Limits.check(table.name(), "modes", modes.size(), Limits.MODES);
    rows.forEach(
        (axis, byItem) ->
            items.forEach(
                item -> requireAll(axis, item, byItem.getOrDefault(item, Map.of()), unnumbered)));
    warnOfGaps(notes);
  }

  /** Puts the rows in the order of their frequencies, by which they are then numbered. */
  private List<Entry> byFrequency(List<Entry> entries, Notes notes) {
    Map<Entry, Double> omega = new HashMap<>();
    Map<List<Object>, Integer> seen = new HashMap<>();
    Set<List<Object>> frequencies = new HashSet<>();
    for (Entry entry : entries) {
      omega.put(entry, entry.isStatic() ? 0 : Frequency.read(roles, entry.row()).omega());
      List<Object> cells =
          List.of(
              entry.axis(),
              omega.getOrDefault(entry, 0.0),
              roles.others().stream().map(column -> table.text(entry.row(), column)).toList());
      if (!frequencies.add(
          List.of(entry.axis(), cells.get(1), responses.item(table, entry.row())))) {
        notes.warn(
            table.name()
                + " has rows with the same period, which are taken as different modes. If they are other directions or items, add a column 'direction' or 'item'; if not, a column 'mode'");
      }
      Integer twin = seen.put(cells, entry.row());
      if (twin != null) {
        throw table.error(
            entry.row(),
            "the row repeats line "
                + table.line(twin)
                + ". Remove it or, if these are two modes, add a column 'mode'");
      }
    }
    return entries.stream()
        .sorted(Comparator.comparingDouble(entry -> omega.getOrDefault(entry, 0.0)))
        .toList();
  }

  private void add(Entry entry) {
    String item = responses.item(table, entry.row());
    Map<Integer, Integer> byMode =
        rows.computeIfAbsent(entry.axis(), axis -> new HashMap<>())
            .computeIfAbsent(item, name -> new HashMap<>());
    int next =
        roles.isDirectional() ? 1 : byMode.size() + (byMode.containsKey(Entry.STATIC) ? 0 : 1);
    int mode = entry.mode() == Entry.UNNUMBERED ? next : entry.mode();
    Integer earlier = byMode.put(mode, entry.row());
    if (earlier != null) {
      throw table.error(
          entry.row(),
          describe(entry.axis(), item, mode)
              + " is already on line "
              + table.line(earlier)
              + (roles.isDirectional()
                  ? ". If the rows are modes, add a column 'period'"
                  : ". Remove one, or add a column that tells them apart, such as 'direction' or 'item'"));
    }
    keys.add(mode);
  }

  private void requireAll(
      Axis axis, String item, Map<Integer, Integer> byMode, boolean unnumbered) {
    for (int mode : keys) {
      if (!byMode.containsKey(mode)) {
        String problem =
            unnumbered && mode != Entry.STATIC && !roles.isDirectional()
                ? " has "
                    + modes.size()
                    + " modes, but fewer rows for "
                    + describe(axis, item, Entry.UNNUMBERED)
                : " has no row for " + describe(axis, item, mode);
        throw new InputException(
            table.name()
                + problem
                + ". Add what is missing, with zeros where there is no response");
      }
    }
  }

  private void warnOfGaps(Notes notes) {
    IntStream.range(1, modes.get(modes.size() - 1))
        .filter(mode -> !keys.contains(mode))
        .findFirst()
        .ifPresent(
            mode ->
                notes.warn(
                    table.name()
                        + " skips mode "
                        + mode
                        + ": only the "
                        + modes.size()
                        + " modes that it lists are combined"));
  }

  private String describe(Axis axis, String item, int mode) {
    String which =
        mode == Entry.STATIC
            ? "'static'"
            : mode == Entry.UNNUMBERED || roles.isDirectional() ? "" : "mode " + mode;
    return Stream.of(
            item.isEmpty() ? "" : TextFile.quote(item),
            which,
            rows.size() > 1 || roles.direction() != null ? "direction " + axis : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Returns the modes' numbers, rising. */
  List<Integer> modes() {
    return modes;
  }

  List<String> names() {
    return items.stream()
        .flatMap(item -> responses.values().stream().map(value -> responses.name(item, value)))
        .toList();
  }

  /** Adds what each row says of its mode. */
  void describeModes(ModeData data, Notes notes) {
    rows.forEach(
        (axis, byItem) ->
            byItem
                .values()
                .forEach(
                    byMode ->
                        byMode.forEach(
                            (mode, row) -> data.add(roles, row, mode, List.of(axis), notes))));
  }

  Map<Axis, ModalPeaks.Direction> directions(ModeData data) {
    Map<Axis, ModalPeaks.Direction> directions = new EnumMap<>(Axis.class);
    rows.forEach(
        (axis, byItem) ->
            directions.put(
                axis,
                new ModalPeaks.Direction(
                    modes.stream().map(mode -> peaks(byItem, mode)).toArray(double[][]::new),
                    data.accelerations(axis, modes),
                    keys.contains(Entry.STATIC) ? peaks(byItem, Entry.STATIC) : null,
                    data.zeroPeriodAcceleration(axis))));
    return directions;
  }

  private double[] peaks(Map<String, Map<Integer, Integer>> byItem, int mode) {
    return items.stream()
        .map(item -> Objects.requireNonNull(byItem.getOrDefault(item, Map.of()).get(mode)))
        .flatMapToDouble(
            row -> responses.values().stream().mapToDouble(value -> table.number(row, value)))
        .toArray();
  }
}
