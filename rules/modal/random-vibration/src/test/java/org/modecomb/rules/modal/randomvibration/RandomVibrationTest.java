package org.modecomb.rules.modal.randomvibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.CompositeForm;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.SpectralDensity;
import org.modecomb.spi.SpectralMoments;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class RandomVibrationTest extends ModalRuleConformance {
  private static final SpectralDensity DENSITY =
      SpectralDensity.compatibleWith(ModalTrial.sampleSpectrum(), 15, new NoteLog());

  @Override
  protected CombinationRule rule() {
    return new RandomVibration();
  }

  @Override
  protected List<String> variants() {
    return List.of("duration=15", "duration=5,order=3,confidence=0.9");
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    return variant.contains("order") ? Set.of(ModalLaw.ONE_MODE) : Set.of();
  }

  /** The expected values are the defining integrals, summed in complex numbers pair by pair. */
  @Test
  void partialFractionsEqualTheIntegrals() {
    Random random = new Random(3);
    List<Mode> modes = new ArrayList<>();
    for (int j = 0; j < 12; j++) {
      double hertz = 0.05 * Math.pow(20_000, random.nextDouble());
      modes.add(new Mode(2 * Math.PI * hertz, 0.9 * Math.pow(random.nextDouble(), 3)));
    }
    modes.addAll(List.of(new Mode(9, 0), new Mode(9, 0), new Mode(9.001, 0.05)));
    CrossMoments cross = new CrossMoments(DENSITY, modes);
    SpectralDensity.FrequencyQuadrature grid = DENSITY.quadrature(modes);
    for (int k = 0; k < 3; k++) {
      for (int i = 0; i <= modes.size(); i++) {
        for (int j = 0; j <= i; j++) {
          double sum = 0;
          for (int p = 0; p < grid.size(); p++) {
            double[] a = transfer(modes, i, grid.omega(p));
            double[] b = transfer(modes, j, grid.omega(p));
            sum += Math.pow(grid.omega(p), k) * grid.weight(p) * (a[0] * b[0] + a[1] * b[1]);
          }
          assertThat(cross.at(k, i, j))
              .isCloseTo(sum, within(1e-9 * Math.sqrt(cross.at(k, i, i) * cross.at(k, j, j))));
        }
      }
    }
  }

  private static double[] transfer(List<Mode> modes, int index, double omega) {
    if (index == modes.size()) {
      return new double[] {1, 0};
    }
    double w = modes.get(index).omega();
    double zeta = modes.get(index).damping();
    double sigma = 1.0 / 15;
    double real = w * w + 2 * zeta * w * sigma + sigma * sigma - omega * omega;
    double imaginary = 2 * zeta * w * omega + 2 * sigma * omega;
    double scale = w * w / (real * real + imaginary * imaginary);
    return new double[] {scale * real, -scale * imaginary};
  }

  @Test
  void aResponseOfModesLeftOutIsItsStaticValue() {
    assertThat(trial("duration=15").hertz(0.05, 2).staticPeak(-3).peak(0))
        .isCloseTo(3, within(1e-12));
  }

  /** A narrow band crosses zero twice in each cycle. */
  @Test
  void oneModesStatisticsAgreeWithItsFrequencyAndPeak() {
    CompositeForm form = (CompositeForm) trial("duration=15").hertz(0.02, 3).prepare();
    double[] values = form.values(new double[] {5}, 5 * 0.4);
    assertThat(form.statistics().get("peak-rate").applyAsDouble(values))
        .isCloseTo(6, withinPercentage(3));
    assertThat(
            form.statistics().get("rms").applyAsDouble(values)
                * form.statistics().get("peak-factor").applyAsDouble(values))
        .isCloseTo(5, within(1e-9));
  }

  /** The expected values are those of samples of 60 Rayleigh peaks, sorted. */
  @ParameterizedTest
  @CsvSource({"2,", "5,", "1, 0.5", "1, 0.84", "1, 0.95", "1, 0.1", "3, 0.9"})
  void levelsAgreeWithSampledPeaks(int order, Double confidence) {
    Random random = new Random(5);
    double[] wanted = new double[20_000];
    double largest = 0;
    for (int sample = 0; sample < wanted.length; sample++) {
      double[] peaks = random.doubles(60).map(u -> Math.sqrt(-Math.log(u))).sorted().toArray();
      wanted[sample] = peaks[60 - order];
      largest += peaks[59] / wanted.length;
    }
    Arrays.sort(wanted);
    double expected =
        confidence == null
            ? Arrays.stream(wanted).average().orElseThrow()
            : wanted[(int) (confidence * wanted.length)];
    PeakLevel level =
        PeakLevel.of(
            order, confidence == null ? OptionalDouble.empty() : OptionalDouble.of(confidence));
    SpectralMoments tenPeaksASecond = new SpectralMoments(1, 1, 100 * Math.PI * Math.PI);
    assertThat(level.overMeanLargest(tenPeaksASecond, 18))
        .isCloseTo(expected / largest, withinPercentage(1.5));
  }

  @Test
  void aDesignSpectrumNeedsADuration() {
    assertThatThrownBy(() -> trial("").hertz(0.05, 2).prepare())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("random-vibration:duration=VALUE");
  }

  private ModalTrial trial(String arguments) {
    return ModalTrial.of(rule(), arguments).spectrum(ModalTrial.sampleSpectrum());
  }
}
