package org.modecomb.rules.modal.sadhugupta;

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
import org.modecomb.spi.Spectrum;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class SadhuGuptaTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new SadhuGupta();
  }

  @Override
  protected List<String> variants() {
    return List.of("", "tc=0.4", "order=3");
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    return variant.equals("order=3") ? Set.of(ModalLaw.ONE_MODE) : Set.of();
  }

  /** From NumPy, with the paper's unreduced equations 4 to 6. */
  @ParameterizedTest
  @CsvSource({"1, 1.905452890273002", "2, 1.7389396759183626", "7, 1.4091006616036266"})
  void orderedPeaks(int order, double peak) {
    assertThat(fiveModes("tc=0.4,order=" + order).peak(-0.8, 2, 0.3, -1.1, 0.6))
        .isCloseTo(peak, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.05, 0.05", "0.95, 0.02, 0.1", "1.1, 0.07, 0.01", "4, 0, 0.03"})
  void equations4To6(double r, double zj, double zq) {
    double gap = (1 - r * r) * (1 - r * r);
    double b =
        8
                * r
                * r
                * ((zj * zj + zq * zq) * gap
                    - 2 * (zq * zq - zj * zj * r * r) * (zj * zj - zq * zq * r * r))
            + gap * gap;
    double braces = gap - 4 * r * (zj - zq * r) * (zq - zj * r);

    double c = 8 * zj * (zj + zq * r) * braces / b;
    double d = -2 * (1 - r * r) * braces / b;
    assertThat(SadhuGupta.delta(new Mode(1, zj), new Mode(r, zq), 0.6))
        .isCloseTo(c + 0.6 * d, within(1e-10));
  }

  /** The correlations are CQC's, by numerical integration. */
  @ParameterizedTest
  @CsvSource({"0.05, 11, 0.05, 0.523215", "0.02, 12, 0.10, 0.237760"})
  void equalsCqcUnderWhiteNoise(double zj, double wq, double zq, double rho) {
    double peak =
        trial("sv=exact")
            .spectrum(new WhiteNoise())
            .modes(List.of(new Mode(10, zj), new Mode(wq, zq)))
            .peak(1, 1);
    assertThat(peak * peak / 2 - 1).isCloseTo(rho, within(1e-6));
  }

  @Test
  void exactVelocitiesNeedARecord() {
    assertThatThrownBy(fiveModes("sv=exact")::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("give a record");
  }

  @ParameterizedTest
  @CsvSource({"10, 0", "11, 1", "21, 1"})
  void warnsOfHighOrders(int order, int warnings) {
    ModalTrial trial = fiveModes("order=" + order);
    trial.prepare();
    assertThat(trial.notes().warnings()).hasSize(warnings);
  }

  /** SD² is proportional to 1/(ζω³), and SV = ω SD. */
  private static final class WhiteNoise implements Spectrum {
    @Override
    public String description() {
      return "white noise";
    }

    @Override
    public double acceleration(double period, double damping) {
      return Math.sqrt(2 * Math.PI / period / damping);
    }

    @Override
    public Optional<double[]> velocities(List<Mode> modes) {
      return Optional.of(
          modes.stream()
              .mapToDouble(m -> acceleration(m.period(), m.damping()) / m.omega())
              .toArray());
    }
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
