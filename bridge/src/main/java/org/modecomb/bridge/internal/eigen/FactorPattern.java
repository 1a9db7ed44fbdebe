package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.Arrays;
import java.util.List;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/**
 * Where the factor of a sparse symmetric matrix has entries. DOFs are renumbered by nested
 * dissection, and a DOF's new number is its <em>place</em>. Up to eight consecutive columns of the
 * factor form a <em>panel</em>: a supernode, whose columns share one list of rows and are stored as
 * a strip.
 */
final class FactorPattern {
  /** Multiplications in one factorisation, which then takes a few minutes. */
  private static final double MOST_WORK = 2e12;

  /** The DOF at each place. */
  final int[] order;

  /** Each DOF's place. */
  final int[] place;

  /** The panel of each column. */
  final int[] panelOf;

  /** Each panel's first column, and lastly the number of columns. */
  private final int[] firstColumn;

  /** Each panel's rows in ascending order, beginning with those of its own columns. */
  final int[][] rows;

  private long storedRows;

  /**
   * Finds a pattern that serves any combination of some matrices.
   *
   * @throws InputException if a factor would take too long or too much memory
   */
  FactorPattern(List<SparseMatrix> matrices, int threads) {
    Graph graph = Graph.of(matrices);
    NestedDissection dissection = new NestedDissection(graph, threads);
    int size = graph.size();
    order = dissection.order();
    place = new int[size];
    panelOf = new int[size];
    int[] firsts = new int[size + 1];
    int panels = 0;
    for (int i = 0; i < size; i++) {
      if (dissection.startsGroup(i) || i - firsts[panels - 1] == WIDTH) {
        firsts[panels++] = i;
      }
      place[order[i]] = i;
      panelOf[i] = panels - 1;
    }
    firsts[panels] = size;
    firstColumn = Arrays.copyOf(firsts, panels + 1);
    rows = new int[panels][];
    findRows(graph);
  }

  int size() {
    return order.length;
  }

  int firstColumn(int panel) {
    return firstColumn[panel];
  }

  int width(int panel) {
    return firstColumn[panel + 1] - firstColumn[panel];
  }

  /** Returns the memory that one factor takes. */
  long factorBytes() {
    return storedRows * WIDTH * Double.BYTES;
  }

  /**
   * A panel has its own columns' entries, and the rows of each panel that it is the first to need.
   */
  private void findRows(Graph graph) {
    PanelLists children = new PanelLists(rows.length);
    RowSet found = new RowSet(size());
    double work = 0;
    for (int panel = 0; panel < rows.length; panel++) {
      CancelledException.check();
      found.restartAt(firstColumn[panel]);
      for (int column = firstColumn[panel]; column < firstColumn[panel + 1]; column++) {
        found.add(column);
        for (int e = graph.start[order[column]]; e < graph.start[order[column] + 1]; e++) {
          found.add(place[graph.neighbours[e]]);
        }
      }
      for (int child = children.poll(panel); child >= 0; child = children.poll(panel)) {
        found.addAll(rows[child]);
      }
      rows[panel] = found.ascending();
      if (rows[panel].length > width(panel)) {
        children.add(panelOf[rows[panel][width(panel)]], panel);
      }
      storedRows += rows[panel].length;
      work += WIDTH / 2.0 * rows[panel].length * rows[panel].length;
      requireAffordable(work);
    }
  }

  private void requireAffordable(double work) {
    if (work > MOST_WORK) {
      throw new InputException(
          "its %d DOFs are too closely coupled for the built-in solver, which would take many minutes to factorise the stiffness. Use a coarser model, or --solver-library, OpenSees or CalculiX"
              .formatted(size()));
    }
    if (!Heap.holds((double) factorBytes())) {
      throw Heap.tooSmall("the factor of the stiffness matrix", "use a coarser model");
    }
  }

  /** The distinct rows, on and below a panel's diagonal, that have been added. */
  private static final class RowSet {
    private final int[] list;
    private final int[] addedAt;
    private int first;
    private int count;

    RowSet(int size) {
      list = new int[size];
      addedAt = new int[size];
      Arrays.fill(addedAt, -1);
    }

    void restartAt(int firstRow) {
      first = firstRow;
      count = 0;
    }

    void add(int row) {
      if (row >= first && addedAt[row] != first) {
        addedAt[row] = first;
        list[count++] = row;
      }
    }

    void addAll(int[] more) {
      for (int row : more) {
        add(row);
      }
    }

    int[] ascending() {
      Arrays.sort(list, 0, count);
      return Arrays.copyOf(list, count);
    }
  }
}
