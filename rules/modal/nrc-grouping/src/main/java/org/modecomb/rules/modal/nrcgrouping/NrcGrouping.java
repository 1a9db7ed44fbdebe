package org.modecomb.rules.modal.nrcgrouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.RuleInfo;

/**
 * R² = Σ over groups of (Σ|Rᵢ|)². From the lowest mode up, a group holds every mode within 10 % of
 * its first. From secondary sources.
 */
public final class NrcGrouping implements CombinationRule {
  /** 10 %, with room for the round-off of a frequency that lies on the boundary. */
  private static final double CLOSE = 1.1 * (1 + 1e-9);

  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "nrc-grouping",
        "Grouping method",
        "U.S. Nuclear Regulatory Commission (1976), Combining modal responses and spatial "
            + "components in seismic response analysis, Regulatory Guide 1.92, revision 1; from "
            + "secondary sources");
  }

  @Override
  public ModalCombination prepare(ModalContext context) {
    int[][] groups = groups(context.modes());
    return (modalPeaks, staticPeak) -> {
      double square = 0;
      for (int[] group : groups) {
        double sum = 0;
        for (int mode : group) {
          sum += Math.abs(modalPeaks[mode]);
        }
        square += sum * sum;
      }
      return Math.sqrt(square);
    };
  }

  private static int[][] groups(List<Mode> modes) {
    double[] omega = modes.stream().mapToDouble(Mode::omega).toArray();
    int[] rising =
        IntStream.range(0, omega.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> omega[j]))
            .mapToInt(j -> j)
            .toArray();
    List<int[]> groups = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= rising.length; next++) {
      if (next == rising.length || omega[rising[next]] > CLOSE * omega[rising[first]]) {
        groups.add(Arrays.copyOfRange(rising, first, next));
        first = next;
      }
    }
    return groups.toArray(int[][]::new);
  }
}
