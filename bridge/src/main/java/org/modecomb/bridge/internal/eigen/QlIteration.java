package org.modecomb.bridge.internal.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modecomb.simd.StripKernels;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;

/**
 * The eigenvalues of a symmetric tridiagonal matrix whose largest entry is about 1, by the implicit
 * QL method with Wilkinson's shift. The rotations are recorded, since they give the eigenvectors.
 */
final class QlIteration {
  private static final double EPSILON = Math.ulp(1.0);

  /** An entry this small is far below the round-off of the largest. */
  private static final double NEGLIGIBLE = 1e-4 * EPSILON;

  private static final int MOST_SWEEPS_PER_VALUE = 100;

  /** The eigenvalues, in no order. */
  final double[] values;

  private final double[] off;
  private final List<Sweep> sweeps = new ArrayList<>();

  /** A rotation for each pair of rows from {@code top} down. The lowest comes first. */
  private record Sweep(double[] cosines, double[] sines, int top) {}

  /** Takes over the diagonal and the entries beside it. */
  QlIteration(double[] diagonal, double[] offDiagonal) {
    values = diagonal;
    off = offDiagonal;
    for (int first = 0; first < values.length; first++) {
      CancelledException.check();
      for (int count = 0, last = endOfBlock(first); last > first; last = endOfBlock(first)) {
        if (++count > MOST_SWEEPS_PER_VALUE) {
          throw new FailureException(
              "the built-in eigensolver did not converge: try --solver-library");
        }
        sweeps.add(sweep(first, last));
      }
    }
  }

  /** Replaces B by Uᵀ B, where U holds the eigenvectors. */
  void rotate(List<double[]> strips, StripKernels kernels) {
    List<double[]> paired = new ArrayList<>(strips);
    if (paired.size() % 2 == 1) {
      paired.add(new double[strips.get(0).length]);
    }
    for (Sweep sweep : sweeps) {
      CancelledException.check();
      for (int s = 0; s < paired.size(); s += 2) {
        kernels.rotate(
            sweep.cosines(), sweep.sines(), sweep.top(), paired.get(s), paired.get(s + 1));
      }
    }
  }

  /** Returns the last row that is coupled to a row through those between them. */
  private int endOfBlock(int first) {
    int last = first;
    while (last < values.length - 1
        && Math.abs(off[last])
            > NEGLIGIBLE + EPSILON / 2 * (Math.abs(values[last]) + Math.abs(values[last + 1]))) {
      last++;
    }
    return last;
  }

  /** Starts a bulge at the foot of a block, and chases it out of the top. */
  private Sweep sweep(int first, int last) {
    Sweep sweep = new Sweep(new double[last - first], new double[last - first], first);
    double half = (values[first + 1] - values[first]) / (2 * off[first]);
    double shift =
        values[first] - off[first] / (half + Math.copySign(Math.sqrt(half * half + 1), half));
    double beside = values[last] - shift;
    double cos = 1;
    double sin = 1;
    double change = 0;
    for (int i = last - 1; i >= first; i--) {
      double bulge = sin * off[i];
      double coupling = cos * off[i];
      double radius = Math.sqrt(bulge * bulge + beside * beside);
      off[i + 1] = i + 1 == last ? 0 : radius;
      if (radius < NEGLIGIBLE * NEGLIGIBLE && i + 1 < last) {
        values[i + 1] -= change;
        // The block has split here, so the rows above stay as they are.
        Arrays.fill(sweep.cosines(), 0, i + 1 - first, 1);
        return sweep;
      }
      sin = bulge / radius;
      cos = beside / radius;
      sweep.cosines()[i - first] = cos;
      sweep.sines()[i - first] = sin;
      double lower = values[i + 1] - change;
      double mixed = (values[i] - lower) * sin + 2 * cos * coupling;
      change = sin * mixed;
      values[i + 1] = lower + change;
      beside = cos * mixed - coupling;
    }
    values[first] -= change;
    off[first] = beside;
    return sweep;
  }
}
