package org.modecomb.rules.modal.abs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.CombinationRule;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class AbsoluteSumTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new AbsoluteSum();
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    return Set.of(ModalLaw.REPEATED_MODES_CANCEL);
  }

  @Test
  void addsSizes() {
    assertThat(trial("").hertz(0.05, 1, 2, 3).peak(3, -4, 0.5)).isEqualTo(7.5);
  }

  private ModalTrial trial(String arguments) {
    return ModalTrial.of(rule(), arguments);
  }
}
