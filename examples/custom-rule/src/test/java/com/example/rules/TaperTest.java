package com.example.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.modecomb.spi.CombinationRule;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class TaperTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new Taper();
  }

  @Test
  void modesHalfTheWidthApartAreHalfCorrelated() {
    double peak = ModalTrial.of(rule(), "width=0.2").hertz(0.05, 1, Math.exp(0.1)).peak(3, 5);
    assertEquals(Math.sqrt(9 + 25 + 15), peak, 1e-12);
  }
}
