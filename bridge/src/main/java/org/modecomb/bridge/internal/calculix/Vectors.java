package org.modecomb.bridge.internal.calculix;

import java.util.List;

/** Arithmetic on vectors in space. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  /** Returns a + factor × b. */
  static double[] plus(double[] a, double factor, double[] b) {
    return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
  }

  static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double distance(double[] a, double[] b) {
    return length(plus(a, -1, b));
  }

  /** Returns the vector scaled to length 1. Zero stays zero. */
  static double[] unit(double[] a) {
    double length = length(a);
    return length == 0 ? a : plus(new double[3], 1 / length, a);
  }

  static double[] axis(int k) {
    double[] axis = new double[3];
    axis[k] = 1;
    return axis;
  }

  /** Returns the part of a vector along some directions that are orthonormal. */
  static double[] along(double[] a, List<double[]> directions) {
    double[] part = new double[3];
    for (double[] direction : directions) {
      part = plus(part, dot(a, direction), direction);
    }
    return part;
  }
}
