package org.modecomb.rules.modal.cqc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Mode;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class CqcTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new Cqc();
  }

  /** The correlations come from integrating the two transfer functions under white noise. */
  @ParameterizedTest
  @CsvSource({
    "10, 0.05, 11, 0.05, 0.523215",
    "10, 0.02, 12, 0.10, 0.237760",
    "10, 0, 10, 0, 1",
    "10, 0, 11, 0, 0",
    "10, 0, 10, 0.05, 0"
  })
  void correlation(double wi, double zi, double wj, double zj, double rho) {
    double peak = trial("").modes(List.of(new Mode(wi, zi), new Mode(wj, zj))).peak(1, 1);
    assertThat(peak * peak / 2 - 1).isCloseTo(rho, within(1e-6));
  }

  @Test
  void choprasBaseShear() {
    assertThat(
            trial("")
                .hertz(0.05, 0.5, 1.459, 2.3, 2.955, 3.37)
                .peak(60.469, 24.533, 9.867, 2.943, 0.595))
        .isCloseTo(66.507, within(0.005));
  }

  private ModalTrial trial(String arguments) {
    return ModalTrial.of(rule(), arguments);
  }
}
