package org.modecomb.engine.internal.table;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.files.Column;
import org.modecomb.files.Digits;
import org.modecomb.files.FrequencyMeasure;
import org.modecomb.files.Table;

/**
 * A mode's frequency as one row gives it.
 *
 * @param rounding how far off it may be, as a fraction, for the digits that were printed
 */
record Frequency(double omega, double rounding) {
  /** Allows for a program that takes π, or a period, to four digits. */
  private static final double SLACK = 1e-3;

  private static final Pattern DECIMALS = Pattern.compile("\\d+[.,](\\d+)");

  /** Reads the most precise of a row's period, frequency and omega, which must agree. */
  static Frequency read(Roles roles, int row) {
    Table table = roles.table();
    Map<Column, Frequency> all = new LinkedHashMap<>();
    roles.timings().forEach((column, timing) -> all.put(column, read(table, row, column, timing)));
    var best =
        Collections.min(
            all.entrySet(), Comparator.comparingDouble(entry -> entry.getValue().rounding));
    all.forEach(
        (column, other) -> {
          if (!other.agrees(best.getValue())) {
            throw table.error(
                row,
                column
                    + " gives the period "
                    + other
                    + ", but "
                    + best.getKey()
                    + " gives "
                    + best.getValue()
                    + ". Check their units, or keep one");
          }
        });
    return best.getValue();
  }

  private static Frequency read(Table table, int row, Column column, FrequencyMeasure timing) {
    double omega = timing.omega(table, row, column);
    if (omega == 0 || Double.isInfinite(omega)) {
      throw table.error(row, column, "a mode's period and frequency must be above zero");
    }
    double value = table.number(row, column);
    Matcher printed = DECIMALS.matcher(table.text(row, column));
    int decimals =
        printed.matches()
            ? printed.group(1).length()
            : BigDecimal.valueOf(value).stripTrailingZeros().scale();
    double rounding = 0.5 * Math.pow(10, -decimals) / value;
    // A short number such as 0.5 is far more often exact than rounded that coarsely.
    return new Frequency(omega, decimals < 2 ? Math.min(rounding, 0.02) : rounding);
  }

  boolean agrees(Frequency other) {
    return Math.abs(Math.log(omega / other.omega)) <= SLACK + 1.4 * (rounding + other.rounding);
  }

  @Override
  public String toString() {
    return Digits.significant(2 * Math.PI / omega, 6) + " s";
  }
}
