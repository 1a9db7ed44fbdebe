package org.modecomb.motion.internal.records;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.modecomb.files.Limits;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFile;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;

/** USGS SMC: 11 lines of text, 48 integers, 50 reals, comments, and values in cm/s². */
public final class SmcFormat implements RecordFormat {
  private static final Pattern START =
      Lines.pattern(
          "^\\s*([0-6]) (?:unknown|(?:un)?corrected accelerogram|velocity|displacement|response spectra|fourier amplitude)");
  private static final int TEXT_LINES = 11;
  private static final int HEADER_LINES = 27;
  private static final int INTEGERS = 48;
  private static final int REALS = 50;

  // Places among the integers and the reals together.
  private static final int COMMENT_LINES = 15;
  private static final int POINTS = 16;
  private static final int SAMPLES_PER_SECOND = INTEGERS + 1;

  /** The format writes 1.7e38 for a real that is not known. */
  private static final double UNKNOWN = 1e37;

  @Override
  public RuleInfo info() {
    return RuleInfo.of("smc", "USGS SMC", "");
  }

  @Override
  public boolean recognises(RecordFile file) {
    Lines lines = new Lines(file);
    return START.matcher(lines.heading(lines.first())).find();
  }

  @Override
  public List<RecordChannel> read(RecordFile file, Notes notes) {
    Lines lines = new Lines(file);
    int top = lines.first();
    lines.requireAcceleration(top);
    String type = lines.require(START, top, top + 1, "its type").group(1);
    if (!type.equals("1") && !type.equals("2")) {
      throw lines.error(
          top, "the file does not say that it holds acceleration. Give the corrected accelerogram");
    }
    Samples header = new Samples(lines, top + TEXT_LINES, Samples.FREE);
    for (int line = TEXT_LINES; line < HEADER_LINES; line++) {
      header.readLine();
    }
    double[] numbers = header.values();
    if (numbers.length != INTEGERS + REALS
        || numbers[POINTS] < 1
        || numbers[COMMENT_LINES] > lines.count()) {
      throw lines.error(
          header.nextLine(),
          "the header is truncated or damaged: it needs 48 integers and 50 reals. Get the file again");
    }
    double rate = numbers[SAMPLES_PER_SECOND];
    if (!(rate > 0 && rate < UNKNOWN)) {
      throw new InputException(
          lines.name() + " is not evenly sampled. Give the corrected accelerogram");
    }
    if (type.equals("1")) {
      lines.warnUncorrected(notes);
    }
    Limits.check(lines.name(), "samples", (long) numbers[POINTS], Limits.RECORD_SAMPLES);
    int from = top + HEADER_LINES + (int) Math.max(0, numbers[COMMENT_LINES]);
    double[] values = new Samples(lines, from, 10).exactly((int) numbers[POINTS]);
    return List.of(Channels.of("", values, 1 / rate, Optional.of(AccelerationUnit.CENTIMETRES)));
  }
}
