package org.modecomb.engine.internal.table;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Column;
import org.modecomb.files.DampingCells;
import org.modecomb.files.Digits;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Each mode's frequency, damping and spectral ordinate, on which all its rows must agree. */
final class ModeData {
  private static final double TOLERANCE = 1e-3;
  private static final double LARGEST_LIKELY_DAMPING = 0.3;

  /** A value, and the place that first gave it. */
  private record Fact(double value, String where, boolean ofCase) {
    Fact(double value, Roles roles, int row) {
      this(value, roles.table().where(row), roles.loadCase() != null);
    }
  }

  private final Map<Integer, Frequency> frequencies = new HashMap<>();
  private final Map<Integer, Fact> periods = new HashMap<>();
  private final Map<Integer, Fact> dampings = new HashMap<>();
  private final Map<Axis, Map<Integer, Fact>> ordinates = new EnumMap<>(Axis.class);
  private final Map<Integer, Table> sources = new HashMap<>();

  /** Takes what a row says of a mode, whose ordinate applies along these axes. */
  void add(Roles roles, int row, int mode, List<Axis> axes, Notes notes) {
    Table table = roles.table();
    Column damping = roles.damping();
    Column sa = roles.sa();
    if (mode != Entry.STATIC && !roles.timings().isEmpty()) {
      addFrequency(roles, row, mode);
    }
    if (mode != Entry.STATIC && damping != null) {
      double ratio = DampingCells.ratio(table, row, damping);
      if (ratio > LARGEST_LIKELY_DAMPING) {
        notes.warn(
            table.name()
                + " has damping above 30 %. If its values are percentages, head the column 'damping (%)'");
      }
      agree(dampings, mode, new Fact(ratio, roles, row), "damping");
    }
    if (sa != null && (mode != Entry.STATIC || !table.text(row, sa).matches("-*"))) {
      Fact ordinate = new Fact(inG(table, row, sa, notes), roles, row);
      axes.forEach(
          axis ->
              agree(ordinates.computeIfAbsent(axis, key -> new HashMap<>()), mode, ordinate, "sa"));
    }
  }

  /** Rows of one table must agree closely, whereas two tables may round differently. */
  private void addFrequency(Roles roles, int row, int mode) {
    Table table = roles.table();
    Frequency given = Frequency.read(roles, row);
    Frequency earlier = frequencies.putIfAbsent(mode, given);
    boolean sameTable = table.equals(sources.computeIfAbsent(mode, key -> table));
    if (earlier == null || sameTable || !given.agrees(earlier)) {
      agree(periods, mode, new Fact(2 * Math.PI / given.omega(), roles, row), "period");
    } else if (given.rounding() < earlier.rounding()) {
      frequencies.put(mode, given);
    }
  }

  private static void agree(Map<Integer, Fact> facts, int mode, Fact fact, String what) {
    Fact earlier = facts.putIfAbsent(mode, fact);
    if (earlier != null && Math.abs(earlier.value - fact.value) > TOLERANCE * earlier.value) {
      throw new InputException(
          "%s: the %s of %s is %s here, but %s in %s. All its rows must agree%s"
              .formatted(
                  fact.where,
                  what,
                  mode == Entry.STATIC ? "'static'" : "mode " + mode,
                  Digits.significant(fact.value, 6),
                  Digits.significant(earlier.value, 6),
                  earlier.where,
                  fact.ofCase && earlier.ofCase
                      ? ". If they are of different load cases, pick those that you want with --case"
                      : ""));
    }
  }

  private static double inG(Table table, int row, Column sa, Notes notes) {
    double value = table.number(row, sa);
    if (value < 0) {
      throw table.error(
          row,
          sa,
          "a spectral acceleration cannot be negative. If this column is a response, rename it");
    }
    if (sa.unit().isEmpty()) {
      notes.assume(table.name() + ": " + sa + " gives no unit, and is taken as g");
      return value;
    }
    return value
        * AccelerationUnit.find(sa.unit())
            .orElseThrow(
                () ->
                    table.error(
                        row, sa, TextFile.quote(sa.unit()) + " is not a unit of acceleration"))
            .inG();
  }

  double[] omega(List<Integer> modes) {
    return modes.stream()
        .mapToDouble(mode -> Objects.requireNonNull(frequencies.get(mode)).omega())
        .toArray();
  }

  double @Nullable [] damping(List<Integer> modes) {
    return values(dampings, modes);
  }

  double @Nullable [] accelerations(Axis axis, List<Integer> modes) {
    return values(ordinates.getOrDefault(axis, Map.of()), modes);
  }

  @Nullable Double zeroPeriodAcceleration(Axis axis) {
    Fact fact = ordinates.getOrDefault(axis, Map.of()).get(Entry.STATIC);
    return fact == null ? null : fact.value;
  }

  private static double @Nullable [] values(Map<Integer, Fact> facts, List<Integer> modes) {
    return facts.keySet().containsAll(modes)
        ? modes.stream()
            .mapToDouble(mode -> Objects.requireNonNull(facts.get(mode)).value)
            .toArray()
        : null;
  }
}
