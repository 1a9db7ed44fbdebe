package org.modecomb.rules.spatial.abs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.SpatialRule;
import org.modecomb.testkit.SpatialLaw;
import org.modecomb.testkit.SpatialRuleConformance;
import org.modecomb.testkit.SpatialTrial;

class SpatialAbsoluteSumTest extends SpatialRuleConformance {
  @Override
  protected SpatialRule rule() {
    return new SpatialAbsoluteSum();
  }

  @Override
  protected Set<SpatialLaw> exemptions(String variant) {
    return Set.of(SpatialLaw.ROTATION);
  }

  @Test
  void addsTheDirections() {
    assertThat(trial("").peak(100, -200, 500)).isEqualTo(800);
  }

  private SpatialTrial trial(String arguments) {
    return SpatialTrial.of(rule(), arguments);
  }
}
