package org.modecomb.motion.internal.records;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFile;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;

/**
 * The text files of Taiwan's Central Weather Administration: lines of #Key: value, then columns.
 */
public final class CwbFormat implements RecordFormat {
  private static final Pattern RATE = Lines.pattern("^\\s*#SampleRate\\(Hz\\):\\s*" + Lines.NUMBER);
  private static final Pattern UNIT = Lines.pattern("^\\s*#AmplitudeUnit:\\s*(\\S+)");
  private static final Pattern ORDER = Lines.pattern("^\\s*#DataSequence:\\s*Time\\s+(.+)");
  private static final Pattern LENGTH =
      Lines.pattern("^\\s*#RecordLength\\(sec\\):\\s*" + Lines.NUMBER);
  private static final int VALUE_WIDTH = 10;

  @Override
  public RuleInfo info() {
    return RuleInfo.of("cwb", "Taiwan CWB", "");
  }

  @Override
  public boolean recognises(RecordFile file) {
    Lines lines = new Lines(file);
    return lines.find(RATE, 0, Lines.HEADER_LINES) >= 0
        && lines.find(ORDER, 0, Lines.HEADER_LINES) >= 0;
  }

  @Override
  public List<RecordChannel> read(RecordFile file, Notes notes) {
    Lines lines = new Lines(file);
    int end = lines.firstNumbers(lines.find(ORDER, 0, Lines.HEADER_LINES) + 1);
    double dt =
        1
            / lines.positive(
                lines.require(RATE, 0, end, "the sample rate").group(1), "the sample rate");
    String[] labels =
        lines
            .require(ORDER, 0, end, "the order of the columns")
            .group(1)
            .strip()
            .replaceFirst(";$", "")
            .split("[;\\s]+", -1);
    Optional<AccelerationUnit> unit =
        StatedUnit.of(lines.name(), lines.require(UNIT, 0, end, "the unit").group(1));
    double[][] columns = new Samples(lines, end, VALUE_WIDTH).columns(labels.length + 1);
    double[] times = columns[0];
    for (int row = 1; row < times.length; row++) {
      if (Math.abs(times[row] - times[0] - row * dt) > dt / 2) {
        throw lines.error(
            end + row, "the time does not follow the header's sample rate. Restore any lost rows");
      }
    }
    if (lines.find(LENGTH, 0, end) >= 0) {
      double seconds =
          lines.positive(lines.require(LENGTH, 0, end, "the length").group(1), "the length");
      // The length is often rounded to a whole second.
      if (times.length * dt < seconds - 1) {
        throw Lines.wrongCount(lines.name(), (int) Math.round(seconds / dt), times.length);
      }
    }
    return IntStream.range(0, labels.length)
        .mapToObj(c -> Channels.of(labels[c], columns[c + 1], dt, unit))
        .toList();
  }
}
