package org.modecomb.motion.internal.spectrum;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.files.UnitWords;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Chooses the columns of a spectrum table that hold the accelerations. */
final class OrdinateColumns {
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(ps|pseudo|spectral|relative|rel|response)*(p?s?v|sde?|d|vel.*|dsp.*|disp.*)\\d*|.*duct\\d.*|no|nr|n|id|index|point|");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)([cm]?m|in|ft)(/s(ec)?)?|g[-*· ]s(ec)?");
  private static final Pattern PSEUDO = Pattern.compile("psa\\d*|psacc.*|pseudo.*");

  private static final Pattern FOURIER = Pattern.compile("fourier|^fas\\b");

  /** "Sa/R" is a reduced spectrum, whereas "Sa/g" gives a unit. */
  private static final Pattern REDUCED =
      Pattern.compile("(?i).*/ ?\\(?(r|q|r[aod0]|r ?/ ?ie?)\\)?");

  private OrdinateColumns() {}

  /** Returns one column, or one for each damping ratio. */
  static List<Column> choose(Table table, List<Column> columns, TableOptions options, Notes notes) {
    Optional<String> wanted = options.get("column");
    if (wanted.isPresent()) {
      return List.of(named(table, columns, wanted.get()));
    }
    List<Column> candidates =
        columns.stream().filter(column -> mayBeAcceleration(table, column)).toList();
    // A pseudo-acceleration is preferred only to the true acceleration beside it.
    List<Column> chosen = prefer(candidates, column -> column.key().equals("broadened"));
    chosen = prefer(chosen, column -> PSEUDO.matcher(column.key()).matches());
    List<Column> elastic = prefer(chosen, column -> !isReduced(column));
    if (elastic.size() < chosen.size()) {
      notes.warn(
          table.name()
              + " has both an elastic and a reduced spectrum. The elastic one is used: for the other, write FILE:column=NAME with "
              + list(chosen.stream().filter(OrdinateColumns::isReduced).toList()));
      chosen = elastic;
    }
    if (chosen.isEmpty()) {
      throw new InputException(
          table.name()
              + " has no column of accelerations. If one is, give its unit, as in 'Sa (g)', or write FILE:column=NAME");
    }
    long ratios =
        chosen.stream()
            .flatMapToDouble(column -> DampingLabels.inHeader(column).stream())
            .distinct()
            .count();
    if (chosen.size() > 1 && ratios < chosen.size()) {
      throw new InputException(
          table.name()
              + " has several columns that may be the spectrum: "
              + list(chosen)
              + ". Choose one with FILE:column=NAME, or head each with its damping, as in 'Sa 5%'");
    }
    if (columns.size() > 1) {
      notes.assume(
          table.name()
              + ": the spectrum is read from "
              + list(chosen)
              + (chosen.size() > 1 ? ", one for each damping ratio" : ""));
    }
    return chosen;
  }

  private static List<Column> prefer(List<Column> columns, Predicate<Column> test) {
    List<Column> preferred = columns.stream().filter(test).toList();
    return preferred.isEmpty() ? columns : preferred;
  }

  static boolean isReduced(Column column) {
    return REDUCED.matcher(column.name()).matches();
  }

  static boolean mayBeAcceleration(Table table, Column column) {
    if (FOURIER.matcher(column.name().toLowerCase(Locale.ROOT)).find()
        || OTHER_UNIT.matcher(column.unit()).matches()) {
      return false;
    }
    if (!UnitWords.accelerationsIn(column.header() + " " + column.unit()).isEmpty()) {
      return true;
    }
    boolean numeric =
        IntStream.range(0, table.rowCount()).anyMatch(row -> table.isNumber(row, column));
    return numeric && (!table.hasHeader() || !OTHER_QUANTITY.matcher(column.key()).matches());
  }

  /** Finds a column by its header, its number from 1, or a part of its header that no other has. */
  private static Column named(Table table, List<Column> columns, String wanted) {
    List<Column> found = matching(columns, wanted);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      throw InputException.unknown(
          "column of " + table.name(),
          wanted,
          columns.stream()
              .map(column -> table.hasHeader() ? column.header() : "" + (column.index() + 1))
              .toList());
    }
    throw new InputException(
        table.name()
            + ": column="
            + wanted
            + " fits "
            + list(found)
            + ". Give more of the name, or the column's number");
  }

  static List<Column> matching(List<Column> columns, String wanted) {
    String part = wanted.toLowerCase(Locale.ROOT);
    Pattern asWord = Pattern.compile("(?<![\\p{L}\\d.])" + Pattern.quote(part) + "(?!\\d)");
    List<Predicate<Column>> tests =
        List.of(
            column ->
                column.header().equalsIgnoreCase(wanted) || column.name().equalsIgnoreCase(wanted),
            column -> wanted.equals("" + (column.index() + 1)),
            column -> asWord.matcher(column.header().toLowerCase(Locale.ROOT)).find());
    return tests.stream()
        .map(test -> columns.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static String list(List<Column> columns) {
    return columns.stream().limit(8).map(Column::toString).collect(Collectors.joining(", "))
        + (columns.size() > 8 ? " and others" : "");
  }
}
