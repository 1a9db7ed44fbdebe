package org.modecomb.rules.spatial.thirtypercent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.SpatialRule;
import org.modecomb.testkit.SpatialLaw;
import org.modecomb.testkit.SpatialRuleConformance;
import org.modecomb.testkit.SpatialTrial;

class ThirtyPercentTest extends SpatialRuleConformance {
  @Override
  protected SpatialRule rule() {
    return new ThirtyPercent();
  }

  @Override
  protected Set<SpatialLaw> exemptions(String variant) {
    return Set.of(SpatialLaw.ROTATION);
  }

  @Test
  void addsThirtyPercentOfTheOthers() {
    assertThat(trial("").peak(100, 500, 200)).isCloseTo(590, within(1e-9));
  }

  private SpatialTrial trial(String arguments) {
    return SpatialTrial.of(rule(), arguments);
  }
}
