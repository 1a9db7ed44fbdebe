package org.modecomb.rules.modal.nrcdoublesum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class NrcDoubleSumTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new NrcDoubleSum();
  }

  @Override
  protected List<String> variants() {
    return List.of("duration=10");
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    return Set.of(ModalLaw.REPEATED_MODES_CANCEL);
  }

  @Test
  void agreesWithNumPy() {
    assertThat(fiveModes("duration=10").peak(-0.8, 2, 0.3, -1.1, 0.6))
        .isCloseTo(3.155751249376995, within(1e-12));
  }

  @Test
  void asksForTheDuration() {
    assertThatThrownBy(trial("").hertz(0.05, 1)::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nrc-double-sum:duration=VALUE");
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
