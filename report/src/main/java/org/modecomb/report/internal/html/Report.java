package org.modecomb.report.internal.html;

import com.samskivert.mustache.Mustache;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.modecomb.assessment.Assessment;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.Provenance;
import org.modecomb.report.internal.sheets.RunResults;

/** Writes report.html: one file with no scripts, whose every value the template escapes. */
public final class Report {
  private static final Map<String, String> TITLES =
      Map.of(
          "run", "Response spectrum analysis",
          "combine", "Combination of modal peaks",
          "assess", "Combination rules against time history",
          "modes", "Periods and mass participation",
          "spectrum", "Response spectrum",
          "record", "Ground motion record",
          "rules", "Combination rules");

  private Report() {}

  public static void write(Document document, Provenance provenance, OutputStream out)
      throws IOException {
    List<Section> sections = new ArrayList<>(List.of(Basis.section(document, provenance)));
    sections.addAll(
        document
            .subject(RunResults.class)
            .map(results -> RunReport.sections(document, results))
            .or(
                () ->
                    document
                        .subject(Assessment.class)
                        .map(assessment -> AssessReport.sections(document, assessment)))
            .orElseGet(() -> List.of(PlainReport.section(document))));
    sections.removeIf(section -> section.blocks().isEmpty());
    Map<String, Object> page =
        Map.of(
            "title", TITLES.getOrDefault(provenance.command(), provenance.command()),
            "subject", subject(document, provenance),
            "version", provenance.version(),
            "sections", sections);
    StringWriter html = new StringWriter();
    Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(name -> new StringReader(template(name)))
        .compile(template("page"))
        .execute(page, html);
    out.write(html.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the name of the model or the table, or else of the first input. */
  private static String subject(Document document, Provenance provenance) {
    String path =
        Stream.of("model", "table")
            .map(document.facts()::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseGet(
                () -> provenance.paths().stream().map(Path::toString).findFirst().orElse(""));
    return Words.name(path.substring(path.lastIndexOf(File.separatorChar) + 1));
  }

  private static String template(String name) {
    try (InputStream in =
        Objects.requireNonNull(Report.class.getResourceAsStream(name + ".mustache"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
