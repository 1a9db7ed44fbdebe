package org.modecomb.rules.modal.guptacordero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Mode;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class GuptaCorderoTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new GuptaCordero();
  }

  @Test
  void agreesWithNumPy() {
    assertThat(fiveModes("").peak(-0.8, 2, 0.3, -1.1, 0.6))
        .isCloseTo(1.9222784266230981, within(1e-12));
  }

  /** Equation 12 at 4 % damping, from an independent implementation. */
  @ParameterizedTest
  @CsvSource({"0.5, -0.07", "2, 0.04", "5, 0.35", "10, 0.65", "21.5, 0.98", "40, 1"})
  void rigidFraction(double hertz, double alpha) {
    assertThat(GuptaCordero.rigidFraction(new Mode(2 * Math.PI * hertz, 0.04)))
        .isCloseTo(alpha, within(0.005));
  }

  @Test
  void rigidModesAddAlgebraically() {
    assertThat(trial("").hertz(0.05, 30, 60).peak(5, -2)).isCloseTo(3, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.005, 1", "0.01, 0", "0.07, 0", "0.1, 1", "0.5, 1"})
  void warnsOutsideTheFittedDamping(double damping, int warnings) {
    ModalTrial trial = trial("").hertz(damping, 1, 1.5, 8);
    assertThat(trial.peak(1, 1, 1)).isBetween(1.0, 3.0);
    assertThat(trial.notes().warnings()).hasSize(warnings);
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
