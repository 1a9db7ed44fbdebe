package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** A table's columns, with the rows of its directions stacked one after another. */
record TableResponses(ModalPeaks table, List<Axis> axes) implements ResponseSet {
  TableResponses(ModalPeaks table) {
    this(table, table.directions().keySet().stream().sorted().toList());
  }

  int rowsPerDirection() {
    return Math.max(1, table.omega().length);
  }

  ModalPeaks.Direction rowsOf(Axis axis) {
    return Objects.requireNonNull(table.directions().get(axis));
  }

  @Override
  public int count() {
    return table.names().size();
  }

  @Override
  public ResponseInfo info(int response) {
    return ResponseInfo.of(table.names().get(response), ResponseKind.OTHER);
  }

  @Override
  public OptionalDouble preload(int response) {
    return OptionalDouble.empty();
  }

  @Override
  public int modalRows() {
    return axes.size() * rowsPerDirection();
  }

  @Override
  public boolean hasStatic() {
    return axes.stream().allMatch(axis -> rowsOf(axis).statics() != null);
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    int row = 0;
    for (Axis axis : axes) {
      for (double[] peaks : rowsOf(axis).peaks()) {
        System.arraycopy(peaks, first, into, row++ * count, count);
      }
    }
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    Arrays.fill(into, 0, 3 * count, 0);
    for (Axis axis : axes) {
      System.arraycopy(
          Objects.requireNonNull(rowsOf(axis).statics()),
          first,
          into,
          axis.ordinal() * count,
          count);
    }
  }
}
