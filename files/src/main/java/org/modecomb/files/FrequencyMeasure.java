package org.modecomb.files;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.modecomb.spi.InputException;

/** The ways in which a column can say how fast a mode or an oscillator swings. */
public enum FrequencyMeasure {
  PERIOD(
      "(natural|modal|time|vibration|spectral|structural|eigen)?period[eosn]?(t|tn)?|okres|periyot|период|周期",
      "t|tn|ti|tj"),
  FREQUENCY(
      "(natural|modal|cyclic|eigen)?(freq|frequency|frequencies|frequen[zc][ae]?|fre[cq]uencia)f?|hz|частота|频率",
      "f|fn|fi|fj"),
  OMEGA("omega[n]?|ωn?|(circ|circular|angular)(freq|frequency)|kreisfrequenz|pulsation", "w|wn");

  private static final Pattern SECONDS = Pattern.compile("s|secs?\\.?|seconds?|seg|sek|sn|с|秒");
  private static final Pattern HERTZ = Pattern.compile("hz|hertz|cps|(1|cyc|cycles?)/s(ec)?|гц");
  private static final Pattern RADIANS = Pattern.compile("rad(ians?)?/s(ec)?");

  private final String names;
  private final String symbols;

  FrequencyMeasure(String names, String symbols) {
    this.names = names;
    this.symbols = symbols;
  }

  /** Returns what a column holds, if its name, or its symbol with a unit, leaves no doubt. */
  public static Optional<FrequencyMeasure> named(Column column) {
    return Arrays.stream(values())
        .filter(timing -> column.key().matches(timing.names))
        .findFirst()
        .or(() -> symbolised(column).filter(timing -> !column.unit().isEmpty()));
  }

  /** Returns what a column such as "T" or "f" would hold, were it not a torque or a force. */
  public static Optional<FrequencyMeasure> symbolised(Column column) {
    return Arrays.stream(values())
        .filter(
            timing ->
                column.key().matches(timing.symbols) && !Double.isNaN(timing.factor(column.unit())))
        .findFirst();
  }

  /** Returns a cell as a period in seconds, which is infinite for a frequency of zero. */
  public double period(Table table, int row, Column column) {
    double value = value(table, row, column);
    return this == PERIOD ? value : 1 / value;
  }

  /** Returns a cell in rad/s, which is infinite for a period of zero. */
  public double omega(Table table, int row, Column column) {
    double value = value(table, row, column);
    return this == PERIOD ? 2 * Math.PI / value : 2 * Math.PI * value;
  }

  /** Returns a cell in seconds for a period, and otherwise in hertz. */
  private double value(Table table, int row, Column column) {
    double factor = factor(column.unit());
    if (Double.isNaN(factor)) {
      throw new InputException(
          table.name()
              + ", "
              + column
              + ": the unit "
              + TextFile.quote(column.unit())
              + " does not fit. Use "
              + (this == PERIOD ? "s or ms" : "Hz or rad/s"));
    }
    double value = table.number(row, column);
    if (value < 0) {
      throw table.error(row, column, "a period or a frequency cannot be negative");
    }
    return Math.abs(value) * factor;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private double factor(String typed) {
    String unit = typed.toLowerCase(Locale.ROOT).replace(" ", "");
    boolean none = unit.isEmpty() || unit.matches(symbols);
    if (this == PERIOD) {
      return none || SECONDS.matcher(unit).matches()
          ? 1
          : unit.matches("ms(ec)?") ? 1e-3 : Double.NaN;
    }
    if (RADIANS.matcher(unit).matches() || (this == OMEGA && (none || unit.startsWith("1/s")))) {
      return 1 / (2 * Math.PI);
    }
    return this == FREQUENCY && (none || HERTZ.matcher(unit).matches()) ? 1 : Double.NaN;
  }
}
