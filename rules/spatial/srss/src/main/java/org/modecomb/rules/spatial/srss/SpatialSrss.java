package org.modecomb.rules.spatial.srss;

import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;

/** R = √(Rx² + Ry² + Rz²): equation 3 of Nie et al. */
public final class SpatialSrss implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "srss",
        "Square root of the sum of the squares of the directions",
        "Nie, J., Morante, R. J., Miranda, M. and Braverman, J. (2010), On the correct "
            + "application of the 100-40-40 rule for combining responses due to three directions "
            + "of earthquake loading, ASME Pressure Vessels and Piping Conference, paper "
            + "PVP2010-25466, equation 3");
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    return SpatialCombination.ofSquare(CrossSum.squares(Component.values()));
  }
}
