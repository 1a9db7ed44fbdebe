package org.modecomb.bridge.internal.opensees.solution;

import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * The model's state, or a change in it.
 *
 * @param unbalance resisting forces less loads at every DOF, which OpenSees calls reactions
 */
record Reading(double[] displacements, double[] unbalance, double[] elements) {
  Reading times(double factor) {
    return new Reading(
        Vectors.times(factor, displacements),
        Vectors.times(factor, unbalance),
        Vectors.times(factor, elements));
  }

  /** Returns factor × (this − other). */
  Reading minus(Reading other, double factor) {
    return new Reading(
        Vectors.difference(displacements, other.displacements, factor),
        Vectors.difference(unbalance, other.unbalance, factor),
        Vectors.difference(elements, other.elements, factor));
  }
}
