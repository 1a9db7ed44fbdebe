package org.modecomb.motion.internal.spectrum;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.motion.internal.records.RecordSpec;
import org.modecomb.motion.internal.records.RecordSpectra;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** Tells from a file's content what kind of spectrum it holds, and reads it. */
public final class SpectrumFiles {
  private static final Pattern NEGATIVE =
      Pattern.compile("(?<![eEdD])[-−](?:\\d*[.,]\\d|(?<![\\w-].)\\d)");
  private static final int SAMPLE = 200_000;

  private final SpectrumPath path;
  private final Map<String, String> options;
  private final Notes notes;

  private SpectrumFiles(SpectrumPath path, Map<String, String> options, Notes notes) {
    this.path = path;
    this.options = options;
    this.notes = notes;
  }

  public static Spectrum read(SpectrumPath path, Map<String, String> options, Notes notes) {
    return ScaledSpectrum.of(new SpectrumFiles(path, options, notes).read(), path.parameters());
  }

  public static boolean isVertical(Map<String, String> options) {
    return Boolean.parseBoolean(options.get("vertical"));
  }

  private Spectrum read() {
    Path file = path.withSheet();
    if (Table.isWorkbook(file)) {
      return fromTable(
          held -> Table.read(file, sheet -> SpectrumTable.abscissaOf(sheet).isPresent(), held),
          false);
    }
    TextFile text = TextFile.read(file, notes);
    if (UsgsReply.matches(text)) {
      return UsgsReply.read(text, TableOptions.of(path.parameters()), isVertical(options), notes);
    }
    if (RecordSpectra.hasOwnFormat(text)) {
      return fromRecords();
    }
    if (PeerReport.matches(text)) {
      return PeerReport.read(text, path.parameters(), isVertical(options), notes);
    }
    return fromTable(
        held -> Table.parse(text.name(), text.text(), held), looksLikeRecord(text.text()));
  }

  /** Reads a spectrum table, or hands over to the records whatever is not one. */
  private Spectrum fromTable(Function<Notes, Table> reader, boolean looksLikeRecord) {
    HeldNotes held = new HeldNotes();
    Table table;
    try {
      table = reader.apply(held);
    } catch (InputException e) {
      if (looksLikeRecord) {
        return fromRecords();
      }
      throw e;
    }
    if (!holdsSpectrum(table, looksLikeRecord)) {
      return fromRecords();
    }
    held.release(notes);
    return SpectrumTable.read(table, TableOptions.of(path.parameters()), notes);
  }

  /** The spectrum of a record, or the mean spectrum of a suite. The caller applies the scale. */
  private Spectrum fromRecords() {
    Map<String, String> values = new LinkedHashMap<>(path.parameters());
    values.keySet().removeAll(List.of("scale", "sheet"));
    return RecordSpectra.read(new RecordSpec(path.withSheet(), values), options, notes);
  }

  private boolean holdsSpectrum(Table table, boolean looksLikeRecord) {
    Optional<Column> abscissa = SpectrumTable.abscissaOf(table);
    if (table.columns().stream().anyMatch(column -> column.key().startsWith("file"))) {
      return false;
    }
    // "t" heads the times of a record as often as the periods of a spectrum.
    if (abscissa.filter(column -> !column.key().equals("t")).isPresent()
        || path.parameters().containsKey("abscissa")) {
      return true;
    }
    // People also write "time" for the period, above ordinates that are plainly spectral.
    boolean timed =
        table.columns().get(0).key().matches("time|zeit|temps|tiempo|tempo")
            && table.columns().stream()
                .noneMatch(column -> column.key().matches("p?s[ae]\\d*|.*spe[ck]tr.*|pseudo.*"));
    return !looksLikeRecord
        && !timed
        && table.columns().size() > 1
        && !swings(table)
        && !listsFiles(table);
  }

  /** An accelerogram is negative about half the time, and a spectrum never. */
  private static boolean swings(Table table) {
    Column last = table.columns().get(table.columns().size() - 1);
    long negative =
        IntStream.range(0, table.rowCount())
            .filter(row -> table.text(row, last).matches("[-−].*[1-9].*"))
            .count();
    return negative >= 2 && 20 * negative >= table.rowCount();
  }

  private static boolean listsFiles(Table table) {
    return table.columns().stream()
        .anyMatch(
            column ->
                table.text(0, column).matches(".+\\.[A-Za-z]\\w{1,3}")
                    && !table.isNumber(0, column));
  }

  /**
   * Knows the formats with headers of their own, which are no tables, by their negative samples.
   */
  private static boolean looksLikeRecord(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    long negative = NEGATIVE.matcher(sample).results().count();
    // K-NET's raw counts may all lie on one side of zero.
    return text.startsWith("Origin Time")
        || (negative >= 20 && 20 * negative >= sample.lines().count());
  }
}
