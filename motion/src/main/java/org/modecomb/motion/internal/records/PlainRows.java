package org.modecomb.motion.internal.records;

import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;

/** One component with several values on each line and no count, as OpenSees's Path series reads. */
final class PlainRows {
  /** In a smooth history, neighbours in time differ far less than values a line apart. */
  private static final double CLEARLY_SMOOTHER = 0.5;

  private PlainRows() {}

  static boolean recognises(Lines lines) {
    int start = start(lines);
    int width = new Samples(lines, start, Samples.FREE).readLine();
    if (width < 2) {
      return false;
    }
    double[] values = new Samples(lines, start, Samples.FREE).readAll().values();
    if (values.length == width) {
      return width > Lines.HEADER_LINES;
    }
    boolean ragged = values.length % width != 0;
    return roughness(values, 1) < roughness(values, width) * (ragged ? 1 : CLEARLY_SMOOTHER);
  }

  private static int start(Lines lines) {
    int line = 0;
    while (line < Lines.HEADER_LINES && !startsData(lines, line)) {
      line++;
    }
    return line;
  }

  /**
   * A line of numbers that is shorter than the next one is a header, such as a count and a step.
   */
  private static boolean startsData(Lines lines, int line) {
    Samples samples = new Samples(lines, line, Samples.FREE);
    int width = samples.readLine();
    int below = samples.readLine();
    return width > 0 && below <= width && (below >= 0 || line + 1 == lines.count());
  }

  private static double roughness(double[] values, int lag) {
    double sum = 0;
    for (int i = lag; i < values.length; i++) {
      sum += (values[i] - values[i - lag]) * (values[i] - values[i - lag]);
    }
    return sum;
  }

  static List<RecordChannel> read(Lines lines, Notes notes) {
    int start = start(lines);
    Titles titles =
        new Titles(lines.name(), IntStream.range(0, start).mapToObj(lines::heading).toList());
    titles.requireAcceleration();
    Samples samples = new Samples(lines, start, Samples.FREE).readAll();
    samples.requireOnlyText();
    samples.requireWholeLastValue();
    int stop = samples.nextLine();
    if (lines.heading(stop).matches("\\s*[-+.]*\\d.*")) {
      throw lines.error(stop, "this line holds something other than finite numbers");
    }
    double[] values = samples.values();
    titles.requirePoints(values.length);
    notes.assume(
        lines.name()
            + ": read as one component, across each line from line "
            + (start + 1)
            + ". For a channel in each column, add :layout=columns");
    return List.of(Channels.of("", values, titles.dt(notes), titles.unit(notes)));
  }
}
