package org.modecomb.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the shapes of modes that share a frequency onto the model's axes.
 *
 * <p>Any rotation of such shapes is as good a solution as another, so a solver returns an arbitrary
 * one, and rules such as SRSS depend on it. Here the first shape takes all the participation along
 * the first horizontal axis, the next takes all that is left along the second, and the third what
 * is left along the vertical. The same plane (Givens) rotations serve everything that is linear in
 * the shapes: participation factors and responses alike.
 */
final class ModeAlignment {
  /**
   * Participation below this share of the largest in its group does not choose a direction, since
   * it may be no more than the noise of results that were printed to six digits.
   */
  private static final double NOISE = 1e-3;

  /** A group with less than this share of the model's largest participation is not excited. */
  private static final double IDLE = 1e-6;

  /** A rotation by less than this angle would change nothing but round-off. */
  private static final double ROUND_OFF = 1e-12;

  /** Moves the participation of the mode {@code from} into the mode {@code into}. */
  private record PlaneRotation(int into, int from, double cos, double sin) {
    void apply(double[] block, int width) {
      for (int a = into * width, b = from * width, end = a + width; a < end; a++, b++) {
        double first = block[a];
        block[a] = cos * first + sin * block[b];
        block[b] = cos * block[b] - sin * first;
      }
    }
  }

  private final List<PlaneRotation> rotations = new ArrayList<>();

  /** The modes whose sign is then reversed, so that each moves forward along its axis. */
  private final List<Integer> reversed = new ArrayList<>();

  /** The factors along x, y and z, a row for each mode, as turned so far. */
  private final double[] participation;

  /**
   * Finds the rotations.
   *
   * @param ascending the modes in order of frequency
   */
  ModeAlignment(ModeSet modes, int[] ascending) {
    participation = new double[3 * modes.count()];
    Arrays.setAll(participation, at -> modes.participation(at / 3, Axis.values()[at % 3]));
    double idle = IDLE * Arrays.stream(participation).map(Math::abs).max().orElse(0);
    List<Axis> verticalLast =
        Stream.of(Axis.values()).sorted(Comparator.comparing(modes.vertical()::equals)).toList();
    double[] omega = Arrays.stream(ascending).mapToDouble(modes::omega).toArray();
    for (int first = 0, end; first < omega.length; first = end) {
      end = ModeSelection.withRepeats(omega, first + 1);
      int[] group = Arrays.copyOfRange(ascending, first, end);
      // Shapes that the model damps differently are not interchangeable.
      if (group.length > 1 && equallyDamped(modes, group)) {
        align(group, verticalLast, idle);
      }
    }
  }

  boolean changesNothing() {
    return rotations.isEmpty() && reversed.isEmpty();
  }

  /** Returns the modes that are turned, counted from 0 and in ascending order. */
  int[] turnedModes() {
    return rotations.stream()
        .flatMapToInt(rotation -> IntStream.of(rotation.into(), rotation.from()))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Turns a block in place. It holds {@code width} values for one mode after another. */
  void apply(double[] block, int width) {
    for (PlaneRotation rotation : rotations) {
      rotation.apply(block, width);
    }
    for (int mode : reversed) {
      reverse(mode, block, width);
    }
  }

  /** Turns a value of each mode, and returns those of the modes that are kept. */
  double[] select(double[] values, int[] kept) {
    double[] turned = values.clone();
    apply(turned, 1);
    return Arrays.stream(kept).mapToDouble(mode -> turned[mode]).toArray();
  }

  /** Returns a turned mode's participation along x, y and z. */
  double[] participation(int mode) {
    return Arrays.copyOfRange(participation, 3 * mode, 3 * mode + 3);
  }

  private static void reverse(int mode, double[] block, int width) {
    for (int at = mode * width; at < (mode + 1) * width; at++) {
      block[at] = -block[at];
    }
  }

  private static boolean equallyDamped(ModeSet modes, int[] group) {
    double first = modes.damping(group[0]).orElse(0);
    // Damping that follows from the frequency, as Rayleigh's does, differs as little as that does.
    return Arrays.stream(group)
        .allMatch(
            mode ->
                Math.abs(modes.damping(mode).orElse(0) - first)
                    <= 2 * ModeSelection.SAME_FREQUENCY * first);
  }

  private void align(int[] group, List<Axis> axes, double idle) {
    double largest = axes.stream().mapToDouble(axis -> size(group, 0, axis)).max().orElse(0);
    int next = 0;
    for (Axis axis : axes) {
      if (size(group, next, axis) > Math.max(idle, NOISE * largest)) {
        for (int other = next + 1; other < group.length; other++) {
          gather(group[next], group[other], axis, ROUND_OFF * largest);
        }
        if (participation[3 * group[next] + axis.ordinal()] < 0) {
          reverse(group[next], participation, 3);
          reversed.add(group[next]);
        }
        next++;
      }
    }
  }

  /** Returns the participation along an axis of a group's modes together, less the first few. */
  private double size(int[] group, int skipped, Axis axis) {
    return Arrays.stream(group, skipped, group.length)
        .mapToDouble(mode -> participation[3 * mode + axis.ordinal()])
        .reduce(0, Math::hypot);
  }

  private void gather(int into, int from, Axis axis, double negligible) {
    double kept = participation[3 * into + axis.ordinal()];
    double moved = participation[3 * from + axis.ordinal()];
    if (Math.abs(moved) > negligible) {
      double both = Math.hypot(kept, moved);
      PlaneRotation rotation = new PlaneRotation(into, from, kept / both, moved / both);
      rotation.apply(participation, 3);
      rotations.add(rotation);
    }
  }
}
