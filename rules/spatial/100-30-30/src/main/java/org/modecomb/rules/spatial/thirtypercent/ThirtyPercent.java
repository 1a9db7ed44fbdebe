package org.modecomb.rules.spatial.thirtypercent;

import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;

/**
 * R = |R₁| + 0.3 (|R₂| + |R₃|), where R₁ is the largest directional peak of each response on its
 * own: Rosenblueth and Contreras's rule. It lies between 8.1 % below the directions' SRSS and 8.6 %
 * above it.
 */
public final class ThirtyPercent implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "100-30-30",
        "The largest direction plus 30 % of the others",
        "Rosenblueth, E. and Contreras, H. (1977), Approximate design for multicomponent "
            + "earthquakes, Journal of the Engineering Mechanics Division, ASCE 103(EM5), "
            + "881-893; as described by Sadhu and Gupta");
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    return SpatialCombination.ofPeaks(
        (first, second, vertical) -> {
          double largest = Math.max(first, Math.max(second, vertical));
          return largest + 0.3 * (first + second + vertical - largest);
        });
  }
}
