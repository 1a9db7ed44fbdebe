package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;
import org.modecomb.spi.CancelledException;

/**
 * A connected graph cut into two sides by a separator: a few vertices that every path from one side
 * to the other must pass. A large graph is coarsened, cut, and the cut improved on the way back, in
 * the manner of Karypis and Kumar's multilevel method.
 */
final class Bisection {
  static final byte LEFT = 0;
  static final byte RIGHT = 1;
  static final byte SEPARATOR = 2;

  /** A graph below this size adds too little fill to repay coarsening. */
  private static final int WORTH_COARSENING = 1000;

  private static final int COARSEST = 100;
  private static final int TRIALS = 4;
  private static final int MOST_PASSES = 10;
  private static final int MOST_IDLE_MOVES = 300;

  /** A side with less than this share of the graph is penalised, to keep the dissection shallow. */
  private static final double SMALL_SIDE = 0.2;

  private final Graph graph;
  private final byte[] side;
  private final int[] sideWeights = new int[3];

  private Bisection(Graph graph, byte[] side) {
    this.graph = graph;
    this.side = side;
    for (int v = 0; v < side.length; v++) {
      sideWeights[side[v]] += graph.weights[v];
    }
  }

  /**
   * Returns each vertex's side. A graph that cannot be cut is all separator.
   *
   * @param outlier a vertex at one end of the graph
   */
  static byte[] sides(Graph graph, int outlier) {
    Bisection best = grown(graph, outlier);
    if (graph.size() >= WORTH_COARSENING) {
      best = best.orBetter(multilevel(graph, Graph.ones(graph.neighbours.length)));
    }
    if (Double.isInfinite(best.cost())) {
      Arrays.fill(best.side, SEPARATOR);
    }
    return best.side;
  }

  private static Bisection multilevel(Graph graph, int[] edgeWeights) {
    CancelledException.check();
    Graph.Coarsening coarse = graph.coarsen(edgeWeights);
    if (graph.size() <= COARSEST || coarse.graph().size() > 0.9 * graph.size()) {
      Bisection best = grown(graph, graph.size() - 1);
      for (int trial = 0; trial < TRIALS; trial++) {
        best = best.orBetter(grown(graph, trial * graph.size() / TRIALS));
      }
      return best;
    }
    byte[] coarseSide = multilevel(coarse.graph(), coarse.edgeWeights()).side;
    byte[] side = new byte[graph.size()];
    for (int v = 0; v < side.length; v++) {
      side[v] = coarseSide[coarse.mergedInto()[v]];
    }
    return new Bisection(graph, side).improved();
  }

  /** Grows the left side outwards from a root, and stops where its frontier is the best cut. */
  private static Bisection grown(Graph graph, int root) {
    byte[] side = new byte[graph.size()];
    Arrays.fill(side, RIGHT);
    Bisection cut = new Bisection(graph, side);
    int[] queue = new int[graph.size()];
    int end = 0;
    queue[end++] = root;
    cut.move(root, SEPARATOR);
    double least = Double.POSITIVE_INFINITY;
    int bestHead = 0;
    int bestEnd = end;
    for (int head = 0; head < end; head++) {
      end = cut.advance(queue[head], LEFT, queue, end);
      if (cut.cost() < least) {
        least = cut.cost();
        bestHead = head + 1;
        bestEnd = end;
      }
    }
    for (int i = bestHead; i < end; i++) {
      cut.move(queue[i], i < bestEnd ? SEPARATOR : RIGHT);
    }
    return cut.improved();
  }

  private Bisection orBetter(Bisection other) {
    return other.cost() < cost() ? other : this;
  }

  /** Is lower for a small separator between equal sides, and infinite if a side is empty. */
  private double cost() {
    double smaller = Math.min(sideWeights[LEFT], sideWeights[RIGHT]);
    double larger = Math.max(sideWeights[LEFT], sideWeights[RIGHT]);
    return smaller == 0
        ? Double.POSITIVE_INFINITY
        : sideWeights[SEPARATOR]
            / (smaller * larger)
            * Math.max(1, SMALL_SIDE * (smaller + larger) / smaller);
  }

