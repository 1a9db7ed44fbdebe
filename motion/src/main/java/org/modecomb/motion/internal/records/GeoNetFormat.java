package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFile;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;

/**
 * GeoNet's V2A and V1A files, from New Zealand. Each component has 16 lines of text and 10 lines of
 * numbers as its header, then its acceleration and, in V2A, its velocity and displacement.
 */
public final class GeoNetFormat implements RecordFormat {
  private static final Pattern START = Lines.pattern("^\\s*(un)?corrected accelerogram\\b");
  private static final Pattern POINTS =
      Lines.pattern("^\\s*Number of points\\s*(\\d+)\\s+Duration");
  private static final Pattern STEP =
      Lines.pattern(
          "\\bat (?:intervals of\\s*)?" + Lines.NUMBER + "\\s*s(?:ec)?(?: intervals|\\s*$)");
  private static final Pattern COMPONENT = Lines.pattern("^\\s*Component\\s+(\\S+)");
  private static final Pattern UNIT = Lines.pattern("^\\s*Acceleration:\\s*peak\\s*\\S+\\s+(\\S+)");
  private static final Pattern RAW_UNIT = Lines.pattern("in units of\\s*" + Lines.NUMBER);
  private static final int TEXT_LINES = 16;
  private static final int NUMBER_LINES = 10;
  private static final int VALUE_WIDTH = 8;

  @Override
  public RuleInfo info() {
    return RuleInfo.of("geonet", "GeoNet", "");
  }

  @Override
  public boolean recognises(RecordFile file) {
    Lines lines = new Lines(file);
    return lines.find(START, 0, lines.first() + 3) >= 0
        && lines.find(POINTS, 0, lines.first() + TEXT_LINES) >= 0;
  }

  @Override
  public List<RecordChannel> read(RecordFile file, Notes notes) {
    Lines lines = new Lines(file);
    List<RecordChannel> channels = new ArrayList<>();
    for (int start = lines.find(START, 0, lines.count());
        start >= 0;
        start = lines.find(START, start + 1, lines.count())) {
      channels.add(channel(lines, start, notes));
    }
    return channels;
  }

  private static RecordChannel channel(Lines lines, int start, Notes notes) {
    int end = start + TEXT_LINES;
    if (lines.require(START, start, end, "its title").group(1) != null) {
      lines.warnUncorrected(notes);
    }
    int count =
        lines.count(
            lines.require(POINTS, start, end, "the number of points").group(1),
            "the number of points");
    int stepLine = lines.find(POINTS, start, end) + 1;
    Samples header = new Samples(lines, end, VALUE_WIDTH);
    IntStream.range(0, NUMBER_LINES).forEach(line -> header.readLine());
    // The numbers repeat the count, which shows that the header is where it should be.
    if (header.nextLine() != end + NUMBER_LINES
        || new Samples(lines, end - 1, VALUE_WIDTH).readLine() > 0
        || Arrays.stream(header.values()).noneMatch(value -> value == count)) {
      throw lines.error(
          end,
          "the header is truncated or damaged: it needs 16 lines of text and 10 of numbers. Get the file again");
    }
    double factor =
        lines.find(RAW_UNIT, start, end) < 0
            ? 1
            : lines.positive(lines.require(RAW_UNIT, start, end, "the unit").group(1), "the unit");
    double[] values = new Samples(lines, end + NUMBER_LINES, VALUE_WIDTH).first(count);
    return Channels.of(
        lines.require(COMPONENT, start, end, "the component").group(1),
        Arrays.stream(values).map(value -> factor * value).toArray(),
        lines.positive(
            lines.require(STEP, stepLine, stepLine + 1, "the time step").group(1), "the time step"),
        StatedUnit.of(lines.name(), lines.require(UNIT, start, end, "the unit").group(1)));
  }
}
