package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.Provenance;

/** The first section: what a checker must know before reading any result. */
final class Basis {
  private static final int MOST_NOTES = 100;
  private static final int MOST_INPUTS = 300;
  private static final Pattern PLAIN = Pattern.compile("[\\w./:=,+@%-]+");

  private Basis() {}

  static Section section(Document document, Provenance provenance) {
    Section section = new Section("Basis");
    notes(section, "Warnings", "warnings", provenance.notes().warnings());
    notes(section, "Assumptions", "assumptions", provenance.notes().assumptions());
    List<Map.Entry<String, String>> facts =
        new ArrayList<>(List.of(Map.entry("Program", "modecomb " + provenance.version())));
    document.facts().forEach((label, text) -> facts.add(Map.entry(Words.sentence(label), text)));
    section.heading("Data and units").add(Grid.pairs("facts", facts));
    inputs(section, provenance.inputs());
    String command =
        provenance.arguments().stream()
            .map(Basis::quoted)
            .collect(Collectors.joining(" ", "modecomb ", ""));
    return section.heading("Command").add(new Section.Command(Words.clip(command, 20_000)));
  }

  private static void notes(Section section, String heading, String style, List<String> notes) {
    section.heading(heading);
    if (notes.isEmpty()) {
      section.say("None.");
    } else {
      section.add(
          new Section.Bullets(style, notes.stream().limit(MOST_NOTES).map(Words::text).toList()));
      rest(section, notes.size() - MOST_NOTES);
    }
  }

  private static void inputs(Section section, List<Provenance.Input> inputs) {
    if (!inputs.isEmpty()) {
      section
          .heading("Input files and their SHA-256 hashes")
          .add(
              Grid.pairs(
                  "hashes",
                  inputs.stream()
                      .limit(MOST_INPUTS)
                      .map(input -> Map.entry(Words.cell(input.path().toString()), input.sha256()))
                      .toList()));
      rest(section, inputs.size() - MOST_INPUTS);
    }
  }

  private static void rest(Section section, int count) {
    if (count > 0) {
      section.say(Words.count(count) + " more are in results.json.");
    }
  }

  private static String quoted(String argument) {
    return PLAIN.matcher(argument).matches()
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
