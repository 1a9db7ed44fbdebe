package org.modecomb.job.internal.options;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.internal.output.CsvWriter;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.JsonWriter;
import org.modecomb.report.internal.output.OutputFolder;
import org.modecomb.report.internal.output.Provenance;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.report.internal.output.TextWriter;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Progress;

/** Where results go, and in what form. */
public record OutputOptions(
    @Help(
            label = "FORMAT",
            text = "Standard output: table (a short summary, the default), csv or json.")
        Format format,
    @Help(
            label = "SHEET",
            text =
                "The one sheet to print, such as peaks, modes, design or contributions. CSV holds the first by default.")
        @Nullable String show,
    @Help(label = "DIR", text = "Write every sheet as CSV, with results.json and report.html.")
        @Nullable Path out) {

  /** A form of standard output. */
  public enum Format {
    TABLE,
    CSV,
    JSON
  }

  public OutputOptions {
    format = Objects.requireNonNullElse(format, Format.TABLE);
  }

  /** Refuses what can be refused before any long work. */
  public void check() {
    if (out != null) {
      OutputFolder.check(out);
    }
  }

  /** Returns whether a sheet that is costly to make will be used. */
  public boolean wants(String sheet) {
    return out != null || sheet.equalsIgnoreCase(show);
  }

  public boolean writesFolder() {
    return out != null;
  }

  /** Writes the folder of results, if one was asked for, and returns the files in it. */
  public List<Path> writeFolder(Document document, Provenance provenance, Progress progress) {
    // A sheet that does not exist is refused before anything is written.
    shown(document);
    if (out == null) {
      return List.of();
    }
    progress.update("writing " + out, 0, 0);
    return OutputFolder.write(out, document, provenance).stream().map(out::resolve).toList();
  }

  /** Prints the results in the chosen format. */
  public void print(Document document, Provenance provenance, OutputStream stream)
      throws IOException {
    List<Sheet> shown = shown(document);
    switch (format) {
      case JSON -> JsonWriter.write(document, provenance, List.of(), stream);
      case CSV -> CsvWriter.write(shown.get(0), stream);
      case TABLE ->
          stream.write(
              shown.stream()
                  .map(document::summaryOf)
                  .map(TextWriter::format)
                  .collect(Collectors.joining("\n"))
                  .getBytes(StandardCharsets.UTF_8));
    }
    stream.flush();
  }

  private List<Sheet> shown(Document document) {
    List<Sheet> shown =
        document.sheets().stream()
            .filter(sheet -> show == null || sheet.name().equalsIgnoreCase(show))
            .toList();
    if (show != null && shown.isEmpty()) {
      throw InputException.unknown(
          "sheet", show, document.sheets().stream().map(Sheet::name).toList());
    }
    return shown;
  }
}
