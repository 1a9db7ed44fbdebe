package org.modecomb.rules.modal.rg192b;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Mode;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class MethodBTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new MethodB();
  }

  @Override
  protected List<String> variants() {
    return List.of("", "fpeak=0.1");
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    // A mode whose ordinate is below the ZPA, or that lies below the peak, comes out high.
    return Set.of(ModalLaw.ONE_MODE);
  }

  @Test
  void agreesWithNumPy() {
    assertThat(fiveModes("").staticPeak(0.9).peak(-0.8, 2, 0.3, -1.1, 0.6))
        .isCloseTo(2.6301330764811124, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 0", "1.99, 1.0770329614, 1"})
  void onlyAModeBelowThePeakCountsTwice(double hertz, double peak, int warnings) {
    ModalTrial trial = trial("").hertz(0.05, hertz).staticPeak(0.4);
    assertThat(trial.peak(1)).isCloseTo(peak, within(1e-9));
    assertThat(trial.notes().warnings()).hasSize(warnings);
  }

  /** Five unsorted modes of unequal damping. */
  private ModalTrial fiveModes(String arguments) {
    double[][] modes = {{3.1, 0.02}, {1, 0.05}, {12, 0.07}, {1.07, 0.03}, {6, 0.04}};
    return trial(arguments)
        .modes(Stream.of(modes).map(m -> new Mode(2 * Math.PI * m[0], m[1])).toList());
  }

  private ModalTrial trial(String arguments) {
    return ModalTrial.of(rule(), arguments).spectrum(ModalTrial.sampleSpectrum());
  }
}
