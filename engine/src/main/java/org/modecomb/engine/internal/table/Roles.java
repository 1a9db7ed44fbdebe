package org.modecomb.engine.internal.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Column;
import org.modecomb.files.FrequencyMeasure;
import org.modecomb.files.Table;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Notes;

/** The reserved columns of a table of peaks or of periods. */
record Roles(
    Table table,
    @Nullable Column mode,
    @Nullable Column direction,
    Map<Column, FrequencyMeasure> timings,
    @Nullable Column damping,
    @Nullable Column sa,
    @Nullable Column loadCase,
    @Nullable Column caseType,
    @Nullable Column stepType) {

  private static final String[] MODE = {
    "mode",
    "modes",
    "mode no",
    "mode nr",
    "mode num",
    "mode number",
    "mode id",
    "mode index",
    "mode shape",
    "modo",
    "eigenform"
  };
  private static final String[] STEP = {"step num", "step number", "step"};
  private static final String[] DIRECTION = {
    "direction", "dir", "excitation", "excitation direction", "richtung"
  };
  private static final String[] CASE = {
    "output case", "spec case", "load case", "load case combo", "case"
  };
  private static final String[] DAMPING = {
    "damping",
    "damping ratio",
    "damp ratio",
    "damping ratio ζ",
    "damping ratio ξ",
    "damping ζ",
    "damping ξ",
    "damping factor",
    "modal damping ratio",
    "critical damping",
    "damp",
    "modal damping",
    "zeta",
    "xi",
    "ζ",
    "ξ",
    "dämpfung"
  };

  /** Finds the columns. With periods from elsewhere, "T" and "F" are a torque and a force. */
  static Roles of(Table table, boolean periodsElsewhere, Notes notes) {
    Column mode = modeOf(table).orElse(null);
    Column stepType = table.find("step type").orElse(null);
    Column caseType = table.find("case type").orElse(null);
    // In an export by load case, a direction is that of the response, as for a storey's drift.
    boolean byCase =
        ((stepType != null || caseType != null) && table.find("output case").isPresent())
            || (table.find("load case combo").isPresent()
                && mode == null
                && namedTimings(table).isEmpty()
                && periodsElsewhere);
    Column direction = byCase ? null : table.find(DIRECTION).orElse(null);
    Map<Column, FrequencyMeasure> timings = namedTimings(table);
    boolean directional =
        direction != null
            && mode == null
            && table.rowCount() <= Axis.values().length
            && IntStream.range(0, table.rowCount())
                    .mapToObj(row -> table.text(row, direction))
                    .distinct()
                    .count()
                == table.rowCount();
    if (timings.isEmpty() && !periodsElsewhere && !directional && !byCase) {
      timings = symbolisedTiming(table, notes);
    }
    return new Roles(
        table,
        mode,
        direction,
        timings,
        table.find(DAMPING).orElse(null),
        table.find("sa", "psa", "spectral acceleration").orElse(null),
        Arrays.stream(CASE).flatMap(key -> table.find(key).stream()).findFirst().orElse(null),
        caseType,
        stepType);
  }

  static boolean mayHoldPeaks(Table sheet, boolean periodsElsewhere) {
    boolean timed = !namedTimings(sheet).isEmpty();
    return periodsElsewhere
        ? !timed && modeOf(sheet).isPresent()
        : timed || modeOf(sheet).isPresent() || sheet.find(DIRECTION).isPresent();
  }

  static Map<Column, FrequencyMeasure> namedTimings(Table table) {
    Map<Column, FrequencyMeasure> timings = new LinkedHashMap<>();
    table
        .columns()
        .forEach(
            column ->
                FrequencyMeasure.named(column).ifPresent(timing -> timings.put(column, timing)));
    return timings;
  }

  private static Map<Column, FrequencyMeasure> symbolisedTiming(Table table, Notes notes) {
    List<Column> found =
        table.columns().stream()
            .filter(column -> FrequencyMeasure.symbolised(column).isPresent())
            .toList();
    if (found.size() != 1) {
      return Map.of();
    }
    FrequencyMeasure timing = FrequencyMeasure.symbolised(found.get(0)).orElseThrow();
    notes.warn(
        table.name()
            + ": "
            + found.get(0)
            + " is taken as the modes' "
            + timing
            + ". To be sure of it, give its unit or its full name");
    return Map.of(found.get(0), timing);
  }

  static Optional<Column> modeOf(Table table) {
    Column first = table.columns().get(0);
    return table
        .find(MODE)
        .or(() -> table.find(STEP))
        .or(() -> Optional.of(first).filter(column -> column.header().matches("(?i)#|n[or]\\.?")));
  }

  boolean isDirectional() {
    return timings.isEmpty() && mode == null && direction != null;
  }

  /** Returns the columns that are not reserved. */
  List<Column> others() {
    Set<Column> reserved = new HashSet<>(timings.keySet());
    Stream.of(mode, direction, damping, sa, loadCase, caseType, stepType)
        .filter(Objects::nonNull)
        .forEach(reserved::add);
    return table.columns().stream().filter(column -> !reserved.contains(column)).toList();
  }

  /** Returns a cell, or nothing where the table has no such column. */
  String text(int row, @Nullable Column column) {
    return column == null ? "" : table.text(row, column);
  }
}
