package org.modecomb.rules.spatial.pozosestrada;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.InputException;
import org.modecomb.spi.SpatialPeak;
import org.modecomb.spi.SpatialRule;
import org.modecomb.testkit.SpatialLaw;
import org.modecomb.testkit.SpatialRuleConformance;
import org.modecomb.testkit.SpatialTrial;

class PozosEstradaTest extends SpatialRuleConformance {
  @Override
  protected SpatialRule rule() {
    return new PozosEstrada();
  }

  @Override
  protected List<String> variants() {
    return List.of(
        "method=response-axes", "method=principal-axes", "method=srss", "method=40", "method=30");
  }

  @Override
  protected Set<SpatialLaw> exemptions(String variant) {
    return switch (variant) {
      case "method=srss" -> Set.of();
      case "method=40", "method=30" -> Set.of(SpatialLaw.ROTATION);
      default -> Set.of(SpatialLaw.ONE_DIRECTION); // The major spectrum is above the given one.
    };
  }

  /** From a sweep of angles in NumPy. */
  @ParameterizedTest
  @CsvSource({"response-axes, 5.146438487670151", "principal-axes, 5.353150676153491"})
  void criticalResponse(String method, double expected) {
    SpatialPeak peak =
        trial("method=" + method).combine(new double[][] {{3, 1, 0}, {-1, 2, 0}, {0.5, -0.5, 0}});
    assertThat(Math.sqrt(peak.square())).isCloseTo(expected, within(1e-9));
    assertThat(peak.angle().orElseThrow()).isCloseTo(8.3495, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "srss, 3, 4, 5.5",
    "40, 3, 4, 5.616",
    "30, 3, 4, 5.39",
    "40, 1000, 0.9, 1000.36",
    "40, 1000, 1.1, 1080.4752",
    "response-axes, 0, 10, 13",
    "principal-axes, 10, 0, 11.5"
  })
  void correctsOnlyWhatBothDirectionsDrive(String method, double x, double y, double expected) {
    SpatialTrial trial = trial("method=" + method);
    assertThat(trial.peak(x, y, 0)).isCloseTo(expected, within(1e-9));
    assertThat(trial.notes().warnings()).singleElement().asString().contains("one-storey");
  }

  @Test
  void refusesASecondSpectrumWhereItDerivesOne() {
    assertThatThrownBy(trial("").secondSpectrum(1)::prepare)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--spectrum-y");
  }

  private SpatialTrial trial(String arguments) {
    return SpatialTrial.of(rule(), arguments);
  }
}
