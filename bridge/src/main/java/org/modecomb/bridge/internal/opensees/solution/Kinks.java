package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.spi.ResponseKind;

/**
 * Finds the elements that have a kink: a stiffness that differs between loading and unloading.
 *
 * <p>Such an element is uneven: it answers a pull otherwise than a push, or keeps some force when
 * the load is gone. Round-off and second-order effects look the same, until the load is raised.
 */
final class Kinks {
  /** From this share of its response, an element's unevenness matters to its own results. */
  static final double NOTICEABLE = 0.01;

  private final StructureAtRest structure;

  Kinks(StructureAtRest structure) {
    this.structure = structure;
  }

  /** Returns whether some element is noticeably uneven, for whatever reason. */
  boolean suspectedIn(PushAndPull both) {
    double[] push = both.push().elements();
    return !above(NOTICEABLE, Vectors.plus(push, 1, both.pull().elements()), push, both.load())
        .isEmpty();
  }

  /**
   * Returns the elements with a kink under a gentle load. Under four times the load, a kink's
   * unevenness is four times as large, while round-off stays and a second-order effect grows
   * sixteenfold.
   *
   * @param least the unevenness that counts, as a share of an element's response
   */
  Set<Integer> shownBy(double[] load, double least) {
    Map<Integer, Double> lower = uneven(Vectors.times(8, load), least);
    Map<Integer, Double> higher = uneven(Vectors.times(32, load), least);
    return higher.keySet().stream()
        .filter(
            tag -> {
              double growth = higher.getOrDefault(tag, 0.0) / lower.getOrDefault(tag, 0.0);
              return growth > 2 && growth < 8;
            })
        .collect(Collectors.toSet());
  }

  /**
   * The same under far larger loads. Concrete is linear within the strains that it has seen, so our
   * own trial loads can hide its kink from gentle ones.
   */
  Set<Integer> shownPastEarlierLoadsBy(double[] load, double least) {
    return shownBy(Vectors.times(16, load), least);
  }

  private Map<Integer, Double> uneven(double[] load, double least) {
    LoadProbe probe = structure.probe();
    double[] none = new double[load.length];
    Reading start = probe.change(none);
    double[] push = probe.change(load).minus(start, 1).elements();
    double[] kept = probe.change(none).minus(start, 1).elements();
    double[] pull = probe.change(Vectors.times(-1, load)).minus(start, 1).elements();
    double[] unevenness = new double[push.length];
    Arrays.setAll(unevenness, i -> Math.max(Math.abs(push[i] + pull[i]) / 2, Math.abs(kept[i])));
    return above(least, unevenness, push, load);
  }

  /** Returns each element's largest unevenness, where that exceeds a share of its response. */
  private Map<Integer, Double> above(
      double share, double[] unevenness, double[] response, double[] load) {
    Map<Integer, Double> uneven = new TreeMap<>();
    int first = 0;
    for (Elements.Query query : structure.elements().queries()) {
      // An element that hardly takes part is measured against the others, and against the load.
      double floor = Math.max(peak(response, first, query.size()) / 100, sizeOf(load, query) / 10);
      for (int e = 0; e < query.tags().length; e++) {
        int from = first + query.starts()[e];
        double own = peak(unevenness, from, query.length(e));
        if (own > share * Math.max(floor, peak(response, from, query.length(e)))) {
          uneven.merge(query.tags()[e], own, Math::max);
        }
      }
      first += query.size();
    }
    return uneven;
  }

  /** Returns a load's largest force in a query's units: over a metre of a shell, say. */
  private double sizeOf(double[] load, Elements.Query query) {
    double force = structure.amplitudes().force(load);
    if (query.kind() == ResponseKind.STRESS) {
      boolean shells = structure.elements().type(query.tags()[0]).contains("shell");
      return force / Math.pow(structure.amplitudes().metre(), shells ? 1 : 2);
    }
    return query.kind() == ResponseKind.FORCE ? force : 0;
  }

  private static double peak(double[] values, int from, int count) {
    return Vectors.peak(Arrays.copyOfRange(values, from, from + count));
  }
}
