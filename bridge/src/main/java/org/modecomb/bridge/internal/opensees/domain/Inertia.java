package org.modecomb.bridge.internal.opensees.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Notes;

/** How the structure's mass resists a unit acceleration of the ground, along or about each axis. */
public final class Inertia {
  /** Scripts put token masses such as 1e-9 on DOFs that are meant to have none. */
  private static final double TOKEN = 1e-6;

  private static final double NOTICEABLE = 1e-4;

  /**
   * The part of a rigid motion ι that the supports leave free.
   *
   * @param load Σ Γ M φ over all the model's modes. It is M ι, but for the mass on supports
   * @param mass Σ Γ² over all the model's modes
   */
  public record Moving(double[] load, double mass) {}

  private final Nodes nodes;
  private final SparseMatrix mass;
  private final FreeMass freeMass;
  private final List<Moving> translations;

  public Inertia(Nodes nodes, SparseMatrix mass, FreeMass freeMass) {
    this.nodes = nodes;
    this.mass = mass;
    this.freeMass = freeMass;
    translations = Stream.of(Axis.values()).map(axis -> moving(nodes.translation(axis))).toList();
  }

  private Moving moving(double[] rigidMotion) {
    double[] free = freeMass.project(rigidMotion);
    double[] load = mass.times(free);
    return new Moving(load, Vectors.dot(free, load));
  }

  /** Returns the inertia forces of the mass that is free to move along an axis. */
  public double[] load(Axis axis) {
    return translations.get(axis.ordinal()).load();
  }

  /** Returns the mass that is free to move along an axis, or zero if that is a token. */
  public double free(Axis axis) {
    double own = translations.get(axis.ordinal()).mass();
    return translations.stream().allMatch(other -> own > TOKEN * other.mass()) ? own : 0;
  }

  /** Returns the whole mass along an axis, with that on the supports. */
  public double total(Axis axis) {
    return mass.energy(nodes.translation(axis));
  }

  /** Returns what moves in a rotation about an axis through the centre of mass. */
  public Moving turning(Axis about) {
    return moving(nodes.rigidMotion(3 + about.ordinal(), centre()));
  }

  /** Returns the centre of the mass that is free to move. */
  public double[] centre() {
    double[] moment = new double[3];
    double sum = 0;
    for (int node = 0; node < nodes.count(); node++) {
      Vectors.add(moment, weight(node), nodes.position(node));
      sum += weight(node);
    }
    return Vectors.times(sum > 0 ? 1 / sum : 0, moment);
  }

  /** Returns the weight that a node has in a centre of mass: its largest mass along any axis. */
  public double weight(int node) {
    double weight = 0;
    for (int dof = nodes.firstDof(node); dof < nodes.firstDof(node + 1); dof++) {
      if (nodes.isTranslation(dof)) {
        weight = Math.max(weight, translations.get(nodes.direction(dof)).load()[dof]);
      }
    }
    return weight;
  }

  /** Notes the mass that the mass ratios leave out. */
  public void report(Notes notes) {
    List<String> parts = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      double free = translations.get(axis.ordinal()).mass();
      if (free(axis) > 0 && total(axis) - free > NOTICEABLE * total(axis)) {
        parts.add(Digits.brief(free) + " of " + Digits.brief(total(axis)) + " along " + axis);
      } else if (free(axis) == 0 && free > 0) {
        notes.assume("the mass along " + axis + ", " + Digits.brief(free) + ", is taken as none");
      }
    }
    if (!parts.isEmpty()) {
      notes.assume(
          "mass ratios use the mass that is free to move ("
              + String.join(", ", parts)
              + "). The rest is on supports, and reaches the reactions only as missing mass");
    }
  }
}
