package org.modecomb.engine.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.modecomb.simd.Tiles;

/**
 * A form in stages, whose cost is linear in the number of modes.
 *
 * <p>A correlation is smooth in frequency, so all rows before a stage act on all rows after it
 * through a few combinations: the state. Each state is an orthonormal projection of the one before
 * and the rows between, so the parts that they leave out are orthogonal, and their squares add up.
 *
 * @param error bounds the error of the form, as a share of ‖z‖²
 */
record LowRank(List<Stage> stages, double error) {
  /** What one stage may leave out, in the Frobenius norm. */
  private static final double TOLERANCE = 1e-12;

  private static final int LEAST_ROWS = 4 * Tiles.ROWS;

  /** Returns the stages, unless they would take more multiplications than the budget. */
  static Optional<LowRank> of(ScaledMatrix matrix, long budget) {
    List<Stage> stages = new ArrayList<>();
    double[][] coupling = new double[0][];
    double leftOut = 0;
    long cost = 0;
    for (int start = 0; start < matrix.size(); ) {
      // A run a little longer than the state costs least for each row.
      int end =
          Math.min(
              matrix.size(),
              start + Math.max(LEAST_ROWS, coupling.length * 5 / 4 / Tiles.ROWS * Tiles.ROWS));
      RowBasis basis = RowBasis.of(influenceOnLaterRows(matrix, start, end, coupling), TOLERANCE);
      basis.taper();
      Stage stage = Stage.of(matrix, start, end, coupling, basis.vectors());
      cost += stage.cost();
      if (cost > budget) {
        return Optional.empty();
      }
      stages.add(stage);
      leftOut += basis.residual() * basis.residual();
      coupling = basis.coordinates();
      start = end;
    }
    // The upper triangle leaves out as much as the lower.
    return Optional.of(new LowRank(stages, Math.sqrt(2 * leftOut)));
  }

  /** Returns, column by column, how a stage's input acts on the rows after it. */
  private static double[][] influenceOnLaterRows(
      ScaledMatrix matrix, int start, int end, double[][] coupling) {
    int later = matrix.size() - end;
    double[][] columns = new double[coupling.length + end - start][];
    for (int k = 0; k < coupling.length; k++) {
      columns[k] = Arrays.copyOfRange(coupling[k], end - start, end - start + later);
    }
    for (int b = start; b < end; b++) {
      columns[coupling.length + b - start] = new double[later];
    }
    for (int a = 0; a < later; a++) {
      for (int b = start; b < end; b++) {
        columns[coupling.length + b - start][a] = matrix.at(end + a, b);
      }
    }
    return columns;
  }
}
