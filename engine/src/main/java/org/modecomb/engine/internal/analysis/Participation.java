package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;

/** The share of a model's mass that its modes set moving. */
public final class Participation {
  /** A mass or a static response below this share of the largest is round-off, or a token. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final int BLOCK = 4096;

  private Participation() {}

  /**
   * Returns whether ground motion along an axis loads the structure. Beside the mass that the modes
   * show, that counts mass on the supports, and mass that no kept mode moves.
   */
  static boolean isLoaded(ModeSet modes, ResponseSet responses, Axis axis) {
    if (modes.carriesMass(axis)) {
      return true;
    }
    if (modes.mass(axis).isEmpty()) {
      return respondsStatically(responses, axis);
    }
    double largest =
        Arrays.stream(Axis.values())
            .mapToDouble(k -> modes.totalMass(k).orElse(0))
            .max()
            .orElseThrow();
    return modes.totalMass(axis).orElse(0) > NEGLIGIBLE * largest;
  }

  /** Accelerations follow the ground with or without mass, so they do not count. */
  private static boolean respondsStatically(ResponseSet responses, Axis axis) {
    if (!responses.hasStatic()) {
      return false;
    }
    double[] along = new double[ResponseKind.values().length];
    double[] largest = new double[along.length];
    double[] statics = new double[3 * BLOCK];
    for (int first = 0; first < responses.count(); first += BLOCK) {
      CancelledException.check();
      int count = Math.min(BLOCK, responses.count() - first);
      responses.readStatic(first, count, statics);
      for (int i = 0; i < count; i++) {
        int kind = responses.kind(first + i).ordinal();
        along[kind] = Math.max(along[kind], Math.abs(statics[axis.ordinal() * count + i]));
        for (int k = 0; k < 3; k++) {
          largest[kind] = Math.max(largest[kind], Math.abs(statics[k * count + i]));
        }
      }
    }
    along[ResponseKind.ACCELERATION.ordinal()] = 0;
    return IntStream.range(0, along.length)
        .anyMatch(kind -> along[kind] > NEGLIGIBLE * largest[kind]);
  }

  /** Returns whether the mass that the kept modes miss is more than any one of them moves. */
  static boolean missingMassDominates(ModeSet modes, Axis axis) {
    double missing = mass(modes, axis) - effectiveMass(modes, axis);
    return !modes.carriesMass(axis)
        || IntStream.range(0, modes.count())
            .allMatch(j -> square(modes.participation(j, axis)) < missing);
  }

  /** Returns the kept modes' effective mass over the free mass, where the source gives that. */
  public static OptionalDouble ratio(ModeSet modes, Axis axis) {
    return modes.mass(axis).isPresent() && modes.carriesMass(axis)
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
