package org.modecomb.bridge.internal.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.files.Parallel;

/**
 * Orders DOFs so that a matrix's factor stays sparse. A separator cuts the structure in two, and is
 * numbered after both halves, so eliminating one half never fills in the other. The halves are cut
 * in turn. Each separator, and each piece too small to cut, is a <em>group</em> of consecutive
 * DOFs.
 */
final class NestedDissection {
  private static final int LARGEST_UNCUT = 32;

  private final int[] order;
  private final boolean[] startsGroup;

  /** A part of the graph, the DOF of each of its vertices, and its first place in the order. */
  private record Piece(Graph graph, int[] dofs, int first) {}

  NestedDissection(Graph graph, int threads) {
    int size = graph.size();
    order = new int[size];
    startsGroup = new boolean[size];
    // A DOF that is coupled to very many, as a rigid floor's is, hides every cut. It goes last.
    byte[] sides = new byte[size];
    double crowded = 10 * Math.sqrt(size);
    for (int v = 0; v < size; v++) {
      sides[v] = graph.degree(v) > crowded ? Bisection.SEPARATOR : Bisection.LEFT;
    }
    int[] all = IntStream.range(0, size).toArray();
    List<Piece> pieces = divide(new Piece(graph, all, 0), all, sides);
    while (!pieces.isEmpty()) {
      pieces = Parallel.map(pieces, threads, this::cut).stream().flatMap(List::stream).toList();
    }
    sortWithinGroups(graph);
  }

  /** Returns the DOF at each place. */
  int[] order() {
    return order;
  }

  boolean startsGroup(int place) {
    return startsGroup[place];
  }

  /** Parts that are not connected need no separator, and are dealt out between the two sides. */
  private List<Piece> cut(Piece piece) {
    Graph graph = piece.graph();
    int size = graph.size();
    int[] visited = new int[size];
    boolean[] seen = new boolean[size];
    byte[] sides = new byte[size];
    int balance = 0;
    for (int root = 0, length = 0; length < size; root++) {
      if (!seen[root]) {
        int end = graph.breadthFirst(root, seen, visited, length);
        if (end - length == size) {
          return divide(piece, visited, Bisection.sides(graph, visited[size - 1]));
        }
        byte side = balance <= 0 ? Bisection.LEFT : Bisection.RIGHT;
        balance += side == Bisection.LEFT ? end - length : length - end;
        while (length < end) {
          sides[visited[length++]] = side;
        }
      }
    }
    return divide(piece, visited, sides);
  }

  /** Places the separator and any small side, and returns the sides that are still to be cut. */
  private List<Piece> divide(Piece piece, int[] vertices, byte[] sides) {
    List<Piece> uncut = new ArrayList<>(2);
    int first = piece.first();
    for (byte side = Bisection.LEFT; side <= Bisection.SEPARATOR; side++) {
      int[] members = onSide(side, vertices, sides);
      int[] dofs = new int[members.length];
      Arrays.setAll(dofs, i -> piece.dofs()[members[i]]);
      if (side != Bisection.SEPARATOR && dofs.length > LARGEST_UNCUT) {
        uncut.add(new Piece(piece.graph().among(members), dofs, first));
      } else if (dofs.length > 0) {
        System.arraycopy(dofs, 0, order, first, dofs.length);
        startsGroup[first] = true;
      }
      first += dofs.length;
    }
    return uncut;
  }

  private static int[] onSide(byte side, int[] vertices, byte[] sides) {
    int[] members = new int[vertices.length];
    int count = 0;
    for (int v : vertices) {
      if (sides[v] == side) {
        members[count++] = v;
      }
    }
    return Arrays.copyOf(members, count);
  }

  /**
   * Sorts each group by its DOFs' earliest neighbours. The DOFs that one piece touches then lie
   * together, so that the piece updates few of the factor's panels.
   */
  private void sortWithinGroups(Graph graph) {
    int[] place = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
    long[] keys = new long[order.length];
    for (int first = 0, end = 1; end <= order.length; end++) {
      int dof = order[end - 1];
      int earliest = end - 1;
      for (int e = graph.start[dof]; e < graph.start[dof + 1]; e++) {
        earliest = Math.min(earliest, place[graph.neighbours[e]]);
      }
      keys[end - 1] = (long) earliest << Integer.SIZE | dof;
      if (end == order.length || startsGroup[end]) {
        Arrays.sort(keys, first, end);
        for (; first < end; first++) {
          order[first] = (int) keys[first];
          place[order[first]] = first;
        }
      }
    }
  }
}
