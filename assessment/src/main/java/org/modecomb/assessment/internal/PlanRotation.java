package org.modecomb.assessment.internal;

import java.util.function.ToDoubleFunction;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;

/** A rotation about the vertical axis, from the first horizontal axis towards the second. */
public record PlanRotation(double degrees, Axis vertical) {
  /** Returns how much of a turned axis lies along one of the model's own. */
  public double cosine(Axis turned, Axis own) {
    if (turned == vertical || own == vertical) {
      return turned == own ? 1 : 0;
    }
    if (turned == own) {
      return snapped(Math.cos(Math.toRadians(degrees)));
    }
    double sine = snapped(Math.sin(Math.toRadians(degrees)));
    return turned == Component.FIRST.axis(vertical) ? sine : -sine;
  }

  /** Returns the part along a turned axis of a vector in the model's own axes. */
  public double along(Axis turned, ToDoubleFunction<Axis> vector) {
    double sum = 0;
    for (Axis own : Axis.values()) {
      sum += cosine(turned, own) * vector.applyAsDouble(own);
    }
    return sum;
  }

  /** A right angle must give exactly zero, or an idle direction would seem to be excited. */
  private static double snapped(double value) {
    return Math.abs(value) < 1e-14 ? 0 : value;
  }
}
