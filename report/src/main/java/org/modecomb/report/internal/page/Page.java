package org.modecomb.report.internal.page;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** report.html as topics fill it: one file with no scripts, whose template escapes every value. */
public final class Page {
  /** The order of the sections. Within a part, they keep the order in which they were begun. */
  public enum Part {
    SUMMARY,
    STRUCTURE,
    BASIS,
    METHOD,
    MODES,
    RESULTS,
    DETAIL
  }

  private final UnitLabels units;
  private final FirstPage firstPage = new FirstPage();
  private final Map<Part, Map<String, Section>> parts = new EnumMap<>(Part.class);
  private String kind = "";
  private String project = "";
  private String subject = "";
  private String edition = "";

  public Page(UnitLabels units) {
    this.units = units;
  }

  public UnitLabels units() {
    return units;
  }

  public FirstPage firstPage() {
    return firstPage;
  }

  /** Returns the section with this title, and begins it if it is new. An empty one is left out. */
  public Section section(Part part, String title) {
    return parts
        .computeIfAbsent(part, absent -> new LinkedHashMap<>())
        .computeIfAbsent(title, Section::new);
  }

  /** Returns the section that follows the answers of the {@link #firstPage()}. */
  public Section summary() {
    return section(Part.SUMMARY, "Summary");
  }

  /** Says what kind of report this is, unless an earlier topic has. */
  public void offerKind(String text) {
    kind = kind.isEmpty() ? text : kind;
  }

  /**
   * Says what the report is about. Any part may be empty.
   *
   * @param project the user's title
   * @param subject the name of the model
   * @param edition the program and the model's fingerprint
   */
  public void identify(String project, String subject, String edition) {
    this.project = Wording.cell(project);
    this.subject = Wording.name(subject);
    this.edition = edition;
  }

  public void write(OutputStream out) throws IOException {
    offerKind("Results");
    summary().blocks().addAll(0, firstPage.blocks());
    List<Section> sections =
        parts.values().stream()
            .flatMap(part -> part.values().stream())
            .filter(section -> !section.blocks().isEmpty())
            .toList();
    String title = project.isEmpty() ? kind : project;
    String ofSubject = kind + (subject.isEmpty() ? "" : ": " + subject);
    Map<String, Object> values =
        Map.of(
            "title", title,
            "subject", project.isEmpty() ? subject : ofSubject,
            "edition", edition,
            "foot",
                cssText(
                    Wording.clip(project.isEmpty() ? ofSubject : project, 60) + " · " + edition),
            "sections", sections);
    String html =
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .withLoader(name -> new StringReader(template(name)))
            .compile(template("page"))
            .execute(values);
    out.write(html.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes every character by its code, so that no title can end the string or the style sheet. */
  private static String cssText(String text) {
    return text.codePoints().mapToObj("\\%06x"::formatted).collect(Collectors.joining());
  }

  private static String template(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Page.class.getResourceAsStream(name + ".mustache"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
