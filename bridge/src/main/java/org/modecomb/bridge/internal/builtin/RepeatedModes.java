package org.modecomb.bridge.internal.builtin;

import java.util.Arrays;
import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * Any rotation of the shapes of a repeated frequency is as good as another, and rules such as SRSS
 * depend on the choice. This makes it the natural one, whatever the solver: the first shape takes
 * all the participation along x, the next all that is left along y, and so on.
 */
final class RepeatedModes {
  private static final double SAME_FREQUENCY = 1e-9;
  private static final double NEGLIGIBLE = 1e-9;

  private RepeatedModes() {}

  /** Rotates the solution's shapes in place. */
  static void align(Solution solution, double[][] loads) {
    double[] omega = solution.omega();
    int first = 0;
    for (int end = 1; end <= omega.length; end++) {
      if (end == omega.length || omega[end] - omega[first] > SAME_FREQUENCY * omega[end]) {
        align(Arrays.copyOfRange(solution.shapes(), first, end), loads);
        first = end;
      }
    }
  }

  private static void align(double[][] shapes, double[][] loads) {
    double largest =
        Arrays.stream(loads).mapToDouble(load -> participation(shapes, 0, load)).max().orElse(0);
    int next = 0;
    for (double[] load : loads) {
      if (participation(shapes, next, load) > NEGLIGIBLE * largest) {
        for (int other = next + 1; other < shapes.length; other++) {
          gather(shapes[next], shapes[other], load);
        }
        if (Vectors.dot(shapes[next], load) < 0) {
          double[] shape = shapes[next];
          Arrays.setAll(shape, i -> -shape[i]);
        }
        next++;
      }
    }
  }

  private static double participation(double[][] shapes, int from, double[] load) {
    return Arrays.stream(shapes)
        .skip(from)
        .mapToDouble(shape -> Vectors.dot(shape, load))
        .reduce(0, Math::hypot);
  }

  /** A Givens rotation that leaves the second shape with no participation. */
  private static void gather(double[] into, double[] from, double[] load) {
    double angle = Math.atan2(Vectors.dot(from, load), Vectors.dot(into, load));
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int i = 0; i < into.length; i++) {
      double first = into[i];
      into[i] = cos * first + sin * from[i];
      from[i] = cos * from[i] - sin * first;
    }
  }
}
