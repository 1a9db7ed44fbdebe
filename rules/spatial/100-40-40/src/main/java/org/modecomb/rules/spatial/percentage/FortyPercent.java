package org.modecomb.rules.spatial.percentage;

import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;

/** Newmark's rule, which lies between 1.0 % below the directions' SRSS and 14.9 % above it. */
public final class FortyPercent implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "100-40-40",
        "The largest direction plus 40 % of the others",
        "Nie, Morante, Miranda and Braverman (2010), On the correct application of the 100-40-40 rule, equation 2");
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    return Percentage.of(0.4);
  }
}
