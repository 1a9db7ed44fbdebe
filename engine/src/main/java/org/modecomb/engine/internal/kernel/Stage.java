package org.modecomb.engine.internal.kernel;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.modecomb.simd.Tiles;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.QuadraticForm;

/**
 * One run of rows of a quadratic form. Its input is the state left by earlier stages, which stands
 * for all earlier rows, followed by its own rows. A dense form is a single stage with no state.
 *
 * @param output strips of the matrix whose product with the input, dotted with the rows, adds to
 *     the form
 * @param carry strips of the matrix that turns the input into the next stage's state
 */
record Stage(int[] rows, double[] scales, int stateSize, double[][] output, double[][] carry) {
  /**
   * Packs the rows from {@code start} to {@code end}.
   *
   * @param coupling a column for each element of the state, over the matrix's rows from {@code
   *     start}
   * @param basis a row for each element of the next state, over this stage's input. Row r ends in r
   *     zeros
   */
  static Stage of(ScaledMatrix matrix, int start, int end, double[][] coupling, double[][] basis) {
    int state = coupling.length;
    int count = end - start;
    // The upper triangle mirrors the lower, so entries off the diagonal count twice.
    QuadraticForm.Entries lower =
        (r, k) -> {
          if (k < state) {
            return 2 * coupling[k][r];
          }
          int column = k - state;
          return column > r ? 0 : (column == r ? 1 : 2) * matrix.at(start + r, start + column);
        };
    return new Stage(
        Arrays.copyOfRange(matrix.rows(), start, end),
        Arrays.copyOfRange(matrix.scales(), start, end),
        state,
        strips(count, first -> state + Math.min(count, first + Tiles.ROWS), lower),
        strips(basis.length, first -> state + count - first, (r, k) -> basis[r][k]));
  }

  private static double[][] strips(
      int rows, IntUnaryOperator depthFrom, QuadraticForm.Entries entries) {
    double[][] strips = new double[(rows + Tiles.ROWS - 1) / Tiles.ROWS][];
    for (int s = 0; s < strips.length; s++) {
      CancelledException.check();
      int first = s * Tiles.ROWS;
      int end = Math.min(rows, first + Tiles.ROWS);
      int depth = depthFrom.applyAsInt(first);
      strips[s] = new double[depth * Tiles.ROWS];
      for (int r = first; r < end; r++) {
        for (int k = 0; k < depth; k++) {
          strips[s][k * Tiles.ROWS + r - first] = entries.at(r, k);
        }
      }
    }
    return strips;
  }

  /** Returns the rows that a panel needs for this stage. */
  int height() {
    return Math.max(stateSize + rows.length, Tiles.ROWS * Math.max(output.length, carry.length));
  }

  /** Returns the multiplications for one response. */
  long cost() {
    return Stream.concat(Arrays.stream(output), Arrays.stream(carry))
        .mapToLong(strip -> strip.length)
        .sum();
  }
}
