package org.modecomb.rules.spatial.nrl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.SpatialRule;
import org.modecomb.testkit.SpatialLaw;
import org.modecomb.testkit.SpatialRuleConformance;
import org.modecomb.testkit.SpatialTrial;

class SpatialNrlTest extends SpatialRuleConformance {
  @Override
  protected SpatialRule rule() {
    return new SpatialNrl();
  }

  @Override
  protected Set<SpatialLaw> exemptions(String variant) {
    return Set.of(SpatialLaw.ROTATION);
  }

  @ParameterizedTest
  @CsvSource({"10, 3, 4", "3, 10, 4", "4, 3, 10"})
  void addsTheLargestToTheSrssOfTheOthers(double x, double y, double z) {
    assertThat(trial("").peak(x, y, z)).isEqualTo(15);
  }

  private SpatialTrial trial(String arguments) {
    return SpatialTrial.of(rule(), arguments);
  }
}
