package org.modecomb.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.modecomb.files.Digits;
import org.modecomb.files.Limits;
import org.modecomb.spi.Notes;

/** Puts the components of one ground motion on one grid of time. They start together. */
final class CommonTimeStep {
  /** The finer step is cut into at most this many parts in search of one that divides both. */
  private static final int MOST_PARTS = 8;

  private CommonTimeStep() {}

  /** Returns the components with one time step and one length, the shorter padded with zeros. */
  static List<Accelerogram> aligned(List<Accelerogram> components, Notes notes) {
    double dt = commonStep(components, notes);
    double seconds = components.stream().mapToDouble(CommonTimeStep::seconds).max().orElseThrow();
    double points = Math.ceil(seconds / dt - 1e-6) + 1;
    Limits.check(
        components.get(0).name(),
        "samples at a common time step",
        (long) points,
        Limits.RECORD_SAMPLES);
    if (components.stream().anyMatch(one -> seconds(one) < seconds - dt / 2)) {
      notes.assume("components start together, and one that ends early is padded with zeros");
    }
    return components.stream()
        .map(
            one -> {
              Accelerogram even = resampled(one, dt, (int) points);
              return one.origin().map(even::withOrigin).orElse(even);
            })
        .toList();
  }

  private static double seconds(Accelerogram one) {
    return (one.points() - 1) * one.dt();
  }

  private static double commonStep(List<Accelerogram> components, Notes notes) {
    double finest = components.stream().mapToDouble(Accelerogram::dt).min().orElseThrow();
    if (components.stream().allMatch(one -> Math.abs(one.dt() / finest - 1) < 1e-6)) {
      return finest;
    }
    double dt = finest;
    for (int parts = 1; parts <= MOST_PARTS; parts++) {
      dt = finest / parts;
      if (divides(dt, components)) {
        break;
      }
    }
    notes.assume(
        components.stream().map(Accelerogram::name).collect(Collectors.joining(" and "))
            + " differ in time step, and are interpolated linearly at "
            + Digits.brief(dt)
            + " s");
    return dt;
  }

  private static boolean divides(double dt, List<Accelerogram> components) {
    return components.stream()
        .allMatch(one -> Math.abs(one.dt() / dt - Math.rint(one.dt() / dt)) < 1e-6);
  }

  private static Accelerogram resampled(Accelerogram one, double dt, int points) {
    if (Math.abs(one.dt() / dt - 1) < 1e-6) {
      return Accelerogram.of(one.name(), dt, Arrays.copyOf(one.shared(), points));
    }
    double[] old = Arrays.copyOf(one.shared(), one.points() + 1);
    double[] samples = new double[points];
    for (int i = 0; i < points; i++) {
      double place = i * dt / one.dt();
      int before = (int) place;
      samples[i] =
          before < one.points()
              ? old[before] + (place - before) * (old[before + 1] - old[before])
              : 0;
    }
    return Accelerogram.of(one.name(), dt, samples);
  }
}
