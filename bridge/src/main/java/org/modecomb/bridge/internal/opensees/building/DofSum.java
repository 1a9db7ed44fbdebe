package org.modecomb.bridge.internal.opensees.building;

import java.util.Map;
import java.util.TreeMap;
import org.modecomb.bridge.internal.opensees.responses.ResponseFormula;
import org.modecomb.spi.ResponseInfo;

/** A weighted sum of displacements, which is built up term by term. */
final class DofSum {
  private final Map<Integer, Double> weights = new TreeMap<>();

  /** Adds a DOF. One that a node lacks, numbered -1, adds nothing. */
  DofSum add(int dof, double weight) {
    if (dof >= 0 && weight != 0) {
      weights.merge(dof, weight, Double::sum);
    }
    return this;
  }

  DofSum add(DofSum other, double factor) {
    other.weights.forEach((dof, weight) -> add(dof, factor * weight));
    return this;
  }

  /** Returns the sum as it now stands, as a response. */
  ResponseFormula as(ResponseInfo info) {
    int[] dofs = weights.keySet().stream().mapToInt(dof -> dof).toArray();
    double[] factors = weights.values().stream().mapToDouble(weight -> weight).toArray();
    return new ResponseFormula(
        info,
        load -> {
          double sum = 0;
          for (int i = 0; i < dofs.length; i++) {
            sum += factors[i] * load.displacements()[dofs[i]];
          }
          return sum;
        });
  }
}
