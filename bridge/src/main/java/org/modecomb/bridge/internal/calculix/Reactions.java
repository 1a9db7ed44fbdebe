package org.modecomb.bridge.internal.calculix;

import java.util.List;
import java.util.Optional;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Notes;

/** Decides which support reactions can be given, by whether they balance the base shear. */
final class Reactions {
  /** What is done with the reactions along one axis. */
  enum Verdict {
    /** They are given as ccx wrote them. */
    SOUND,
    /** One support takes all the load, so its reaction is the base shear. */
    BASE_SHEAR,
    /** They are left out. */
    UNSOUND
  }

  private Reactions() {}

  static Verdict judge(CcxSolution solution, double[][] factors, Axis axis, Notes notes) {
    List<Joints.Joint> supports =
        solution.joints().supports().stream()
            .filter(joint -> joint.isHeldAlong(axis.ordinal()))
            .toList();
    if (!supports.stream()
        .allMatch(joint -> solution.has(ResultFrame.FieldName.FORC, joint.nodes()))) {
      notes.warn(
          "the results lack the forces at some supports, so there are no reactions. They need RF on *NODE FILE, and linear springs");
      return Verdict.UNSOUND;
    }
    double imbalance = imbalance(solution, supports, factors, axis.ordinal());
    if (supports.isEmpty() || imbalance <= 2 * CheckedParticipation.TOLERANCE) {
      return Verdict.SOUND;
    }
    Optional<DeckStructure> structure = solution.structure();
    boolean clamped =
        structure
            .filter(
                known -> supports.stream().anyMatch(joint -> known.clamped().contains(joint.id())))
            .isPresent();
    boolean constrained = structure.map(DeckStructure::hasConstraints).orElse(true);
    boolean sprung = structure.filter(known -> known.hasElement("SPRING1")).isPresent();
    if (supports.size() == 1 && !constrained && !sprung) {
      return Verdict.BASE_SHEAR;
    }
    if (sprung && !constrained && !clamped && !solution.preloaded()) {
      notes.assume(
          "springs to ground carry part of base/f"
              + axis
              + ", so the reactions listed do not add up to it");
      return Verdict.SOUND;
    }
    notes.warn(
        "the reactions along "
            + axis
            + " are left out, because those of ccx miss equilibrium by "
            + Digits.significant(100 * imbalance, 2)
            + " %"
            + (solution.preloaded()
                ? ". It leaves the stiffness due to preload out of them"
                : clamped ? ". It can drop a force where a beam or a shell is clamped" : "")
            + ". base/f"
            + axis
            + " does not depend on them");
    return Verdict.UNSOUND;
  }

  /**
   * Returns the force out of balance over the inertia force, both per unit spectral acceleration.
   */
  private static double imbalance(
      CcxSolution solution, List<Joints.Joint> supports, double[][] factors, int axis) {
    double error = 0;
    double size = 0;
    for (int j = 0; j < factors.length; j++) {
      ResultFrame mode = solution.modes().get(j);
      double sum = supports.stream().mapToDouble(joint -> joint.reaction(mode)[axis]).sum();
      double excitation = Vectors.length(factors[j]);
      error = Math.hypot(error, excitation * (sum / (mode.omega * mode.omega) + factors[j][axis]));
      size = Math.hypot(size, excitation * excitation);
    }
    return error / size;
  }
}
