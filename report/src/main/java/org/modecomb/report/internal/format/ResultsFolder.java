package org.modecomb.report.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.modecomb.files.AtomicFile;

/** Writes a folder of results, all together or not at all. */
public final class ResultsFolder {
  /** The file that lists the others, by which a later run knows what is its own to remove. */
  public static final String INDEX = "results.json";

  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");

  private ResultsFolder() {}

  /** Writes files by their names, never over an input, and returns their paths. */
  public static List<Path> write(
      Path folder, Map<String, AtomicFile.Content> contents, List<Path> inputs) {
    List<Path> kept = inputs.stream().map(input -> input.toAbsolutePath().normalize()).toList();
    List<String> earlier = JsonWriter.filesListedIn(folder.resolve(INDEX));
    try (AtomicFile files = AtomicFile.stage(inputs)) {
      contents.forEach((name, content) -> files.add(folder.resolve(name), content));
      // An earlier run's sheet would pass for part of this one.
      earlier.stream()
          .filter(name -> !contents.containsKey(name) && PLAIN_NAME.matcher(name).matches())
          .map(folder::resolve)
          .filter(path -> !kept.contains(path.toAbsolutePath().normalize()))
          .forEach(files::remove);
      files.commit();
    }
    return contents.keySet().stream().map(folder::resolve).toList();
  }
}
