package org.modecomb.rules.spatial.gcqc3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.SpatialRule;
import org.modecomb.testkit.SpatialRuleConformance;
import org.modecomb.testkit.SpatialTrial;

class Gcqc3Test extends SpatialRuleConformance {
  @Override
  protected SpatialRule rule() {
    return new Gcqc3();
  }

  @Override
  protected List<String> variants() {
    return List.of("gamma2=0.8,gamma3=0.5");
  }

  private static final double[][] MODES = {{3, 1, 0.5}, {-1, 2, 1}, {0.5, -0.5, 2}};

  @ParameterizedTest
  @ValueSource(strings = {"gamma2=0.8,gamma3=0.5", "gamma2=0.5,gamma3=0.8"})
  void agreesWithNumPysEigenvalues(String arguments) {
    assertThat(Math.sqrt(trial(arguments).combine(MODES).square()))
        .isCloseTo(3.969943706910925, within(1e-13));
  }

  @Test
  void oneModeTakesTheMajorComponentAlongItself() {
    assertThat(trial("gamma2=0.8,gamma3=0.5").combine(new double[] {3, 4, 12}).square())
        .isCloseTo(169, within(1e-12));
  }

  @Test
  void warnsThatASecondSpectrumIsNotUsed() {
    SpatialTrial trial = trial("gamma2=1,gamma3=1").secondSpectrum(0.1);
    assertThat(trial.peak(3, 4, 12)).isCloseTo(13, within(1e-12));
    assertThat(trial.notes().warnings()).singleElement().asString().contains("not used");
  }

  private SpatialTrial trial(String arguments) {
    return SpatialTrial.of(rule(), arguments);
  }
}
