package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.opensees.commands.Call;

/**
 * A load along a member, in the member's own axes x, y and z. Positions are shares of its length.
 *
 * @param start the load at {@code from}: a force per length, or the force of a point load
 * @param end the force per length at {@code to}
 */
record MemberLoad(double[] start, double[] end, double from, double to, boolean isPoint) {
  /** A point load this close to a station counts as just beyond it. */
  private static final double AT_STATION = 1e-9;

  /** Returns the loads that {@code eleLoad} commands put on beams, by the tag of the element. */
  static Map<Integer, List<MemberLoad>> byElement(
      List<Call> commands, int dimensions, int[] elements) {
    Map<Integer, List<MemberLoad>> loads = new HashMap<>();
    for (Call command : commands) {
      List<Object> words = command.arguments();
      double[] uniform = numbersAfter(words, "-beamUniform");
      double[] point = numbersAfter(words, "-beamPoint");
      if (uniform.length + point.length == 0) {
        continue;
      }
      MemberLoad load =
          point.length > 0 ? point(point, dimensions) : distributed(uniform, dimensions);
      double[] range = numbersAfter(words, "-range");
      IntStream.concat(
              Arrays.stream(numbersAfter(words, "-ele")).mapToInt(tag -> (int) tag),
              range.length < 2
                  ? IntStream.empty()
                  : Arrays.stream(elements).filter(tag -> tag >= range[0] && tag <= range[1]))
          .forEach(tag -> loads.computeIfAbsent(tag, key -> new ArrayList<>()).add(load));
    }
    return loads;
  }

  private static double[] numbersAfter(List<Object> words, String flag) {
    // OpenSees takes a type with its dash or without it.
    return words.stream()
        .dropWhile(word -> !word.equals(flag) && !word.equals(flag.substring(1)))
        .skip(1)
        .takeWhile(Number.class::isInstance)
        .mapToDouble(word -> ((Number) word).doubleValue())
        .toArray();
  }

  /** Reads Py, (Pz), the position, and Px. */
  private static MemberLoad point(double[] given, int dimensions) {
    double[] v = Arrays.copyOf(given, 4);
    double[] force =
        dimensions == 2 ? new double[] {v[2], v[0], 0} : new double[] {v[3], v[0], v[1]};
    return new MemberLoad(force, force, v[dimensions - 1], v[dimensions - 1], true);
  }

  /** Reads wy, (wz), wx, the two positions, and the same loads at the second of them. */
  private static MemberLoad distributed(double[] given, int dimensions) {
    double[] start = intensity(given, 0, dimensions);
    return new MemberLoad(
        start,
        given.length > dimensions + 2 ? intensity(given, dimensions + 2, dimensions) : start,
        given.length > dimensions ? given[dimensions] : 0,
        given.length > dimensions + 1 ? given[dimensions + 1] : 1,
        false);
  }

  private static double[] intensity(double[] given, int first, int dimensions) {
    double[] v = Arrays.copyOfRange(given, first, first + 3);
    return dimensions == 2 ? new double[] {v[1], v[0], 0} : new double[] {v[2], v[0], v[1]};
  }

  /**
   * Returns a force on the section at a position, as if end i were free: that which holds the part
   * of this load before it.
   *
   * @param direction 0 to 5 for N, Vy, Vz, T, My and Mz
   */
  double held(int direction, double position, double length) {
    return switch (direction) {
      case 0, 1, 2 -> -integral(direction, position, length, 0);
      case 4 -> -integral(2, position, length, 1);
      case 5 -> integral(1, position, length, 1);
      default -> 0;
    };
  }

  /** Returns ∫ w(s) (x − s)ⁿ ds up to the position x, with n = 0 or 1. */
  private double integral(int axis, double position, double length, int power) {
    if (isPoint) {
      boolean before = position == 1 || from < position - AT_STATION;
      return before ? start[axis] * Math.pow((position - from) * length, power) : 0;
    }
    double reach = Math.min(position, to);
    if (reach <= from) {
      return 0;
    }
    IntToDoubleFunction integrand =
        half -> {
          double s = from + half * (reach - from) / 2;
          double w = start[axis] + (end[axis] - start[axis]) * (s - from) / (to - from);
          return w * Math.pow((position - s) * length, power);
        };
    // Simpson's rule is exact here.
    return (integrand.applyAsDouble(0)
            + 4 * integrand.applyAsDouble(1)
            + integrand.applyAsDouble(2))
        * (reach - from)
        * length
        / 6;
  }
}
