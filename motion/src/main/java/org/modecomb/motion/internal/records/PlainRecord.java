package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.modecomb.files.Digits;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;

/** Reads a record that is in no named format: some titles, and then numbers in rows or columns. */
final class PlainRecord {
  static final String COLUMNS = "plain columns";
  private static final String ROWS = "running values";

  private PlainRecord() {}

  static RecordFormats.Contents ofWorkbook(RecordSpec spec, Notes notes) {
    PlainHeader header =
        new PlainHeader(
            new Titles(spec.file().toString(), List.of()), Double.NaN, skip(spec).isPresent());
    if (skip(spec).orElse(0) > 0) {
      throw new InputException(
          spec.file()
              + ": skip= cannot pass over rows of a workbook. Remove them, or save the sheet as CSV");
    }
    return columns(spec, Optional.empty(), header, notes);
  }

  static RecordFormats.Contents ofText(RecordSpec spec, FileContent file, Notes notes) {
    String layout = spec.choice("layout", List.of("rows", "columns"), "");
    OptionalInt skip = skip(spec);
    if (skip.isEmpty()) {
      UnreadFormats.refuse(file);
    }
    refuseByExtension(file.name());
    TextFile text = file.text();
    Optional<CountHeader> counted =
        skip.isPresent() ? Optional.empty() : CountHeader.find(new Lines(file));
    counted.ifPresent(
        header ->
            notes.assume(
                "%s, line %s: taken as a header that gives %s samples%s"
                    .formatted(
                        file.name(),
                        header.end(),
                        header.count(),
                        Double.isNaN(header.dt())
                            ? ""
                            : " at " + Digits.brief(header.dt()) + " s")));
    int end = Math.min(file.lines().size(), skip.orElse(counted.map(CountHeader::end).orElse(0)));
    PlainHeader header =
        new PlainHeader(
            new Titles(file.name(), file.lines().subList(0, end)),
            counted.map(CountHeader::dt).orElse(Double.NaN),
            skip.isPresent() || counted.isPresent());
    // Blank lines stand in for the header, so that the others keep their numbers.
    List<String> body = new ArrayList<>(file.lines());
    Collections.fill(body.subList(0, end), "");
    Lines lines = new Lines(file.name(), body);
    PlainRows rows = new PlainRows(lines, header);
    if (layout.equals("rows")
        || (layout.isEmpty() && rows.areLikely(counted.map(CountHeader::count)))) {
      return new RecordFormats.Contents(ROWS, List.of(rows.read(notes)));
    }
    return columns(
        spec,
        Optional.of(end == 0 ? text : new TextFile(text.name(), String.join("\n", body))),
        header,
        notes);
  }

  private static OptionalInt skip(RecordSpec spec) {
    String lines = spec.values().get("skip");
    if (lines != null && !lines.matches("\\d{1,9}")) {
      throw new InputException(
          spec.file() + ": skip must be a number of lines, but is " + TextFile.quote(lines));
    }
    return lines == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(lines));
  }

  /** Of tables that stand side by side, those with a time give their channels in turn. */
  private static RecordFormats.Contents columns(
      RecordSpec spec, Optional<TextFile> text, PlainHeader header, Notes notes) {
    List<Table> all = Table.readSideBySide(spec.file(), text, PlainColumns::mayHoldRecord, notes);
    List<Table> timed = all.stream().filter(PlainColumns::mayHoldRecord).toList();
    List<RecordChannel> channels = new ArrayList<>();
    for (Table table : timed.isEmpty() ? all.subList(0, 1) : timed) {
      if (all.size() > 1) {
        notes.assume("a record is read from " + table.name());
      }
      channels.addAll(PlainColumns.read(table, header, notes));
    }
    return new RecordFormats.Contents(COLUMNS, channels);
  }

  /** PEER's extensions still tell the quantity when the header has been removed. */
  private static void refuseByExtension(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.endsWith(".vt2") || lower.endsWith(".dt2")) {
      throw Lines.notAcceleration(name, lower.endsWith(".vt2") ? "velocity" : "displacement");
    }
  }
}
