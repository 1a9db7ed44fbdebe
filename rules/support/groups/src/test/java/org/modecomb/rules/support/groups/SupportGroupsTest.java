package org.modecomb.rules.support.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.SupportCombination.Parts;
import org.modecomb.spi.SupportRule;
import org.modecomb.testkit.SupportLaw;
import org.modecomb.testkit.SupportRuleConformance;
import org.modecomb.testkit.SupportTrial;

/** The expected values are worked by hand. */
class SupportGroupsTest extends SupportRuleConformance {
  @Override
  protected SupportRule rule() {
    return new SupportGroups();
  }

  @Override
  protected List<String> variants() {
    return List.of("", "anchor=srss", "anchor=abs,between=abs", "zpa=last-mode");
  }

  @Override
  protected Set<SupportLaw> exemptions(String variant) {
    return variant.contains("anchor") ? Set.of(SupportLaw.RIGID_BODY) : Set.of();
  }

  /**
   * Group a has the modal peaks (1, 6) + (2, −2), and b has (0, 12). The anchor parts are 3, −4 and
   * 2.
   */
  private Parts combine(String arguments) {
    return SupportTrial.of(rule(), arguments, 1, 1)
        .support("a", 1, 3, 1, 6)
        .support("a", 2, -4, 1, -1)
        .support("b", 3, 2, 0, 4)
        .combine(new double[] {1, 1}, new double[3], new double[] {1, 1, 1});
  }

  @Test
  void addsWithSignsInAGroupAndBySrssBetweenGroups() {
    assertParts(combine(""), 13, Math.sqrt(5), Math.sqrt(174));
  }

  @Test
  void takesOtherSums() {
    assertParts(combine("anchor=srss,between=abs"), 17, 7, Math.hypot(17, 7));
    assertParts(combine("anchor=abs"), 13, Math.sqrt(53), Math.sqrt(222));
  }

  private static void assertParts(Parts parts, double inertial, double anchor, double total) {
    assertThat(new double[] {parts.inertial(), parts.anchor(), parts.total()})
        .containsExactly(new double[] {inertial, anchor, total}, within(1e-12));
  }
}
