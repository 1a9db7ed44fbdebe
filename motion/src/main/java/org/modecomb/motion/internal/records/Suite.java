package org.modecomb.motion.internal.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.Digits;
import org.modecomb.files.Table;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;

/** A list of ground motions: a table with a row for each, whose files lie relative to it. */
public final class Suite {
  private static final String[][] FILE_COLUMNS = {
    {
      "file-h1",
      "file",
      "file1",
      "h1",
      "filename",
      "file-x",
      "horizontal-1",
      "h1-file",
      "horizontal-1 acc filename",
      "path"
    },
    {"file-h2", "file2", "h2", "file-y", "horizontal-2", "h2-file", "horizontal-2 acc filename"},
    {
      "file-v",
      "file3",
      "v",
      "file-z",
      "vertical",
      "file-up",
      "file-vertical",
      "v-file",
      "vertical acc filename"
    }
  };
  private static final String[] SCALE_COLUMNS = {"scale", "scale-factor", "factor", "sf"};
  private static final Pattern NO_FILE = Pattern.compile("(?i)|-+|n/?a|none|-999");

  private final Table table;
  private final Path folder;
  private final List<Optional<Column>> files;

  private final Notes notes;

  private Suite(Table table, Path file, Notes notes) {
    this.notes = notes;
    this.table = table;
    folder = Objects.requireNonNullElse(Table.fileOf(file).getParent(), Path.of(""));
    files = Arrays.stream(FILE_COLUMNS).map(table::find).toList();
  }

  /** Reads the list, but none of its files. */
  public static List<SuiteRow> read(Path file, Notes notes) {
    Table table = Table.read(file, notes).requireHeader();
    if (!isSuite(table)) {
      throw new InputException(
          table.name()
              + " has no column of record files: name it 'file', or name two 'file_h1' and 'file_h2'");
    }
    Suite suite = new Suite(table, file, notes);
    return IntStream.range(0, table.rowCount()).mapToObj(suite::entry).toList();
  }

  /** Returns whether a file is a list of records. One that is no table is left to other readers. */
  public static boolean isSuite(Path file) {
    try {
      return isSuite(Table.read(file, new NoteLog()));
    } catch (InputException notATable) {
      return false;
    }
  }

  private static boolean isSuite(Table table) {
    return table.find(FILE_COLUMNS[0]).filter(column -> !table.isNumber(0, column)).isPresent();
  }

  private SuiteRow entry(int row) {
    String event = cell(row, "event", "earthquake", "event-name", "earthquake-name");
    event =
        event.isEmpty() ? cell(row, "event-id", "eqid") : (event + " " + cell(row, "year")).strip();
    try {
      List<RecordSpec> specs = specs(row);
      String name = cell(row, "name", "record");
      return new SuiteRow(
          name.isEmpty() ? SuiteRow.nameOf(specs) : name, event, specs, cells(row), "");
    } catch (InputException e) {
      return new SuiteRow(
          "line " + table.line(row), event, List.of(), Map.of(), String.valueOf(e.getMessage()));
    }
  }

  private List<RecordSpec> specs(int row) {
    List<RecordSpec> specs = new ArrayList<>();
    for (int k = 0; k < files.size(); k++) {
      String text = files.get(k).map(column -> table.text(row, column)).orElse("");
      if (NO_FILE.matcher(text).matches()) {
        continue;
      }
      if (specs.size() < k) {
        throw table.error(
            row,
            "a component is missing before '"
                + text
                + "': give the first horizontal, the second, then the vertical");
      }
      // A list that was made on Windows must work elsewhere too.
      RecordSpec spec = RecordSpec.parse(text.replace('\\', '/'), folder);
      specs.add(withRowValues(spec, row, k));
    }
    if (specs.isEmpty()) {
      throw table.error(row, "the row names no file");
    }
    return specs;
  }

  private RecordSpec withRowValues(RecordSpec spec, int row, int component) {
    RecordSpec full = spec;
    String unit = cell(row, "unit", "units", "record-unit");
    if (!unit.isEmpty()) {
      full = full.withDefault("unit", unit);
    }
    Optional<String> dt =
        number(row, "dt-" + List.of("h1", "h2", "v").get(component))
            .or(() -> number(row, "dt", "time-step"));
    if (dt.isPresent()) {
      full = full.withDefault("dt", dt.get());
    }
    Optional<String> scale = number(row, SCALE_COLUMNS);
    if (scale.isEmpty()
        && table.find(SCALE_COLUMNS).isPresent()
        && !spec.values().containsKey("scale")) {
      notes.assume(table.where(row) + ": the scale is empty, and is taken as 1");
    }
    return scale.isPresent() ? full.withDefault("scale", scale.get()) : full;
  }

  private Optional<String> number(int row, String... keys) {
    return table
        .find(keys)
        .filter(column -> !table.text(row, column).isEmpty())
        .map(column -> Double.toString(table.number(row, column)));
  }

  private String cell(int row, String... keys) {
    return Arrays.stream(keys)
        .flatMap(key -> table.find(key).stream())
        .findFirst()
        .map(column -> table.text(row, column))
        .orElse("");
  }

  /** Numbers are respelled with a decimal point, ready to stand in a spec. */
  private Map<String, String> cells(int row) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      String text = table.text(row, column);
      try {
        text =
            table.isNumber(row, column) ? Digits.significant(table.number(row, column), 15) : text;
      } catch (InputException ambiguous) {
        // Whatever uses this cell will refuse it as it stands, and most cells are never used.
        text = "ambiguous " + text.replace(',', '.');
      }
      cells.put(Column.keyOf(column.header()), text);
      cells.putIfAbsent(column.key(), text);
    }
    return cells;
  }
}
