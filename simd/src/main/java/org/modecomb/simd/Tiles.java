package org.modecomb.simd;

/**
 * The register tile of the quadratic kernel: {@link #ROWS} rows of a matrix times a panel.
 *
 * <p>A strip holds those rows column by column. A panel holds {@link #lanes()} responses side by
 * side, row by row. Lanes never mix, so a response's result does not depend on its neighbours.
 */
public interface Tiles {
  int ROWS = 6;

  static Tiles plain() {
    return new PlainTiles();
  }

  /** Returns the vector tiles where the JVM and the processor have them, else the plain ones. */
  static Tiles fastest() {
    return VectorModule.available() && VectorTiles.isWorthwhile() ? new VectorTiles() : plain();
  }

  int lanes();

  /** Writes strip × panel as {@link #ROWS} rows of the panel {@code into}, from {@code row} on. */
  void multiply(double[] strip, double[] panel, double[] into, int row);

  /**
   * Adds to each lane's sum the dot product of one panel's first rows with another's from {@code
   * row} on.
   */
  void addDot(double[] products, double[] panel, int row, int rows, double[] sums, int column);

  /**
   * Copies scaled rows of a block into a panel, and adds their squares to each lane's norm.
   *
   * @param rows the block's rows to take; row r starts at {@code r * stride + column}
   * @param row the panel's first row to write
   */
  void pack(
      double[] block,
      int stride,
      int column,
      int[] rows,
      double[] scales,
      double[] panel,
      int row,
      double[] norms);
}
