package org.modecomb.motion.internal.records;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;

/** Finds the time step of a record from the times of its samples. */
final class TimeColumn {
  /** Rounded times may stray from the even grid by this share of a step. A lost row strays more. */
  private static final double ROUNDING = 0.25;

  /** Rounding makes many steps look odd, whereas a lost or repeated row makes one. */
  private static final int FEWEST_ODD_STEPS = 4;

  private final double[] times;
  private final double mean;

  TimeColumn(double[] times) {
    this.times = times;
    mean = (times[times.length - 1] - times[0]) / (times.length - 1);
  }

  /** Returns whether the values rise nearly throughout, as times do and accelerations do not. */
  static boolean rises(double[] values) {
    long falls = IntStream.range(1, values.length).filter(i -> values[i] < values[i - 1]).count();
    return values.length > 1
        && values[values.length - 1] > values[0]
        && falls <= values.length / 20;
  }

  /** Returns the step in the times' own unit, or nothing if they are uneven. */
  OptionalDouble step() {
    if (!(mean > 0 && Double.isFinite(mean))) {
      return OptionalDouble.empty();
    }
    if (IntStream.range(0, times.length).allMatch(i -> stray(i, mean) <= ROUNDING * mean)) {
      return OptionalDouble.of(Digits.rounded(mean, 10));
    }
    return stepOfCoarseTimes();
  }

  private double stray(int i, double step) {
    return Math.abs(times[i] - times[0] - i * step);
  }

  /**
   * Times may be printed with too few digits for their step, as 100.00, 100.01, 100.01 for 0.005 s.
   * The step is then the simplest one that gives every time as it was printed.
   */
  private OptionalDouble stepOfCoarseTimes() {
    List<BigDecimal> printed =
        Arrays.stream(times).mapToObj(t -> BigDecimal.valueOf(t).stripTrailingZeros()).toList();
    int decimals = printed.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    int digits = printed.stream().mapToInt(BigDecimal::precision).max().orElseThrow();
    double[] halfDigit =
        printed.stream()
            .mapToDouble(
                t -> 0.5001 * Math.pow(10, Math.max(-decimals, t.precision() - t.scale() - digits)))
            .toArray();
    return DoubleStream.of(
            Digits.rounded(mean, 1),
            Digits.rounded(mean, 2),
            1 / Math.rint(1 / mean),
            Digits.rounded(mean, 3))
        .filter(
            step -> IntStream.range(0, times.length).allMatch(i -> stray(i, step) <= halfDigit[i]))
        .filter(
            step ->
                IntStream.range(1, times.length)
                        .filter(i -> Math.abs(times[i] - times[i - 1] - step) > 0.1 * step)
                        .count()
                    >= FEWEST_ODD_STEPS)
        .findFirst();
  }

  /** Returns the sample whose step from the one before is furthest from the mean. */
  int mostUneven() {
    return IntStream.range(1, times.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(times[i] - times[i - 1] - mean)))
        .orElse(0);
  }

  String unevenness() {
    int worst = mostUneven();
    return "the time step is uneven: "
        + Digits.significant(times[worst], 7)
        + " follows "
        + Digits.significant(times[Math.max(0, worst - 1)], 7)
        + ". Restore any lost rows, or resample the record at one step";
  }
}
