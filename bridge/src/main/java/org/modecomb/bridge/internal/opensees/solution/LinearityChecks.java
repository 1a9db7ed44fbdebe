package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;

/** Tests each load case against what a linear structure must do, and refuses or warns. */
public final class LinearityChecks {
  private static final double NEGLIGIBLE = 1e-3;
  private static final double MOST_IF_SMOOTH = 0.02;

  /** Loaded concrete unloads more stiffly than it loads, by about its strain over that at f'c. */
  private static final double MOST_IF_KINKED = 0.25;

  /** An element is on a kink if push and pull differ by this share of its response. */
  private static final double KINK = 0.01;

  private final Nodes nodes;
  private final Elements elements;
  private final Set<Integer> kinked = new TreeSet<>();
  private final Map<Integer, Double> largest = new HashMap<>();
  private double worst;

  public LinearityChecks(Nodes nodes, Elements elements) {
    this.nodes = nodes;
    this.elements = elements;
  }

  /** Notes the elements whose responses to a load and to its opposite are not opposite. */
  void compare(double[] push, double[] pull, double[] load) {
    // A taut cable's force changes only in the second order, so its own peak is no measure.
    double leastForce =
        nodes
                .dofs()
                .filter(nodes::isTranslation)
                .mapToDouble(dof -> Math.abs(load[dof]))
                .max()
                .orElse(0)
            / 10;
    double[] even = push.clone();
    Vectors.add(even, 1, pull);
    double[] odd = Vectors.difference(push, pull, 1);
    int first = 0;
    for (Elements.Query query : elements.queries()) {
      // An element that hardly takes part shows only round-off and second-order effects.
      double floor = KINK * largest.merge(first, peak(odd, first, first + query.size()), Math::max);
      if (query.kind() == ResponseKind.FORCE) {
        floor = Math.max(floor, leastForce);
      }
      for (int e = 0; e < query.tags().length; e++) {
        int from = first + query.starts()[e];
        int to = first + query.starts()[e + 1];
        if (peak(even, from, to) > KINK * Math.max(floor, peak(odd, from, to))) {
          kinked.add(query.tags()[e]);
        }
      }
      first += query.size();
    }
  }

  private static double peak(double[] values, int from, int to) {
    return Vectors.peak(Arrays.copyOfRange(values, from, to));
  }

  /** The elements' forces must do the work that the tangent stiffness predicts. */
  void stiffness(Reading change, double[] load) {
    double work = Vectors.dot(change.displacements(), load);
    if (work != 0) {
      judge(
          Math.abs(Vectors.dot(change.displacements(), change.unbalance()) / work),
          "the elements' forces do not balance a small load. " + BaseState.UNSTABLE);
    }
  }

  /** The reactions must balance the load. Moments count as forces over the given length. */
  void balance(double[] reactions, double[] load, double length) {
    double size = 0;
    double[] sums = new double[3];
    for (int dof = 0; dof < load.length; dof++) {
      size += Math.abs(load[dof]) / (nodes.isTranslation(dof) ? 1 : length);
      if (nodes.isTranslation(dof)) {
        sums[nodes.direction(dof)] += load[dof] + reactions[dof];
      }
    }
    judge(
        size == 0 ? 0 : Vectors.peak(sums) / size,
        "the reactions do not balance the inertia forces. Look for a missing support, or a"
            + " constraint of an unusual kind on a support");
  }

  /** A mode's inertia forces must deflect the model into its shape. */
  void shape(int mode, double[] shape, double[] displacements, SparseMatrix mass) {
    judge(
        Math.sqrt(Math.abs(mass.energy(Vectors.difference(displacements, shape, 1)))),
        "the inertia forces of mode "
            + (mode + 1)
            + " do not give back its shape. Keep fewer modes, and look for token masses, extreme"
            + " stiffnesses, or an element whose mass matrix and inertia forces disagree");
  }

  private void judge(double error, String problem) {

    if (kinked.isEmpty() ? !(error <= MOST_IF_SMOOTH) : !(error <= MOST_IF_KINKED)) {
      throw new InputException(
          kinked.isEmpty()
              ? problem
              : "the model has no single linear response: "
                  + kinks()
                  + ". Give those an elastic material of the stiffness that you mean");
    }
    worst = Math.max(worst, error);
  }

  boolean isKinked() {
    return !kinked.isEmpty();
  }

  private String kinks() {
    return "stiffness differs between loading and unloading, as on a yield point, a gap or a"
        + " crack, in "
        + Words.list("element", kinked.stream().mapToInt(tag -> tag).toArray());
  }

  public void report(Notes notes) {
    if (worst <= NEGLIGIBLE) {
      // Their second-order strain adds up from step to step, which only looks like a kink.
      kinked.removeIf(elements::isIncremental);
    }
    if (!kinked.isEmpty()) {
      notes.warn(
          kinks()
              + ". The modes use the tangent stiffness, and forces are the mean of both senses;"
              + " for the whole model the two disagree by up to "
              + Words.percent(worst));
    } else if (worst > NEGLIGIBLE) {
      notes.warn(
          "the modes, forces and reactions from OpenSees agree with each other only to "
              + Words.percent(worst)
              + ": the model is ill-conditioned, or its tangent stiffness is approximate");
    }
  }
}
