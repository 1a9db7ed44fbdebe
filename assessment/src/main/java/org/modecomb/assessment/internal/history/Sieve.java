package org.modecomb.assessment.internal.history;

import java.util.Arrays;
import java.util.List;
import org.modecomb.simd.TimeLoops;

/** Signals packed side by side, to tell at little cost which of them can rise above a floor. */
final class Sieve {
  /** Receives a signal's place in the list, a span, and the most that hides between samples. */
  interface Candidates {
    void accept(int signal, Drive.Span span, double overshoot);
  }

  private final Drive drive;
  private final TimeLoops loops;
  private final List<Signal> signals;
  private final int[] members;

  /** For each column, each member's {@link Signal#size}, and its signed weight. */
  private final double[] sizes;

  private final double[] weights;
  private final double[] bounds;
  private final double[] radii;
  private final double[] overshoots;
  private final double[][] centres;

  /**
   * @param members the places in the list of those signals that are still searched
   */
  Sieve(Drive drive, TimeLoops loops, List<Signal> signals, int[] members) {
    this.drive = drive;
    this.loops = loops;
    this.signals = signals;
    this.members = members;
    int columns = drive.bounds[0].length;
    int width = TimeLoops.padded(members.length);
    sizes = new double[columns * width];
    weights = new double[sizes.length];
    for (int m = 0; m < members.length; m++) {
      Signal signal = signals.get(members[m]);
      for (int column = 0; column < columns; column++) {
        sizes[column * width + m] = signal.size(column);
        weights[column * width + m] = signal.weight(column);
      }
    }
    bounds = new double[width];
    radii = new double[width];
    overshoots = new double[width];
    centres = new double[drive.basisCount()][width];
  }

  boolean isEmpty() {
    return members.length == 0;
  }

  /** Returns how much each column matters to the members. */
  double[] importance() {
    loops.weightedSum(drive.greatest, sizes, bounds);
    double[] importance = new double[drive.greatest.length];
    for (int column = 0; column < importance.length; column++) {
      for (int m = 0; m < members.length; m++) {
        importance[column] += bounds[m] > 0 ? sizes[column * bounds.length + m] / bounds[m] : 0;
      }
    }
    return importance;
  }

  /** Drops the members that columns of these sizes cannot lift, if that repays packing anew. */
  Sieve narrowedTo(double[] columnBounds, double[] floors) {
    loops.weightedSum(columnBounds, sizes, bounds);
    int[] left = new int[members.length];
    int count = 0;
    for (int m = 0; m < members.length; m++) {
      if (bounds[m] > floors[members[m]]) {
        left[count++] = members[m];
      }
    }
    return 3 * count > 2 * members.length
        ? this
        : new Sieve(drive, loops, signals, Arrays.copyOf(left, count));
  }

  /**
   * Gives each member that may rise above its floor in a span. A bound that ignores signs tells
   * whether the span needs computing at all. Slow modes hardly change within it, so their signs
   * then count.
   */
  void sift(int index, double[] floors, Candidates each) {
    loops.weightedSum(drive.bounds[index], sizes, bounds);
    if (!anyBoundAbove(floors)) {
      return;
    }
    Drive.Span span = drive.span(index);
    loops.weightedSum(drive.overshoots[index], sizes, overshoots);
    loops.weightedSum(span.radii, sizes, radii);
    for (int b = 0; b < centres.length; b++) {
      loops.weightedSum(span.centres[b], weights, centres[b]);
    }
    double[] centre = new double[centres.length];
    for (int m = 0; m < members.length; m++) {
      double floor = floors[members[m]];
      if (bounds[m] > floor) {
        for (int b = 0; b < centre.length; b++) {
          centre[b] = Math.abs(centres[b][m]);
        }
        if (!signals.get(members[m]).isLinear() || Drive.worstAngle(centre) + radii[m] >= floor) {
          each.accept(members[m], span, overshoots[m]);
        }
      }
    }
  }

  private boolean anyBoundAbove(double[] floors) {
    for (int m = 0; m < members.length; m++) {
      if (bounds[m] > floors[members[m]]) {
        return true;
      }
    }
    return false;
  }
}
