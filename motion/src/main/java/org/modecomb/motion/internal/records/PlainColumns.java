package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.Digits;
import org.modecomb.files.FrequencyMeasure;
import org.modecomb.files.Limits;
import org.modecomb.files.Table;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;

/** A table with a channel in each column, after an optional counter and an optional time. */
final class PlainColumns {
  private static final Pattern OTHER_QUANTITY = Pattern.compile("(?:ground)?(?:(vel)|disp|dis$).*");

  /** What site response programs and recorders write beside the acceleration. */
  private static final Pattern BESIDE =
      Pattern.compile(".*(strain|stress|arias|porepressure|pwp).*");

  private final Table table;
  private final Notes notes;
  private final PlainHeader header;
  private final Titles titles;
  private final List<Column> remaining;

  private PlainColumns(Table table, PlainHeader above, Notes notes) {
    this.table = table;
    this.notes = notes;
    header = above.plus(table.titles());
    titles = header.titles();
    remaining = new ArrayList<>(table.columns());
  }

  /** Returns whether a table has times, or names an acceleration, and is no spectrum. */
  static boolean mayHoldRecord(Table table) {
    return table.columns().stream().noneMatch(PlainColumns::isSpectral)
        && (!table.hasHeader()
            || table.columns().stream()
                .anyMatch(
                    column ->
                        column.isTime()
                            || column.key().contains("acc")
                            || AccelerationUnit.find(column.unit()).isPresent()));
  }

  private static boolean isSpectral(Column column) {
    return !column.isTime() && FrequencyMeasure.named(column).isPresent();
  }

  /** Reads the channels. In a table of several named functions, each gives its own. */
  static List<RecordChannel> read(Table table, PlainHeader header, Notes notes) {
    Optional<Column> names = table.find("name");
    if (names.isEmpty() || table.columns().stream().noneMatch(Column::isTime)) {
      return new PlainColumns(table, header, notes).channels();
    }
    List<RecordChannel> channels = new ArrayList<>();
    table
        .groupedBy(names.get())
        .forEach(
            (name, rows) -> {
              PlainColumns function = new PlainColumns(rows, header, notes);
              function.remaining.remove(names.get());
              function.channels().forEach(channel -> channels.add(channel.withLabel(name)));
            });
    return channels;
  }

  private List<RecordChannel> channels() {
    if (isSpectral(remaining.get(0))) {
      throw Lines.notAcceleration(table.name(), "a spectrum");
    }
    Limits.check(table.name(), "samples", table.rowCount(), Limits.RECORD_SAMPLES);
    if (titles.points().orElse(0) > table.rowCount()) {
      throw Lines.wrongCount(table.name(), titles.points().orElse(0), table.rowCount());
    }
    if (!table.hasHeader()
        && remaining.size() > 1
        && remaining.stream().allMatch(this::isNeverNegative)) {
      throw new InputException(
          table.name()
              + " looks like a spectrum, since no value is negative. If it is a record, head its columns 'time' and 'acceleration'");
    }
    if (remaining.stream().anyMatch(this::hasNumbers)) {
      remaining.removeIf(column -> !hasNumbers(column));
    }
    double dt = takeTime();
    if (remaining.stream().anyMatch(column -> column.key().contains("acc"))) {
      remaining.removeIf(
          column -> !column.key().contains("acc") && BESIDE.matcher(column.key()).matches());
    }
    List<Column> accelerations =
        remaining.stream().filter(column -> !isOtherQuantity(column)).toList();
    if (accelerations.isEmpty()) {
      Column other = remaining.get(0);
      StatedUnit.of(table.name() + ", " + other, other.unit());
      throw Lines.notAcceleration(
          table.name() + ", " + other, other.key().contains("vel") ? "velocity" : "displacement");
    }
    if (accelerations.stream()
        .noneMatch(column -> column.key().contains("acc") || !column.unit().isEmpty())) {
      titles.requireAcceleration();
    }
    return accelerations.stream().map(column -> channel(column, dt)).toList();
  }

  private boolean isNeverNegative(Column column) {
    return IntStream.range(0, table.rowCount())
        .allMatch(row -> table.isNumber(row, column) && table.number(row, column) >= 0);
  }