  private void move(int v, byte to) {
    sideWeights[side[v]] -= graph.weights[v];
    sideWeights[to] += graph.weights[v];
    side[v] = to;
  }

  /**
   * Moves a vertex from the separator to one side. Its neighbours on the other side must then join
   * the separator, and are appended to a list, whose new length is returned.
   */
  private int advance(int v, byte to, int[] joined, int length) {
    int end = length;
    move(v, to);
    for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
      int u = graph.neighbours[e];
      if (side[u] == opposite(to)) {
        move(u, SEPARATOR);
        joined[end++] = u;
      }
    }
    return end;
  }

  private static byte opposite(byte side) {
    return side == LEFT ? RIGHT : LEFT;
  }

  /** Pushes the separator one way and then the other, until neither helps. */
  private Bisection improved() {
    Pass pass = new Pass();
    byte to = sideWeights[LEFT] < sideWeights[RIGHT] ? LEFT : RIGHT;
    for (int count = 0, idle = 0; count < MOST_PASSES && idle < 2; count++) {
      CancelledException.check();
      idle = pass.improves(to) ? 0 : idle + 1;
      to = opposite(to);
    }
    return this;
  }

  /**
   * One pass in the manner of Fiduccia and Mattheyses. It makes the best move again and again, even
   * one that loses, and then goes back to the best cut that it has seen.
   */
  private final class Pass {
    /** How much lighter the separator gets if a vertex leaves it. */
    private final int[] gain = new int[side.length];

    private final int[] moved = new int[side.length];
    private final int[] joined = new int[side.length];
    private final VertexHeap candidates = new VertexHeap();

    boolean improves(byte to) {
      int patience = Math.min(MOST_IDLE_MOVES, 2 * offerSeparator(to));
      double least = cost();
      int moves = 0;
      int joins = 0;
      int bestMoves = 0;
      int bestJoins = 0;
      while (!candidates.isEmpty() && moves - bestMoves < patience) {
        int v = candidates.removeBest();
        if (side[v] == SEPARATOR) {
          moved[moves++] = v;
          int before = joins;
          joins = advance(v, to, joined, joins);
          updateGains(before, joins, to);
          if (cost() < least) {
            least = cost();
            bestMoves = moves;
            bestJoins = joins;
          }
        }
      }
      while (moves > bestMoves) {
        move(moved[--moves], SEPARATOR);
      }
      while (joins > bestJoins) {
        move(joined[--joins], opposite(to));
      }
      return bestMoves > 0;
    }

    private int offerSeparator(byte to) {
      candidates.clear();
      int count = 0;
      for (int v = 0; v < side.length; v++) {
        if (side[v] == SEPARATOR) {
          offer(v, to);
          count++;
        }
      }
      return count;
    }

    private void updateGains(int from, int end, byte to) {
      for (int i = from; i < end; i++) {
        gain[joined[i]] = Integer.MIN_VALUE;
      }
      for (int i = from; i < end; i++) {
        int u = joined[i];
        for (int e = graph.start[u]; e < graph.start[u + 1]; e++) {
          int x = graph.neighbours[e];
          if (side[x] == SEPARATOR && gain[x] != Integer.MIN_VALUE) {
            gain[x] += graph.weights[u];
            candidates.add(x, gain[x]);
          }
        }
      }
      for (int i = from; i < end; i++) {
        offer(joined[i], to);
      }
    }

    private void offer(int v, byte to) {
      gain[v] = graph.weights[v];
      for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
        if (side[graph.neighbours[e]] == opposite(to)) {
          gain[v] -= graph.weights[graph.neighbours[e]];
        }
      }
      candidates.add(v, gain[v]);
    }
  }
}
