package org.modecomb.motion.internal.records;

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

/** PEER's AT2 files: any titles, then a line with the count and the time step, then the values. */
public final class PeerFormat implements RecordFormat {
  private static final Pattern NAMES_FIRST =
      Lines.pattern("NPTS\\s*[=:]\\s*(\\d+)[\\s,;]*DT\\s*[=:]\\s*(-?[\\d.]+(?:[ed][+-]?\\d+)?)");
  private static final Pattern NUMBERS_FIRST =
      Lines.pattern("^\\s*(\\d+)[\\s,]+(-?[\\d.]+(?:[ed][+-]?\\d+)?)[\\s,]+NPTS[\\s,]+DT");
  private static final Pattern QUANTITY =
      Lines.pattern(
          "\\bunits?\\b|\\btime (?:series|history)|\\b(?:acceleration|velocity|displacement) in\\b");
  private static final Pattern UNIT =
      Lines.pattern(
          "\\b(?:units? of|units? are|units?\\s*[:=]|acceleration in(?! units))\\s*(\\S+)");

  @Override
  public RuleInfo info() {
    return RuleInfo.of("peer", "PEER AT2", "");
  }

  @Override
  public boolean recognises(RecordFile file) {
    Lines lines = new Lines(file);
    int line = countLine(lines);
    // Below the same header, two values on a line are a time and an acceleration.
    return line >= 0 && new Samples(lines, line + 1, Samples.FREE).readLine() != 2;
  }

  private static int countLine(Lines lines) {
    int line = lines.find(NAMES_FIRST, 0, Lines.HEADER_LINES);
    return line >= 0 ? line : lines.find(NUMBERS_FIRST, 0, Lines.HEADER_LINES);
  }

  @Override
  public List<RecordChannel> read(RecordFile file, Notes notes) {
    Lines lines = new Lines(file);
    int last = countLine(lines);
    Pattern style = lines.find(NAMES_FIRST, last, last + 1) >= 0 ? NAMES_FIRST : NUMBERS_FIRST;
    Matcher counts = lines.require(style, last, last + 1, "NPTS and DT");
    Optional<AccelerationUnit> unit = Optional.empty();
    for (int line = 0; line <= last; line++) {
      if (QUANTITY.matcher(lines.heading(line)).find()) {
        lines.requireAcceleration(line);
        Matcher stated = UNIT.matcher(lines.heading(line));
        if (stated.find() && unit.isEmpty()) {
          unit = StatedUnit.of(lines.where(line), stated.group(1).replaceFirst("[.,;]+$", ""));
        }
      }
    }
    double dt = lines.positive(counts.group(2), "DT");
    double[] values =
        new Samples(lines, last + 1, Samples.FREE).exactly(lines.count(counts.group(1), "NPTS"));
    return List.of(Channels.of("", values, dt, unit));
  }
}
