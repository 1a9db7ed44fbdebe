package org.modecomb.rules.modal.nrcgrouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.CombinationRule;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class NrcGroupingTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new NrcGrouping();
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    return Set.of(ModalLaw.REPEATED_MODES_CANCEL);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1.08, 1.16, 25",
    "1.16, 1, 1.08, 37",
    "3, 3.3, 3.31, 25",
    "3, 3.301, 3.31, 37",
    "1, 2, 3, 21",
    "2, 2, 2, 49"
  })
  void groupsFromTheLowestModeUp(double f1, double f2, double f3, double square) {
    assertThat(trial("").hertz(0.05, f1, f2, f3).peak(1, -2, 4))
        .isCloseTo(Math.sqrt(square), within(1e-12));
  }

  private ModalTrial trial(String arguments) {
    return ModalTrial.of(rule(), arguments);
  }
}
