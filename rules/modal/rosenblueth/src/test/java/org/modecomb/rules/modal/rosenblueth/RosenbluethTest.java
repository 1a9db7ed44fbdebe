package org.modecomb.rules.modal.rosenblueth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class RosenbluethTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new Rosenblueth();
  }

  @Override
  protected List<String> variants() {
    return List.of("duration=10");
  }

  @Test
  void agreesWithNumPy() {
    assertThat(fiveModes("duration=10").peak(-0.8, 2, 0.3, -1.1, 0.6))
        .isCloseTo(1.652191627802422, within(1e-12));
  }

  @Test
  void isGuptaAndCorderosEquation3WithoutDamping() {
    double peak = trial("duration=12").hertz(0, 1, 1.1).peak(1, 1);
    assertThat(peak * peak / 2 - 1)
        .isCloseTo(1 / (1 + Math.pow(0.1 / (2 / (Math.PI * 12)), 2)), within(1e-12));
  }

  @Test
  void asksForTheDuration() {
    assertThatThrownBy(trial("").hertz(0.05, 1)::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rosenblueth:duration=VALUE");
  }

  /** Five unsorted modes of unequal damping. */
  private ModalTrial fiveModes(String arguments) {
    double[][] modes = {{3.1, 0.02}, {1, 0.05}, {12, 0.07}, {1.07, 0.03}, {6, 0.04}};
    return trial(arguments)
        .modes(Stream.of(modes).map(m -> new Mode(2 * Math.PI * m[0], m[1])).toList());
  }

  private ModalTrial trial(String arguments) {
    return ModalTrial.of(rule(), arguments);
  }
}
