package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.bridge.internal.opensees.domain.Tie;
import org.modecomb.spi.Axis;

/**
 * The stiffness of the springs that stand in for constraints where OpenSees has no exact way. Soft
 * springs stretch, and stiff ones drown the structure's own stiffness in round-off.
 *
 * <p>OpenSees's own choice follows the stiffest element at each node. That is none at a bare mass,
 * and far too much beside a rigid hinge or in millimetres, so the mass is the guide here.
 */
record Penalty(double stiffness, Nodes nodes) {
  /** The ω² of the whole mass on one spring: 10⁸ times that of a building. */
  private static final double OMEGA_SQUARED = 1e10;

  /** The error that is worth a second solution, and the one below which nothing is gained. */
  private static final double TOLERATED = 2e-5;

  private static final double NEGLIGIBLE = 1e-8;

  /** Modes up to this multiple of the first frequency count in the choice. */
  private static final double RANGE = 30;

  /** One stiffness holds rotations too, and those need more where the unit of length is small. */
  static Penalty guess(Nodes nodes, SparseMatrix mass, Amplitudes amplitudes) {
    double total =
        Stream.of(Axis.values())
            .mapToDouble(axis -> mass.energy(nodes.translation(axis)))
            .max()
            .orElseThrow();
    double metre = amplitudes.metre();
    total = total > 0 ? total : Arrays.stream(mass.diagonal()).sum() / (metre * metre);
    return new Penalty(OMEGA_SQUARED * total * metre, nodes);
  }

  Penalty times(double factor) {
    return new Penalty(factor * stiffness, nodes);
  }

  /**
   * Returns the factor on the stiffness that makes its two errors equal, or 1 if both are small.
   */
  double correction(ModeShapes shapes, Restraints restraints) {
    double stretch = NEGLIGIBLE;
    double roundOff = NEGLIGIBLE;
    double[] omega = shapes.omega();
    for (int mode = 0; mode < omega.length && omega[mode] <= RANGE * omega[0]; mode++) {
      double[] shape = shapes.vectors().get(mode);
      double gaps = 0;
      double motions = 0;
      for (Tie tie : restraints.ties()) {
        for (int i = 0; i < tie.dofs().length; i++) {
          gaps += Math.pow(Tie.gap(tie.equation(i, nodes), shape), 2);
          motions += Math.pow(shape[tie.dofs()[i]], 2);
        }
      }
      // Each error is an energy, as a share of the mode's.
      double perSquare = stiffness / (omega[mode] * omega[mode]);
      stretch = Math.max(stretch, perSquare * gaps);
      roundOff = Math.max(roundOff, perSquare * motions * Math.ulp(1.0));
    }
    double factor = Math.sqrt(stretch / roundOff);
    return Math.max(stretch, roundOff) > TOLERATED && Math.abs(Math.log10(factor)) > 0.5
        ? factor
        : 1;
  }
}
