package org.modecomb.motion.internal.records;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;

/**
 * One component whose values run across each line, as OpenSees's Path series reads them. A time may
 * stand before each value, or before each line's first.
 */
final class PlainRows {
  /** In a smooth history, neighbours in time differ far less than values a line apart. */
  private static final double CLEARLY_SMOOTHER = 0.5;

  private static final int FEWEST_TIMES = 20;
  private static final Pattern BETWEEN_VALUES = Pattern.compile("\\s+|(?<=[\\d.])(?=[-+]\\d*\\.)");

  private final Lines lines;
  private final PlainHeader header;
  private final int start;
  private final int width;
  private final Samples samples;
  private final double[] values;

  PlainRows(Lines lines, PlainHeader above) {
    this.lines = lines;
    int line = lines.first();
    int limit = line + Lines.HEADER_LINES;
    while (line < limit && !startsData(lines, line)) {
      line++;
    }
    start = line;
    header = above.plus(IntStream.range(lines.first(), start).mapToObj(lines::heading).toList());
    samples = new Samples(lines, start, Samples.FREE).readAll();
    // The first lines may be a header, so a line from the middle gives the width.
    int middle = lines.firstNumbers((start + samples.nextLine() - 1) / 2);
    width =
        new Samples(lines, middle < samples.nextLine() ? middle : start, Samples.FREE).readLine();
    values = samples.values();
  }

  /** A line of numbers that is shorter than the next one is a header. */
  private static boolean startsData(Lines lines, int line) {
    Samples samples = new Samples(lines, line, Samples.FREE);
    int width = samples.readLine();
    int below = samples.readLine();
    return width > 0 && below <= width && (below >= 0 || line + 1 == lines.count());
  }

  /** Returns whether the numbers are more likely one history than a channel in each column. */
  boolean areLikely(Optional<Integer> count) {
    if (width < 2) {
      return false;
    }
    if (count.orElse(header.titles().points().orElse(-1)) == values.length
        || (width > 2 && isPairs())) {
      return true;
    }
    if (values.length == width) {
      return width > Lines.HEADER_LINES;
    }
    boolean ragged = values.length % width != 0;
    // The start is left out where it can be, as a header's large numbers would swamp the sums.
    int from = roughness(1, values.length / 4) > 0 ? values.length / 4 : 0;
    return roughness(1, from) < roughness(width, from) * (ragged ? 1 : CLEARLY_SMOOTHER);
  }

  private double roughness(int lag, int from) {
    double sum = 0;
    for (int i = from + lag; i < values.length; i++) {
      sum += (values[i] - values[i - lag]) * (values[i] - values[i - lag]);
    }
    return sum;
  }

  private boolean isPairs() {
    double[] times = every(2);
    return width % 2 == 0
        && times.length >= FEWEST_TIMES
        && IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1]);
  }

  private double[] every(int stride) {
    return IntStream.iterate(0, i -> i < values.length, i -> i + stride)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  RecordChannel read(Notes notes) {
    Titles titles = header.titles();
    titles.requireAcceleration();
    samples.requireOnlyText();
    samples.requireWholeLastValue();
    int stop = samples.nextLine();
    if (lines.heading(stop).matches("\\s*[-+.]*\\d.*")) {
      throw lines.error(stop, "this line holds something other than finite numbers");
    }
    samples.requireNoLaterBlock();
    notes.assume(
        lines.name()
            + ": read as one component, across each line from line "
            + (start + 1)
            + ". For a channel in each column, add :layout=columns");
    int stride = isPairs() ? 2 : width;
    if (stride > 1 && values.length >= FEWEST_TIMES * stride && TimeColumn.rises(every(stride))) {
      return timed(stride, notes);
    }
    if (!header.isCertain()) {
      requireNoHeader();
    }
    titles.requirePoints(values);
    return Channels.of("", values, header.dt(notes), titles.unit(notes));
  }

  /** Reads values of which the first, and then every so many, is a time in seconds. */
  private RecordChannel timed(int stride, Notes notes) {
    TimeColumn times = new TimeColumn(every(stride));
    double dt =
        times.step().orElseThrow(() -> new InputException(lines.name() + ": " + times.unevenness()))
            / (stride - 1);
    notes.assume(
        lines.name() + ": the rising numbers among the values are taken as times, in seconds");
    header.compare(dt, notes);
    double[] accelerations =
        IntStream.range(0, values.length)
            .filter(i -> i % stride != 0)
            .mapToDouble(i -> values[i])
            .toArray();
    header.titles().requirePoints(accelerations);
    return Channels.of("", accelerations, dt, header.titles().unit(notes));
  }

  private void requireNoHeader() {
    int[] filled =
        IntStream.range(start, samples.nextLine())
            .filter(line -> !lines.get(line).isBlank())
            .toArray();
    HiddenHeader.requireOneLayout(
        lines.name(),
        filled.length,
        row -> BETWEEN_VALUES.splitAsStream(lines.get(filled[row]).strip()).toList(),
        row -> filled[row] + 1);
    HiddenHeader.requireQuietStart(lines.name(), values, i -> start + 1 + i / Math.max(1, width));
  }
}
