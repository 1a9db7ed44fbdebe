package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.Comparator;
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
  private static final Pattern TIME =
      Pattern.compile("t|time|times|seconds?|secs?|zeit|temps|tiempo|tempo");
  private static final Pattern OTHER_QUANTITY = Pattern.compile("(?:ground)?(?:(vel)|disp|dis$).*");

  /** Rounded times may stray from the even grid by this share of a step. A lost row strays more. */
  private static final double ROUNDING = 0.25;

  private final Table table;
  private final Notes notes;
  private final Titles titles;
  private final List<Column> remaining;

  private PlainColumns(Table table, Notes notes) {
    this.table = table;
    this.notes = notes;
    titles = new Titles(table.name(), table.titles());
    remaining = new ArrayList<>(table.columns());
  }

  static List<RecordChannel> read(Table table, Notes notes) {
    return new PlainColumns(table, notes).channels();
  }

  private List<RecordChannel> channels() {
    if (!TIME.matcher(remaining.get(0).key()).matches()
        && FrequencyMeasure.named(remaining.get(0)).isPresent()) {
      throw Lines.notAcceleration(table.name(), "a spectrum");
    }
    Limits.check(table.name(), "samples", table.rowCount(), Limits.RECORD_SAMPLES);
    titles.requirePoints(table.rowCount());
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

  /** A column of remarks has none. */
  private boolean hasNumbers(Column column) {
    return IntStream.range(0, table.rowCount()).anyMatch(row -> table.isNumber(row, column));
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
    Optional<Column> named =
        remaining.stream().filter(column -> TIME.matcher(column.key()).matches()).findFirst();
    if (named.isPresent() && remaining.size() > 1) {
      remaining.remove(named.get());
      dropCounter();
      return step(named.get());
    }
    dropCounter();
    if (remaining.size() > 1 && rises(table.numbers(remaining.get(0)))) {
      return step(remaining.remove(0));
    }
    return titles.dt(notes);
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

  private static boolean rises(double[] values) {
    long falls = IntStream.range(1, values.length).filter(i -> values[i] < values[i - 1]).count();
    return values[values.length - 1] > values[0] && falls <= values.length / 20;
  }

  private double step(Column column) {
    double[] times = table.numbers(column);
    int last = times.length - 1;
    double step = (times[last] - times[0]) / last;
    if (!(step > 0)
        || IntStream.range(0, last)
            .anyMatch(i -> Math.abs(times[i] - times[0] - i * step) > ROUNDING * step)) {
      int worst =
          IntStream.range(1, times.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> Math.abs(times[i] - times[i - 1] - step)))
              .orElse(0);
      throw table.error(
          worst,
          column,
          "the time step is uneven: "
              + Digits.significant(times[worst], 7)
              + " follows "
              + Digits.significant(times[Math.max(0, worst - 1)], 7)
              + ". Restore any lost rows, or resample the record at one step");
    }
    return Double.parseDouble(Digits.significant(step * seconds(column), 10));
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
