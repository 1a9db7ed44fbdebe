package org.modecomb.motion.internal.records;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFile;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;

/** The Engineering Strong-Motion database's DYNA files: lines of KEY: value, then one column. */
public final class EsmFormat implements RecordFormat {
  private static final Pattern MARK = Lines.pattern("^\\s*(?:EVENT_NAME|SAMPLING_INTERVAL_S):");
  private static final Pattern ANY_KEY = Pattern.compile("^\\s*[A-Za-z][^:\\s]*:");
  private static final Pattern TYPE = key("DATA_TYPE");

  private static Pattern key(String name) {
    return Lines.pattern("^\\s*" + name + ":(.*)");
  }

  @Override
  public RuleInfo info() {
    return RuleInfo.of("esm", "ESM", "");
  }

  @Override
  public boolean recognises(RecordFile file) {
    Lines lines = new Lines(file);
    return lines.find(MARK, 0, Lines.HEADER_LINES) >= 0;
  }

  @Override
  public List<RecordChannel> read(RecordFile file, Notes notes) {
    Lines lines = new Lines(file);
    int end = 0;
    for (int line = 0; line < Lines.HEADER_LINES; line++) {
      end = ANY_KEY.matcher(lines.heading(line)).find() ? line + 1 : end;
    }
    int typeLine = lines.find(TYPE, 0, end);
    if (typeLine >= 0) {
      if (lines.heading(typeLine).toLowerCase(Locale.ROOT).contains("spectr")) {
        throw Lines.notAcceleration(lines.where(typeLine), "a spectrum");
      }
      lines.requireAcceleration(typeLine);
    }
    int count = lines.count(value(lines, end, "NDATA"), "NDATA");
    return List.of(
        Channels.of(
            "",
            new Samples(lines, end, Samples.FREE).exactly(count),
            lines.positive(value(lines, end, "SAMPLING_INTERVAL_S"), "SAMPLING_INTERVAL_S"),
            StatedUnit.of(lines.name(), value(lines, end, "UNITS"))));
  }

  private static String value(Lines lines, int end, String name) {
    return lines.require(key(name), 0, end, name).group(1).strip();
  }
}
