package org.modecomb.engine.internal.response;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.StaticCase;

/**
 * A set of responses with further rows after those of the modes, so that a block reads the
 * supports' static cases along with them.
 *
 * @param furtherRows for each, the indices of the static cases that it is the sum of
 */
public record SupportResponses(ResponseSet base, List<int[]> furtherRows) implements ResponseSet {
  @Override
  public int count() {
    return base.count();
  }

  @Override
  public ResponseInfo info(int response) {
    return base.info(response);
  }

  @Override
  public String name(int response) {
    return base.name(response);
  }

  @Override
  public ResponseKind kind(int response) {
    return base.kind(response);
  }

  @Override
  public List<StaticCase> staticCases() {
    return base.staticCases();
  }

  @Override
  public void readCase(int staticCase, int first, int count, double[] into) {
    base.readCase(staticCase, first, count, into);
  }

  @Override
  public OptionalDouble preload(int response) {
    return base.preload(response);
  }

  @Override
  public int modalRows() {
    return base.modalRows() + furtherRows.size();
  }

  @Override
  public boolean hasStatic() {
    return base.hasStatic();
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    base.readModal(first, count, into);
    double[] one = new double[count];
    int start = base.modalRows() * count;
    for (int[] cases : furtherRows) {
      Arrays.fill(into, start, start + count, 0);
      for (int staticCase : cases) {
        base.readCase(staticCase, first, count, one);
        for (int i = 0; i < count; i++) {
          into[start + i] += one[i];
        }
      }
      start += count;
    }
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    base.readStatic(first, count, into);
  }
}
