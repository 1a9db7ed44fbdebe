package org.modecomb.cli.options;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modecomb.files.Limits;
import org.modecomb.files.Numbers;
import org.modecomb.spi.InputException;

/** Reads the periods at which a spectrum is wanted. */
public final class Periods {
  private static final int MOST = 100_000;
  private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.(.+):(.+)");
  private static final double[] USUAL = {
    0, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.25, 1.5,
    2, 2.5, 3, 4, 5, 7.5, 10
  };

  private Periods() {}

  /** Returns the usual periods within a range, with its ends where they cut the list short. */
  public static double[] usual(double shortest, double longest) {
    return Arrays.stream(USUAL)
        .map(period -> Math.max(shortest, Math.min(longest, period)))
        .distinct()
        .toArray();
  }

  /**
   * Reads seconds separated by commas. {@code FROM..TO:N} stands for N, evenly spaced in logarithm.
   */
  public static double[] parse(String text) {
    double[] periods =
        Arrays.stream(text.split(",", -1))
            .flatMapToDouble(Periods::item)
            .limit(MOST + 1L)
            .toArray();
    Limits.check("--periods", "periods", periods.length, MOST);
    return periods;
  }

  private static DoubleStream item(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      if (text.contains("..")) {
        throw new InputException("--periods: a range needs a count, as in 0.01..10:200");
      }
      return DoubleStream.of(period(text));
    }
    double from = period(range.group(1));
    double to = period(range.group(2));
    int count = Values.integer(range.group(3));
    if (!(from > 0 && to > from && count > 1)) {
      throw new InputException(
          "--periods: '" + text + "' must run upwards from above 0, over two periods or more");
    }
    Limits.check("--periods", "periods", count, MOST);
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? to : from * Math.pow(to / from, i / (count - 1.0)));
  }

  private static double period(String text) {
    double period = Numbers.parse(text.strip());
    if (!(period >= 0)) {
      throw new InputException("--periods: '" + text + "' is not a number of seconds from 0 up");
    }
    return period;
  }
}
