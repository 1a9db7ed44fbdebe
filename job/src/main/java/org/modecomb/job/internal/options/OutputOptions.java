package org.modecomb.job.internal.options;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.ForceUnit;
import org.modecomb.report.Report;
import org.modecomb.report.Sheet;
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
        @Nullable Path out,
    @Help(label = "TEXT", text = "The project's title, for the report.") @Nullable String title,
    @Help(
            label = "UNIT",
            text =
                "The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is converted.")
        @Nullable String forceUnit) {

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
    if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
      throw new InputException("--out " + out + " is a file: name a folder");
    }
  }

  /** Starts the report, with its title and its unit of force. */
  public Report.Builder report() {
    Report.Builder report = Report.builder();
    Optional.ofNullable(title).ifPresent(report::title);
    Optional.ofNullable(forceUnit).map(ForceUnit::parse).ifPresent(report::forceUnit);
    return report;
  }

  /** Returns whether a sheet that is costly to make will be used. */
  public boolean wants(String sheet) {
    return out != null || sheet.equalsIgnoreCase(show);
  }

  /** Writes the folder of results, if one was asked for, and returns the files in it. */
  public List<Path> writeFolder(Report report, Progress progress) {
    // A sheet that does not exist is refused before anything is written.
    shown(report);
    if (out == null) {
      return List.of();
    }
    progress.update("writing " + out, 0, 0);
    return report.writeFolder(out);
  }

  /** Prints the results in the chosen format. */
  public void print(Report report, OutputStream stream) throws IOException {
    List<Sheet> shown = shown(report);
    switch (format) {
      case JSON -> report.writeJson(stream);
      case CSV -> shown.get(0).writeCsv(stream);
      case TABLE ->
          stream.write(
              shown.stream()
                  .map(Sheet::summary)
                  .map(Sheet::toText)
                  .collect(Collectors.joining("\n"))
                  .getBytes(StandardCharsets.UTF_8));
    }
    stream.flush();
  }

  private List<Sheet> shown(Report report) {
    return show == null ? report.sheets() : List.of(report.sheet(show));
  }
}
