package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFile;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;

/**
 * COSMOS version 1.20. A file may hold several channels, and their velocities and displacements.
 */
public final class CosmosFormat implements RecordFormat {
  private static final Pattern START =
      Lines.pattern("\\(Format v[\\d.]+ with\\s+\\d+ text lines\\)");
  private static final Pattern REALS =
      Lines.pattern("^\\s*(\\d+)\\s+Real.header values follow(.*)");
  private static final Pattern DATA =
      Lines.pattern("^\\s*(\\d+)\\s+(.*?)\\s*pts\\b.*?units\\s*=\\s*([^(,]*)(.*)");
  private static final Pattern WIDTH = Lines.pattern("Format\\s*=\\s*\\(\\d*[a-z]+([1-9]\\d?)");
  private static final Pattern CHANNEL = Lines.pattern("^Sta Chan\\s*\\S+?:\\s*([^(]*)");

  /** Real header 62 is the step of these samples, in milliseconds. Header 34 is the recorder's. */
  private static final int STEP = 61;

  @Override
  public RuleInfo info() {
    return RuleInfo.of("cosmos", "COSMOS", "");
  }

  @Override
  public boolean recognises(RecordFile file) {
    Lines lines = new Lines(file);
    return lines.find(START, 0, lines.first() + 3) >= 0;
  }

  @Override
  public List<RecordChannel> read(RecordFile file, Notes notes) {
    Lines lines = new Lines(file);
    List<RecordChannel> channels = new ArrayList<>();
    int first = lines.find(START, 0, lines.count());
    for (int start = first; start >= 0; ) {
      int next = lines.find(START, start + 1, lines.count());
      if (lines.heading(start).toLowerCase(Locale.ROOT).contains("acc")) {
        channels.add(channel(lines, start, next < 0 ? lines.count() : next, notes));
      }
      start = next;
    }
    if (channels.isEmpty()) {
      lines.requireAcceleration(first);
      throw lines.error(
          first, "the file holds no acceleration. Give the record's acceleration file");
    }
    return channels;
  }

  private static RecordChannel channel(Lines lines, int start, int end, Notes notes) {
    Matcher reals = lines.require(REALS, start, end, "its real values");
    int realsLine = lines.find(REALS, start, end);
    double[] header = new Samples(lines, realsLine + 1, width(reals.group(2))).readAll().values();
    Matcher data = lines.require(DATA, realsLine, end, "the number of points");
    int dataLine = lines.find(DATA, realsLine, end);
    lines.requireAcceleration(dataLine);
    Optional<AccelerationUnit> unit = StatedUnit.of(lines.where(dataLine), data.group(3).strip());
    if (unit.isEmpty() && data.group(3).toLowerCase(Locale.ROOT).contains("count")) {
      throw lines.error(dataLine, "the values are raw counts (V0). Give the corrected V2 file");
    }
    if (lines.heading(start).toLowerCase(Locale.ROOT).contains("uncorrected")) {
      lines.warnUncorrected(notes);
    }
    int count = lines.count(data.group(1), "the number of points");
    boolean named = lines.find(CHANNEL, start, realsLine) >= 0;
    return Channels.of(
        named ? lines.require(CHANNEL, start, realsLine, "the channel").group(1).strip() : "",
        new Samples(lines, dataLine + 1, width(data.group(4))).exactly(count),
        header.length > STEP && header[STEP] > 0 ? header[STEP] / 1000 : Double.NaN,
        unit);
  }

  private static int width(String text) {
    Matcher width = WIDTH.matcher(text);
    return width.find() ? Integer.parseInt(width.group(1)) : Samples.FREE;
  }
}
