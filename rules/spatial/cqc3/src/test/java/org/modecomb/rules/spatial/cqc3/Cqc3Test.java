package org.modecomb.rules.spatial.cqc3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.InputException;
import org.modecomb.spi.SpatialPeak;
import org.modecomb.spi.SpatialRule;
import org.modecomb.testkit.SpatialLaw;
import org.modecomb.testkit.SpatialRuleConformance;
import org.modecomb.testkit.SpatialTrial;

class Cqc3Test extends SpatialRuleConformance {
  @Override
  protected SpatialRule rule() {
    return new Cqc3();
  }

  @Override
  protected List<String> variants() {
    return List.of("", "gamma=0.5", "gamma=0.5,theta=30");
  }

  @Override
  protected Set<SpatialLaw> exemptions(String variant) {
    // A given angle ties the result to the axes.
    return variant.contains("theta")
        ? Set.of(
            SpatialLaw.ONE_DIRECTION,
            SpatialLaw.AXIS_ORDER,
            SpatialLaw.AXIS_SIGN,
            SpatialLaw.ROTATION)
        : Set.of();
  }

  private static final double[][] MODES = {{3, 1, 0.5}, {-1, 2, 1}, {0.5, -0.5, 2}};

  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 90, 135, -20, 200})
  void turnsTheParticipation(double theta) {
    SpatialPeak peak = trial("gamma=0.6,theta=" + theta).combine(MODES);
    assertThat(peak.square()).isCloseTo(turned(theta, 0.6), within(1e-12));
    assertThat(peak.angle()).hasValue((theta + 180) % 180);
    assertThat(trial("theta=" + theta).secondSpectrum(0.6).combine(MODES).square())
        .isCloseTo(turned(theta, 0.6), within(1e-12));
  }

  /** A second spectrum above the first turns the critical angle by 90°. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6, 1.5})
  void findsTheWorstOfASweep(double minor) {
    SpatialPeak peak =
        (minor <= 1 ? trial("gamma=" + minor) : trial("").secondSpectrum(minor)).combine(MODES);
    double worst =
        IntStream.range(0, 18_000).mapToDouble(i -> turned(i / 100.0, minor)).max().orElseThrow();
    assertThat(peak.square()).isCloseTo(worst, within(1e-6));
    assertThat(turned(peak.angle().orElseThrow(), minor)).isCloseTo(peak.square(), within(1e-12));
  }

  @Test
  void equalsSrssWithOneSpectrumAndSaysSo() {
    SpatialTrial trial = trial("");
    assertThat(trial.peak(3, 4, 12)).isCloseTo(13, within(1e-12));
    assertThat(trial.notes().assumptions()).singleElement().asString().contains("SRSS");
  }

  @Test
  void refusesTwoMinorSpectra() {
    assertThatThrownBy(trial("gamma=0.5").secondSpectrum(0.5)::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--spectrum-y");
  }

  private static double turned(double degrees, double gamma) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return Stream.of(MODES)
        .mapToDouble(
            m ->
                Math.pow(m[0] * cos + m[1] * sin, 2)
                    + Math.pow(gamma * (m[1] * cos - m[0] * sin), 2)
                    + m[2] * m[2])
        .sum();
  }

  private SpatialTrial trial(String arguments) {
    return SpatialTrial.of(rule(), arguments);
  }
}
