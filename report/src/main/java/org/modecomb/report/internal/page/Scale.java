package org.modecomb.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.modecomb.files.Digits;

/** An axis of a chart: its range, its ticks and its title. */
public record Scale(String title, double low, double high, boolean logarithmic, List<Tick> ticks) {
  /** A range under this share of its values is drawn as a point, which keeps labels short. */
  private static final double NARROWEST = 1e-5;

  /** A gridline. One without a label is drawn fainter. */
  public record Tick(double value, String label) {}

  /** Returns an axis with round ends. A power of ten moves from long labels into the unit. */
  public static Scale linear(
      String quantity, String unit, double least, double most, int intervals) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    double span =
        most - least > NARROWEST * size && size > 1e-200 ? most - least : size > 1e-200 ? size : 1;
    double step = roundStep(span / intervals);
    long first = (long) Math.floor(least / step + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(most / step - 1e-9));
    int exponent =
        size > 1e-200 && (size >= 1e4 || size < 1e-2)
            ? 3 * (int) Math.floor(Math.log10(size) / 3)
            : 0;
    List<Tick> ticks =
        LongStream.rangeClosed(first, last)
            .mapToObj(
                i ->
                    new Tick(
                        i * step,
                        Wording.signed(Digits.significant(i * step / Math.pow(10, exponent), 10))))
            .toList();
    return new Scale(
        title(quantity, exponent == 0 ? unit : Wording.powerOfTen(exponent) + " " + unit),
        first * step,
        last * step,
        false,
        ticks);
  }

  public static Scale logarithmic(String quantity, String unit, double least, double most) {
    double decades = Math.log10(most) - Math.log10(least);
    List<Double> grid =
        IntStream.rangeClosed(
                (int) Math.floor(Math.log10(least)) - 1, (int) Math.ceil(Math.log10(most)) + 1)
            .boxed()
            .flatMap(
                exponent ->
                    (decades > 6 ? Stream.of(1) : Stream.of(1, 2, 5))
                        .map(digit -> digit * Math.pow(10, exponent)))
            .toList();
    double low = grid.stream().filter(value -> value <= least).reduce((a, b) -> b).orElse(least);
    double high =
        grid.stream().filter(value -> value >= most && value > low).findFirst().orElse(most);
    List<Tick> ticks =
        grid.stream()
            .filter(value -> value >= low && value <= high)
            .map(value -> new Tick(value, logLabel(value, low, high)))
            .toList();
    return new Scale(title(quantity, unit), low, high, true, ticks);
  }

  /** Returns an axis of whole numbers, such as modes or storeys. */
  public static Scale whole(String title, int first, int last) {
    int step = (int) Math.max(1, roundStep(Math.max(1, last - first) / 10.0));
    return new Scale(
        title,
        first,
        Math.max(last, first + 1),
        false,
        IntStream.rangeClosed(first, last)
            .filter(i -> i % step == 0 || (i == first && step > 2))
            .mapToObj(i -> new Tick(i, Integer.toString(i)))
            .toList());
  }

  public static Scale degrees(String quantity, int last) {
    return new Scale(
        title(quantity, "°"),
        0,
        last,
        false,
        IntStream.rangeClosed(0, 6)
            .map(i -> i * last / 6)
            .mapToObj(angle -> new Tick(angle, Integer.toString(angle)))
            .toList());
  }

  /** Returns an axis with a row for each name, the first at the top. Row i is at the value i. */
  public static Scale rows(List<String> names) {
    return new Scale(
        "",
        names.size() - 0.5,
        -0.5,
        false,
        IntStream.range(0, names.size())
            .mapToObj(i -> new Tick(i, Wording.clip(names.get(i), 46)))
            .toList());
  }

  /** Returns the place of a value, from 0 at the start of the axis to 1 at its end. */
  public double share(double value) {
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  /**
   * Returns the ticks, without the labels that would crowd the one before.
   *
   * @param gap the least distance between labels, as a share of the axis
   */
  List<Tick> spaced(double gap) {
    List<Tick> spaced = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (Tick tick : ticks) {
      boolean fits = !tick.label().isEmpty() && Math.abs(share(tick.value()) - last) >= gap;
      spaced.add(fits ? tick : new Tick(tick.value(), ""));
      last = fits ? share(tick.value()) : last;
    }
    return spaced;
  }

  private static String logLabel(double value, double low, double high) {
    double exponent = Math.log10(value);
    boolean decade = Math.abs(exponent - Math.rint(exponent)) < 1e-9;
    if (!decade && high / low > 101) {
      return "";
    }
    if (low >= 0.99e-3 && high <= 1.01e4) {
      return Digits.brief(value);
    }
    int power = (int) Math.floor(exponent + 1e-9);
    return (decade ? "" : Math.round(value / Math.pow(10, power)) + "·")
        + Wording.powerOfTen(power);
  }

  private static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return power
        * DoubleStream.of(1, 2, 5)
            .filter(digit -> digit * power >= rough * (1 - 1e-9))
            .findFirst()
            .orElse(10);
  }

  private static String title(String quantity, String unit) {
    return Wording.clip(quantity, 40) + (unit.isBlank() ? "" : " (" + unit.strip() + ")");
  }
}
