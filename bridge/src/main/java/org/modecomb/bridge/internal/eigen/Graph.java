package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;
import java.util.List;
import org.modecomb.bridge.internal.matrix.SparseMatrix;

/**
 * Which DOFs a matrix couples: a vertex for each DOF, and an edge for each entry off the diagonal.
 * In a coarsened graph, weights count the DOFs and entries that a vertex or an edge stands for.
 */
final class Graph {
  /** The neighbours of vertex v are at {@code start[v]} up to {@code start[v + 1]}. */
  final int[] start;

  final int[] neighbours;
  final int[] weights;

  private Graph(int[] start, int[] neighbours, int[] weights) {
    this.start = start;
    this.neighbours = neighbours;
    this.weights = weights;
  }

  private Graph(int[] start, int[] neighbours) {
    this(start, neighbours, ones(start.length - 1));
  }

  /** Returns the graph of the sum of some matrices, whose patterns must be symmetric. */
  static Graph of(List<SparseMatrix> matrices) {
    int size = matrices.get(0).height();
    int[] start = new int[size + 1];
    int[] neighbours = new int[matrices.stream().mapToInt(SparseMatrix::entryCount).sum()];
    int[] seenFrom = new int[size];
    Arrays.fill(seenFrom, -1);
    int count = 0;
    for (int v = 0; v < size; v++) {
      seenFrom[v] = v;
      for (SparseMatrix matrix : matrices) {
        for (int k = matrix.starts()[v]; k < matrix.starts()[v + 1]; k++) {
          int u = matrix.columns()[k];
          if (seenFrom[u] != v) {
            seenFrom[u] = v;
            neighbours[count++] = u;
          }
        }
      }
      start[v + 1] = count;
    }
    return new Graph(start, neighbours);
  }

  int size() {
    return weights.length;
  }

  int degree(int v) {
    return start[v + 1] - start[v];
  }

  /** Returns the graph among some vertices, which are numbered as they are listed. */
  Graph among(int[] vertices) {
    int[] numberFrom1 = new int[size()];
    int edges = 0;
    for (int i = 0; i < vertices.length; i++) {
      numberFrom1[vertices[i]] = i + 1;
      edges += degree(vertices[i]);
    }
    int[] newStart = new int[vertices.length + 1];
    int[] newNeighbours = new int[edges];
    int count = 0;
    for (int i = 0; i < vertices.length; i++) {
      for (int e = start[vertices[i]]; e < start[vertices[i] + 1]; e++) {
        if (numberFrom1[neighbours[e]] > 0) {
          newNeighbours[count++] = numberFrom1[neighbours[e]] - 1;
        }
      }
      newStart[i + 1] = count;
    }
    return new Graph(newStart, newNeighbours);
  }

  /**
   * Appends to a list the unseen vertices that can be reached from a root, nearest first.
   *
   * @return the list's new length
   */
  int breadthFirst(int root, boolean[] seen, int[] list, int length) {
    int end = length;
    seen[root] = true;
    list[end++] = root;
    for (int head = length; head < end; head++) {
      for (int e = start[list[head]], last = start[list[head] + 1]; e < last; e++) {
        if (!seen[neighbours[e]]) {
          seen[neighbours[e]] = true;
          list[end++] = neighbours[e];
        }
      }
    }
    return end;
  }

  /**
   * A graph of about half the size, made by merging neighbours in pairs.
   *
   * @param mergedInto gives the coarse vertex for each fine one
   */
  record Coarsening(Graph graph, int[] edgeWeights, int[] mergedInto) {}

  /** Merges each vertex with the free neighbour to which its edge is heaviest. */
  Coarsening coarsen(int[] edgeWeights) {
    int[] mergedInto = new int[size()];
    Arrays.fill(mergedInto, -1);
    int[] pairs = new int[2 * size()];
    int count = 0;
    for (int v = 0; v < size(); v++) {
      if (mergedInto[v] < 0) {
        int mate = mate(v, edgeWeights, mergedInto);
        pairs[2 * count] = v;
        pairs[2 * count + 1] = mate;
        mergedInto[v] = count;
        mergedInto[mate] = count++;
      }
    }
    int edges = start[size()];
    Graph coarse = new Graph(new int[count + 1], new int[edges], new int[count]);
    Coarsening result = new Coarsening(coarse, new int[edges], mergedInto);
    int[] edgeTo = new int[count];
    Arrays.fill(edgeTo, -1);
    for (int c = 0; c < count; c++) {
      coarse.start[c + 1] = coarse.start[c];
      merge(pairs[2 * c], edgeWeights, result, edgeTo);
      if (pairs[2 * c + 1] != pairs[2 * c]) {
        merge(pairs[2 * c + 1], edgeWeights, result, edgeTo);
      }
    }
    return result;
  }

  private int mate(int v, int[] edgeWeights, int[] mergedInto) {
    int mate = v;
    int heaviest = 0;
    for (int e = start[v]; e < start[v + 1]; e++) {
      if (mergedInto[neighbours[e]] < 0 && edgeWeights[e] > heaviest) {
        heaviest = edgeWeights[e];
        mate = neighbours[e];
      }
    }
    return mate;
  }

  /** Adds a vertex's weight and edges to the coarse vertex that is being built. */
  private void merge(int v, int[] edgeWeights, Coarsening into, int[] edgeTo) {
    Graph coarse = into.graph();
    int c = into.mergedInto()[v];
    coarse.weights[c] += weights[v];
    for (int e = start[v]; e < start[v + 1]; e++) {
      int other = into.mergedInto()[neighbours[e]];
      if (other != c) {
        if (edgeTo[other] < coarse.start[c]) {
          edgeTo[other] = coarse.start[c + 1]++;
          coarse.neighbours[edgeTo[other]] = other;
        }
        into.edgeWeights()[edgeTo[other]] += edgeWeights[e];
      }
    }
  }

  static int[] ones(int count) {
    int[] ones = new int[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
