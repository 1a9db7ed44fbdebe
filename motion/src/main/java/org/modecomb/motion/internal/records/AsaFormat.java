package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;
import org.modecomb.spi.RecordFile;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;

/**
 * Mexico's standard acceleration file, ASA 2.0: lines of KEY : value, then a column for each
 * channel. A value for each channel is written /a/b/c, in one line for channels 1 to 6 and another
 * for 7 to 12.
 */
public final class AsaFormat implements RecordFormat {
  private static final Pattern CHANNELS = key("NUMERO DE CANALES");
  private static final Pattern STEPS = key("INTERVALO DE MUESTREO");
  private static final Pattern COUNTS = key("NUM\\. TOTAL DE MUESTRAS");
  private static final Pattern UNIT =
      Lines.pattern("^\\s*UNIDADES DE LOS DATOS\\s*:\\s*([^\\s(]+)");
  private static final Pattern NAMES = Lines.pattern("^\\s*CANAL-1\\b");
  private static final int VALUE_WIDTH = 10;
  private static final int LONGEST_HEADER = 300;

  private static Pattern key(String name) {
    return Lines.pattern("^\\s*" + name + "[^:]*:(.*)");
  }

  @Override
  public RuleInfo info() {
    return RuleInfo.of("asa", "UNAM ASA", "");
  }

  @Override
  public boolean recognises(RecordFile file) {
    Lines lines = new Lines(file);
    return lines.find(CHANNELS, 0, Lines.HEADER_LINES) >= 0
        && lines.find(STEPS, 0, Lines.HEADER_LINES) >= 0;
  }

  @Override
  public List<RecordChannel> read(RecordFile file, Notes notes) {
    Lines lines = new Lines(file);
    lines.require(NAMES, 0, LONGEST_HEADER, "the line CANAL-1 above the values");
    int end = lines.find(NAMES, 0, LONGEST_HEADER);
    List<String> labels = List.of(lines.heading(end + 1).strip().split("\\s+", -1));
    int width =
        lines.count(
            lines.require(CHANNELS, 0, end, "the channels").group(1), "the number of channels");
    List<String> steps = forEachChannel(lines, STEPS, end);
    List<String> counts = forEachChannel(lines, COUNTS, end);
    if (steps.size() < width) {
      throw new InputException(
          lines.name() + ": the header does not give each channel's time step");
    }
    Optional<AccelerationUnit> unit =
        StatedUnit.of(lines.name(), lines.require(UNIT, 0, end, "the unit").group(1));
    double[][] columns =
        new Samples(lines, lines.firstNumbers(end + 2), VALUE_WIDTH).columns(width);
    List<RecordChannel> channels = new ArrayList<>();
    for (int c = 0; c < width; c++) {
      int count =
          c < counts.size()
              ? lines.count(counts.get(c), "the number of samples")
              : columns[c].length;
      if (count > columns[c].length) {
        throw Lines.wrongCount(lines.name(), count, columns[c].length);
      }
      if (count < columns[c].length) {
        notes.warn(
            lines.name() + " holds more samples than its header says, and all of them are read");
      }
      channels.add(
          Channels.of(
              labels.size() == width ? labels.get(c) : "",
              columns[c],
              lines.positive(steps.get(c), "the time step"),
              unit));
    }
    return channels;
  }

  private static List<String> forEachChannel(Lines lines, Pattern key, int end) {
    return IntStream.range(0, end)
        .mapToObj(line -> key.matcher(lines.heading(line)))
        .filter(Matcher::find)
        .flatMap(values -> Arrays.stream(values.group(1).split("/", -1)))
        .filter(value -> !value.isBlank())
        .toList();
  }
}
