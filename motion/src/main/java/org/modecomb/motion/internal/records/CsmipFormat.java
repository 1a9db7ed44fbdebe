package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFile;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;

/** CSMIP volume 2: for each channel a header, then its acceleration, velocity and displacement. */
public final class CsmipFormat implements RecordFormat {
  private static final Pattern START = Lines.pattern("^\\s*(un)?corrected accelerogram");
  private static final Pattern DATA =
      Lines.pattern(
          "^\\s*(\\d+)\\s+points of accel data equally spaced at\\s*"
              + Lines.NUMBER
              + "\\s*sec(.*)");
  private static final Pattern CHANNEL = Lines.pattern("chan\\s*\\d+:\\s*(\\d+ deg|\\S+)");
  private static final Pattern UNIT = Lines.pattern("(?:units:|\\bin)\\s*([^\\s)]+)");
  private static final Pattern WIDTH = Lines.pattern("\\(\\d+[fe]([1-9]\\d?)\\.\\d+\\)");
  private static final Pattern END = Lines.pattern("^\\s*/&");
  private static final int USUAL_WIDTH = 10;

  @Override
  public RuleInfo info() {
    return RuleInfo.of("csmip", "CSMIP V2", "");
  }

  @Override
  public boolean recognises(RecordFile file) {
    Lines lines = new Lines(file);
    return lines.find(START, 0, lines.first() + 3) >= 0
        && lines.find(CHANNEL, 0, Lines.HEADER_LINES) >= 0
        && !new GeoNetFormat().recognises(file);
  }

  @Override
  public List<RecordChannel> read(RecordFile file, Notes notes) {
    Lines lines = new Lines(file);
    int start = lines.find(START, 0, lines.count());
    if (lines.require(START, start, start + 1, "a title").group(1) != null) {
      throw lines.error(start, "this is an uncorrected (V1) record. Give the corrected V2 file");
    }
    List<RecordChannel> channels = new ArrayList<>();
    while (start >= 0) {
      int limit = start + Lines.HEADER_LINES;
      Matcher data =
          lines.require(
              DATA,
              start,
              limit,
              "the number of acceleration points in channel " + (channels.size() + 1));
      int dataLine = lines.find(DATA, start, limit);
      String label = lines.require(CHANNEL, start, dataLine, "the channel").group(1);
      channels.add(channel(lines, label, data, dataLine));
      int end = lines.find(END, dataLine, lines.count());
      if (end < 0) {
        notes.warn(
            lines.name()
                + " is truncated after the acceleration of channel "
                + channels.size()
                + ": later channels may be missing");
        break;
      }
      start = lines.find(START, end, lines.count());
    }
    return channels;
  }

  private static RecordChannel channel(Lines lines, String label, Matcher data, int line) {
    Matcher width = WIDTH.matcher(data.group(3));
    Matcher unit = UNIT.matcher(data.group(3));
    Samples samples =
        new Samples(lines, line + 1, width.find() ? Integer.parseInt(width.group(1)) : USUAL_WIDTH);
    return Channels.of(
        label,
        samples.exactly(lines.count(data.group(1), "the number of points")),
        lines.positive(data.group(2), "the time step"),
        unit.find() ? AccelerationUnit.find(unit.group(1)) : Optional.empty());
  }
}
