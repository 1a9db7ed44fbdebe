package org.modecomb.rules.spatial.percentage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialRule;
import org.modecomb.testkit.SpatialLaw;
import org.modecomb.testkit.SpatialRuleConformance;
import org.modecomb.testkit.SpatialTrial;

class FortyPercentTest extends SpatialRuleConformance {
  @Override
  protected SpatialRule rule() {
    return new FortyPercent();
  }

  @Override
  protected Set<SpatialLaw> exemptions(String variant) {
    return Set.of(SpatialLaw.ROTATION);
  }

  @Test
  void niesTable2() {
    assertThat(trial("").peak(100, 200, 500)).isCloseTo(620, within(1e-9));
    assertThat(trial("").peak(100, 700, 20)).isCloseTo(748, within(1e-9));
  }

  @Test
  void niesFigure1() {
    SpatialCombination rule = trial("").prepare();
    int cells = 2000;
    DoubleSummaryStatistics delta = new DoubleSummaryStatistics();
    double belowSrss = 0;
    for (int i = 0; i < cells; i++) {
      for (int j = 0; j < cells; j++) {
        double[] squares = {1, Math.pow((i + 0.5) / cells, 2), Math.pow((j + 0.5) / cells, 2)};
        double excess =
            Math.sqrt(rule.combine(squares).square() / (1 + squares[1] + squares[2])) - 1;
        delta.accept(100 * excess);
        belowSrss += excess < 0 ? 100.0 / cells / cells : 0;
      }
    }
    assertThat(delta.getMax()).isCloseTo(14.9, within(0.05));
    assertThat(delta.getMin()).isCloseTo(-1.0, within(0.05));
    // The paper says "slightly less than 0.18 %".
    assertThat(belowSrss).isBetween(0.17, 0.18);
  }

  private SpatialTrial trial(String arguments) {
    return SpatialTrial.of(rule(), arguments);
  }
}
