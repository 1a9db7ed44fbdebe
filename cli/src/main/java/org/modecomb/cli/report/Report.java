package org.modecomb.cli.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.modecomb.cli.output.Document;
import org.modecomb.cli.output.Provenance;
import org.modecomb.cli.output.TextWriter;

/** Writes report.html. */
public final class Report {
  private Report() {}

  public static void write(Document document, Provenance provenance, OutputStream out)
      throws IOException {
    String text =
        provenance.command()
            + "\n"
            + document.facts()
            + "\n"
            + document.sheets().stream()
                .map(document::summaryOf)
                .map(TextWriter::format)
                .collect(Collectors.joining("\n"));
    out.write(
        ("<!doctype html><meta charset=\"utf-8\"><pre>"
                + text.replace("&", "&amp;").replace("<", "&lt;")
                + "</pre>")
            .getBytes(StandardCharsets.UTF_8));
  }
}
