package org.modecomb.motion.internal.spectrum;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.files.Column;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.internal.records.FileContent;
import org.modecomb.motion.internal.records.RecordReader;
import org.modecomb.motion.internal.records.RecordSpec;
import org.modecomb.motion.internal.records.Suite;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** Tells from a file's content what kind of spectrum it holds, and reads it. */
public final class SpectrumFiles {
  private static final Pattern NEGATIVE =
      Pattern.compile("(?<![eEdD])[-−](?:\\d*[.,]\\d|(?<![\\w-].)\\d)");
  private static final int SAMPLE = 200_000;

  private final SpectrumPath path;
  private final RecordReader records;
  private final Notes notes;

  private SpectrumFiles(SpectrumPath path, RecordReader records, Notes notes) {
    this.path = path;
    this.records = records;
    this.notes = notes;
  }

  public static Spectrum read(
      SpectrumPath path, RecordReader records, boolean vertical, Notes notes) {
    SpectrumFiles file = new SpectrumFiles(path, records, notes);
    Set<Path> files = new LinkedHashSet<>(List.of(Table.fileOf(path.file())));
    SpecifiedSpectrum.Forms forms = file.asSpectrum().orElseGet(() -> file.asRecords(files));
    return new SpecifiedSpectrum(
        new SpecifiedSpectrum.Source(forms, path.scale(), Optional.empty(), List.copyOf(files)),
        vertical,
        notes);
  }

  /** Returns whether the file is a record, rather than a spectrum or a suite. */
  public static boolean holdsRecord(SpectrumPath path, RecordReader records) {
    return new SpectrumFiles(path, records, new NoteLog()).asSpectrum().isEmpty()
        && !Suite.isSuite(path.withSheet());
  }

  /** Returns the spectrum that the file holds, or nothing for a record or a suite. */
  private Optional<SpecifiedSpectrum.Forms> asSpectrum() {
    Path file = path.withSheet();
    if (Stream.of("channel", "format", "skip").anyMatch(path.parameters()::containsKey)) {
      return Optional.empty();
    }
    if (Table.isWorkbook(file)) {
      return fromTables(Optional.empty(), false);
    }
    FileContent content = new FileContent(Table.fileOf(file), notes);
    if (records.formats().recognise(content)) {
      return Optional.empty();
    }
    TextFile text = content.text();
    if (UsgsReply.matches(text)) {
      return Optional.of(
          (vertical, said) ->
              new SpecifiedSpectrum.Form(
                  UsgsReply.read(text, TableOptions.of(path.parameters()), vertical, said)));
    }
    if (PeerReport.matches(text)) {
      return Optional.of(
          (vertical, said) ->
              new SpecifiedSpectrum.Form(PeerReport.read(text, path.parameters(), vertical, said)));
    }
    return fromTables(Optional.of(text), looksLikeRecord(text.text()));
  }

  private Optional<SpecifiedSpectrum.Forms> fromTables(
      Optional<TextFile> text, boolean looksLikeRecord) {
    HeldNotes held = new HeldNotes();
    List<Table> tables;
    try {
      tables = Table.readSideBySide(path.withSheet(), text, this::isWanted, held);
    } catch (InputException e) {
      if (looksLikeRecord) {
        return Optional.empty();
      }
      throw e;
    }
    boolean openQuake = OpenQuakeSpectra.matches(tables.get(0));
    if (!openQuake && tables.stream().noneMatch(table -> holdsSpectrum(table, looksLikeRecord))) {
      return Optional.empty();
    }
    held.release(notes);
    TableOptions options = TableOptions.of(path.parameters());
    if (openQuake) {
      return Optional.of(oneForm(OpenQuakeSpectra.read(tables.get(0), options, notes)));
    }
    Table table = SpectrumChoice.table(tables, options);
    if (tables.size() > 1) {
      notes.assume("of several tables side by side, the spectrum is read from " + table.name());
    }
    return Optional.of(oneForm(SpectrumTable.read(table, options, notes)));
  }

  private boolean isWanted(Table table) {
    return SpectrumChoice.mayHoldSpectrum(table)
        && SpectrumChoice.hasName(table, path.parameters());
  }

  /** Returns a record's spectrum or a suite's mean, and adds a suite's records to the files. */
  private SpecifiedSpectrum.Forms asRecords(Set<Path> files) {
    Map<String, String> values = new LinkedHashMap<>(path.parameters());
    values.keySet().removeAll(List.of("scale", "sheet"));
    RecordSpec spec = new RecordSpec(path.withSheet(), values);
    if (Suite.isSuite(spec.file())) {
      SuiteMean mean = new SuiteMean(spec, records, notes);
      files.addAll(mean.files());
      return mean::form;
    }
    List<Accelerogram> channels = records.chosen(spec, notes);
    if (channels.size() > 1) {
      throw new InputException(
          spec.file()
              + ": a spectrum has one component, so pick one channel. Give the other to --spectrum-y");
    }
    return oneForm(channels.get(0).spectrum());
  }

  private static SpecifiedSpectrum.Forms oneForm(Spectrum spectrum) {
    return (vertical, said) -> new SpecifiedSpectrum.Form(spectrum);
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
