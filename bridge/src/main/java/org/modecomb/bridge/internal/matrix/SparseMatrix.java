package org.modecomb.bridge.internal.matrix;

import java.util.Arrays;
import org.modecomb.spi.CancelledException;

/** An immutable matrix, stored by rows. */
public final class SparseMatrix {
  private static final SparseRow EMPTY = new SparseRow(new int[0], new double[0]);

  private final int width;
  private final SparseRow[] rows;

  /** Receives an entry. Indices count from 0. */
  @FunctionalInterface
  public interface Visitor {
    void entry(int row, int column, double value);
  }

  private SparseMatrix(int width, SparseRow[] rows) {
    this.width = width;
    this.rows = rows;
  }

  /** Returns the square matrix with these values on its diagonal. */
  public static SparseMatrix ofDiagonal(double[] values) {
    SparseRow[] rows = new SparseRow[values.length];
    Arrays.setAll(
        rows, i -> values[i] == 0 ? EMPTY : new SparseRow(new int[] {i}, new double[] {values[i]}));
    return new SparseMatrix(values.length, rows);
  }

  public int height() {
    return rows.length;
  }

  public int width() {
    return width;
  }

  public int entryCount() {
    return Arrays.stream(rows).mapToInt(row -> row.indices().length).sum();
  }

  public SparseRow row(int row) {
    return rows[row];
  }

  public double get(int row, int column) {
    return rows[row].get(column);
  }

  public double[] diagonal() {
    double[] diagonal = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      diagonal[i] = get(i, i);
    }
    return diagonal;
  }

  public double[] times(double[] vector) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = rows[i].dot(vector);
    }
    return product;
  }

  /** Returns vᵀ A v: twice the strain energy for K, and the generalised mass for M. */
  public double energy(double[] vector) {
    return Vectors.dot(vector, times(vector));
  }

  /** Returns whether a square matrix equals its transpose, entry for entry. */
  public boolean isSymmetric() {
    // Going down the rows meets each row's mirror entries in the order in which it stores them.
    int[] met = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < rows[i].indices().length; k++) {
        int j = rows[i].indices()[k];
        int at = met[j]++;
        if (at == rows[j].indices().length
            || rows[j].indices()[at] != i
            || rows[j].weights()[at] != rows[i].weights()[k]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns a square matrix with its rows and columns moved to new numbers. */
  public SparseMatrix renumbered(int[] newNumbers) {
    Builder moved = new Builder(height(), width);
    forEach((row, column, value) -> moved.add(newNumbers[row], newNumbers[column], value));
    return moved.build();
  }

  /** Visits the stored entries, row by row. */
  public void forEach(Visitor visitor) {
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < rows[i].indices().length; k++) {
        visitor.entry(i, rows[i].indices()[k], rows[i].weights()[k]);
      }
    }
  }

  /** Collects entries in any order. Entries in one place add up, as in assembling elements. */
  public static final class Builder {
    private final int height;
    private final int width;
    private int[] rowOf = new int[16];
    private int[] columnOf = new int[16];
    private double[] values = new double[16];
    private int count;

    public Builder(int height, int width) {
      this.height = height;
      this.width = width;
    }

    public void add(int row, int column, double value) {
      if (value == 0) {
        return;
      }
      if (count == values.length) {
        rowOf = Arrays.copyOf(rowOf, 2 * count);
        columnOf = Arrays.copyOf(columnOf, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      rowOf[count] = row;
      columnOf[count] = column;
      values[count++] = value;
    }

    public SparseMatrix build() {
      int[] start = new int[height + 1];
      for (int k = 0; k < count; k++) {
        start[rowOf[k] + 1]++;
      }
      for (int row = 0; row < height; row++) {
        start[row + 1] += start[row];
      }
      // Each key holds an entry's column above its position, so sorting orders a row.
      long[] keys = new long[count];
      int[] next = start.clone();
      for (int k = 0; k < count; k++) {
        keys[next[rowOf[k]]++] = (long) columnOf[k] << Integer.SIZE | k;
      }
      SparseRow[] rows = new SparseRow[height];
      Arrays.setAll(
          rows, i -> start[i] == start[i + 1] ? EMPTY : merge(keys, start[i], start[i + 1]));
      return new SparseMatrix(width, rows);
    }

    private SparseRow merge(long[] keys, int from, int to) {
      CancelledException.check();
      Arrays.sort(keys, from, to);
      int[] columns = new int[to - from];
      double[] sums = new double[to - from];
      int size = 0;
      for (int at = from; at < to; at++) {
        int k = (int) keys[at];
        if (size == 0 || columns[size - 1] != columnOf[k]) {
          columns[size++] = columnOf[k];
        }
        sums[size - 1] += values[k];
      }
      return size == columns.length
          ? new SparseRow(columns, sums)
          : new SparseRow(Arrays.copyOf(columns, size), Arrays.copyOf(sums, size));
    }
  }
}
