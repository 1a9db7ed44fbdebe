package org.modecomb.report.internal.picture;

import org.modecomb.spi.Axis;

/** A point or a direction in the model's space. */
record Xyz(double x, double y, double z) {
  static final Xyz ZERO = new Xyz(0, 0, 0);

  static Xyz unit(Axis axis) {
    return new Xyz(axis == Axis.X ? 1 : 0, axis == Axis.Y ? 1 : 0, axis == Axis.Z ? 1 : 0);
  }

  double along(Axis axis) {
    return axis == Axis.X ? x : axis == Axis.Y ? y : z;
  }

  Xyz plus(double factor, Xyz other) {
    return new Xyz(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  Xyz times(double factor) {
    return ZERO.plus(factor, this);
  }

  double dot(Xyz other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Xyz cross(Xyz other) {
    return new Xyz(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(dot(this));
  }
}
