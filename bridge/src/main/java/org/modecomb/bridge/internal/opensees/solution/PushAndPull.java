package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.spi.ResponseKind;

/** The changes under a gentle load and under its opposite. In a linear model they are opposite. */
record PushAndPull(double[] load, Reading push, Reading pull) {
  /** The share by which an element's two responses may differ. */
  private static final double UNEVEN = 0.01;

  /**
   * Where the whole model's two responses differ by less than this share, one of them is enough.
   */
  private static final double LINEAR = 2e-7;

  /** Applies a load both ways, and measures from what earlier loads have left behind. */
  static PushAndPull of(LoadProbe probe, double[] load) {
    Reading start = probe.change(new double[load.length]);
    return new PushAndPull(
        load,
        probe.change(load).minus(start, 1),
        probe.change(Vectors.times(-1, load)).minus(start, 1));
  }

  /** Returns the mean of the two responses, in the sense of the push. */
  Reading mean() {
    return push.minus(pull, 0.5);
  }

  boolean isLinear() {
    return areOpposite(push.elements(), pull.elements())
        && areOpposite(push.unbalance(), pull.unbalance());
  }

  private static boolean areOpposite(double[] a, double[] b) {
    return Vectors.peak(Vectors.plus(a, 1, b)) <= 2 * LINEAR * Vectors.peak(a);
  }

  /** Returns the elements whose two responses differ by over 1 %, each with that difference. */
  Map<Integer, Double> unevenElements(Elements elements, Amplitudes amplitudes) {
    double[] even = Vectors.plus(push.elements(), 1, pull.elements());
    double[] odd = Vectors.plus(push.elements(), -1, pull.elements());
    // A taut cable's force changes only in the second order, so its own peak is no measure.
    double leastForce = amplitudes.force(load) / 10;
    Map<Integer, Double> uneven = new TreeMap<>();
    int first = 0;
    for (Elements.Query query : elements.queries()) {
      // An element that hardly takes part shows only round-off and second-order effects.
      double floor = UNEVEN * peak(odd, first, first + query.size());
      if (query.kind() == ResponseKind.FORCE) {
        floor = Math.max(floor, leastForce);
      } else if (query.kind() == ResponseKind.STRESS) {
        // The force is spread over a metre of a shell, or a square metre of a solid.
        boolean shells = elements.type(query.tags()[0]).contains("shell");
        floor = Math.max(floor, leastForce / Math.pow(amplitudes.metre(), shells ? 1 : 2));
      }
      for (int e = 0; e < query.tags().length; e++) {
        int from = first + query.starts()[e];
        int to = from + query.length(e);
        double difference = peak(even, from, to);
        if (difference > UNEVEN * Math.max(floor, peak(odd, from, to))) {
          uneven.merge(query.tags()[e], difference, Math::max);
        }
      }
      first += query.size();
    }
    return uneven;
  }

  private static double peak(double[] values, int from, int to) {
    return Vectors.peak(Arrays.copyOfRange(values, from, to));
  }
}
