package org.modecomb.bridge.internal.opensees.building;

import java.util.Arrays;

/**
 * The nodes of a floor, or of the base.
 *
 * @param nodes all at one elevation, in ascending order
 * @param named the node that the user named for the floor's motion, or {@link #NOT_NAMED}
 */
record FloorNodes(int[] nodes, int named) {
  static final int NOT_NAMED = -1;

  static FloorNodes of(int[] nodes) {
    return new FloorNodes(nodes, NOT_NAMED);
  }

  /** Returns a node that has the floor's elevation. */
  int any() {
    return named == NOT_NAMED ? nodes[0] : named;
  }

  boolean contains(int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }
}
