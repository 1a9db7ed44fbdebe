package org.modecomb.bridge.internal.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Weights on some entries of a vector. The arrays are shared and never modified. */
public record SparseRow(int[] indices, double[] weights) {
  public static SparseRow unit(int index) {
    return new SparseRow(new int[] {index}, new double[] {1});
  }

  public static SparseRow of(double[] dense) {
    int[] indices = IntStream.range(0, dense.length).filter(i -> dense[i] != 0).toArray();
    return new SparseRow(indices, Arrays.stream(indices).mapToDouble(i -> dense[i]).toArray());
  }

  public double dot(double[] vector) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += weights[k] * vector[indices[k]];
    }
    return sum;
  }

  public double[] toDense(int length) {
    double[] dense = new double[length];
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] = weights[k];
    }
    return dense;
  }
}
