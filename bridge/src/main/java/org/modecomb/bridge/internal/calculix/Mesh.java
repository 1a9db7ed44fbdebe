package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The mesh of a results file. Nodes are counted from 0 in the order in which they were added. */
final class Mesh {
  /** An element, on the indices of its nodes. */
  record Cell(int id, CellType shape, int material, int[] nodes) {}

  final List<Cell> cells = new ArrayList<>();
  final Map<Integer, String> materials = new HashMap<>();
  private final List<Integer> ids = new ArrayList<>();
  private final List<double[]> positions = new ArrayList<>();
  private final Map<Integer, Integer> indices = new HashMap<>();

  /** Adds a node, or moves the one that has this number. */
  void put(int id, double[] position) {
    int index = indexOf(id);
    if (index >= 0) {
      positions.set(index, position);
    } else {
      indices.put(id, ids.size());
      ids.add(id);
      positions.add(position);
    }
  }

  int size() {
    return ids.size();
  }

  /** Returns the index of the node with a number, or -1. */
  int indexOf(int id) {
    return indices.getOrDefault(id, -1);
  }

  int id(int node) {
    return ids.get(node);
  }

  double[] position(int node) {
    return positions.get(node);
  }
}
