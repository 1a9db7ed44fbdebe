package org.modecomb.rules.modal.rg192a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class MethodATest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new MethodA();
  }

  @Override
  protected List<String> variants() {
    return List.of("split=gupta", "split=lindley-yow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"f1=2,f2=10; 2.5018300532480917", "split=lindley-yow; 2.4743866072252927"})
  void agreesWithNumPy(String arguments, double peak) {
    assertThat(fiveModes(arguments).staticPeak(0.9).peak(-0.8, 2, 0.3, -1.1, 0.6))
        .isCloseTo(peak, within(1e-12));
  }

  @Test
  void aRigidStructureHasItsStaticResponse() {
    assertThat(trial("").hertz(0.05, 40, 60).staticPeak(7).peak(3, -1)).isCloseTo(7, within(1e-12));
  }

  @Test
  void reportsTheSpectrumsCorners() {
    ModalTrial trial = fiveModes("");
    trial.prepare();
    assertThat(String.join("\n", trial.notes().assumptions()))
        .contains("f1 = 2 Hz", "f2 = 33.3333 Hz", "last one kept (12.00 Hz)");
  }

  @Test
  void refusesFrequenciesInTheWrongOrder() {
    assertThatThrownBy(fiveModes("f1=9,f2=9")::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("must be above f1");
  }

  @Test
  void warnsOfTheOtherSplitsParameter() {
    ModalTrial trial = fiveModes("fpeak=3");
    trial.prepare();
    assertThat(trial.notes().warnings()).singleElement().asString().contains("split=lindley-yow");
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
