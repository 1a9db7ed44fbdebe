package org.modecomb.rules.support.ism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.modecomb.spi.SupportCombination.Parts;
import org.modecomb.spi.SupportRule;
import org.modecomb.testkit.SupportRuleConformance;
import org.modecomb.testkit.SupportTrial;

/** The expected values are worked by hand. */
class IndependentSupportMotionTest extends SupportRuleConformance {
  @Override
  protected SupportRule rule() {
    return new IndependentSupportMotion();
  }

  /**
   * The modal peaks are (1, −3) and (−2, 1), the missing masses 7 + 2 and −4 + 1, and the anchor
   * parts 1 and −2.
   */
  @Test
  void addsGroupsByAbsoluteValueBeforeTheModes() {
    Parts parts =
        SupportTrial.of(rule(), "", 1, 1)
            .support("a", 1, 1, 1, -3)
            .support("b", 1, -2, -2, 1)
            .missingMass()
            .combine(new double[] {1, 1}, new double[] {7, -4}, new double[] {1, 1});
    assertParts(parts, 13, 3, Math.hypot(13, 3));
  }

  private static void assertParts(Parts parts, double inertial, double anchor, double total) {
    assertThat(new double[] {parts.inertial(), parts.anchor(), parts.total()})
        .containsExactly(new double[] {inertial, anchor, total}, within(1e-12));
  }
}
