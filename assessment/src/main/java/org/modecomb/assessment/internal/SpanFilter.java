package org.modecomb.assessment.internal;

import java.util.Arrays;
import java.util.List;
import org.modecomb.simd.TimeLoops;

/**
 * Tells at little cost which responses can rise above their thresholds in a span of time. The
 * responses still searched, its members, have their weights packed side by side for vector loops.
 */
final class SpanFilter {
  /** Receives a response's place in the list, a span, and the most that hides between samples. */
  interface SpanVisitor {
    void accept(int response, ExcitedStructure.Span span, double overshoot);
  }

  private final ExcitedStructure structure;
  private final TimeLoops loops;
  private final List<ResponseWeights> responses;
  private final int[] members;

  /** For each column, each member's {@link ResponseWeights#size}, and its signed weight. */
  private final double[] sizes;

  private final double[] weights;
  private final double[] bounds;
  private final double[] radii;
  private final double[] overshoots;
  private final double[][] centres;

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
    weights = new double[sizes.length];
    for (int m = 0; m < members.length; m++) {
      ResponseWeights response = responses.get(members[m]);
      for (int column = 0; column < columns; column++) {
        sizes[column * width + m] = response.size(column);
        weights[column * width + m] = response.weight(column);
      }
    }
    bounds = new double[width];
    radii = new double[width];
    overshoots = new double[width];
    centres = new double[structure.columnSetCount()][width];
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
   * whether the span needs computing at all. Slow modes hardly change within it, so their signs
   * then count.
   */
  void visit(int index, double[] thresholds, SpanVisitor each) {
    loops.weightedSum(structure.bounds[index], sizes, bounds);
    if (!anyBoundAbove(thresholds)) {
      return;
    }
    ExcitedStructure.Span span = structure.span(index);
    loops.weightedSum(structure.overshoots[index], sizes, overshoots);
    loops.weightedSum(span.radii, sizes, radii);
    for (int b = 0; b < centres.length; b++) {
      loops.weightedSum(span.centres[b], weights, centres[b]);
    }
    double[] centre = new double[centres.length];
    for (int m = 0; m < members.length; m++) {
      double threshold = thresholds[members[m]];
      if (bounds[m] > threshold) {
        for (int b = 0; b < centre.length; b++) {
          centre[b] = Math.abs(centres[b][m]);
        }
        if (!responses.get(members[m]).isLinear()
            || ExcitedStructure.worstAngle(centre) + radii[m] >= threshold) {
          each.accept(members[m], span, overshoots[m]);
        }
      }
    }
  }

  private boolean anyBoundAbove(double[] thresholds) {
    for (int m = 0; m < members.length; m++) {
      if (bounds[m] > thresholds[members[m]]) {
        return true;
      }
    }
    return false;
  }
}
