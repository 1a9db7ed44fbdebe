package org.modecomb.bridge.internal.matrix;

import java.util.List;
import org.modecomb.files.DotProduct;

/** Arithmetic on vectors: those in space, and those with a value for each DOF or response. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return DotProduct.of(a, b);
  }

  public static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double distance(double[] a, double[] b) {
    return length(plus(a, -1, b));
  }

  /** Returns the largest magnitude, or NaN if any value is NaN. */
  public static double peak(double[] a) {
    double peak = 0;
    for (double value : a) {
      double size = Math.abs(value);
      if (!(size <= peak) && !Double.isNaN(peak)) {
        peak = size;
      }
    }
    return peak;
  }

  /** Returns factor × a. */
  public static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    add(product, factor, a);
    return product;
  }

  /** Returns a + factor × b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    add(sum, factor, b);
    return sum;
  }

  /** Returns factor × (a − b). */
  public static double[] difference(double[] a, double[] b, double factor) {
    double[] difference = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      difference[i] = factor * (a[i] - b[i]);
    }
    return difference;
  }

  /** Adds factor × a to the sum, in place. */
  public static void add(double[] sum, double factor, double[] a) {
    for (int i = 0; i < a.length; i++) {
      sum[i] += factor * a[i];
    }
  }

  /** Returns the vector scaled to length 1. Zero stays zero. */
  public static double[] unit(double[] a) {
    double length = length(a);
    return length == 0 ? a : times(1 / length, a);
  }

  /** Returns the part of a vector along some directions that are orthonormal. */
  public static double[] along(double[] a, List<double[]> directions) {
    double[] part = new double[a.length];
    for (double[] direction : directions) {
      add(part, dot(a, direction), direction);
    }
    return part;
  }

  /** Returns a × b, for vectors in space. */
  public static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  /** Returns the unit vector in space along x, y or z, counted from 0. */
  public static double[] axis(int k) {
    double[] axis = new double[3];
    axis[k] = 1;
    return axis;
  }
}
