package org.modecomb.rules.spatial.nrl;

import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;

/** R = R₁ + √(R₂² + R₃²), where R₁ is the largest directional peak. From secondary sources. */
public final class SpatialNrl implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "nrl",
        "Naval Research Laboratory sum of the directions",
        "O'Hara, G. J. and Cunniff, P. F. (1963), Elements of normal mode theory, Naval "
            + "Research Laboratory, report 6002; as described by Sadhu and Gupta");
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    return SpatialCombination.ofPeaks(
        (first, second, vertical) -> {
          double horizontal = Math.max(first, second);
          double r2 = Math.min(first, second);
          double r3 = Math.min(horizontal, vertical);
          return Math.max(horizontal, vertical) + Math.sqrt(r2 * r2 + r3 * r3);
        });
  }
}
