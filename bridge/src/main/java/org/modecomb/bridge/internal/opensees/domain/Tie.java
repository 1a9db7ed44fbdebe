package org.modecomb.bridge.internal.opensees.domain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A multi-point constraint. OpenSees tells which DOFs it joins but not how, so the two common kinds
 * are told apart by how the nodes move.
 *
 * @param rigid whether rotations of the retained node act through lever arms, unlike in equalDOF
 */
public record Tie(int node, int retainedNode, int[] dofs, int[] retainedDofs, boolean rigid) {
  /** Wide enough for a tie that a penalty enforces. */
  private static final double TOLERANCE = 1e-3;

  private static final double ROUND_OFF = 1e-10;

  /** Returns the equation Σ coefficient × u = 0 for one of the constrained DOFs. */
  public Map<Integer, Double> equation(int index, Nodes nodes) {
    Map<Integer, Double> terms = new TreeMap<>(Map.of(dofs[index], -1.0));
    terms.merge(retainedDofs[index], 1.0, Double::sum);
    if (rigid && nodes.isTranslation(dofs[index])) {
      for (int retained : retainedDofs) {
        int axis = nodes.direction(retained) - 3;
        double lever = axis < 0 ? 0 : nodes.lever(dofs[index], axis, nodes.position(retainedNode));
        if (lever != 0) {
          terms.put(retained, lever);
        }
      }
    }
    return terms;
  }

  /** Returns by how much a motion breaks an equation. */
  public static double gap(Map<Integer, Double> equation, double[] motion) {
    double gap = 0;
    for (Map.Entry<Integer, Double> term : equation.entrySet()) {
      gap += term.getValue() * motion[term.getKey()];
    }
    return gap;
  }

  boolean hasLevers(Nodes nodes) {
    return IntStream.range(0, dofs.length).anyMatch(i -> equation(i, nodes).size() > 2);
  }

  /** Returns this tie as the kind that all the motions obey, if there is one. */
  Optional<Tie> fittedTo(List<double[]> motions, double[] peaks, Nodes nodes) {
    Tie equal = new Tie(node, retainedNode, dofs, retainedDofs, false);
    double own = misfit(motions, peaks, nodes);
    double other = equal.misfit(motions, peaks, nodes);
    Tie better = own <= 10 * other + ROUND_OFF ? this : equal;
    return Math.min(own, other) <= TOLERANCE ? Optional.of(better) : Optional.empty();
  }

  private double misfit(List<double[]> motions, double[] peaks, Nodes nodes) {
    double worst = 0;
    for (int index = 0; index < dofs.length; index++) {
      Map<Integer, Double> equation = equation(index, nodes);
      for (int m = 0; m < motions.size(); m++) {
        worst = Math.max(worst, Math.abs(gap(equation, motions.get(m))) / peaks[m]);
      }
    }
    return worst;
  }
}
