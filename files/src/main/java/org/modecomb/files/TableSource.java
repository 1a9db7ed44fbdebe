package org.modecomb.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Finds the table that a path means: a text file, or one sheet of a workbook. */
final class TableSource {
  private static final Pattern WITH_SHEET = Pattern.compile("(?i)(.*\\.xls[xm])#(.+)");

  private TableSource() {}

  static Path fileOf(Path path) {
    Matcher parts = WITH_SHEET.matcher(String.valueOf(path.getFileName()));
    return parts.matches() && !Files.exists(path) ? path.resolveSibling(parts.group(1)) : path;
  }

  static boolean isWorkbook(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = TextFile.open(file)) {
      return Encodings.isZip(in.readNBytes(4));
    } catch (IOException e) {
      throw new InputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  static Table read(Path path, Predicate<Table> wanted, Notes notes) {
    Path file = fileOf(path);
    if (!isWorkbook(file)) {
      return new Table(DelimitedText.split(TextFile.read(file, notes)), notes);
    }
    String sheet =
        file.equals(path) ? null : path.toString().substring(file.toString().length() + 1);
    ZipGuard.check(file);
    try {
      return choose(file, Workbook.sheets(file, sheet), wanted, notes);
    } catch (NoClassDefFoundError e) {
      throw new InputException(
          file
              + ": reading a workbook needs the library org.dhatim:fastexcel-reader. Add it, or save the sheet as CSV",
          e);
    }
  }

  private static Table choose(
      Path file, Map<String, CellGrid> sheets, Predicate<Table> wanted, Notes notes) {
    if (sheets.isEmpty()) {
      throw new InputException(file + " is empty");
    }
    if (sheets.size() == 1) {
      return new Table(sheets.values().iterator().next(), notes);
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    Map<String, String> faults = new LinkedHashMap<>();
    sheets.forEach(
        (name, grid) -> {
          try {
            Table table = new Table(grid, notes);
            if (wanted.test(table)) {
              tables.put(name, table);
            }
          } catch (InputException e) {
            faults.put(name, String.valueOf(e.getMessage()));
          }
        });
    if (tables.values().stream().anyMatch(Table::hasNumbers)) {
      tables.values().removeIf(table -> !table.hasNumbers());
    }
    if (tables.size() != 1) {
      Set<String> names = (tables.isEmpty() ? sheets : tables).keySet();
      throw new InputException(
          file
              + " has the sheets "
              + String.join(", ", names)
              + ". Choose one, as in '"
              + file
              + "#"
              + names.iterator().next()
              + "'"
              + faults.values().stream()
                  .limit(tables.isEmpty() ? 1 : 0)
                  .map(fault -> ". " + fault)
                  .collect(Collectors.joining()));
    }
    String chosen = tables.keySet().iterator().next();
    notes.assume(
        file
            + ": of the sheets "
            + String.join(", ", sheets.keySet())
            + ", only '"
            + chosen
            + "' was read");
    return tables.values().iterator().next();
  }
}
