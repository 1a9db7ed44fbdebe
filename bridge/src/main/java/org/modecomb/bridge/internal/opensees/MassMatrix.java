package org.modecomb.bridge.internal.opensees;

/** The mass matrix of nodes and elements together, on all DOFs and before any restraint. */
record MassMatrix(int[][] columns, double[][] values) {
  static MassMatrix diagonal(double[] masses) {
    int[][] columns = new int[masses.length][];
    double[][] values = new double[masses.length][];
    for (int dof = 0; dof < masses.length; dof++) {
      columns[dof] = masses[dof] == 0 ? new int[0] : new int[] {dof};
      values[dof] = masses[dof] == 0 ? new double[0] : new double[] {masses[dof]};
    }
    return new MassMatrix(columns, values);
  }

  double[] times(double[] vector) {
    double[] product = new double[vector.length];
    for (int row = 0; row < product.length; row++) {
      for (int i = 0; i < columns[row].length; i++) {
        product[row] += values[row][i] * vector[columns[row][i]];
      }
    }
    return product;
  }

  /** Returns vᵀ M v. */
  double energy(double[] vector) {
    return Vectors.dot(vector, times(vector));
  }
}
