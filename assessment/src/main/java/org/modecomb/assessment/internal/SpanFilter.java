package org.modecomb.assessment.internal;

import java.util.Arrays;
import java.util.List;
import org.modecomb.simd.Tiles;
import org.modecomb.simd.TimeLoops;

/**
 * Tells at little cost which responses can rise above their thresholds in a span of time. The
 * responses still searched, its members, have their weights packed side by side for vector loops.
 */
final class SpanFilter {
  /** Receives a response's place in the list, and a span. */
  interface SpanVisitor {
    void accept(int response, ExcitedStructure.Span span);
  }

  private final ExcitedStructure structure;
  private final TimeLoops loops;
  private final Tiles tiles;
  private final int lanes;
  private final List<ResponseWeights> responses;
  private final int[] members;

  /** For each column, each member's {@link ResponseWeights#size}. */
  private final double[] sizes;

  /** The members' signed weights, as panels of {@link Tiles}. */
  private final double[][] weights;

  private final double[] bounds;
  private final double[] strays;

  /** For each set of columns, one panel's responses at a span's knots. */
  private final double[][] atKnots;

  private final double[] magnitudes;

  /**
   * @param members the places in the list of those responses that are still searched
   */
  SpanFilter(
      ExcitedStructure structure, TimeLoops loops, List<ResponseWeights> responses, int[] members) {
    this.structure = structure;
    this.loops = loops;
    this.responses = responses;
    this.members = members;
    int columns = structure.bounds[0].length;
    int width = TimeLoops.padded(members.length);
    sizes = new double[columns * width];
    tiles = loops.tiles();
    lanes = tiles.lanes();
    weights = new double[(members.length + lanes - 1) / lanes][columns * lanes];
    for (int m = 0; m < members.length; m++) {
      pack(responses.get(members[m]), m, columns, width);
    }
    bounds = new double[width];
    strays = new double[width];
    atKnots = new double[structure.columnSetCount()][Tiles.ROWS * lanes];
    magnitudes = new double[atKnots.length];
  }

  private void pack(ResponseWeights response, int m, int columns, int width) {
    double[] panel = weights[m / lanes];
    for (int column = 0, at = m % lanes; column < columns; column++, at += lanes) {
      sizes[column * width + m] = response.size(column);
      panel[at] = response.weight(column);
    }
  }

  boolean isEmpty() {
    return members.length == 0;
  }

  /** Returns how much each column matters to the members. */
  double[] importance() {
    loops.weightedSum(structure.greatest, sizes, bounds);
    double[] importance = new double[structure.greatest.length];
    for (int column = 0; column < importance.length; column++) {
      for (int m = 0; m < members.length; m++) {
        importance[column] += bounds[m] > 0 ? sizes[column * bounds.length + m] / bounds[m] : 0;
      }
    }
    return importance;
  }

  /** Drops the members that columns of these sizes cannot lift, if that repays packing anew. */
  SpanFilter narrowedTo(double[] columnBounds, double[] thresholds) {
    loops.weightedSum(columnBounds, sizes, bounds);
    int[] left = new int[members.length];
    int count = 0;
    for (int m = 0; m < members.length; m++) {
      if (bounds[m] > thresholds[members[m]]) {
        left[count++] = members[m];
      }
    }
    return 3 * count > 2 * members.length
        ? this
        : new SpanFilter(structure, loops, responses, Arrays.copyOf(left, count));
  }

  /**
   * Gives each member that may rise above its threshold in a span. A bound that ignores signs tells
   * whether the span needs computing at all. Slow modes are nearly straight between its knots, so
   * their signs then count.
   */
  void visit(int index, double[] thresholds, SpanVisitor each) {
    loops.weightedSum(structure.bounds[index], sizes, bounds);
    if (!anyBoundAbove(thresholds, 0, members.length)) {
      return;
    }
    ExcitedStructure.Span span = structure.span(index);
    loops.weightedSum(span.strays, sizes, strays);
    for (int panel = 0; panel < weights.length; panel++) {
      visit(panel, span, thresholds, each);
    }
  }

  private void visit(int panel, ExcitedStructure.Span span, double[] thresholds, SpanVisitor each) {
    int first = panel * lanes;
    int end = Math.min(members.length, first + lanes);
    if (!anyBoundAbove(thresholds, first, end)) {
      return;
    }
    for (int b = 0; b < atKnots.length; b++) {
      tiles.multiply(span.knots[b], weights[panel], atKnots[b], 0);
    }
    for (int m = first; m < end; m++) {
      double threshold = thresholds[members[m]];
      if (bounds[m] > threshold
          && (anyKnotReaches(m - first, threshold - strays[m])
              || !responses.get(members[m]).isLinear())) {
        each.accept(members[m], span);
      }
    }
  }

  private boolean anyKnotReaches(int lane, double level) {
    for (int at = lane; at < atKnots[0].length; at += lanes) {
      if (magnitudeAtKnot(at) >= level) {
        return true;
      }
    }
    return false;
  }

  private double magnitudeAtKnot(int at) {
    if (atKnots.length == 1) {
      return Math.abs(atKnots[0][at]);
    }
    for (int b = 0; b < magnitudes.length; b++) {
      magnitudes[b] = Math.abs(atKnots[b][at]);
    }
    return ExcitedStructure.worstAngle(magnitudes);
  }

  private boolean anyBoundAbove(double[] thresholds, int from, int to) {
    for (int m = from; m < to; m++) {
      if (bounds[m] > thresholds[members[m]]) {
        return true;
      }
    }
    return false;
  }
}
