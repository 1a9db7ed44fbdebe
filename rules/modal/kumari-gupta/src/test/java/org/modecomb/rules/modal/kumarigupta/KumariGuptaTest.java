package org.modecomb.rules.modal.kumarigupta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.Spectrum;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class KumariGuptaTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new KumariGupta();
  }

  @Override
  protected List<String> variants() {
    return List.of("tc=0.01", "variant=full", "variant=quasi-srss", "variant=srss");
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    // One mode is exact only in the full variant, and only above the mean period.
    return switch (variant) {
      case "tc=0.01" -> Set.of();
      case "variant=srss" ->
          Set.of(ModalLaw.ONE_MODE, ModalLaw.REPEATED_MODES_ADD, ModalLaw.REPEATED_MODES_CANCEL);
      default -> Set.of(ModalLaw.ONE_MODE);
    };
  }

  /**
   * From NumPy, with the paper's unreduced equations 6 to 8. Across the excitation, only ra is
   * left.
   */
  @ParameterizedTest
  @CsvSource({
    "full, 0.4, 1.9729211023028832",
    "quasi-srss, 0.4, 2.1058190213497405",
    "srss, 0.4, 3.082854351274931",
    "full, 0, 2.0674800484353844"
  })
  void variantsOfTheRule(String variant, double ground, double peak) {
    assertThat(
            fiveModes("tc=0.4,variant=" + variant).staticPeak(ground).peak(-0.8, 2, 0.3, -1.1, 0.6))
        .isCloseTo(peak, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.05, 0.05", "0.95, 0.02, 0.1", "1.1, 0.07, 0.01", "4, 0, 0.03"})
  void equations6To8(double r, double zj, double zq) {
    double[] cd = printed(r, zj, zq);
    assertThat(KumariGupta.pair(new Mode(1, zj), new Mode(r, zq), 5, 3))
        .isCloseTo(5 * cd[1] + 3 * (cd[0] - cd[1]), within(1e-9));
  }

  /** Returns C and D as equations 6 to 8 print them. */
  private static double[] printed(double r, double zj, double zq) {
    double gap = (1 - r * r) * (1 - r * r);
    double b =
        8
                * r
                * r
                * ((zj * zj + zq * zq) * gap
                    - 2 * (zq * zq - zj * zj * r * r) * (zj * zj - zq * zq * r * r))
            + gap * gap;
    double braces = gap - 4 * r * (zj - zq * r) * (zq - zj * r);

    double c = 8 * r * zj * (zq + zj * r) * braces / b;
    double d = -2 * (1 - r * r) * braces / b;
    return new double[] {c, d};
  }

  @Test
  void aRigidBuildingGetsRootThreeTimesThePgaAndAWarning() {
    ModalTrial trial = trial("tc=0.3").hertz(0.05, 50).staticPeak(0.4);
    assertThat(trial.peak(0.4)).isCloseTo(0.4 * Math.sqrt(3), within(1e-12));
    assertThat(trial.notes().warnings()).singleElement().asString().contains("overestimates");
  }

  /** Close modes on either side of Tc nearly cancel in ra², but not in the middle term. */
  @Test
  void aNegativeSquareIsRefused() {
    ModalTrial trial = trial("tc=0.3").hertz(0.05, 3.33, 3.34).staticPeak(0.4);
    assertThatThrownBy(() -> trial.peak(1, -1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("negative square");
  }

  /** Stands for a record, with made-up true spectra that differ from the pseudo ones. */
  private static final class Recorded implements Spectrum {
    @Override
    public String description() {
      return "a record";
    }

    @Override
    public double acceleration(double period, double damping) {
      return ModalTrial.sampleSpectrum().acceleration(period, damping);
    }

    @Override
    public Optional<double[]> velocities(List<Mode> modes) {
      return Optional.of(new double[] {0.09, 0.05});
    }

    @Override
    public Optional<double[]> relativeAccelerations(List<Mode> modes) {
      return Optional.of(new double[] {0.7, 0.85});
    }
  }

  /** The expected value is equation 14 as printed, term by term, with η and β ratios of 1. */
  @Test
  void trueSpectraGiveEquation14() {
    double[] omega = {2 * Math.PI, 6 * Math.PI};
    double[] p = {1.3, -0.4};
    double[] sv = {0.09, 0.05};
    double[] rsa = {0.7, 0.85};
    double square = 0.4 * 0.4;
    for (int j = 0; j < 2; j++) {
      double[] cd = printed(omega[1 - j] / omega[j], 0.05, 0.05);
      square += (2 + p[1 - j] * cd[1]) * p[j] * Math.pow(omega[j] * sv[j], 2);
      square += (p[j] - 2 + p[1 - j] * (cd[0] - cd[1])) * p[j] * rsa[j] * rsa[j];
    }
    ModalTrial trial = trial("variant=true-spectra").hertz(0.05, 1, 3).staticPeak(0.4);
    assertThatThrownBy(trial::prepare).hasMessageContaining("give a record or a suite");
    assertThat(trial.spectrum(new Recorded()).peak(p[0] * 0.5, p[1] * 1))
        .isCloseTo(Math.sqrt(square), within(1e-12));
  }

  @Test
  void appliesToAccelerationsAlone() {
    assertThat(Stream.of(ResponseKind.values()).filter(rule()::appliesTo))
        .containsExactly(ResponseKind.ACCELERATION);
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
