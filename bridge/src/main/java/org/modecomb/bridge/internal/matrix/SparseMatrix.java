package org.modecomb.bridge.internal.matrix;

import java.util.Arrays;
import org.modecomb.spi.CancelledException;

/**
 * An immutable matrix in compressed rows: the entries of row i lie in {@link #columns} and {@link
 * #values}, from {@code starts()[i]} up to {@code starts()[i + 1]}, in ascending columns. Those
 * arrays are shared with inner loops, and must never be modified.
 */
public final class SparseMatrix {
  private final int width;
  private final int[] starts;
  private final int[] columns;
  private final double[] values;

  /** Receives an entry. Indices count from 0. */
  @FunctionalInterface
  public interface Visitor {
    void entry(int row, int column, double value);
  }

  private SparseMatrix(int width, int[] starts, int[] columns, double[] values) {
    this.width = width;
    this.starts = starts;
    this.columns = columns;
    this.values = values;
  }

  /** Returns the square matrix with these values on its diagonal. */
  public static SparseMatrix ofDiagonal(double[] values) {
    Builder matrix = new Builder(values.length, values.length);
    for (int i = 0; i < values.length; i++) {
      matrix.add(i, i, values[i]);
    }
    return matrix.build();
  }

  public int height() {
    return starts.length - 1;
  }

  public int width() {
    return width;
  }

  public int entryCount() {
    return starts[height()];
  }

  public int[] starts() {
    return starts;
  }

  public int[] columns() {
    return columns;
  }

  public double[] values() {
    return values;
  }

  /** Returns a copy of a row. */
  public SparseRow row(int row) {
    return new SparseRow(
        Arrays.copyOfRange(columns, starts[row], starts[row + 1]),
        Arrays.copyOfRange(values, starts[row], starts[row + 1]));
  }

  public double get(int row, int column) {
    int k = Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
    return k < 0 ? 0 : values[k];
  }

  public double[] diagonal() {
    double[] diagonal = new double[height()];
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = get(i, i);
    }
    return diagonal;
  }

  public double[] times(double[] vector) {
    double[] product = new double[height()];
    for (int i = 0; i < product.length; i++) {
      double sum = 0;
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        sum += values[k] * vector[columns[k]];
      }
      product[i] = sum;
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
    int[] mirrors = starts.clone();
    for (int i = 0; i < height(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        int at = mirrors[columns[k]]++;
        if (at == starts[columns[k] + 1] || columns[at] != i || values[at] != values[k]) {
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
    for (int i = 0; i < height(); i++) {
      CancelledException.check();
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        visitor.entry(i, columns[k], values[k]);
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
      SparseMatrix matrix =
          new SparseMatrix(width, new int[height + 1], new int[count], new double[count]);
      for (int row = 0; row < height; row++) {
        CancelledException.check();
        Arrays.sort(keys, start[row], start[row + 1]);
        append(matrix, row, keys, start[row], start[row + 1]);
      }
      int entries = matrix.entryCount();
      return entries == count
          ? matrix
          : new SparseMatrix(
              width,
              matrix.starts,
              Arrays.copyOf(matrix.columns, entries),
              Arrays.copyOf(matrix.values, entries));
    }

    private void append(SparseMatrix matrix, int row, long[] keys, int from, int to) {
      int end = matrix.starts[row];
      for (int at = from; at < to; at++) {
        int column = (int) (keys[at] >> Integer.SIZE);
        if (at == from || matrix.columns[end - 1] != column) {
          matrix.columns[end++] = column;
        }
        matrix.values[end - 1] += values[(int) keys[at]];
      }
      matrix.starts[row + 1] = end;
    }
  }
}
