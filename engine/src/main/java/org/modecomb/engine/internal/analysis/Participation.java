package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/** The share of a model's mass that its modes set moving. */
public final class Participation {
  /** Mass below this share of the largest axis's is round-off. */
  private static final double NO_MASS = 1e-12;

  private Participation() {}

  public static boolean carriesMass(ModeSet modes, Axis axis) {
    double largest =
        Arrays.stream(Axis.values()).mapToDouble(other -> mass(modes, other)).max().orElseThrow();
    return mass(modes, axis) > NO_MASS * largest;
  }

  /** Returns the kept modes' effective mass over the free mass, where the source gives that. */
  public static OptionalDouble ratio(ModeSet modes, Axis axis) {
    return modes.mass(axis).isPresent() && carriesMass(modes, axis)
        ? OptionalDouble.of(effectiveMass(modes, axis) / mass(modes, axis))
        : OptionalDouble.empty();
  }

  /** Warns where the modes fall short of the usual share, or where that cannot be told. */
  public static void check(ModeSet modes, Axis axis, Notes notes) {
    OptionalDouble ratio = ratio(modes, axis);
    if (ratio.isEmpty()) {
      notes.warn(
          "the model does not give its total mass, so the modes' mass participation cannot be checked");
    } else if (ratio.getAsDouble() < ModelRequest.MASS_TARGET) {
      notes.warn(
          "the modes kept hold only "
              + percent(ratio.getAsDouble())
              + " % of the mass along "
              + axis
              + ", under "
              + Digits.brief(100 * ModelRequest.MASS_TARGET)
              + " %: keep more with --modes. Missing mass covers the rest only if the other modes are rigid");
    } else if (ratio.getAsDouble() > 1.01) {
      notes.warn(
          "the modes hold "
              + Digits.brief(100 * ratio.getAsDouble())
              + " % of the mass along "
              + axis
              + ", which is impossible: check the participation factors, and that the modes are mass-normalised");
    }
  }

  /** Returns a ratio as a percentage, to two decimals. */
  public static String percent(double ratio) {
    return Digits.brief(Math.rint(1e4 * ratio) / 100);
  }

  /** Returns each mode's share of the kept modes' effective mass. */
  static double[] shares(ModeSet modes, Axis axis) {
    double total = effectiveMass(modes, axis);
    return IntStream.range(0, modes.count())
        .mapToDouble(j -> total > 0 ? square(modes.participation(j, axis)) / total : 0)
        .toArray();
  }

  private static double mass(ModeSet modes, Axis axis) {
    return modes.mass(axis).orElseGet(() -> effectiveMass(modes, axis));
  }

  private static double effectiveMass(ModeSet modes, Axis axis) {
    return IntStream.range(0, modes.count())
        .mapToDouble(j -> square(modes.participation(j, axis)))
        .sum();
  }

  private static double square(double value) {
    return value * value;
  }
}
