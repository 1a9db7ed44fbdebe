package com.example.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.SpatialRule;
import org.modecomb.testkit.SpatialLaw;
import org.modecomb.testkit.SpatialRuleConformance;
import org.modecomb.testkit.SpatialTrial;

class MaxPlusTest extends SpatialRuleConformance {
  @Override
  protected SpatialRule rule() {
    return new MaxPlus();
  }

  @Override
  protected Set<SpatialLaw> exemptions(String variant) {
    return Set.of(SpatialLaw.ROTATION);
  }

  @Test
  void addsAShareOfTheOthers() {
    assertEquals(13, SpatialTrial.of(rule(), "share=0.5").peak(2, 10, 4), 1e-12);
  }
}
