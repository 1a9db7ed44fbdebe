package org.modecomb.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Finds the table that a path means. A workbook has several sheets to choose from, and so has a
 * text file in which a program has written one titled table after another.
 */
final class TableSource {
  private static final Pattern WITH_SHEET = Pattern.compile("(.*?\\.[\\w$]{2,4})#(.+)");

  private static final Pattern SECTION = Pattern.compile("\"?TABLE: +\"*([^\",;\t]+).*");

  private static final int MOST_LISTED = 20;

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

  /** Returns the sheet that the path names, or else all the sheets of its file. */
  static Map<String, CellGrid> sheets(Path path, Notes notes) {
    Path file = fileOf(path);
    if (!isWorkbook(file)) {
      return sheets(path, TextFile.read(file, notes));
    }
    ZipGuard.check(file);
    try {
      return Workbook.sheets(file, sheetOf(path));
    } catch (NoClassDefFoundError e) {
      throw new InputException(
          file
              + ": reading a workbook needs the library org.dhatim:fastexcel-reader. Add it, or save the sheet as CSV",
          e);
    }
  }

  /** Does the same for a text file that has been read already. */
  static Map<String, CellGrid> sheets(Path path, TextFile text) {
    Map<String, CellGrid> model = ModelText.tables(text);
    Map<String, CellGrid> all = model.isEmpty() ? sections(text) : model;
    String chosen = sheetOf(path);
    if (chosen == null) {
      return all;
    }
    return all.entrySet().stream()
        .filter(sheet -> Column.keyOf(sheet.getKey()).equals(Column.keyOf(chosen)))
        .findFirst()
        .map(sheet -> Map.of(sheet.getKey(), sheet.getValue()))
        .orElseThrow(
            () ->
                all.containsKey("")
                    ? new InputException(
                        text.name() + " holds one table, so leave out the sheet's name")
                    : InputException.unknown("table of " + text.name(), chosen, all.keySet()));
  }

  private static @Nullable String sheetOf(Path path) {
    Path file = fileOf(path);
    return file.equals(path) ? null : path.toString().substring(file.toString().length() + 1);
  }

  /** Splits text at each new title "TABLE: name". The same title again starts only a new page. */
  private static Map<String, CellGrid> sections(TextFile text) {
    List<String> lines = text.text().contains("TABLE:") ? text.lines() : List.of();
    Map<String, Integer> starts = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher title = SECTION.matcher(lines.get(i));
      if (title.matches()) {
        starts.putIfAbsent(title.group(1).strip(), i);
      }
    }
    if (starts.size() < 2) {
      return Map.of(starts.keySet().stream().findFirst().orElse(""), DelimitedText.split(text));
    }
    Map<String, CellGrid> sections = new LinkedHashMap<>();
    starts.forEach(
        (title, from) -> {
          int to =
              starts.values().stream()
                  .filter(start -> start > from)
                  .findFirst()
                  .orElse(lines.size());
          // Blank lines stand in for the text above, so that lines keep their numbers.
          String body = "\n".repeat(from) + String.join("\n", lines.subList(from, to));
          sections.put(title, DelimitedText.split(new TextFile(text.name() + "#" + title, body)));
        });
    return sections;
  }

  /**
   * Returns the tables of the only sheet, or else of the one sheet that has a table that is wanted.
   *
   * @param split divides a sheet into its tables
   * @param wanted tests in order of preference: the first that any sheet passes decides
   */
  static List<Table> choose(
      Path file,
      Map<String, CellGrid> sheets,
      Function<CellGrid, List<CellGrid>> split,
      List<Predicate<Table>> wanted,
      Notes notes) {
    if (sheets.isEmpty()) {
      throw new InputException(file + " is empty");
    }
    Map<String, List<Table>> readable = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, CellGrid> sheet : sheets.entrySet()) {
      try {
        List<Table> tables =
            split.apply(sheet.getValue()).stream().map(grid -> new Table(grid, notes)).toList();
        if (sheets.size() == 1) {
          return tables;
        }
        readable.put(sheet.getKey(), tables);
      } catch (InputException e) {
        if (sheets.size() == 1) {
          throw e;
        }
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    List<String> fitting = List.of();
    for (int k = 0; k < wanted.size() && fitting.isEmpty(); k++) {
      fitting = passing(readable, wanted.get(k).and(Table::hasNumbers), faults);
      fitting = fitting.isEmpty() ? passing(readable, wanted.get(k), faults) : fitting;
    }
    if (fitting.size() != 1) {
      Collection<String> names = fitting.isEmpty() ? sheets.keySet() : fitting;
      throw new InputException(
          "%s has the sheets %s. Choose one, as in '%s#%s'%s"
              .formatted(
                  file,
                  listed(names),
                  file,
                  names.iterator().next(),
                  fitting.isEmpty() && !faults.isEmpty() ? ". " + faults.get(0) : ""));
    }
    notes.assume(
        file
            + ": of the sheets "
            + listed(sheets.keySet())
            + ", only '"
            + fitting.get(0)
            + "' was read");
    return Objects.requireNonNull(readable.get(fitting.get(0)));
  }

  private static List<String> passing(
      Map<String, List<Table>> sheets, Predicate<Table> test, List<String> faults) {
    List<String> names = new ArrayList<>();
    sheets.forEach(
        (name, tables) -> {
          try {
            if (tables.stream().anyMatch(test)) {
              names.add(name);
            }
          } catch (InputException e) {
            faults.add(String.valueOf(e.getMessage()));
          }
        });
    return names;
  }

  private static String listed(Collection<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }
}
