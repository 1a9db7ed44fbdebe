package org.modecomb.bridge.internal.opensees.commands;

import java.util.Arrays;

/**
 * The numbers that each row of a {@link Call} returned.
 *
 * @param starts where each row begins in the values, and last where the final one ends
 */
public record Rows(int[] starts, double[] values) {
  public int length(int row) {
    return starts[row + 1] - starts[row];
  }

  public double[] row(int row) {
    return Arrays.copyOfRange(values, starts[row], starts[row + 1]);
  }

  public int[] integers(int row) {
    return Arrays.stream(row(row)).mapToInt(value -> (int) value).toArray();
  }
}
