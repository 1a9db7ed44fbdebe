package org.modecomb.rules.spatial.srss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.modecomb.spi.SpatialRule;
import org.modecomb.testkit.SpatialRuleConformance;
import org.modecomb.testkit.SpatialTrial;

class SpatialSrssTest extends SpatialRuleConformance {
  @Override
  protected SpatialRule rule() {
    return new SpatialSrss();
  }

  @Test
  void niesTable2() {
    assertThat(trial("").peak(100, 200, 500)).isCloseTo(547.7, within(0.05));
    assertThat(trial("").peak(100, 700, 20)).isCloseTo(707.4, within(0.05));
  }

  private SpatialTrial trial(String arguments) {
    return SpatialTrial.of(rule(), arguments);
  }
}
