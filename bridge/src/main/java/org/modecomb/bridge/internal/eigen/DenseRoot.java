package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A root of the flexibility that is known entry by entry, with no factorisation. */
final class DenseRoot implements FlexibilityRoot {
  private final List<double[]> columns;
  private final List<double[]> rows;
  private final int[] places;
  private final StripAlgebra algebra;

  DenseRoot(double[][] columns, StripAlgebra algebra) {
    this.columns = StripAlgebra.pack(Arrays.asList(columns));
    this.rows = StripAlgebra.transposed(this.columns);
    this.places = IntStream.range(0, columns.length).toArray();
    this.algebra = algebra;
  }

  @Override
  public int[] places() {
    return places;
  }

  @Override
  public void multiply(double[] strip) {
    multiply(columns, strip);
  }

  @Override
  public void multiplyTransposed(double[] strip) {
    multiply(rows, strip);
  }

  private void multiply(List<double[]> matrix, double[] strip) {
    double[] given = strip.clone();
    Arrays.fill(strip, 0);
    algebra.addProduct(matrix, given, strip);
  }
}
