package org.modecomb.rules.modal.nrl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.CombinationRule;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class NrlTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new Nrl();
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    return Set.of(ModalLaw.REPEATED_MODES_ADD, ModalLaw.REPEATED_MODES_CANCEL);
  }

  @Test
  void addsTheLargestToTheSrssOfTheRest() {
    assertThat(trial("").hertz(0.05, 1, 2, 3).peak(3, -10, 4)).isEqualTo(15);
  }

  @Test
  void keepsARestFarBelowTheLargest() {
    assertThat(trial("").hertz(0.05, 1, 2).peak(1, 1e9)).isEqualTo(1e9 + 1);
  }

  private ModalTrial trial(String arguments) {
    return ModalTrial.of(rule(), arguments);
  }
}
