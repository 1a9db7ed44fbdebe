package org.modecomb.bridge.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModelRequest;

/**
 * Tells whether some modes are enough for supports that move apart along one axis.
 *
 * <p>The usual mass ratio cannot tell. An antisymmetric mode of a symmetric pipe has no effective
 * mass, yet either support alone excites it strongly. So the ratio here is Σₖ Σⱼ Γⱼₖ² over the same
 * sum for all the model's modes, where k runs over the supports.
 */
public final class SupportMass {
  private final ModelRequest request;
  private final Axis axis;

  /** The inertia forces M ψ of each support. */
  private final List<double[]> loads = new ArrayList<>();

  private double total;

  /**
   * Takes the shapes ψ of some sets of nodes, and adds them up to the request's supports.
   *
   * @param freePart returns the part of a motion that all the modes together make up
   */
  public SupportMass(
      ModelRequest request,
      Axis axis,
      List<Set<Integer>> sets,
      List<double[]> shapes,
      SparseMatrix mass,
      UnaryOperator<double[]> freePart) {
    this.request = request;
    this.axis = axis;
    for (Set<Integer> support : request.supports()) {
      double[] shape = new double[mass.height()];
      for (int k = 0; k < sets.size(); k++) {
        Vectors.add(shape, Collections.disjoint(sets.get(k), support) ? 0 : 1, shapes.get(k));
      }
      loads.add(mass.times(shape));
      total += mass.energy(freePart.apply(shape));
    }
  }

  /**
   * Returns the least number of these modes that is enough, or one more than all if they are not.
   */
  public int modesNeeded(List<double[]> modes) {
    double missing = request.supportsShakenAlike() ? 0 : ModelRequest.MASS_TARGET * total;
    int count = 0;
    while (missing > 0 && count < modes.size()) {
      missing -= effectiveMass(modes.get(count++));
    }
    return missing > 0 ? count + 1 : count;
  }

  /** Warns if the modes that will be kept are not enough. */
  public void check(List<double[]> modes) {
    double ratio =
        modes.stream()
                .limit(request.modes().orElse(modes.size()))
                .mapToDouble(this::effectiveMass)
                .sum()
            / total;
    if (ratio < ModelRequest.MASS_TARGET
        && (request.isForLaterUse() || !request.supportsShakenAlike())) {
      request
          .notes()
          .warn(
              "when the supports move apart along %s, the modes kept hold only %s %% of the mass that they shake, under %s %%: keep more with --modes. Missing mass covers the rest only if the other modes are rigid"
                  .formatted(
                      axis,
                      Digits.fixed(Math.floor(1000 * ratio) / 10, 1),
                      Digits.brief(100 * ModelRequest.MASS_TARGET)));
    }
  }

  private double effectiveMass(double[] mode) {
    return loads.stream().mapToDouble(load -> Math.pow(Vectors.dot(mode, load), 2)).sum();
  }
}
