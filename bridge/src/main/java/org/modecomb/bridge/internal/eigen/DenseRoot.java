package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A root of the flexibility that is known entry by entry, with no factorisation. */
final class DenseRoot implements FlexibilityRoot {
  private final List<double[]> columns;
  private final int[] places;
  private final StripAlgebra algebra;

  DenseRoot(double[][] columns, StripAlgebra algebra) {
    this.columns = StripAlgebra.pack(Arrays.asList(columns));
    this.places = IntStream.range(0, columns.length).toArray();
    this.algebra = algebra;
  }

  @Override
  public int[] places() {
    return places;
  }

  @Override
  public void multiply(double[] strip) {
    System.arraycopy(algebra.times(columns, strip, places.length), 0, strip, 0, strip.length);
  }

  @Override
  public void multiplyTransposed(double[] strip) {
    double[] product = algebra.transposeTimes(columns, strip);
    System.arraycopy(product, 0, strip, 0, product.length);
  }
}
