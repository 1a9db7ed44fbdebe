package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.files.Numbers;
import org.modecomb.spi.InputException;

/**
 * The count of samples, and often the time step, as bare numbers above a plain record. DEEPSOIL
 * writes "2000 0.01"; others put them the other way round, or on a line each.
 *
 * @param end the first line below them
 * @param dt in seconds, or NaN
 */
record CountHeader(int end, int count, double dt) {
  private static final int LEAST_COUNT = 10;
  private static final int MOST_LINES = 3;
  private static final int MOST_NUMBERS = 4;

  /** A line that starts with numbers, which a remark such as "NPTS, DT" may follow. */
  private static final Pattern LEADING =
      Lines.pattern("^\\s*((?:" + Lines.NUMBER + "(?:[\\s,;]+|$)){1,4}+)(?![-+.\\d])");

  /**
   * Looks at the first lines of numbers for a whole number that counts the rest.
   *
   * @throws InputException if they are plainly a count and a step, but the count is wrong
   */
  static Optional<CountHeader> find(Lines lines) {
    int first = lines.find(LEADING, 0, Math.min(Lines.HEADER_LINES, lines.firstNumbers(0) + 1));
    List<Double> numbers = new ArrayList<>();
    List<CountHeader> candidates = new ArrayList<>();
    for (int line = first; first >= 0 && line < first + MOST_LINES; line++) {
      Matcher leading = LEADING.matcher(lines.heading(line));
      if (!leading.find()) {
        break;
      }
      Pattern.compile("[\\s,;]+")
          .splitAsStream(leading.group(1))
          .map(Numbers::parse)
          .forEach(numbers::add);
      double[] steps = numbers.stream().mapToDouble(n -> n).filter(n -> n > 0 && n < 1).toArray();
      for (double number : numbers.size() <= MOST_NUMBERS ? numbers : List.<Double>of()) {
        if (number >= LEAST_COUNT && number == (int) number) {
          candidates.add(
              new CountHeader(line + 1, (int) number, steps.length == 1 ? steps[0] : Double.NaN));
        }
      }
    }
    Optional<CountHeader> found =
        candidates.stream().filter(header -> header.countsWhatFollows(lines)).findFirst();
    if (found.isEmpty() && !candidates.isEmpty()) {
      candidates.get(0).refuseIfPlain(lines, first);
    }
    return found;
  }

  private boolean countsWhatFollows(Lines lines) {
    return rowsBelow(lines) == count || valuesBelow(lines) == count;
  }

  private int rowsBelow(Lines lines) {
    return (int)
        IntStream.range(end, lines.count())
            .filter(line -> lines.heading(line).matches("\\s*[-+.]*\\d.*"))
            .count();
  }

  private int valuesBelow(Lines lines) {
    return new Samples(lines, lines.firstNumbers(end), Samples.FREE).readAll().values().length;
  }

  /** A count and a step alone in a line, above lines of another width, can be nothing else. */
  private void refuseIfPlain(Lines lines, int first) {
    int width = new Samples(lines, end, Samples.FREE).readLine();
    if (end == first + 1
        && !Double.isNaN(dt)
        && new Samples(lines, first, Samples.FREE).readLine() == 2
        && width > 0
        && width != 2) {
      throw Lines.wrongCount(lines.name(), count, valuesBelow(lines));
    }
  }
}
