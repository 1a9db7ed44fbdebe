package org.modecomb.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/** A spectrum sampled on a logarithmic grid of frequencies, for {@link GroundMotion}. */
final class SpectrumShape {
  private static final double LOWEST_HZ = 0.05;
  private static final double HIGHEST_HZ = 100;
  private static final double CENTROID_HZ = 25;
  private static final int POINTS = 700;

  /** Ordinates this close are one plateau. */
  private static final double TIE = 1e-10;

  private final ModalContext context;
  private final String parameter;
  private final double[] hertz;
  private final double[] sa;

  private SpectrumShape(ModalContext context, String parameter, double[] hertz, double[] sa) {
    this.context = context;
    this.parameter = parameter;
    this.hertz = hertz;
    this.sa = sa;
  }

  /** Returns the shape, or nothing for a flat spectrum. Warnings name {@code parameter}. */
  static Optional<SpectrumShape> of(ModalContext context, String parameter) {
    Spectrum spectrum = context.spectrum();
    // Just inside a table's ends, which round-off would otherwise cross.
    double low = Math.max(LOWEST_HZ, (1 + 1e-12) / spectrum.longestPeriod());
    double high = Math.min(HIGHEST_HZ, (1 - 1e-12) / spectrum.shortestPeriod());
    if (!(low < high)) {
      return Optional.empty();
    }
    double[] hertz = grid(low, high, POINTS);
    double[] sa = sample(context, hertz);
    int afterPlateau = endOfPlateau(sa, 0) + 1;
    if (afterPlateau >= POINTS - 1) {
      return Optional.empty();
    }
    // A code's constant floor at long periods is no ground motion: its velocity has no bound.
    int first = afterPlateau > 1 && firstLargest(sa) > 0 ? afterPlateau : 0;
    return Optional.of(
        new SpectrumShape(
            context,
            parameter,
            Arrays.copyOfRange(hertz, first, POINTS),
            Arrays.copyOfRange(sa, first, POINTS)));
  }

  OptionalDouble meanPeriod() {
    warnIfVelocityIsCutOff();
    double area = 0;
    double moment = 0;
    for (int i = 1; i < hertz.length && hertz[i - 1] < CENTROID_HZ; i++) {
      double width = Math.min(hertz[i], CENTROID_HZ) - hertz[i - 1];
      area += width * (sa[i] / hertz[i] + sa[i - 1] / hertz[i - 1]) / 2;
      moment += width * (sa[i] + sa[i - 1]) / 2;
    }
    int last = hertz.length - 1;
    if (hertz[last] < CENTROID_HZ * (1 - 1e-9)) {
      warn("the spectrum stops at %.4g Hz, and is held constant up to 25 Hz", hertz[last]);
      area += sa[last] * Math.log(CENTROID_HZ / hertz[last]);
      moment += sa[last] * (CENTROID_HZ - hertz[last]);
    }
    return OptionalDouble.of(area / moment);
  }

  OptionalDouble lowestPeak() {
    double zpa = context.zeroPeriodAcceleration();
    for (int i = 0; i < sa.length; i = endOfPlateau(sa, i) + 1) {
      int next = endOfPlateau(sa, i) + 1;
      if (sa[i] > zpa * (1 + TIE) && (next == sa.length || sa[next] < sa[i])) {
        return OptionalDouble.of(refine(i, (f, a) -> firstLargest(a)));
      }
    }
    return OptionalDouble.empty();
  }

  OptionalDouble corner() {
    warnIfVelocityIsCutOff();
    return OptionalDouble.of(largest((f, a) -> a) / largest((f, a) -> a / f));
  }

  OptionalDouble rigidFrequency() {
    double zpa = context.zeroPeriodAcceleration();
    int last = hertz.length - 1;
    if (Math.abs(sa[last] - zpa) > 0.01 * zpa) {
      warn("the spectrum has not returned to its zero-period value by %.4g Hz", hertz[last]);
      return OptionalDouble.of(hertz[last]);
    }
    double near = settling(zpa, 0.01);
    double exact = settling(zpa, 1e-9);
    // A design spectrum meets the zero-period acceleration at a corner; a record only nears it.
    return OptionalDouble.of(exact < 1.5 * near ? exact : near);
  }

  private double settling(double zpa, double tolerance) {
    ToIntBiFunction<double[], double[]> firstSettled =
        (f, a) -> {
          int i = a.length - 1;
          while (i > 0 && Math.abs(a[i - 1] - zpa) <= tolerance * zpa) {
            i--;
          }
          return i;
        };
    return refine(firstSettled.applyAsInt(hertz, sa), firstSettled);
  }

  /** Returns the largest value of a function of frequency and acceleration. */
  private double largest(DoubleBinaryOperator ordinate) {
    ToIntBiFunction<double[], double[]> pick = (f, a) -> firstLargest(apply(ordinate, f, a));
    double at = refine(pick.applyAsInt(hertz, sa), pick);
    return ordinate.applyAsDouble(at, sample(context, new double[] {at})[0]);
  }

  /** Narrows the grid about a point again and again, so that corners come out exact. */
  private double refine(int index, ToIntBiFunction<double[], double[]> pick) {
    double[] f = hertz;
    int i = index;
    for (int round = 0; round < 6; round++) {
      f = grid(f[Math.max(0, i - 1)], f[Math.min(f.length - 1, i + 1)], 25);
      i = pick.applyAsInt(f, sample(context, f));
    }
    return f[i];
  }

  private void warnIfVelocityIsCutOff() {
    if (sa[0] / hertz[0] > sa[1] / hertz[1] * (1 + 1e-6)
        && firstLargest(apply((f, a) -> a / f, hertz, sa)) == 0) {
      warn("the spectrum's velocity still rises at %.4g s, where it is cut off", 1 / hertz[0]);
    }
  }

  private void warn(String format, double value) {
    String cause = String.format(Locale.ROOT, format, value);
    context.notes().warn(cause + ", so the default " + parameter + " is rough: give " + parameter);
  }

  private static double[] apply(DoubleBinaryOperator ordinate, double[] f, double[] a) {
    return IntStream.range(0, f.length)
        .mapToDouble(i -> ordinate.applyAsDouble(f[i], a[i]))
        .toArray();
  }

  private static int firstLargest(double[] values) {
    double largest = Arrays.stream(values).max().orElseThrow();
    int i = 0;
    while (values[i] < largest * (1 - TIE)) {
      i++;
    }
    return i;
  }

  private static int endOfPlateau(double[] values, int start) {
    int i = start;
    while (i + 1 < values.length
        && Math.abs(values[i + 1] - values[start]) <= TIE * values[start]) {
      i++;
    }
    return i;
  }

  private static double[] grid(double low, double high, int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> low * Math.pow(high / low, i / (points - 1.0)))
        .toArray();
  }

  private static double[] sample(ModalContext context, double[] hertz) {
    Comparator<Mode> lowest = Comparator.comparingDouble(Mode::omega).thenComparing(Mode::damping);
    double damping = Collections.min(context.modes(), lowest).damping();
    return context
        .spectrum()
        .accelerations(
            Arrays.stream(hertz).mapToObj(f -> new Mode(2 * Math.PI * f, damping)).toList());
  }
}
