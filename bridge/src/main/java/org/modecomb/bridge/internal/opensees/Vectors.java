package org.modecomb.bridge.internal.opensees;

/** Arithmetic on vectors that hold a value for each DOF or response. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns the largest magnitude, or NaN if any value is NaN. */
  static double peak(double[] a) {
    double peak = 0;
    for (double value : a) {
      double size = Math.abs(value);
      if (!(size <= peak) && !Double.isNaN(peak)) {
        peak = size;
      }
    }
    return peak;
  }

  static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    add(product, factor, a);
    return product;
  }

  /** Returns factor × (a − b). */
  static double[] difference(double[] a, double[] b, double factor) {
    double[] difference = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      difference[i] = factor * (a[i] - b[i]);
    }
    return difference;
  }

  /** Adds factor × a to the sum. */
  static void add(double[] sum, double factor, double[] a) {
    for (int i = 0; i < a.length; i++) {
      sum[i] += factor * a[i];
    }
  }
}
