package org.modecomb.bridge.internal.opensees.domain;

import java.util.ArrayList;
import java.util.List;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Notes;

/** What a unit ground acceleration does along each axis, to the mass that is free to move. */
public final class Inertia {
  /** Scripts put token masses such as 1e-9 on DOFs that are meant to have none. */
  private static final double TOKEN = 1e-6;

  private static final double NOTICEABLE = 1e-4;

  private final Nodes nodes;
  private final double[][] loads = new double[3][];
  private final double[] free = new double[3];
  private final double[] total = new double[3];

  public Inertia(Nodes nodes, SparseMatrix mass, FreeMass freeMass) {
    this.nodes = nodes;
    for (Axis axis : Axis.values()) {
      double[] all = nodes.translation(axis);
      double[] moving = freeMass.project(all);
      loads[axis.ordinal()] = mass.times(moving);
      free[axis.ordinal()] = Vectors.dot(moving, loads[axis.ordinal()]);
      total[axis.ordinal()] = mass.energy(all);
    }
  }

  /** Returns Σ Γ M φ over all the model's modes. It is M ι, but for the mass on supports. */
  public double[] load(Axis axis) {
    return loads[axis.ordinal()];
  }

  /** Returns Σ Γ² over all the model's modes, or zero if that is a token. */
  public double free(Axis axis) {
    return free[axis.ordinal()] > TOKEN * Vectors.peak(free) ? free[axis.ordinal()] : 0;
  }

  /** Returns the weight that a node has in a centre of mass. */
  public double weight(int node) {
    double weight = 0;
    for (int dof = nodes.firstDof(node); dof < nodes.firstDof(node + 1); dof++) {
      weight = Math.max(weight, nodes.isTranslation(dof) ? loads[nodes.direction(dof)][dof] : 0);
    }
    return weight;
  }

  public void report(Notes notes) {
    List<String> parts = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      int k = axis.ordinal();
      if (free(axis) > 0 && total[k] - free[k] > NOTICEABLE * total[k]) {
        parts.add(Digits.brief(free[k]) + " of " + Digits.brief(total[k]) + " along " + axis);
      } else if (free(axis) == 0 && free[k] > 0) {
        notes.assume(
            "the mass along " + axis + ", " + Digits.brief(free[k]) + ", is taken as none");
      }
    }
    if (!parts.isEmpty()) {
      notes.assume(
          "mass ratios, reactions and missing mass use the mass that is free to move ("
              + String.join(", ", parts)
              + "), and leave out the mass on supports");
    }
  }
}
