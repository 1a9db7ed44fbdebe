package org.modecomb.bridge.internal.opensees.building;

import java.util.stream.IntStream;

/** Sets of nodes that hang together, as a union-find structure. Each node starts on its own. */
final class Linkage {
  private final int[] parents;

  Linkage(int nodes) {
    parents = IntStream.range(0, nodes).toArray();
  }

  /** Makes two nodes' sets one, which keeps the root of the first. */
  void join(int first, int second) {
    int root = root(first);
    parents[root(second)] = root;
  }

  /** Returns the node that stands for a node's set. */
  int root(int node) {
    int at = node;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
