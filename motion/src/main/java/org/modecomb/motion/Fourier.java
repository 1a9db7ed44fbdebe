package org.modecomb.motion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modecomb.spi.CancelledException;

/** The discrete Fourier transform, by Cooley and Tukey's method of radix 2. */
final class Fourier {
  private Fourier() {}

  /** Returns |Σ x(t) exp(−2πi k t / n)| for k from 0 to n/2, where n is a power of 2 above 1. */
  static double[] amplitudes(double[] x) {
    int n = x.length;
    int unusedBits = Integer.numberOfLeadingZeros(n) + 1;
    double[] re = new double[n];
    double[] im = new double[n];
    Arrays.setAll(re, t -> x[Integer.reverse(t) >>> unusedBits]);
    for (int half = 1; half < n; half *= 2) {
      CancelledException.check();
      for (int k = 0; k < half; k++) {
        double cos = Math.cos(Math.PI * k / half);
        double sin = -Math.sin(Math.PI * k / half);
        for (int even = k; even < n; even += 2 * half) {
          int odd = even + half;
          double turnedRe = cos * re[odd] - sin * im[odd];
          double turnedIm = sin * re[odd] + cos * im[odd];
          re[odd] = re[even] - turnedRe;
          im[odd] = im[even] - turnedIm;
          re[even] += turnedRe;
          im[even] += turnedIm;
        }
      }
    }
    return IntStream.rangeClosed(0, n / 2).mapToDouble(k -> Math.hypot(re[k], im[k])).toArray();
  }
}
