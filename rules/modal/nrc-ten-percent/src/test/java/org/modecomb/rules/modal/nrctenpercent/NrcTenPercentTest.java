package org.modecomb.rules.modal.nrctenpercent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.CombinationRule;
import org.modecomb.testkit.ModalLaw;
import org.modecomb.testkit.ModalRuleConformance;
import org.modecomb.testkit.ModalTrial;

class NrcTenPercentTest extends ModalRuleConformance {
  @Override
  protected CombinationRule rule() {
    return new NrcTenPercent();
  }

  @Override
  protected Set<ModalLaw> exemptions(String variant) {
    return Set.of(ModalLaw.REPEATED_MODES_CANCEL);
  }

  /** Frequencies in tenths of a hertz give many repeats and ties, and an exact test for them. */
  @Test
  void equalsTheSumOverPairs() {
    Random random = new Random(192);
    int[] tenths = random.ints(200, 10, 120).toArray();
    double[] peaks = random.doubles(200, -1, 1).toArray();
    double square = 0;
    for (int i = 0; i < 200; i++) {
      for (int j = 0; j < 200; j++) {
        boolean close = 10 * Math.max(tenths[i], tenths[j]) <= 11 * Math.min(tenths[i], tenths[j]);
        square += close ? Math.abs(peaks[i] * peaks[j]) : 0;
      }
    }
    double[] hertz = Arrays.stream(tenths).mapToDouble(f -> f / 10.0).toArray();
    assertThat(trial("").hertz(0.05, hertz).peak(peaks))
        .isCloseTo(Math.sqrt(square), within(1e-10));
  }

  private ModalTrial trial(String arguments) {
    return ModalTrial.of(rule(), arguments);
  }
}
