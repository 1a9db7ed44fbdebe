package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modecomb.files.Limits;
import org.modecomb.files.Node;

/**
 * Periods in seconds. Users write a list, in which {@code FROM..TO:N} stands for N of them, evenly
 * spaced in logarithm.
 */
@Schema("{'type': ['number', 'string', 'array'], 'items': {'type': ['number', 'string']}}")
public record Periods(double[] seconds) {
  private static final int MOST = 100_000;
  private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.(.+):(.+)");
  private static final double[] USUAL = {
    0, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.25, 1.5,
    2, 2.5, 3, 4, 5, 7.5, 10
  };

  /** Returns the usual periods within a range, with its ends where they cut the list short. */
  public static double[] usual(double shortest, double longest) {
    return Arrays.stream(USUAL)
        .map(period -> Math.max(shortest, Math.min(longest, period)))
        .distinct()
        .toArray();
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Periods read(Node value) {
    return new Periods(numbers(value, "periods", "seconds"));
  }

  /** Reads a list of this kind, and names its items and their unit in any message. */
  static double[] numbers(Node value, String items, String unit) {
    double[] numbers =
        value.itemsOrSelf().stream()
            .flatMap(item -> item.splitAtCommas().stream())
            .flatMapToDouble(item -> item(item, items, unit))
            .limit(MOST + 1L)
            .toArray();
    Limits.check("the list", items, numbers.length, MOST);
    return numbers;
  }

  private static DoubleStream item(Node value, String items, String unit) {
    Matcher range = RANGE.matcher(value.text());
    if (!range.matches()) {
      if (value.text().contains("..")) {
        throw value.error("a range needs a count, as in 0.01..10:200");
      }
      return DoubleStream.of(number(value, unit));
    }
    double from = number(value.withText(range.group(1)), unit);
    double to = number(value.withText(range.group(2)), unit);
    int count = value.withText(range.group(3)).integer();
    if (!(from > 0 && to > from && count > 1)) {
      throw value.error(
          "'" + value.text() + "' must run upwards from above 0, over two " + items + " or more");
    }
    Limits.check("the range", items, count, MOST);
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? to : from * Math.pow(to / from, i / (count - 1.0)));
  }

  private static double number(Node value, String unit) {
    if (!value.isNumber() || value.number() < 0) {
      throw value.error("'" + value.text() + "' is not a number of " + unit + " from 0 up");
    }
    return value.number();
  }
}
