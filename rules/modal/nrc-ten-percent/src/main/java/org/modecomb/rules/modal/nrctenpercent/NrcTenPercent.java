package org.modecomb.rules.modal.nrctenpercent;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.RuleInfo;

/** R² = ΣRᵢ² + 2Σ|Rᵢ Rⱼ| over the pairs with fᵢ ≤ fⱼ ≤ 1.1 fᵢ. From secondary sources. */
public final class NrcTenPercent implements CombinationRule {
  /** 10 %, with room for the round-off of a frequency that lies on the boundary. */
  private static final double CLOSE = 1.1 * (1 + 1e-9);

  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "nrc-ten-percent",
        "Ten-percent method",
        "U.S. Nuclear Regulatory Commission (1976), Combining modal responses and spatial "
            + "components in seismic response analysis, Regulatory Guide 1.92, revision 1; from "
            + "secondary sources");
  }

  @Override
  public ModalCombination prepare(ModalContext context) {
    double[] omega = context.modes().stream().mapToDouble(Mode::omega).toArray();
    int[] rising =
        IntStream.range(0, omega.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> omega[j]))
            .mapToInt(j -> j)
            .toArray();
    return (modalPeaks, staticPeak) -> {
      double square = 0;
      // Σ|Rᵢ| over the close modes below this one: a sliding window, so the cost is linear.
      double window = 0;
      int lowest = 0;
      for (int mode : rising) {
        while (omega[mode] > CLOSE * omega[rising[lowest]]) {
          window -= Math.abs(modalPeaks[rising[lowest++]]);
        }
        double size = Math.abs(modalPeaks[mode]);
        square += size * (size + 2 * window);
        window += size;
      }
      return Math.sqrt(square);
    };
  }
}
