package org.modecomb.engine.internal.response;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.kernel.Panels;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ResponseNorm;

/**
 * One thread's copy of the rows of some consecutive outputs, laid out for the kernel. A response
 * takes one column. A norm takes one for each of the linear combinations whose squares it adds.
 */
public final class ResponseBlock {
  private final Outputs outputs;
  private final int modalRows;
  private final int rows;
  private double[] values = new double[0];
  private double[] buffer = new double[0];
  private int[] starts = new int[0];
  private int stride;

  public ResponseBlock(Outputs outputs, boolean withStatic) {
    this.outputs = outputs;
    this.modalRows = outputs.responses().modalRows();
    this.rows = modalRows + (withStatic ? 3 : 0);
  }

  /** Returns the rows of one response. */
  public static double[] column(ResponseSet responses, int response, boolean withStatic) {
    ResponseBlock block = new ResponseBlock(Outputs.of(responses, response), withStatic);
    block.read(0, 1);
    return IntStream.range(0, block.rows).mapToDouble(row -> block.at(row, 0)).toArray();
  }

  /**
   * Reads a run of outputs.
   *
   * @throws InputException if a value is not finite
   */
  public void read(int first, int count) {
    int linear = Math.max(0, Math.min(count, outputs.linearCount() - first));
    starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      starts[i + 1] = starts[i] + (i < linear ? 1 : outputs.norm(first + i).rows().length);
    }
    stride = Panels.stride(starts[count]);
    if (values.length < rows * stride) {
      values = new double[rows * stride];
    }
    if (linear == stride && runLength(first, linear) == linear) {
      readRun(outputs.response(first), linear, values);
    } else {
      Arrays.fill(values, 0, rows * stride, 0);
      gather(first, linear);
      for (int i = linear; i < count; i++) {
        combine(outputs.norm(first + i), starts[i]);
      }
    }
    requireFinite(first, count);
  }

  /** Returns row r of column i at {@code r * stride() + i}. */
  public double[] values() {
    return values;
  }

  public int stride() {
    return stride;
  }

  public double at(int row, int column) {
    return values[row * stride + column];
  }

  /** Returns the first column of the block's i-th output, which is where the one before ends. */
  public int start(int i) {
    return starts[i];
  }

  private int runLength(int first, int most) {
    int length = 1;
    while (length < most && outputs.response(first + length) == outputs.response(first) + length) {
      length++;
    }
    return length;
  }

  private void gather(int first, int count) {
    for (int i = 0; i < count; ) {
      int length = runLength(first + i, count - i);
      readRun(outputs.response(first + i), length, buffer(length));
      for (int row = 0; row < rows; row++) {
        System.arraycopy(buffer, row * length, values, row * stride + i, length);
      }
      i += length;
    }
  }

  private void combine(ResponseNorm norm, int firstColumn) {
    for (int t = 0; t < norm.responses().length; t++) {
      readRun(norm.responses()[t], 1, buffer(1));
      for (int c = 0; c < norm.rows().length; c++) {
        for (int row = 0; row < rows; row++) {
          values[row * stride + firstColumn + c] += norm.rows()[c][t] * buffer[row];
        }
      }
    }
  }

  private double[] buffer(int columns) {
    if (buffer.length < rows * columns) {
      buffer = new double[rows * columns];
    }
    return buffer;
  }

  private void readRun(int response, int count, double[] into) {
    outputs.responses().readModal(response, count, into);
    if (rows > modalRows) {
      double[] statics = new double[3 * count];
      outputs.responses().readStatic(response, count, statics);
      System.arraycopy(statics, 0, into, modalRows * count, statics.length);
    }
  }

  private void requireFinite(int first, int count) {
    double[] squares = new double[stride];
    double[] row = new double[stride];
    for (int r = 0; r < rows; r++) {
      // Equal indices on both sides let the compiler vectorise the sum.
      System.arraycopy(values, r * stride, row, 0, stride);
      addSquares(squares, row);
    }
    for (int i = 0; i < count; i++) {
      for (int column = starts[i]; column < starts[i + 1]; column++) {
        if (!Double.isFinite(squares[column])) {
          throw new InputException(
              "response '"
                  + outputs.name(first + i)
                  + "' holds a value that is NaN, infinite or too large to square: correct the model or its export");
        }
      }
    }
  }

  private static void addSquares(double[] to, double[] row) {
    for (int i = 0; i < to.length; i++) {
      to[i] += row[i] * row[i];
    }
  }
}
