package org.modecomb.motion.internal.oscillator;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.modecomb.spi.Mode;

/** An oscillator's history by fourth-order Runge-Kutta steps: a check that shares no formula. */
public record RungeKutta(double[] u, double[] v, double[] ground) {
  /** Integrates from rest, with each of the record's steps cut into parts. */
  public static RungeKutta of(double[] samples, double dt, Mode mode, int parts) {
    int count = (samples.length - 1) * parts + 1;
    RungeKutta history = new RungeKutta(new double[count], new double[count], new double[count]);
    double[] a = history.ground;
    Arrays.setAll(
        a,
        i ->
            i == count - 1
                ? samples[i / parts]
                : samples[i / parts]
                    + (samples[i / parts + 1] - samples[i / parts]) * (i % parts) / parts);
    double h = dt / parts;
    for (int i = 0; i + 1 < count; i++) {
      double u = history.u[i];
      double v1 = history.v[i];
      double middle = (a[i] + a[i + 1]) / 2;
      double a1 = a[i] - force(mode, u, v1);
      double v2 = v1 + h / 2 * a1;
      double a2 = middle - force(mode, u + h / 2 * v1, v2);
      double v3 = v1 + h / 2 * a2;
      double a3 = middle - force(mode, u + h / 2 * v2, v3);
      double v4 = v1 + h * a3;
      double a4 = a[i + 1] - force(mode, u + h * v3, v4);
      history.u[i + 1] = u + h / 6 * (v1 + 2 * v2 + 2 * v3 + v4);
      history.v[i + 1] = v1 + h / 6 * (a1 + 2 * a2 + 2 * a3 + a4);
    }
    return history;
  }

  /** Returns the spring and damper force per unit mass, which is the absolute acceleration. */
  public static double force(Mode mode, double u, double v) {
    return mode.omega() * (mode.omega() * u + 2 * mode.damping() * v);
  }

  /** Returns noise that swells and fades, followed by zeros. */
  public static double[] burst(SplittableRandom random, int points, int zeros) {
    return IntStream.range(0, points + zeros)
        .mapToDouble(
            i -> i < points ? random.nextDouble(-1, 1) * Math.sin(0.1 + 3.0 * i / points) : 0)
        .toArray();
  }
}
