package org.modecomb.motion.internal.spectrum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** Reads a spectrum from the search report of the PEER ground motion database. */
final class PeerReport {
  private static final Pattern SECTION = Pattern.compile("\\W*(Scaled|Unscaled) .*Spectra.*");
  private static final Pattern DAMPING = Pattern.compile("Damping Ratio:\\W+(0[.,]\\d+)");
  private static final Pattern MEAN = Pattern.compile("(arithmetic|geometric)?mean(psa)?");

  private PeerReport() {}

  static boolean matches(TextFile file) {
    int title = file.text().indexOf("Time Series Search Report");
    return title >= 0 && title < 200;
  }

  static Spectrum read(
      TextFile file, Map<String, String> parameters, boolean vertical, Notes notes) {
    List<Table> sections = sections(file, notes);
    Map<String, String> values = new HashMap<>(parameters);
    Matcher damping = DAMPING.matcher(file.text());
    if (damping.find()) {
      values.putIfAbsent("damping", damping.group(1).replace(',', '.'));
    }
    String wanted = values.computeIfAbsent("column", key -> mean(sections.get(0), vertical, notes));
    Table table =
        sections.stream()
            .filter(section -> !OrdinateColumns.matching(section.columns(), wanted).isEmpty())
            .findFirst()
            .orElse(sections.get(0));
    if (table.columns().stream().anyMatch(column -> column.header().contains("SRSS"))
        && !wanted.equalsIgnoreCase("target")) {
      notes.warn(
          table.name()
              + " holds the SRSS of two horizontal components, which is about 1.4 times the spectrum of one");
    }
    return SpectrumTable.read(table, TableOptions.of(values), notes);
  }

  /**
   * Returns each table of spectra. Blank lines stand in for the rest, so that lines keep their
   * numbers.
   */
  private static List<Table> sections(TextFile file, Notes notes) {
    List<String> lines = file.lines();
    List<Table> tables = new ArrayList<>();
    for (int i = 0; i < lines.size() && tables.size() < 2; i++) {
      Matcher section = SECTION.matcher(lines.get(i));
      if (section.matches()) {
        String body =
            lines.stream()
                .skip(i + 1L)
                .takeWhile(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                .collect(Collectors.joining("\n"));
        String name = file.name() + " (" + section.group(1).toLowerCase(Locale.ROOT) + " spectra)";
        tables.add(Table.parse(name, "\n".repeat(i + 1) + body, notes));
      }
    }
    if (tables.isEmpty()) {
      throw new InputException(file.name() + " is a PEER search report with no spectra in it");
    }
    return tables;
  }

  private static String mean(Table table, boolean vertical, Notes notes) {
    String choices =
        "write FILE:column=target, or name a record's column, as in 'column=RSN-6 Vertical'";
    boolean fits =
        vertical
            == table.columns().stream()
                .anyMatch(column -> column.header().matches("RSN\\S* V\\b.*"));
    Column mean =
        table.columns().stream()
            .filter(column -> (fits || !vertical) && MEAN.matcher(column.key()).matches())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        table.name()
                            + " has no "
                            + (vertical ? "vertical " : "")
                            + "mean spectrum: "
                            + choices));
    notes.assume(
        table.name() + ": the records' mean, " + mean + ", is used. For another, " + choices);
    return mean.header();
  }
}
