package org.modecomb.motion.internal.records;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.spi.Notes;

/** The channels of one file, and the format that its content showed. */
record RecordFile(String format, List<Channel> channels) {
  private static final List<RecordFormat> FORMATS =
      List.of(
          new SmcFormat(),
          new CosmosFormat(),
          new CsmipFormat(),
          new KnetFormat(),
          new PeerFormat(),
          new EsmFormat());
  private static final RecordFormat RUNNING = new RunningFormat();

  /**
   * Reads a file.
   *
   * @param layout for a plain file, "rows" or "columns", or empty to tell from the numbers
   */
  static RecordFile read(Path file, String layout, Notes notes) {
    if (Table.isWorkbook(file)) {
      return columns(Table.read(file, notes), notes);
    }
    return parse(TextFile.read(file, notes), layout, notes);
  }

  static RecordFile parse(TextFile text, String layout, Notes notes) {
    Lines lines = new Lines(text);
    for (RecordFormat format : FORMATS) {
      if (format.recognises(lines)) {
        return new RecordFile(format.name(), format.read(lines, notes));
      }
    }
    refuseByExtension(text.name());
    if (layout.equals("rows") || (layout.isEmpty() && RUNNING.recognises(lines))) {
      return new RecordFile(RUNNING.name(), RUNNING.read(lines, notes));
    }
    return columns(Table.parse(text.name(), text.text(), notes), notes);
  }

  static boolean hasOwnFormat(TextFile text) {
    Lines lines = new Lines(text);
    return FORMATS.stream().anyMatch(format -> format.recognises(lines));
  }

  private static RecordFile columns(Table table, Notes notes) {
    return new RecordFile("plain columns", PlainColumns.read(table, notes));
  }

  /** PEER's extensions still tell the quantity when the header has been removed. */
  private static void refuseByExtension(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.endsWith(".vt2") || lower.endsWith(".dt2")) {
      throw Lines.notAcceleration(name, lower.endsWith(".vt2") ? "velocity" : "displacement");
    }
  }
}
