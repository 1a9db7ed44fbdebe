package org.modecomb.report.internal.picture;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.modecomb.spi.Axis;

/**
 * A parallel projection, by the directions in the model that point right and up on the page.
 *
 * @param flat whether it looks straight along an axis, as an elevation or a plan does
 */
record Viewpoint(Xyz right, Xyz up, boolean flat) {
  /** Angles at which the lines of a regular grid seldom hide each other. */
  private static final double TURN = Math.toRadians(31);

  private static final double TILT = Math.toRadians(21);

  /** Returns an elevation or a plan where that shows all these axes, and else an oblique view. */
  static Viewpoint showing(Set<Axis> axes, Axis vertical) {
    List<Axis> level = Arrays.stream(Axis.values()).filter(axis -> axis != vertical).toList();
    Xyz top = Xyz.unit(vertical);
    Xyz first = Xyz.unit(level.get(0));
    Xyz second = top.cross(first);
    if (!axes.contains(level.get(1))) {
      return new Viewpoint(first, top, true);
    }
    if (!axes.contains(level.get(0))) {
      return new Viewpoint(Xyz.unit(level.get(1)), top, true);
    }
    if (!axes.contains(vertical)) {
      return new Viewpoint(first, second, true);
    }
    Xyz right = first.times(Math.cos(TURN)).plus(Math.sin(TURN), second);
    Xyz away = top.cross(right);
    return new Viewpoint(right, top.times(Math.cos(TILT)).plus(Math.sin(TILT), away), false);
  }

  /** Returns the axes along which some vectors reach a thousandth of their longest. */
  static Set<Axis> axesOf(List<Xyz> vectors) {
    double longest = vectors.stream().mapToDouble(Xyz::length).max().orElse(0);
    Set<Axis> axes = EnumSet.allOf(Axis.class);
    axes.removeIf(
        axis -> vectors.stream().allMatch(one -> Math.abs(one.along(axis)) <= 1e-3 * longest));
    return axes;
  }

  /** Returns the direction that points at the reader. */
  Xyz near() {
    return right.cross(up);
  }
}
