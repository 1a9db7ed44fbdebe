package org.modecomb.motion.internal.spectrum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Ordinates in g against rising periods.
 *
 * @param damping the ratio that they are for, or NaN if that is not known
 */
record Curve(double damping, double[] periods, double[] ordinates) {
  /** Checks and sorts points. Two points at one period, in an ordered table, are a step. */
  static Curve of(String name, double damping, double[] periods, double[] ordinates, Notes notes) {
    if (periods.length != ordinates.length) {
      throw new InputException(
          name + " has " + periods.length + " periods but " + ordinates.length + " ordinates");
    }
    for (int i = 0; i < periods.length; i++) {
      if (!(periods[i] >= 0
          && ordinates[i] >= 0
          && Double.isFinite(periods[i])
          && Double.isFinite(ordinates[i]))) {
        throw new InputException(
            name
                + ": point "
                + (i + 1)
                + " is ("
                + Digits.brief(periods[i])
                + ", "
                + Digits.brief(ordinates[i])
                + "), but periods and ordinates must be finite and not negative");
      }
    }
    boolean falling = isOrdered(periods, -1);
    int last = periods.length - 1;
    int[] order =
        IntStream.rangeClosed(0, last)
            .map(i -> falling ? last - i : i)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> periods[i] + 0.0))
            .mapToInt(i -> i)
            .toArray();
    Curve curve = new Curve(damping, pick(periods, order), pick(ordinates, order));
    if (periods.length < 2 || curve.shortest() == curve.longest()) {
      throw new InputException(
          name + " needs two periods or more. For a constant spectrum, write flat:sa=VALUE");
    }
    curve.checkOrder(name, falling || isOrdered(periods, 1), notes);
    return curve;
  }

  private static boolean isOrdered(double[] values, int sign) {
    return IntStream.range(1, values.length).allMatch(i -> sign * (values[i] - values[i - 1]) >= 0);
  }

  private static double[] pick(double[] values, int[] order) {
    // Adding zero turns -0.0, which sorts below 0.0, into 0.0.
    return Arrays.stream(order).mapToDouble(i -> values[i] + 0.0).toArray();
  }

  private void checkOrder(String name, boolean wasOrdered, Notes notes) {
    int[] steps =
        IntStream.range(1, periods.length)
            .filter(i -> periods[i] == periods[i - 1] && ordinates[i] != ordinates[i - 1])
            .toArray();
    for (int step : steps) {
      String twice = name + " has two ordinates at " + Explanations.seconds(periods[step]);
      if (!wasOrdered || steps.length > 3 || (step > 1 && periods[step - 2] == periods[step])) {
        throw new InputException(
            twice
                + ". If it holds several spectra, give each a column; if its periods are rounded, give more digits");
      }
      notes.warn(twice + ", which is taken as a step");
    }
    if (!wasOrdered) {
      notes.warn(
          name + ": the periods are out of order, and were sorted. Check for a mistyped one");
    }
  }

  double shortest() {
    return periods[0];
  }

  double longest() {
    return periods[periods.length - 1];
  }
}
