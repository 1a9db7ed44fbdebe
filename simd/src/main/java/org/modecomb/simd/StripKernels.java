package org.modecomb.simd;

/**
 * The inner loops of the eigensolver.
 *
 * <p>A <em>strip</em> is a matrix of {@link #WIDTH} columns, stored row by row in one array, so
 * that a row fills a vector register. A <em>block</em> is {@code WIDTH} consecutive rows of a
 * strip, and so is square.
 */
public interface StripKernels {
  int WIDTH = 8;

  static StripKernels plain() {
    return new PlainStripKernels();
  }

  /** Returns the vector loops where the JVM and the processor have them, else the plain ones. */
  static StripKernels fastest() {
    return VectorModule.available() && VectorTiles.isWorthwhile()
        ? new VectorStripKernels()
        : plain();
  }

  /**
   * C += A × block. The block is read before C is written, so it may lie within C.
   *
   * @param aRow the first of A's rows, which are consecutive
   * @param rows lists C's rows, {@code count} of them from {@code from} on
   */
  void addProduct(
      double[] a,
      int aRow,
      double[] block,
      int blockRow,
      double[] c,
      int[] rows,
      int from,
      int count);

  /**
   * block += Aᵀ B. B is read before the block is written, so the block may lie within B.
   *
   * @param aRow the first of A's rows, which are consecutive
   * @param rows lists B's rows, {@code count} of them from {@code from} on
   */
  void addTransposedProduct(
      double[] a,
      int aRow,
      double[] block,
      int blockRow,
      double[] b,
      int[] rows,
      int from,
      int count);

  /**
   * Writes a sparse matrix times a strip.
   *
   * @param starts where each row's entries begin in the columns and values, and lastly their number
   */
  void multiplySparse(int[] starts, int[] columns, double[] values, double[] strip, double[] into);

  /**
   * For a symmetric matrix A, does A −= v wᵀ + w vᵀ and then p += A u, in one pass over some rows
   * of its lower triangle.
   *
   * @param from the first of the rows
   * @param to the row after the last
   */
  void updateAndMultiply(
      double[][] lower, int from, int to, double[] v, double[] w, double[] u, double[] p);
}
