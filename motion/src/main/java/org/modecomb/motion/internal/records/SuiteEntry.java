package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * One ground motion, not yet read: a row of a suite, or the files that a user names together.
 *
 * @param event the earthquake, or empty where it is not known
 * @param files its components in order; a vertical one is last
 * @param columns the row's cells by {@link org.modecomb.files.Column#key()}
 * @param fault why the row cannot be used, or empty
 */
public record SuiteEntry(
    String name, String event, List<RecordSpec> files, Map<String, String> columns, String fault) {
  /** Returns the motion that {@code FILE}, {@code FILE1,FILE2} or three files name. */
  public static SuiteEntry of(List<RecordSpec> files) {
    return new SuiteEntry(nameOf(files), "", files, Map.of(), "");
  }

  static String nameOf(List<RecordSpec> files) {
    return files.stream()
        .map(
            file ->
                file.name()
                    + (file.values().containsKey("channel")
                        ? ":channel=" + file.values().get("channel")
                        : ""))
        .collect(Collectors.joining("+"));
  }

  /** Returns the entries with a number after each name that an earlier one has. */
  public static List<SuiteEntry> distinctlyNamed(List<SuiteEntry> entries) {
    Map<String, Integer> seen = new HashMap<>();
    List<SuiteEntry> named = new ArrayList<>();
    for (SuiteEntry entry : entries) {
      int count = seen.merge(entry.name, 1, Integer::sum);
      named.add(
          count == 1
              ? entry
              : new SuiteEntry(
                  entry.name + " (" + count + ")",
                  entry.event,
                  entry.files,
                  entry.columns,
                  entry.fault));
    }
    return named;
  }

  /** Reads one, two or three components. */
  public List<Accelerogram> read(RecordReader reader, Notes notes) {
    if (!fault.isEmpty()) {
      throw new InputException(fault);
    }
    List<Accelerogram> components = new ArrayList<>();
    files.forEach(file -> components.addAll(reader.chosen(file, notes)));
    if (components.size() > 3) {
      throw new InputException(
          name
              + " has "
              + components.size()
              + " components, but a ground motion has at most three. Give each motion a --record of its own");
    }
    return components;
  }
}
