package org.modecomb.files;

/** The dot product of two dense vectors. */
public final class DotProduct {
  private DotProduct() {}

  /** Returns Σ aᵢ bᵢ over the length of {@code a}. */
  public static double of(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
