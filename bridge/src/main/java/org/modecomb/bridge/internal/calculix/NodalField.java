package org.modecomb.bridge.internal.calculix;

import java.util.Arrays;

/** Values at nodes. Single precision holds all six digits of a results file. NaN is absent. */
final class NodalField {
  private final int width;
  private final float[] values;

  NodalField(int nodes, int width) {
    this.width = width;
    this.values = new float[nodes * width];
    Arrays.fill(values, Float.NaN);
  }

  boolean has(int node) {
    return !Float.isNaN(values[node * width]);
  }

  double get(int node, int component) {
    return values[node * width + component];
  }

  double[] vector(int node) {
    return new double[] {get(node, 0), get(node, 1), get(node, 2)};
  }

  void set(int node, double[] components) {
    for (int k = 0; k < width; k++) {
      values[node * width + k] = (float) components[k];
    }
  }

  void scale(double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (values[i] * factor);
    }
  }

  double sum(int[] nodes, int component) {
    double sum = 0;
    for (int node : nodes) {
      sum += get(node, component);
    }
    return sum;
  }

  double mean(int[] nodes, int component) {
    return sum(nodes, component) / nodes.length;
  }
}
