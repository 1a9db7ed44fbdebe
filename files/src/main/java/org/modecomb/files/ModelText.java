package org.modecomb.files;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.spi.InputException;

/**
 * Reads the tables in the text files of SAP2000 (.s2k), and the spectra in those of ETABS (.e2k).
 *
 * <p>In a .s2k file, a line {@code TABLE: "NAME"} starts a table. Each row is a list of {@code
 * Field=value}, which leaves out empty fields and goes on in the next line after " _".
 */
final class ModelText {
  private static final Pattern TITLE = Pattern.compile("\\s*TABLE:\\s*\"([^\"]+)\"\\s*");
  private static final Pattern FIELD =
      Pattern.compile("(?<!\\S)([^\\s=\"]++)=(?:\"([^\"]*+)\"|(\\S*+))");
  private static final Pattern FUNCTION = Pattern.compile("\\s*FUNCTION\\s+\"([^\"]+)\"(.*)");
  private static final Pattern SPECTRUM =
      Pattern.compile("FUNCTYPE\\s+\"SPECTRUM\"(?:.*?DAMPRATIO\\s+(\\S+))?");
  private static final Pattern POINTS = Pattern.compile("TIMEVAL\\s+\"([^\"]*)\"");

  private ModelText() {}

  /** Returns the tables by their titles, or none if the text is in neither form. */
  static Map<String, CellGrid> tables(TextFile file) {
    if (file.text().contains("FUNCTYPE")) {
      return functions(file);
    }
    return file.text().contains("TABLE:") ? fieldTables(file) : Map.of();
  }

  private static Map<String, CellGrid> fieldTables(TextFile file) {
    Map<String, CellGrid> tables = new LinkedHashMap<>();
    List<String> lines = file.lines();
    for (int i = 0; i < lines.size(); i++) {
      Matcher title = TITLE.matcher(lines.get(i));
      if (title.matches()) {
        long held =
            3L * file.text().length() + tables.values().stream().mapToLong(CellGrid::bytes).sum();
        CellGrid grid = new CellGrid(file.name() + "#" + title.group(1), Separator.TAB, held);
        fill(grid, lines, i + 1);
        if (!grid.rows().isEmpty()) {
          tables.put(title.group(1), grid);
        }
      }
    }
    return tables;
  }

  /** Reads the rows twice, as only all of them together give the header. */
  private static void fill(CellGrid grid, List<String> lines, int from) {
    Set<String> header = new LinkedHashSet<>();
    forEachRow(lines, from, (line, fields) -> header.addAll(fields.keySet()));
    grid.add(from, List.copyOf(header));
    grid.markHeader();
    forEachRow(
        lines,
        from,
        (line, fields) ->
            grid.add(line, header.stream().map(name -> fields.getOrDefault(name, "")).toList()));
  }

  private static void forEachRow(
      List<String> lines, int from, BiConsumer<Integer, Map<String, String>> action) {
    for (int i = from; i < lines.size() && !lines.get(i).stripLeading().startsWith("TABLE:"); i++) {
      int first = i + 1;
      Map<String, String> fields = new LinkedHashMap<>();
      addFields(lines.get(i), fields);
      while (lines.get(i).stripTrailing().endsWith(" _") && i + 1 < lines.size()) {
        addFields(lines.get(++i), fields);
      }
      if (!fields.isEmpty()) {
        action.accept(first, fields);
      }
    }
  }

  private static void addFields(String line, Map<String, String> fields) {
    Matcher field = FIELD.matcher(line);
    while (field.find()) {
      fields.put(field.group(1), field.group(field.group(2) == null ? 3 : 2));
    }
  }

  /** Lays out an .e2k file's spectra as the table that ETABS would export for them. */
  private static Map<String, CellGrid> functions(TextFile file) {
    CellGrid grid = new CellGrid(file.name(), Separator.TAB, 3L * file.text().length());
    grid.add(1, List.of("Name", "Period", "Accel", "Damping"));
    grid.markHeader();
    Map<String, String> dampings = new HashMap<>();
    List<String> lines = file.lines();
    for (int i = 0; i < lines.size(); i++) {
      Matcher function = FUNCTION.matcher(lines.get(i));
      if (!function.matches()) {
        continue;
      }
      String name = function.group(1);
      Matcher spectrum = SPECTRUM.matcher(function.group(2));
      Matcher points = POINTS.matcher(function.group(2));
      if (spectrum.find()) {
        dampings.put(name, Objects.requireNonNullElse(spectrum.group(1), "0.05"));
      }
      if (points.find() && dampings.containsKey(name)) {
        List<String> values = Separator.words(points.group(1));
        for (int k = 0; k < values.size(); k += 2) {
          String ordinate = k + 1 < values.size() ? values.get(k + 1) : "";
          grid.add(i + 1, List.of(name, values.get(k), ordinate, dampings.get(name)));
        }
      }
    }
    if (grid.rows().size() == 1) {
      throw new InputException(
          file.name()
              + " is an ETABS model that lists the points of no spectrum. Export the table that you need from ETABS");
    }
    return Map.of("Spectra", grid);
  }
}
