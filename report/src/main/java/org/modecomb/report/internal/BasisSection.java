package org.modecomb.report.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.report.internal.format.Provenance;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Wording;

/** What a checker must know of any report: its warnings, assumptions, inputs and command. */
public final class BasisSection {
  private static final int MOST_NOTES = 100;
  private static final int MOST_INPUTS = 300;
  private static final int SHORT_FINGERPRINT = 12;
  private static final Pattern PLAIN = Pattern.compile("[\\w./:=,+@%-]+");

  private BasisSection() {}

  public static void addTo(Page page, Map<String, String> facts, Provenance provenance) {
    String program = "modecomb " + provenance.version();
    page.identify(
        provenance.title(),
        subject(facts, provenance),
        program
            + provenance
                .fingerprint()
                .map(hash -> " · model " + hash.substring(0, SHORT_FINGERPRINT))
                .orElse(""));
    addNotes(page.summary(), "Warnings", "warnings", provenance.notes().warnings());
    Section section = page.section(Page.Part.BASIS, "Basis");
    addNotes(section, "Assumptions", "assumptions", provenance.notes().assumptions());
    List<Map.Entry<String, String>> lines = new ArrayList<>(List.of(Map.entry("Program", program)));
    facts.forEach((label, text) -> lines.add(Map.entry(Wording.sentence(label), text)));
    section.heading("Data and units").add(PageTable.pairs("facts", lines));
    addHashes(section, provenance);
    if (!provenance.arguments().isEmpty()) {
      String command =
          provenance.arguments().stream()
              .map(BasisSection::quoted)
              .collect(Collectors.joining(" ", "modecomb ", ""));
      section.heading("Command").add(new Section.Command(Wording.clip(command, 20_000)));
    }
  }

  /** Returns the name of the model or the table, or else of the first input. */
  private static String subject(Map<String, String> facts, Provenance provenance) {
    String path =
        Stream.concat(
                Stream.of("model", "table").map(facts::get).filter(Objects::nonNull),
                provenance.inputs().stream().map(Path::toString))
            .findFirst()
            .orElse("");
    return path.substring(path.lastIndexOf(File.separatorChar) + 1);
  }

  private static void addNotes(Section section, String heading, String style, List<String> notes) {
    section.heading(heading);
    if (notes.isEmpty()) {
      section.say("None.");
    } else {
      section.add(
          new Section.Bullets(style, notes.stream().limit(MOST_NOTES).map(Wording::text).toList()));
      addRest(section, notes.size() - MOST_NOTES);
    }
  }

  private static void addHashes(Section section, Provenance provenance) {
    List<Map.Entry<String, String>> hashes = new ArrayList<>();
    provenance
        .fingerprint()
        .ifPresent(hash -> hashes.add(Map.entry("The modal model's own numbers", hash)));
    provenance.hashes().entrySet().stream()
        .limit(MOST_INPUTS)
        .forEach(
            file -> hashes.add(Map.entry(Wording.cell(file.getKey().toString()), file.getValue())));
    if (!hashes.isEmpty()) {
      section.heading("Inputs and their SHA-256 hashes").add(PageTable.pairs("hashes", hashes));
      addRest(section, provenance.inputs().size() - MOST_INPUTS);
    }
  }

  private static void addRest(Section section, int count) {
    if (count > 0) {
      section.say(Wording.count(count) + " more are in results.json.");
    }
  }

  private static String quoted(String argument) {
    return PLAIN.matcher(argument).matches()
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
