package org.modecomb.report.internal.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.modecomb.files.AtomicFile;
import org.modecomb.report.internal.html.Report;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ResultFile;

/** Writes what {@code --out} asks for, all together or not at all. */
public final class OutputFolder {
  private static final String JSON = "results.json";
  private static final String REPORT = "report.html";
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");

  private OutputFolder() {}

  /** Refuses a folder that cannot take the results, before any long work. */
  public static void check(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException("--out " + folder + " is a file: name a folder");
    }
  }

  /** Writes the files, and returns their names. */
  public static List<String> write(Path folder, Document document, Provenance provenance) {
    List<String> names = new ArrayList<>();
    List<String> earlier = JsonWriter.filesListedIn(folder.resolve(JSON));
    try (AtomicFile files = AtomicFile.stage(provenance.paths())) {
      for (Sheet sheet : document.sheets()) {
        names.add(sheet.name() + ".csv");
        files.add(folder.resolve(sheet.name() + ".csv"), out -> CsvWriter.write(sheet, out));
      }
      for (ResultFile file : document.files()) {
        names.add(file.name());
        files.add(folder.resolve(file.name()), file::writeTo);
      }
      names.addAll(List.of(REPORT, JSON));
      files.add(folder.resolve(REPORT), out -> Report.write(document, provenance, out));
      files.add(folder.resolve(JSON), out -> JsonWriter.write(document, provenance, names, out));
      // An earlier run's sheet would pass for part of this one.
      earlier.stream()
          .filter(name -> !names.contains(name) && PLAIN_NAME.matcher(name).matches())
          .map(folder::resolve)
          .filter(
              path ->
                  provenance.paths().stream()
                      .noneMatch(
                          input ->
                              input
                                  .toAbsolutePath()
                                  .normalize()
                                  .equals(path.toAbsolutePath().normalize())))
          .forEach(files::remove);
      files.commit();
    }
    return names;
  }
}
