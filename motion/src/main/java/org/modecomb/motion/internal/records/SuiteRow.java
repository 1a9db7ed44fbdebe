package org.modecomb.motion.internal.records;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * What a row of a suite, or an option, says of one ground motion.
 *
 * @param event the earthquake, or empty where it is not known
 * @param files the components in order; a vertical one is last
 * @param columns the row's cells by {@link org.modecomb.files.Column#key()}
 * @param fault why the row cannot be used, or empty
 */
public record SuiteRow(
    String name, String event, List<RecordSpec> files, Map<String, String> columns, String fault) {
  /** Returns the motion that one, two or three files name. */
  public static SuiteRow of(List<RecordSpec> files) {
    return new SuiteRow(nameOf(files), "", files, Map.of(), "");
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

  public RecordedMotion read(RecordReader reader, Notes notes) {
    if (!fault.isEmpty()) {
      throw new InputException(fault);
    }
    return RecordedMotion.of(
        name, files.stream().flatMap(file -> reader.chosen(file, notes).stream()).toList());
  }
}
