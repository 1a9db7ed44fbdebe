package org.modecomb.motion.internal.records;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.files.Limits;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFile;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;

/** K-NET and KiK-net: 17 lines of header, then counts with an offset that must be removed. */
public final class KnetFormat implements RecordFormat {
  private static final Pattern START = Lines.pattern("^\\s*Origin Time\\s+\\d");
  private static final Pattern OWN_KEY =
      Lines.pattern("^\\s*(?:Sampling Freq\\(Hz\\)|Scale Factor|Memo\\.)");
  private static final Pattern RATE =
      Lines.pattern("^\\s*Sampling Freq\\(Hz\\)\\s*" + Lines.NUMBER);
  private static final Pattern DURATION =
      Lines.pattern("^\\s*Duration Time\\(s\\)\\s*" + Lines.NUMBER);
  private static final Pattern SCALE =
      Lines.pattern("^\\s*Scale Factor\\s*" + Lines.NUMBER + "\\((.+?)\\)/" + Lines.NUMBER);
  private static final Pattern LAST = Lines.pattern("^\\s*Memo\\.");

  @Override
  public RuleInfo info() {
    return RuleInfo.of("knet", "K-NET", "");
  }

  @Override
  public boolean recognises(RecordFile file) {
    Lines lines = new Lines(file);
    return lines.find(START, 0, lines.first() + 3) >= 0
        && lines.find(OWN_KEY, 0, Lines.HEADER_LINES) >= 0;
  }

  @Override
  public List<RecordChannel> read(RecordFile file, Notes notes) {
    Lines lines = new Lines(file);
    lines.require(LAST, 0, Lines.HEADER_LINES, "its last line, Memo.");
    int end = lines.find(LAST, 0, Lines.HEADER_LINES) + 1;
    double rate =
        lines.positive(
            lines.require(RATE, 0, end, "the sampling frequency").group(1),
            "the sampling frequency");
    double duration =
        lines.positive(lines.require(DURATION, 0, end, "the duration").group(1), "the duration");
    Matcher scale = lines.require(SCALE, 0, end, "the scale factor");
    double factor =
        lines.positive(scale.group(1), "the scale factor")
            / lines.positive(scale.group(3), "the scale factor");
    long count = Math.round(rate * duration);
    Limits.check(lines.name(), "samples", count, Limits.RECORD_SAMPLES);
    double[] counts = new Samples(lines, end, Samples.FREE).exactly((int) count);
    double offset = Arrays.stream(counts).average().orElse(0);
    notes.assume("K-NET counts have their mean removed, and no other correction");
    double[] values = Arrays.stream(counts).map(c -> (c - offset) * factor).toArray();
    return List.of(Channels.of("", values, 1 / rate, StatedUnit.of(lines.name(), scale.group(2))));
  }
}
