package org.modecomb.rules.spatial.percentage;

import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;

/**
 * Rosenblueth and Contreras's rule: between 8.1 % below the directions' SRSS and 8.6 % above it.
 */
public final class ThirtyPercent implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "100-30-30",
        "The largest direction plus 30 % of the others",
        "Rosenblueth and Contreras (1977), as described by Sadhu and Gupta");
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    return Percentage.of(0.3);
  }
}