  /** A column of remarks has none, and one of a function's parameters none below its first row. */
  private boolean hasNumbers(Column column) {
    return IntStream.range(table.rowCount() > 2 ? 1 : 0, table.rowCount())
        .anyMatch(row -> table.isNumber(row, column));
  }

  private static boolean isOtherQuantity(Column column) {
    return OTHER_QUANTITY.matcher(column.key()).matches()
        || StatedUnit.isOfAnotherQuantity(column.unit());
  }

  private RecordChannel channel(Column column, double dt) {
    int last = table.rowCount() - 1;
    if (last > 2 && hasExponent(last - 2, column) && hasExponent(last - 3, column)) {
      Samples.requireWhole(
          table.where(last), table.text(last - 1, column), table.text(last, column));
    }
    Optional<AccelerationUnit> unit =
        column.unit().isEmpty()
            ? AccelerationUnit.find(column.header()).or(() -> titles.unit(notes))
            : AccelerationUnit.find(column.unit());
    return Channels.of(column.name(), table.numbers(column), dt, unit);
  }

  private boolean hasExponent(int row, Column column) {
    return table.text(row, column).toLowerCase(Locale.ROOT).contains("e");
  }

  /** Sets aside the columns that count or time the rows, and returns the step or NaN. */
  private double takeTime() {
    Optional<Column> named = remaining.stream().filter(Column::isTime).findFirst();
    if (named.isPresent() && remaining.size() > 1) {
      remaining.remove(named.get());
      dropCounter();
      return step(named.get());
    }
    dropCounter();
    if (remaining.size() > 1 && TimeColumn.rises(table.numbers(remaining.get(0)))) {
      return step(remaining.remove(0));
    }
    requireOnlySamples();
    return header.dt(notes);
  }

  /** With no times to show it, a header or a second block of values must be looked for. */
  private void requireOnlySamples() {
    table
        .firstCommentAmongRows()
        .ifPresent(
            where -> {
              throw new InputException(
                  where
                      + ": a comment stands among the values, so a sample may be missing or another component may start. Remove it, or save each component in a file of its own");
            });
    if (!header.isCertain() && !table.hasHeader()) {
      HiddenHeader.requireOneLayout(
          table.name(),
          table.rowCount(),
          row -> remaining.stream().map(column -> table.text(row, column)).toList(),
          table::line);
    }
    for (Column column : remaining) {
      double[] values = table.numbers(column);
      if (!header.isCertain()) {
        HiddenHeader.requireQuietStart(table.name(), values, table::line);
      }
      titles.requirePoints(values);
    }
  }

  private void dropCounter() {
    if (remaining.size() > 1) {
      double[] values = table.numbers(remaining.get(0));
      if (values[0] <= 1
          && IntStream.range(0, values.length)
              .allMatch(i -> values[i] == Math.rint(values[0]) + i)) {
        remaining.remove(0);
      }
    }
  }

  private double step(Column column) {
    double[] values = table.numbers(column);
    // Side by side, each channel may have its own copy of the times.
    List<Column> copies = remaining.stream().filter(other -> isCopy(other, column)).toList();
    if (copies.size() < remaining.size()) {
      remaining.removeAll(copies);
    }
    TimeColumn times = new TimeColumn(values);
    double step =
        times.step().orElseThrow(() -> table.error(times.mostUneven(), column, times.unevenness()));
    double dt = Digits.rounded(step * seconds(column), 10);
    header.compare(dt, notes);
    return dt;
  }

  private boolean isCopy(Column one, Column other) {
    return IntStream.range(0, table.rowCount())
        .allMatch(row -> table.text(row, one).equals(table.text(row, other)));
  }

  private double seconds(Column column) {
    String unit = column.unit().toLowerCase(Locale.ROOT);
    if (unit.matches("ms|msecs?|milliseconds?")) {
      return 0.001;
    }
    if (!unit.matches("|s|secs?\\.?|seconds?|seg")) {
      throw new InputException(table.name() + ", " + column + ": give the time in s or ms");
    }
    return 1;
  }
}
