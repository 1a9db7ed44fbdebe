package org.modecomb.motion.internal.spectrum;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;

/** Narrows a sheet that holds several spectra down to the one that the user means. */
final class SpectrumChoice {
  private static final int MOST_LISTED = 12;

  private SpectrumChoice() {}

  /** Returns whether a table has periods or frequencies, and is no list of modes. */
  static boolean mayHoldSpectrum(Table table) {
    return SpectrumTable.abscissaOf(table).isPresent()
        && table.columns().stream()
            .noneMatch(column -> column.key().matches("mode|stepnum(ber)?|outputcase"));
  }

  /** Returns whether the table has a spectrum of the name that is asked for, if one is. */
  static boolean hasName(Table table, Map<String, String> parameters) {
    String wanted = parameters.get("name");
    return wanted == null
        || table.find("name").stream()
            .flatMap(names -> table.groupedBy(names).keySet().stream())
            .anyMatch(wanted::equalsIgnoreCase);
  }

  /** Chooses among tables that stand side by side. */
  static Table table(List<Table> tables, TableOptions options) {
    Optional<String> column = options.get("column");
    List<Table> spectra =
        tables.stream()
            .filter(table -> tables.size() == 1 || holdsAccelerations(table, column))
            .toList();
    int number =
        (int) options.arguments().optionalNumber("table").orElse(spectra.size() == 1 ? 1 : 0);
    if (number < 1 || number > spectra.size()) {
      List<Table> listed = spectra.isEmpty() ? tables : spectra;
      throw new InputException(
          (spectra.isEmpty()
                  ? "none of these tables has "
                      + column
                          .map(name -> "a column " + TextFile.quote(name))
                          .orElse("a column of accelerations")
                  : "choose a spectrum with FILE:table=N, from these tables")
              + ": "
              + IntStream.range(0, listed.size())
                  .limit(MOST_LISTED)
                  .mapToObj(i -> (i + 1) + " is " + listed.get(i).name())
                  .collect(Collectors.joining(", ")));
    }
    return spectra.get(number - 1);
  }

  private static boolean holdsAccelerations(Table table, Optional<String> column) {
    List<Column> others =
        table.columns().stream().filter(one -> SpectrumTable.timingOf(one).isEmpty()).toList();
    return mayHoldSpectrum(table)
        && column
            .map(name -> !OrdinateColumns.matching(others, name).isEmpty())
            .orElseGet(
                () ->
                    others.stream().anyMatch(one -> OrdinateColumns.mayBeAcceleration(table, one)));
  }

  /** A table's rows for one spectrum, and the name and column that told them from the rest. */
  record Named(Table rows, String name, Optional<Column> column) {}

  /** Chooses among spectra that follow one another, told apart by a column of names. */
  static Named rows(Table table, TableOptions options) {
    Optional<Column> column =
        table
            .find("name")
            .or(() -> table.find("response"))
            .filter(names -> !table.isNumber(0, names) || names.key().equals("name"));
    Map<String, Table> spectra = column.map(table::groupedBy).orElse(Map.of());
    // Where no name repeats, the names are those of single points.
    if (column.isEmpty() || spectra.size() == table.rowCount()) {
      options.refuse(table.name() + " has no column that names its spectra", "name", "response");
      return new Named(table, "", Optional.empty());
    }
    Optional<String> wanted = options.get("name").or(() -> options.get("response"));
    if (wanted.isEmpty() && spectra.size() > 1) {
      throw new InputException(
          "%s holds the spectra %s%s. Choose one with FILE:%s=NAME"
              .formatted(
                  table.name(),
                  spectra.keySet().stream().limit(MOST_LISTED).collect(Collectors.joining(", ")),
                  spectra.size() > MOST_LISTED ? " and others" : "",
                  column.get().key()));
    }
    return spectra.entrySet().stream()
        .filter(one -> wanted.map(one.getKey()::equalsIgnoreCase).orElse(true))
        .sorted(Comparator.comparing(one -> !wanted.equals(Optional.of(one.getKey()))))
        .map(one -> new Named(one.getValue(), one.getKey(), column))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "spectrum in " + table.name(), wanted.orElse(""), spectra.keySet()));
  }
}
