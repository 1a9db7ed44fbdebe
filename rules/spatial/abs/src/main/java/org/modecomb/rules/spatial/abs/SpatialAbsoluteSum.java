package org.modecomb.rules.spatial.abs;

import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;

/** R = Rx + Ry + Rz: the upper bound, reached when all directions peak at once. */
public final class SpatialAbsoluteSum implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of("abs", "Absolute sum of the directions", "The triangle inequality");
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    return SpatialCombination.ofPeaks((first, second, vertical) -> first + second + vertical);
  }
}
