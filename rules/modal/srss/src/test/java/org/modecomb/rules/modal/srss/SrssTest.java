package org.modecomb.rules.modal.srss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.CombinationRule;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class SrssTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new Srss();
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    return Set.of(ModalLaw.REPEATED_MODES_ADD, ModalLaw.REPEATED_MODES_CANCEL);
  }

  @Test
  void choprasBaseShear() {
    assertThat(
            trial("")
                .hertz(0.05, 0.5, 1.459, 2.3, 2.955, 3.37)
                .peak(60.469, 24.533, 9.867, 2.943, 0.595))
        .isCloseTo(66.066, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "0.01, 1.1, 0.3, 1",
    "0.01, 1.101, 0.3, 0",
    "0.05, 1.25, 0.3, 1",
    "0.05, 1.251, 0.3, 0",
    "0.1, 1.5, 0.3, 1",
    "0.05, 1, 0.3, 1",
    "0.05, 1.05, 0.001, 0"
  })
  void warnsOfCloseModesThatCarryMass(double damping, double hertz, double share, int warnings) {
    ModalTrial trial = trial("").hertz(damping, hertz, 5, 1).massShares(share, 0.1, 0.6);
    trial.prepare();
    assertThat(trial.notes().warnings()).hasSize(warnings);
  }

  private ModalTrial trial(String arguments) {
    return ModalTrial.of(rule(), arguments);
  }
}
