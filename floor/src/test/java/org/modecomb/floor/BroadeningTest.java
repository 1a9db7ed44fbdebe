package org.modecomb.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The expected values are worked by hand from the definitions. */
class BroadeningTest {
  @Test
  void aPeakBecomesAPlateauAndItsFlanksMoveOutwards() {
    double[] frequencies = {1, 1.7, 2, 2.3, 4, 8};
    double[] ordinates = {1, 2, 5, 3, 1, 1};
    double left = 1 + Math.log(1 / 0.85) / Math.log(1.7);
    double right = 3 - 2 * Math.log(4 / 1.15 / 2.3) / Math.log(4 / 2.3);
    assertThat(Broadening.broadened(frequencies, ordinates, 0.15))
        .containsExactly(new double[] {left, 5, 5, 5, right, 1}, within(1e-12));
  }

  @Test
  void onlyANarrowPeakIsCut() {
    // At 80 % of their heights, the peak at 2 Hz is 0.2 Hz wide, and that at 10 Hz is 4 Hz wide.
    double[] frequencies = {1, 1.9, 2, 2.1, 3, 8, 10, 12, 30};
    double[] ordinates = {1, 8, 10, 8, 1, 4, 5, 4, 1};
    assertThat(Broadening.withNarrowPeaksCut(frequencies, ordinates))
        .containsExactly(1, 8, 8.5, 8, 1, 4, 5, 4, 1);
  }

  @Test
  void aShoulderOrAnEndIsNoPeak() {
    double[] frequencies = {1, 2, 2.05, 2.1, 2.15, 2.2, 5, 5.1};
    double[] ordinates = {1, 1, 9, 8.4, 10, 1, 1, 7};
    assertThat(Broadening.withNarrowPeaksCut(frequencies, ordinates))
        .containsExactly(1, 1, 8.5, 8.4, 8.5, 1, 1, 7);
  }
}
