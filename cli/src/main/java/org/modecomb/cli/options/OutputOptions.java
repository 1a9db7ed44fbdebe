package org.modecomb.cli.options;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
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
import picocli.CommandLine.Option;

/** Where results go, and in what form. */
public final class OutputOptions {
  /** A form of standard output. */
  public enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Option(
      names = "--format",
      order = 900,
      paramLabel = "FORMAT",
      description = "Standard output: table (a short summary, the default), csv or json.")
  Format format = Format.TABLE;

  @Option(
      names = "--show",
      order = 901,
      paramLabel = "SHEET",
      description =
          "The one sheet to print, such as peaks, modes, design or contributions. CSV holds the first by default.")
  @Nullable String show;

  @Option(
      names = "--out",
      order = 902,
      paramLabel = "DIR",
      description = "Write every sheet as CSV, with results.json and report.html.")
  @Nullable Path out;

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

  public void write(
      Document document, Provenance provenance, Terminal terminal, OutputStream stdout)
      throws IOException {
    List<Sheet> shown = shown(document);
    if (out != null) {
      terminal.update("writing " + out, 0, 0);
      terminal.say(
          "wrote", String.join(", ", OutputFolder.write(out, document, provenance)) + " in " + out);
    }
    terminal.finishProgress();
    switch (format) {
      case JSON -> JsonWriter.write(document, provenance, List.of(), stdout);
      case CSV -> CsvWriter.write(shown.get(0), stdout);
      case TABLE ->
          stdout.write(
              shown.stream()
                  .map(document::summaryOf)
                  .map(TextWriter::format)
                  .collect(Collectors.joining("\n"))
                  .getBytes(StandardCharsets.UTF_8));
    }
    stdout.flush();
    int warnings = provenance.notes().warnings().size();
    if (format == Format.TABLE && warnings > 0) {
      terminal.say("see above", warnings + (warnings == 1 ? " warning" : " warnings"));
    }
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
