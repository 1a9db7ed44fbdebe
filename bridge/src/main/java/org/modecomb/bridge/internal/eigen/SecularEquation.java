package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.CancelledException;

/**
 * The eigenpairs of D + z zᵀ, for a diagonal D whose entries ascend strictly and a z with no zeros.
 * The eigenvalues are the roots of f(λ) = 1 + Σ zᵢ² / (dᵢ − λ), one above each <em>pole</em> dᵢ.
 */
final class SecularEquation {
  private static final double EPSILON = Math.ulp(1.0);

  /** After so many steps, only bisection is used, which cannot fail. */
  private static final int MOST_INTERPOLATIONS = 30;

  private final double[] poles;
  private final double[] weights;

  /** A root is kept as its nearer pole plus an offset, so its distance from that pole is exact. */
  private final double[] origins;

  private final double[] offsets;

  /**
   * The z for which the computed roots are exact. Its vectors are orthogonal (Gu and Eisenstat).
   */
  private final double[] exactZ;

  SecularEquation(double[] poles, double[] z) {
    this.poles = poles;
    int size = poles.length;
    weights = new double[size];
    origins = new double[size];
    offsets = new double[size];
    exactZ = new double[size];
    for (int i = 0; i < size; i++) {
      weights[i] = z[i] * z[i];
    }
    for (int j = 0; j < size; j++) {
      CancelledException.check();
      findRoot(j);
    }
    for (int i = 0; i < size; i++) {
      CancelledException.check();
      exactZ[i] = Math.copySign(Math.sqrt(exactWeight(i)), z[i]);
    }
  }

  double value(int root) {
    return origins[root] + offsets[root];
  }

  double[] vector(int root) {
    double[] vector = new double[poles.length];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = exactZ[i] / distance(i, root);
    }
    return Vectors.unit(vector);
  }

  /** Returns dᵢ − λⱼ. */
  private double distance(int pole, int root) {
    return (poles[pole] - origins[root]) - offsets[root];
  }

  private double exactWeight(int i) {
    double product = -distance(i, i);
    for (int j = 0; j < poles.length; j++) {
      product *= j == i ? 1 : distance(i, j) / (poles[i] - poles[j]);
    }
    return product;
  }

  /** The sum of some of f's terms, and its derivative. */
  private record Terms(double sum, double slope) {}

  private Terms terms(int from, int to, int root) {
    double origin = origins[root];
    double offset = offsets[root];
    double sum = 0;
    double slope = 0;
    for (int i = from; i < to; i++) {
      double inverse = 1 / ((poles[i] - origin) - offset);
      sum += weights[i] * inverse;
      slope += weights[i] * inverse * inverse;
    }
    return new Terms(sum, slope);
  }

  private void findRoot(int j) {
    boolean last = j == poles.length - 1;
    double low = 0;
    double high = last ? 2 * Arrays.stream(weights).sum() : poles[j + 1] - poles[j];
    origins[j] = poles[j];
    offsets[j] = high / 2;
    for (int step = 0; ; step++) {
      Terms below = terms(0, j + 1, j);
      Terms above = terms(j + 1, poles.length, j);
      double f = 1 + below.sum() + above.sum();
      if (step == 0 && f < 0 && !last) {
        origins[j] = poles[j + 1];
        offsets[j] = -offsets[j];
        high = 0;
      }
      low = f < 0 ? offsets[j] : low;
      high = f < 0 ? high : offsets[j];
      double next = offsets[j] + interpolatedStep(j, f, below.slope(), above.slope());
      if (Math.abs(f) <= 4 * EPSILON * (1 - below.sum() + above.sum()) || next == offsets[j]) {
        return;
      }
      if (!(next > low && next < high) || step > MOST_INTERPOLATIONS) {
        // A root can lie very near its pole, so a bracket that touches the pole shrinks faster.
        next = (low + high) / (low == 0 || high == 0 ? 16 : 2);
      }
      if (!(next > low && next < high)) {
        return;
      }
      offsets[j] = next;
    }
  }

  /** Models the terms on each side by the nearest pole alone, and solves that model. */
  private double interpolatedStep(int j, double f, double slopeBelow, double slopeAbove) {
    double down = distance(j, j);
    if (j == poles.length - 1) {
      return down * f / (f - down * slopeBelow);
    }
    double up = distance(j + 1, j);
    double a = f - down * slopeBelow - up * slopeAbove;
    double b = (down + up) * f - down * up * (slopeBelow + slopeAbove);
    double c = down * up * f;
    double root = Math.sqrt(Math.abs(b * b - 4 * a * c));
    return b <= 0 ? (b - root) / (2 * a) : 2 * c / (b + root);
  }
}
