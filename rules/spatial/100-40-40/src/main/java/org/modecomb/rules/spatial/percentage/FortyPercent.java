package org.modecomb.rules.spatial.percentage;

import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;

/**
 * R = |R₁| + 0.4 (|R₂| + |R₃|), where R₁ is the largest directional peak of each response on its
 * own: Newmark's rule, as equation 2 of Nie et al. states it. It lies between 1.0 % below the
 * directions' SRSS and 14.9 % above it.
 */
public final class FortyPercent implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "100-40-40",
        "The largest direction plus 40 % of the others",
        "Nie, J., Morante, R. J., Miranda, M. and Braverman, J. (2010), On the correct "
            + "application of the 100-40-40 rule for combining responses due to three directions "
            + "of earthquake loading, ASME Pressure Vessels and Piping Conference, paper "
            + "PVP2010-25466, equation 2");
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    return SpatialCombination.ofPeaks(
        (first, second, vertical) -> {
          double largest = Math.max(first, Math.max(second, vertical));
          return largest + 0.4 * (first + second + vertical - largest);
        });
  }
}
