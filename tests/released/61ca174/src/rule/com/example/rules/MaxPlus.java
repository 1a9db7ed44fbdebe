package com.example.rules;

import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;

/** The largest direction plus any share of the other two. */
public final class MaxPlus implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "max-plus",
        "The largest direction plus a share of the others",
        "The modecomb examples",
        Parameter.number("share", "the share of the others").within(0, 1).byDefault("0.5"));
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    double share = context.arguments().number("share");
    return SpatialCombination.ofPeaks(
        (x, y, z) -> share * (x + y + z) + (1 - share) * Math.max(x, Math.max(y, z)));
  }
}
