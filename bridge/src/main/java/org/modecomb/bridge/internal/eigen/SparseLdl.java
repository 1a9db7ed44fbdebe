package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.spi.CancelledException;

/**
 * A = L D Lᵀ for a sparse symmetric A, where L has a unit diagonal and D holds the <em>pivots</em>.
 * The method is supernodal and left-looking: each panel of a {@link FactorPattern} gathers the
 * updates of the panels before it. Rows are never exchanged, so A may be indefinite, and then has
 * as many negative eigenvalues as pivots (Sylvester's law of inertia).
 */
final class SparseLdl {
  private static final int BLOCK = WIDTH * WIDTH;

  private final FactorPattern pattern;
  private final StripAlgebra algebra;
  private final double[] pivots;

  /** The columns of L D. */
  private final double[][] panels;

  /**
   * Factorises the sum of some matrices, each times a factor.
   *
   * @param progress is told the number of columns that are done
   */
  SparseLdl(FactorPattern pattern, StripAlgebra algebra, IntConsumer progress, Term... terms) {
    this.pattern = pattern;
    this.algebra = algebra;
    pivots = new double[pattern.size()];
    panels = new double[pattern.rows.length][];
    double[] sums = StripAlgebra.newStrip(pattern.size());
    double[] block = new double[BLOCK];
    PanelLists updaters = new PanelLists(panels.length);
    int[] nextRow = new int[panels.length];
    for (int panel = 0; panel < panels.length; panel++) {
      CancelledException.check();
      for (Term term : terms) {
        addColumns(term, panel, sums);
      }
      for (int earlier = updaters.poll(panel); earlier >= 0; earlier = updaters.poll(panel)) {
        nextRow[earlier] = update(panel, earlier, nextRow[earlier], block, sums);
        enqueue(earlier, nextRow[earlier], updaters);
      }
      panels[panel] = eliminate(panel, sums, block);
      nextRow[panel] = pattern.width(panel);
      enqueue(panel, nextRow[panel], updaters);
      progress.accept(pattern.firstColumn(panel + 1));
    }
  }

  /** A matrix times a factor. */
  record Term(double factor, SparseMatrix matrix) {}

  /** Returns D, by place. */
  double[] pivots() {
    return pivots;
  }

  int negativePivots() {
    return (int) Arrays.stream(pivots).filter(pivot -> pivot < 0).count();
  }

  /**
   * Turns the factor, in place, into the product form of L⁻¹: panel p becomes the matrix P for
   * which a step of forward substitution is x += P xₚ, where xₚ are the panel's own rows of x.
   */
  double[][] intoSubstitutionSteps() {
    double[] block = new double[BLOCK];
    double[] copy = new double[Arrays.stream(panels).mapToInt(p -> p.length).max().orElse(0)];
    for (int panel = 0; panel < panels.length; panel++) {
      CancelledException.check();
      // With T the top of the panel's part of L, P = −(L − I) T⁻¹, and L = (L D) D⁻¹.
      double[] values = panels[panel];
      invertTop(panel, block);
      for (int i = 0; i < pattern.width(panel); i++) {
        Arrays.fill(values, i * WIDTH + i, (i + 1) * WIDTH, 0);
      }
      System.arraycopy(values, 0, copy, 0, values.length);
      Arrays.fill(values, 0);
      algebra.addProduct(copy, block, values, values.length / WIDTH);
    }
    return panels;
  }

  /** Writes −D⁻¹ T⁻¹, where T is the square top of a panel's part of L. */
  private void invertTop(int panel, double[] block) {
    Arrays.fill(block, 0);
    for (int i = 0; i < pattern.width(panel); i++) {
      for (int j = 0; j <= i; j++) {
        double sum = i == j ? 1 : 0;
        for (int k = j; k < i; k++) {
          sum += panels[panel][i * WIDTH + k] * block[k * WIDTH + j];
        }
        block[i * WIDTH + j] = -sum / pivots[pattern.firstColumn(panel) + i];
      }
    }
  }

  private void enqueue(int panel, int row, PanelLists updaters) {
    if (row < pattern.rows[panel].length) {
      updaters.add(pattern.panelOf[pattern.rows[panel][row]], panel);
    }
  }

  private void addColumns(Term term, int panel, double[] sums) {
    SparseMatrix matrix = term.matrix();
    int first = pattern.firstColumn(panel);
    for (int lane = 0; lane < pattern.width(panel); lane++) {
      int dof = pattern.order[first + lane];
      for (int k = matrix.starts()[dof]; k < matrix.starts()[dof + 1]; k++) {
        int row = pattern.place[matrix.columns()[k]];
        if (row >= first) {
          sums[row * WIDTH + lane] += term.factor() * matrix.values()[k];
        }
      }
    }
  }

  /**
   * Subtracts an earlier panel's L D Lᵀ from a panel's columns.
   *
   * @param from the first of the earlier panel's rows that is one of those columns
   * @return the first of its rows that lies beyond them
   */
  private int update(int panel, int earlier, int from, double[] block, double[] sums) {
    int first = pattern.firstColumn(panel);
    int end = pattern.firstColumn(panel + 1);
    int[] rows = pattern.rows[earlier];
    double[] values = panels[earlier];
    int firstPivot = pattern.firstColumn(earlier);
    int width = pattern.width(earlier);
    Arrays.fill(block, 0);
    int i = from;
    for (; i < rows.length && rows[i] < end; i++) {
      for (int k = 0; k < width; k++) {
        block[k * WIDTH + rows[i] - first] = -values[i * WIDTH + k] / pivots[firstPivot + k];
      }
    }
    algebra.kernels.addProduct(values, from, block, 0, sums, rows, from, rows.length - from);
    return i;
  }

  /** Takes a panel's rows out of the sums, and eliminates its columns from each other. */
  private double[] eliminate(int panel, double[] sums, double[] top) {
    int[] rows = pattern.rows[panel];
    int first = pattern.firstColumn(panel);
    int width = pattern.width(panel);
    double[] values = new double[rows.length * WIDTH];
    for (int i = 0; i < rows.length; i++) {
      takeRow(sums, rows[i] * WIDTH, top, Math.min(i, width), values, i * WIDTH);
      if (i < width) {
        double pivot = values[i * WIDTH + i];
        for (int k = 0; k < i; k++) {
          top[i * WIDTH + k] = values[i * WIDTH + k] / pivots[first + k];
          pivot -= top[i * WIDTH + k] * values[i * WIDTH + k];
        }
        pivots[first + i] = pivot;
      }
    }
    return values;
  }

  /** Moves one row, and substitutes its first entries through the top of L. */
  private static void takeRow(
      double[] sums, int from, double[] top, int count, double[] into, int at) {
    for (int j = 0; j < WIDTH; j++) {
      into[at + j] = sums[from + j];
      sums[from + j] = 0;
    }
    for (int j = 1; j < count; j++) {
      double value = into[at + j];
      for (int k = 0; k < j; k++) {
        value -= top[j * WIDTH + k] * into[at + k];
      }
      into[at + j] = value;
    }
  }
}
