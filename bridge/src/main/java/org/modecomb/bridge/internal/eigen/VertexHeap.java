package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;

/** A priority queue of vertices that boxes nothing. A vertex may be in it more than once. */
final class VertexHeap {
  /** Each key holds a priority above a vertex. */
  private long[] keys = new long[32];

  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  void add(int vertex, int priority) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
    }
    long key = (long) priority << Integer.SIZE | vertex;
    int at = size++;
    for (; at > 0 && keys[(at - 1) / 2] < key; at = (at - 1) / 2) {
      keys[at] = keys[(at - 1) / 2];
    }
    keys[at] = key;
  }

  /** Removes and returns the vertex of the highest priority. */
  int removeBest() {
    int best = (int) keys[0];
    long key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] > keys[child]) {
        child++;
      }
      if (keys[child] <= key) {
        break;
      }
      keys[at] = keys[child];
      at = child;
    }
    keys[at] = key;
    return best;
  }
}
